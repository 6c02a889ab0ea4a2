"""The facsimile, text and stand-off parts of an export."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import count

from dossiers import markup
from dossiers.markup import Shape, values
from dossiers.markup.passages import Passage
from dossiers.markup.xml import XML_ID, Element, attribute, detach, joined, select, words
from dossiers.messages import Notices
from dossiers.messages import gettext_noop as _
from dossiers.records import (
    ANNOTATION,
    FACSIMILE,
    LINE,
    PLATE,
    TEXT_KINDS,
    AlignmentRecord,
    CommentaryRecord,
    DossierRecord,
    PageRecord,
    SpeechPartRecord,
    TermRef,
    ZoneRecord,
)
from dossiers.records.geometry import declared_size, outline_of, with_provisional_size
from dossiers.records.tei.sections import read_sections
from dossiers.records.tei.speech import read_speech_part
from dossiers.records.tei.standoff import Passages

_BODY = "text/body/div"
_TEXTS = {
    kind: (
        f"{_BODY}[@type='{kind}']"
        if kind in ("speech", "facsimile")
        else f"{_BODY}[@type='text']/div[@type='{kind}']"
    )
    for kind in TEXT_KINDS
}
_COMMENTARIES = f"text/front/div[@type] | {_BODY}[@type='comments']/div[@type]"


def with_body(record: DossierRecord, root: Element, notices: Notices) -> DossierRecord:
    parallel = {
        kind: joined([detach(each) for each in select(root, _TEXTS[kind])])
        for kind in ("transcription", "translation")
    }
    texts = {kind: markup.tei_of(each, Shape.TEXT, notices) for kind, each in parallel.items()}
    source, target = (
        Passages(root, parallel[kind], markup.plain_text(texts[kind])) for kind in parallel
    )
    pages = tuple(_pages(root, source, notices))
    speech_parts = tuple(_speech_parts(root, source, notices))
    texts |= {
        kind: markup.tei_of(
            joined([detach(each) for each in select(root, path)]), Shape.TEXT, notices
        )
        for kind, path in _TEXTS.items()
        if kind not in parallel
    }
    commentaries = [
        CommentaryRecord(TermRef(attribute(division, "type"), attribute(division, "n")), tei)
        for division in select(root, _COMMENTARIES)
        if (tei := markup.tei_of(detach(division), Shape.TEXT, notices))
    ]
    # Whatever was added by hand outside the export's shape is read as an older file would be.
    other_texts, other_commentaries = read_sections(root, notices)
    for kind, tei in other_texts.items():
        texts[kind] = markup.clean_tei(texts[kind] + tei).tei
    return replace(
        record,
        pages=pages,
        speech_parts=speech_parts,
        texts={kind: tei for kind, tei in texts.items() if tei},
        commentaries=(*commentaries, *other_commentaries),
        alignments=tuple(_alignments(root, source, target, notices)),
    )


def _passage(element: Element, passages: Passages, notices: Notices) -> Passage | None:
    pointer = attribute(element, "corresp")
    passage = passages.at(pointer)
    if pointer and passage is None:
        _report_dangling(pointer, notices)
    return passage


def _report_dangling(pointer: str, notices: Notices) -> None:
    notices.add(_("The pointer “%(pointer)s” leads nowhere, and was left out."), pointer=pointer)


def _keys(elements: list[Element], prefix: str) -> dict[Element, int]:
    """Each element's key: the number in its `xml:id`, else the next free one."""
    keys: dict[Element, int] = {}
    taken: set[int] = set()
    for element in elements:
        found = re.fullmatch(rf"{prefix}-([1-9][0-9]{{0,7}})", attribute(element, XML_ID))
        if found and int(found[1]) not in taken:
            keys[element] = int(found[1])
            taken.add(keys[element])
    free = count(max(taken, default=0) + 1)
    return {element: keys.get(element) or next(free) for element in elements}


def _pages(root: Element, passages: Passages, notices: Notices) -> Iterator[PageRecord]:
    texts = {
        attribute(element, "facs").lstrip("#"): element
        for element in select(root, f"{_TEXTS['facsimile']}/ab/*[self::seg or self::note][@facs]")
    }
    zone_keys = _keys(select(root, "facsimile//surface/zone"), "zone")
    for surface, key in _keys(select(root, "facsimile//surface"), "page").items():
        zones = []
        for zone in surface.findall("zone"):
            if (outline := outline_of(zone)) is None:
                notices.add(
                    _(
                        "Line %(line)s: a zone has no usable coordinates. Its words were kept as"
                        " prose."
                    ),
                    line=zone.sourceline,
                )
                continue
            text = texts.pop(attribute(zone, XML_ID), None)
            tei = "" if text is None else markup.tei_of(detach(text), Shape.LINE, notices)
            if text is not None and text.tag == "note":
                zones.append(ZoneRecord(zone_keys[zone], ANNOTATION, outline, tei))
            else:
                passage = None if text is None else _passage(text, passages, notices)
                zones.append(ZoneRecord(zone_keys[zone], LINE, outline, tei, passage))
        yield _page(surface, key, tuple(zones))
    _retag_leftovers(root, "facsimile")


def _page(surface: Element, key: int, zones: tuple[ZoneRecord, ...]) -> PageRecord:
    described = {attribute(desc, "type"): words(desc) for desc in surface.findall("desc")}
    url = values.url(attribute(surface.find("graphic"), "url")) or ""
    page = PageRecord(
        key,
        PLATE if attribute(surface, "type") == PLATE else FACSIMILE,
        label=attribute(surface, "n"),
        image_url=url if url.startswith("http") else "",
        service_url=described.get("service", ""),
        rights=described.get("rights", ""),
        attribution=described.get("attribution", ""),
        zones=zones,
    )
    if size := declared_size(surface):
        return replace(page, width=size[0], height=size[1], provisional="size" in described)
    return with_provisional_size(page)


def _speech_parts(
    root: Element, passages: Passages, notices: Notices
) -> Iterator[SpeechPartRecord]:
    categories = {attribute(each, XML_ID): each for each in select(root, "teiHeader//category")}
    for seg, key in _keys(select(root, f"{_TEXTS['speech']}/ab/seg[@ana]"), "part").items():
        part = read_speech_part(detach(seg), key, notices)
        category = categories.get(part.type.code)
        kind = TermRef(part.type.code, words(category), attribute(category, "corresp"))
        yield replace(part, type=kind, passage=_passage(seg, passages, notices))
    _retag_leftovers(root, "speech")


def _retag_leftovers(root: Element, kind: str) -> None:
    for block in select(root, f"{_TEXTS[kind]}/ab"):
        block.tag = "p"


def _alignments(
    root: Element, source: Passages, target: Passages, notices: Notices
) -> Iterator[AlignmentRecord]:
    for link in select(root, "standOff/linkGrp[@type='alignment']/link"):
        first, _space, second = attribute(link, "target").partition(" ")
        original, translated = source.at(first), target.at(second)
        if original and translated:
            yield AlignmentRecord(original, translated)
        else:
            _report_dangling(attribute(link, "target"), notices)
