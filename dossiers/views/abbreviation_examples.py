"""Where an abbreviation occurs: its dossier and, if it has one, a stretch of its line."""

from dataclasses import dataclass
from typing import Any
from urllib.parse import urlencode

from dossiers.models import Abbreviation, Listing, Zone
from dossiers.models.facsimile import service_path
from dossiers.records import PageRecord
from dossiers.search.abbreviations import (
    abbreviated_in,
    as_read,
    as_written,
    marked_text,
)
from dossiers.search.listings import Card
from dossiers.views.line_pictures import line_picture

_LETTERS_SHOWN = 34  # a word's place on the image is reckoned from the text, so it needs a margin
_ASPECT = 5  # of a picture, as in the style sheet
_WORDS_QUOTED = 3  # on each side


@dataclass(frozen=True)
class Example:
    reading: str
    card: Card
    url: str
    picture: dict[str, Any] | None = None
    quotation: tuple[str, str, str] | None = None  # before the word, the word, after it


def examples_of(rows: list[Abbreviation]) -> dict[int, Example]:
    """By the rows' primary keys, in two queries."""
    dossiers = {row.dossier_id for row in rows}
    cards = dict(Listing.objects.filter(pk__in=dossiers).values_list("pk", "card"))
    zones = Zone.objects.filter(
        page__dossier__in=dossiers, key__in={row.line_key or 0 for row in rows}
    ).select_related("page__image")
    lines = {(zone.page.dossier_id, zone.key): zone for zone in zones}
    return {
        row.pk: _example(
            row, Card(**cards[row.dossier_id]), lines.get((row.dossier_id, row.line_key or 0))
        )
        for row in rows
    }


def _example(row: Abbreviation, card: Card, zone: Zone | None) -> Example:
    text = marked_text(zone.tei) if zone else ""
    pair = row.written, row.expanded
    word = next((each for each in abbreviated_in(text) if each[:2] == pair), None)
    if zone is None or word is None:
        typed = row.reading.replace("(", "").replace(")", "")
        return Example(row.reading, card, f"{card.url}?{urlencode({'q': typed})}#hit-transcription")
    before, own, after = text[: word.start], text[word.start : word.end], text[word.end :]
    middle = len(as_written(before)) + len(as_written(own)) / 2
    lefts, rights = as_read(before).split(" "), as_read(after).split(" ")
    quotation = (
        "…\u00a0" * (len(lefts) > _WORDS_QUOTED + 1) + " ".join(lefts[-_WORDS_QUOTED - 1 :]),
        as_read(own),
        " ".join(rights[: _WORDS_QUOTED + 1]) + "\u00a0…" * (len(rights) > _WORDS_QUOTED + 1),
    )
    picture = _stretch(zone, middle, len(as_written(text)) or 1)
    return Example(row.reading, card, f"{card.url}#{zone.anchor}", picture, quotation)


def _stretch(zone: Zone, middle: float, letters: int) -> dict[str, Any]:
    """The line's picture, with the `view` of it that lies round its letter of rank `middle`."""
    page = zone.page
    digest = page.image.digest if page.image else ""
    record = PageRecord(
        page.key,
        digest=digest,
        image_url=page.image_url,
        service_url=page.service_url,
        width=page.width,
        height=page.height,
    )
    picture = line_picture(record, zone.outline, service_path(digest) if digest else "")
    box_left, top, box_width, height = picture["box"]
    left, _top, right, _bottom = zone.outline.bounds
    width = min(max(box_width * _LETTERS_SHOWN // letters, _ASPECT * height), box_width)
    start = round(left + (right - left) * middle / letters - width / 2)
    start = min(max(start, box_left), box_left + box_width - width)
    return picture | {"view": (start, top, width, height), "path": _path(zone)}


def _path(zone: Zone) -> str:
    """The line's outline in SVG. A circle is taken as its square."""
    left, top, right, bottom = zone.outline.bounds
    corners = (left, top, right, top, right, bottom, left, bottom)
    points = zone.coordinates if zone.shape == Zone.Form.POLYGON else corners
    return f"M{' '.join(map(str, points))}z"
