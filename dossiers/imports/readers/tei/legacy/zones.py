"""Line zones and the annotations of plates."""

from collections.abc import Iterator
from copy import deepcopy
from dataclasses import replace
from itertools import count

from lxml import etree

from dossiers import markup
from dossiers.markup import Shape
from dossiers.markup.xml import XML_ID, Element, attribute, detach, select
from dossiers.messages import Notices
from dossiers.messages import gettext_noop as _
from dossiers.records import ANNOTATION, LINE, PLATE, PageRecord, ZoneRecord
from dossiers.records.geometry import declared_size, numbers_in, outline_of, with_provisional_size
from dossiers.records.shapes import Outline


def take_pages(root: Element, notices: Notices) -> tuple[PageRecord, ...]:
    """The pages, whose zones are taken out of the tree; figures are made to point at plates."""
    keys = count(1)
    facsimiles = list(_facsimiles(root, keys, notices))
    plates = _plates(root, len(facsimiles), keys, notices)
    return tuple(map(with_provisional_size, (*facsimiles, *plates)))


def _facsimiles(root: Element, keys: Iterator[int], notices: Notices) -> Iterator[PageRecord]:
    divisions = select(root, "text//div[normalize-space(@type)='facsimile']")
    surfaces = select(root, "facsimile//surface")
    drawn = {
        attribute(zone, XML_ID): (index, zone)
        for index, surface in enumerate(surfaces)
        for zone in surface.iter("zone")
    }
    zones: list[list[ZoneRecord]] = [[] for _page in range(max(len(divisions), len(surfaces)))]
    for index, division in enumerate(divisions):
        taken = []
        for seg in select(division, ".//seg[@rend or @facs][not(ancestor::figDesc)]"):
            page, zone = drawn.get(attribute(seg, "facs").lstrip("#"), (index, None))
            outline = (
                _outline(seg, notices) if seg.get("rend") or zone is None else outline_of(zone)
            )
            if outline:
                page = page if len(surfaces) >= len(divisions) else index
                zones[page].append(ZoneRecord(next(keys), LINE, outline, _reading(seg, notices)))
                taken.append(seg)
        for seg in taken:
            detach(seg, " ")
    for index, page_zones in enumerate(zones):
        record = PageRecord(index + 1, zones=tuple(page_zones))
        size = declared_size(surfaces[index]) if index < len(surfaces) else None
        yield replace(record, width=size[0], height=size[1], provisional=False) if size else record


def _reading(seg: Element, notices: Notices) -> str:
    """The TEI of a line. A gloss keeps its `add`, whether that is inside the `seg` or round it."""
    line = deepcopy(seg)
    line.tail = None
    if (addition := next(seg.iterancestors("add"), None)) is not None:
        line.tag = "add"
        line.attrib.clear()
        line.attrib.update(addition.attrib)
        line, inner = etree.Element("seg"), line
        line.append(inner)
    return markup.tei_of(line, Shape.LINE, notices)


def _plates(
    root: Element, first_key: int, keys: Iterator[int], notices: Notices
) -> list[PageRecord]:
    """One plate for each image that a figure names. A `figDesc` belongs to the last figure."""
    zones: dict[str, list[ZoneRecord]] = {}
    name = None
    for element in select(root, "text//figure | text//figDesc"):
        if element.tag == "figure" or name is None:
            figure = element if element.tag == "figure" else etree.Element("figure")
            if figure is not element:
                element.addprevious(figure)
            name = attribute(figure, "rend") or attribute(figure.find("graphic"), "url")
            name = name or next(iter(zones), "")
            zones.setdefault(name, [])
            figure.set("facs", f"#page-{first_key + 1 + list(zones).index(name)}")
        if element.tag == "figDesc":
            for seg in select(element, ".//seg[@rend]"):
                if outline := _outline(seg, notices):
                    text = markup.tei_of(detach(seg, " "), Shape.LINE, notices)
                    zones[name].append(ZoneRecord(next(keys), ANNOTATION, outline, text))
            element.tag = "p"  # for any words that are left
    return [
        PageRecord(key, PLATE, zones=tuple(plate))
        for key, plate in enumerate(zones.values(), first_key + 1)
    ]


def _outline(seg: Element, notices: Notices) -> Outline | None:
    given = numbers_in(seg.get("rend", ""))
    numbers = given * 2 if len(given) == 2 else given
    if len(numbers) > 4 and len(numbers) % 2:
        numbers = [*numbers, numbers[-2]]  # the last corner lacks its y
    outline = Outline.of(numbers)
    if not outline.is_valid:
        notices.add(
            _("Line %(line)s: a zone has no usable coordinates. Its words were kept as prose."),
            line=seg.sourceline,
        )
        return None
    if numbers != given:
        notices.add(
            _("Line %(line)s: a zone's coordinates were incomplete, and became %(outline)s."),
            line=seg.sourceline,
            outline=outline,
        )
    return outline
