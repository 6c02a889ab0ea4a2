"""Which exercises a dossier offers."""

from collections.abc import Iterator

from dossiers.practice.grading import has_letters
from dossiers.records import LINE, DossierRecord, PageRecord, SpeechPartRecord, ZoneRecord
from vocabularies.codes import TODO

HAND, PARTS = "hand", "parts"


def lines_of(record: DossierRecord) -> list[tuple[PageRecord, ZoneRecord]]:
    return list(_lines(record))


def _lines(record: DossierRecord) -> Iterator[tuple[PageRecord, ZoneRecord]]:
    pages = (
        page for page in record.pages if page.digest or (page.image_url and not page.provisional)
    )
    return (
        (page, zone)
        for page in pages
        for zone in page.zones
        if zone.kind == LINE and has_letters(zone.tei)
    )


def parts_of(record: DossierRecord) -> list[SpeechPartRecord]:
    return [part for part in record.speech_parts if part.wording and part.type.code != TODO]


def exercises_of(record: DossierRecord) -> list[str]:
    offered = {HAND: any(_lines(record)), PARTS: parts_of(record)} if record.has_practice else {}
    return [name for name, items in offered.items() if items]
