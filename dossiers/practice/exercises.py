"""Which exercises a dossier offers."""

from dossiers.practice.marking import has_letters
from dossiers.records import LINE, DossierRecord, PageRecord, SpeechPartRecord, ZoneRecord
from vocabularies.models import SpeechPartType

HAND, PARTS = "hand", "parts"


def lines_of(record: DossierRecord) -> list[tuple[PageRecord, ZoneRecord]]:
    pages = (
        page for page in record.pages if page.digest or (page.image_url and not page.provisional)
    )
    return [
        (page, zone)
        for page in pages
        for zone in page.zones
        if zone.kind == LINE and has_letters(zone.tei)
    ]


def parts_of(record: DossierRecord) -> list[SpeechPartRecord]:
    return [
        part
        for part in record.speech_parts
        if part.wording and part.type.code != SpeechPartType.TODO
    ]


def exercises_of(record: DossierRecord) -> list[str]:
    offered = {HAND: lines_of, PARTS: parts_of} if record.has_practice else {}
    return [name for name, items in offered.items() if items(record)]
