"""Coordinates and sizes, as TEI gives them."""

import re
from dataclasses import replace

from dossiers import limits
from dossiers.markup.xml import Element, attribute
from dossiers.records import PageRecord
from dossiers.records.shapes import MAX_COORDINATE, Outline

_MARGIN = 10
_SIZE_OF_A_BLANK_PAGE = 1000


def numbers_in(text: str) -> list[int]:
    numbers = re.findall(r"-?[0-9]{1,15}(?:\.[0-9]+)?", text)
    limits.POINTS.check(len(numbers) // 2)
    return [round(float(number)) for number in numbers]


def outline_of(zone: Element) -> Outline | None:
    corners = " ".join(attribute(zone, name) for name in ("ulx", "uly", "lrx", "lry"))
    numbers = numbers_in(attribute(zone, "points") or corners)
    if len(numbers) == 4 and attribute(zone, "rend") == "circle":
        left, top, right, bottom = numbers
        numbers = [(left + right) // 2, (top + bottom) // 2, abs(right - left) // 2]
    elif len(numbers) < 4:
        return None
    outline = Outline.of(numbers)
    return outline if outline.is_valid else None


def declared_size(surface: Element) -> tuple[int, int] | None:
    graphic = surface.find("graphic")
    for given in (
        f"{attribute(graphic, 'width')} {attribute(graphic, 'height')}",
        f"{attribute(surface, 'lrx')} {attribute(surface, 'lry')}",
    ):
        size = numbers_in(given)
        if len(size) == 2 and all(0 < side <= MAX_COORDINATE for side in size):
            return size[0], size[1]
    return None


def with_provisional_size(page: PageRecord) -> PageRecord:
    """The page with a size just large enough for its zones, if its true size is unknown."""
    if not page.provisional:
        return page
    if not page.zones:
        return replace(page, width=_SIZE_OF_A_BLANK_PAGE, height=_SIZE_OF_A_BLANK_PAGE)
    _, _, rights, bottoms = zip(*(zone.outline.bounds for zone in page.zones), strict=True)
    return replace(page, width=max(0, *rights) + _MARGIN, height=max(0, *bottoms) + _MARGIN)
