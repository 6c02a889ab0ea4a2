"""Lines from handwriting recognition (eScriptorium, Transkribus), in ALTO 4 or PAGE."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import PureWindowsPath

from dossiers import limits, markup
from dossiers.imports.readers.findings import FoundLines
from dossiers.imports.readers.line_order import alto_lines, page_lines
from dossiers.imports.readers.line_tags import tagged_line
from dossiers.imports.sources.opening import OpenFile
from dossiers.markup.anchoring import anchor
from dossiers.markup.passages import Passage
from dossiers.markup.xml import Element, attribute, select, words
from dossiers.messages import InputError, Notices
from dossiers.messages import gettext_noop as _
from dossiers.records import LINE, DossierRecord, PageRecord, ZoneRecord
from dossiers.records.geometry import numbers_in
from dossiers.records.shapes import MAX_COORDINATE, Outline

_ROOTS = ("alto", "PcGts")
_AROUND_A_BASELINE = 30, 10  # pixels above and below, for a line that has no outline


@dataclass(frozen=True)
class Recognised:
    image_name: str
    size: tuple[int, int] | None
    lines: tuple[tuple[Outline | None, str], ...]
    markup: tuple[str, ...] = ()  # each line as TEI, if the file tags its words

    @property
    def fragments(self) -> list[str]:
        return list(self.markup) or [markup.text_to_tei(text) for _outline, text in self.lines]


def find(file: OpenFile) -> Iterator[FoundLines]:
    root = file.xml_root(*_ROOTS)
    if root is not None and is_recognition(root):
        yield FoundLines(read_recognition(root).image_name)


def is_recognition(root: Element) -> bool:
    return root.tag in _ROOTS


def read_recognition(root: Element) -> Recognised:
    pages = root.findall(".//Page")
    if not is_recognition(root) or len(pages) != 1:
        raise InputError(_("This is not an ALTO or PAGE file of one page."))
    (page,) = pages
    limits.MARKS.check(len(page.findall(".//TextLine")))
    if root.tag == "alto":
        name, sides, lines = words(root.find(".//fileName")), ("WIDTH", "HEIGHT"), list(_alto(root))
    else:
        name, sides = attribute(page, "imageFilename"), ("imageWidth", "imageHeight")
        lines = list(_page(page))
    size = numbers_in(" ".join(attribute(page, side) for side in sides))
    is_known = len(size) == 2 and all(0 < side <= MAX_COORDINATE for side in size)
    if not is_known and (unit := words(root.find(".//MeasurementUnit"))) not in ("", "pixel"):
        raise InputError(
            _(
                "Its lines are measured in %(unit)s, and nothing gives their scale. Export it in"
                " pixels, or with the size of its page."
            ),
            unit=unit[:20],
        )
    return Recognised(
        PureWindowsPath(name).name,
        (size[0], size[1]) if is_known else None,
        tuple((outline, markup.plain_line(tei)) for outline, tei in lines),
        tuple(tei for _outline, tei in lines),
    )


def _alto(root: Element) -> Iterator[tuple[Outline | None, str]]:
    for line in alto_lines(root):
        text = "".join(
            ("" if each.tag == "HYP" else " ") + each.get("CONTENT", "")
            for each in line.iter("String", "HYP")
        )
        box = numbers_in(
            " ".join(attribute(line, name) for name in ("HPOS", "VPOS", "WIDTH", "HEIGHT"))
        )
        corners = [box[0], box[1], box[0] + box[2], box[1] + box[3]] if len(box) == 4 else []
        polygon = numbers_in(attribute(line.find("Shape/Polygon"), "POINTS"))
        outline = _outline(polygon, corners, _band(attribute(line, "BASELINE")))
        yield outline, markup.text_to_tei(text)


def _page(page: Element) -> Iterator[tuple[Outline | None, str]]:
    for line in page_lines(page):
        text = _best_reading(line) or " ".join(map(_best_reading, line.findall("Word")))
        polygon = numbers_in(attribute(line.find("Coords"), "points"))
        outline = _outline(polygon, _band(attribute(line.find("Baseline"), "points")))
        yield outline, tagged_line(text, attribute(line, "custom"))


def _best_reading(element: Element) -> str:
    """Of several, PAGE prefers the one with the lowest index."""
    readings = select(element, "TextEquiv")
    best = min(readings, key=lambda each: numbers_in(attribute(each, "index")), default=None)
    return "" if best is None else best.findtext("Unicode") or ""


def _band(baseline: str) -> list[int]:
    numbers, (above, below) = numbers_in(baseline), _AROUND_A_BASELINE
    xs, ys = numbers[::2], numbers[1::2]
    return [min(xs), min(ys) - above, max(xs), max(ys) + below] if len(ys) > 1 else []


def _outline(*candidates: list[int]) -> Outline | None:
    outlines = (Outline.of(numbers) for numbers in candidates if len(numbers) >= 4)
    return next((outline for outline in outlines if outline.is_valid), None)


def with_lines(
    record: DossierRecord, page_key: int, found: Recognised, notices: Notices
) -> DossierRecord:
    """The record with the recognised lines in place of that page's line zones."""
    (page,) = (each for each in record.pages if each.key == page_key)
    if found.size and page.provisional and not page.image_url:
        page = replace(page, width=found.size[0], height=found.size[1], provisional=False)
    elif page.provisional and found.size:
        raise InputError(_("The size of this page's image is not known yet: open it first."))
    record, passages = _transcribed(record, page, found.fragments)
    width, height = found.size or (page.width, page.height)
    if abs(page.width * height / (page.height * width) - 1) > 0.03:
        notices.add(
            _("The lines were found on an image of other proportions: check where they lie.")
        )
    key = max((zone.key for zone in record.zones), default=0)
    zones = [
        ZoneRecord(
            key + rank,
            LINE,
            outline.scaled(page.width / width, page.height / height),
            tei,
            passage,
        )
        for rank, ((outline, _text), tei, passage) in enumerate(
            zip(found.lines, found.fragments, passages, strict=True), 1
        )
        if outline
    ]
    for outline, text in found.lines:
        if outline is None:
            notices.add(_("The line “%(words)s” has no outline, and so no zone."), words=text)
    page = replace(page, zones=(*zones, *(zone for zone in page.zones if zone.kind != LINE)))
    return replace(
        record, pages=tuple(page if each.key == page_key else each for each in record.pages)
    )


def _transcribed(
    record: DossierRecord, page: PageRecord, fragments: list[str]
) -> tuple[DossierRecord, list[Passage | None]]:
    """The record and each line's passage.

    The lines are added to a transcription that is empty, or only made of other pages' lines. In any
    other they are looked for.
    """
    old, readings = record.texts.get("transcription", ""), list(map(markup.plain_line, fragments))
    plain = markup.plain_text(old)
    others = (zone.passage for each in record.pages if each.key != page.key for zone in each.zones)
    linked = sum(
        len("".join(passage.text.split())) for passage in others if passage and passage.is_placed
    )
    if linked < len("".join(plain.split())) or not any(readings):
        return record, anchor(plain, readings)
    lines = [
        f"<l>{each}</l>" for each, text in zip(fragments, readings, strict=True) if text.strip()
    ]
    tei = markup.clean_tei(old + "<l/>" * bool(old) + "".join(lines)).tei
    whole, cursor = markup.plain_text(tei), len(plain)
    passages: list[Passage | None] = []
    for text in map(str.strip, readings):
        start = whole.index(text, cursor)
        cursor = start + len(text)
        passages.append(Passage.within(whole, start, cursor))
    return replace(record, texts={**record.texts, "transcription": tei}), passages
