"""Which exercises a dossier offers."""

from collections.abc import Iterator

from dossiers.markup import plain_line
from dossiers.practice.dating import reckoned_date
from dossiers.practice.grading import has_letters
from dossiers.records import (
    LINE,
    DossierRecord,
    PageRecord,
    SpeechPartRecord,
    ZoneRecord,
    dating_clauses,
)
from vocabularies.codes import TODO

HAND, PARTS, DATE = "hand", "parts", "date"


def lines_of(record: DossierRecord) -> list[tuple[PageRecord, ZoneRecord]]:
    return list(_lines(record))


def pictured_pages(record: DossierRecord) -> list[PageRecord]:
    """Those from which a line can be cut."""
    return [
        page for page in record.pages if page.digest or (page.image_url and not page.provisional)
    ]


def _lines(record: DossierRecord) -> Iterator[tuple[PageRecord, ZoneRecord]]:
    return (
        (page, zone)
        for page in pictured_pages(record)
        for zone in page.zones
        if zone.kind == LINE and has_letters(zone.tei)
    )


def parts_of(record: DossierRecord) -> list[SpeechPartRecord]:
    return [part for part in record.speech_parts if part.wording and part.type.code != TODO]


def right_types(part: SpeechPartRecord) -> list[str]:
    """The album's `date` parts give the time, the place, or both."""
    code, wording = part.type.code, plain_line(part.wording)
    if code == dating_clauses.DATE and dating_clauses.may_name_a_place(wording):
        return [code, dating_clauses.PLACE]
    if code == dating_clauses.PLACE and not dating_clauses.is_of_a_place(wording):
        return [code, dating_clauses.DATE]
    return [code]


def exercises_of(record: DossierRecord) -> list[str]:
    if not record.has_practice:
        return []
    offered = {HAND: any(_lines(record)), PARTS: parts_of(record), DATE: reckoned_date(record)}
    return [name for name, items in offered.items() if items]
