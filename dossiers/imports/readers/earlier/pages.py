"""A document's pages, with their zones and the words that these are tied to."""

import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import count

from dossiers.imports.readers.earlier.documents import Document, Zone, place_of
from dossiers.imports.readers.earlier.texts import NOWHERE, ReadText, joined, line_of
from dossiers.markup import plain_line
from dossiers.markup.excerpts import Excerpts
from dossiers.markup.passages import Passage, State
from dossiers.messages import Notices, abridged
from dossiers.messages import gettext_noop as _
from dossiers.records import ANNOTATION, LINE, PageRecord, ZoneRecord
from dossiers.records.geometry import numbers_in, with_provisional_size
from dossiers.records.shapes import Outline
from vocabularies.spelling import escape_url

_ADDRESS = re.compile(r"https?://[\w.-]+(:[0-9]+)?/.*(?<!\.json)(?<!/manifest)")
_IIIF = re.compile(r"(?P<service>.+)/full/(?:full|max)/0/(?:default|native)\.jpg")
_SVG_SHAPE = re.compile(r"<(?:\w+:)?(polygon|polyline|path|rect|circle|ellipse)\b([^<>]*)>")
_PLACE = ("manifest-url", "canvas-idx", "img-idx", "zone-id")


class PageReader:
    def __init__(self, document: Document, transcription: ReadText, notices: Notices) -> None:
        self.other_peoples: set[int] = set()  # the keys of their zones that are tied to nothing
        self.quoting: set[int] = set()  # the keys of the annotations that quote the transcription
        self._notices, self._keys = notices, count(1)
        self._excerpts, self._ties = Excerpts(transcription.tei), _ties(document, transcription)
        # Each person numbered their own zones. A tie goes to a line, and to the owner's first.
        zones = [zone for page in document["pages"] for zone in page["zones"]]
        zones.sort(key=lambda zone: (not zone["is_annotation"], zone["is_owners"]))
        self._tied = {zone["place"]: zone for zone in zones}
        self.pages = tuple(
            self._page(key, page["url"], page["zones"])
            for key, page in enumerate(document["pages"], 1)
        )
        for passage in self._ties.values():
            message = _("The database lacks the zone that “%(words)s” was tied to.")
            notices.add_loss(message, words=abridged(passage.text, 100))

    def _page(self, key: int, address: str, zones: list[Zone]) -> PageRecord:
        url = escape_url(address)
        if not _ADDRESS.fullmatch(url):
            self._notices.add(_("The database gives no image for some of its pages."))
            url = ""
        served = _IIIF.fullmatch(url)
        return with_provisional_size(
            PageRecord(
                key,
                image_url=url,
                service_url=served["service"] if served else "",
                zones=tuple(filter(None, map(self._zone, zones))),
            )
        )

    def _zone(self, zone: Zone) -> ZoneRecord | None:
        note = line_of(zone["note"], self._notices)
        outlines = map(Outline.of, _readings(zone))
        if (outline := next((each for each in outlines if each.is_valid), None)) is None:
            message = _("A zone has no usable coordinates, and was left out: %(zone)s.")
            self._notices.add_loss(message, zone=abridged(plain_line(note) or zone["place"], 300))
            return None
        key, place = next(self._keys), zone["place"]
        passage = self._ties.pop(place, None) if self._tied[place] is zone else None
        if not (zone["is_owners"] or passage):
            self.other_peoples.add(key)
        reading = self._excerpts.of(passage) if passage and passage.is_placed else ""
        kind = ANNOTATION if zone["is_annotation"] else LINE
        if passage and kind == ANNOTATION:  # which has no passage here
            message = _("An annotation was tied to “%(words)s”. It now quotes them instead.")
            self._notices.add(message, words=abridged(passage.text, 100))
            self.quoting.add(key)
            return ZoneRecord(key, kind, outline, f"{note} « {reading} »".strip())
        return ZoneRecord(key, kind, outline, note or reading, passage)


def _ties(document: Document, transcription: ReadText) -> dict[str, Passage]:
    """By the place of each zone. One that has several passages gets all that they span."""
    pieces: dict[str, list[Passage | None]] = defaultdict(list)
    for mark in joined(transcription.inline("adele-annotation"), *_PLACE):
        place = place_of(*(mark.attributes.get(name, "") for name in _PLACE))
        pieces[place].append(transcription.passage(mark.start, mark.end))
    if not pieces:
        passages = transcription.pointed_at(document["ties"], widens=False)
        for pointer, passage in zip(document["ties"], passages, strict=True):
            pieces[pointer["type"]].append(passage)
    return {
        place: _spanning(transcription.plain, list(filter(None, own)))
        for place, own in pieces.items()
    }


def _spanning(plain: str, passages: list[Passage]) -> Passage:
    if len(passages) < 2:
        return passages[0] if passages else NOWHERE
    start, end = min(each.start for each in passages), max(each.end for each in passages)
    return Passage(start, end, plain[start:end], State.CHECK)


def _readings(zone: Zone) -> Iterator[list[int]]:
    """Its coordinates from its shape, then from its box."""
    if "<" not in zone["shape"]:
        yield numbers_in(zone["shape"])
    elif shape := _SVG_SHAPE.search(zone["shape"]):
        yield _of_svg(shape[1], dict(re.findall(r"""([\w-]+)\s*=\s*["']([^"']*)""", shape[2])))
    if len(box := numbers_in(zone["box"])) == 4:
        yield _corners(*box)


def _of_svg(tag: str, given: dict[str, str]) -> list[int]:
    def numbers(*names: str) -> list[int]:
        return [next(iter(numbers_in(given.get(name, ""))), 0) for name in names]

    if tag == "rect":
        return _corners(*numbers("x", "y", "width", "height"))
    if tag == "circle":
        return numbers("cx", "cy", "r")
    if tag == "ellipse":
        x, y, across, down = numbers("cx", "cy", "rx", "ry")
        return [x - across, y - down, x + across, y + down]
    points = given.get("points") or given.get("d", "")
    return [] if re.search(r"[^MLZz0-9\s.,-]", points) else numbers_in(points)  # no curves


def _corners(x: int, y: int, width: int, height: int) -> list[int]:
    return [x, y, x + width, y + height]
