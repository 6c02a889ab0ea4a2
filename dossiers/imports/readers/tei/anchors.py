"""Gives passages to the marks of a file that has none of its own."""

from collections.abc import Sequence
from dataclasses import replace

from dossiers import limits, markup
from dossiers.markup import tei
from dossiers.markup.aligning import align
from dossiers.markup.anchoring import anchor
from dossiers.markup.carrying import carry
from dossiers.markup.passages import Passage
from dossiers.messages import Notices
from dossiers.messages import gettext_noop as _
from dossiers.records import LINE, AlignmentRecord, DossierRecord


def anchored(record: DossierRecord, notices: Notices) -> DossierRecord:
    """The record with its speech parts and lines found in the transcription, and aligned."""
    limits.MARKS.check(record.mark_count)
    plain = _plain(record, "transcription")
    lines = [zone for zone in record.zones if zone.kind == LINE]
    found_parts = anchor(plain, [markup.plain_line(part.wording) for part in record.speech_parts])
    of_parts = [
        part.passage or found for part, found in zip(record.speech_parts, found_parts, strict=True)
    ]
    of_lines = anchor(plain, [markup.plain_line(zone.tei) for zone in lines])
    if count := of_parts.count(None):
        notices.add(_("Speech parts not found in the transcription: %(count)s."), count=count)
    if count := of_lines.count(None):
        notices.add(_("Line zones not found in the transcription: %(count)s."), count=count)
    texts = (tei.load(record.texts.get(kind, "")) for kind in ("transcription", "translation"))
    record = replace(record, alignments=tuple(AlignmentRecord(*pair) for pair in align(*texts)))
    found = {zone.key: passage for zone, passage in zip(lines, of_lines, strict=True)}
    return _with_passages(record, of_parts, [found.get(zone.key) for zone in record.zones])


def with_marks_of(record: DossierRecord, stored: DossierRecord, notices: Notices) -> DossierRecord:
    """The record with the stored passages of the marks it shares: editors may have set them."""

    def carried(kind: str, passages: Sequence[Passage | None]) -> list[Passage | None]:
        moved = iter(carry(_plain(stored, kind), _plain(record, kind), filter(None, passages)))
        return [next(moved) if passage else None for passage in passages]

    if (gone := _count(stored) - _count(record)) > 0:
        notices.add(
            _("The file has %(count)s marks fewer than the dossier. They stay in its history."),
            count=gone,
        )
    parts = {(part.key, part.wording): part.passage for part in stored.speech_parts}
    zones = {(zone.key, zone.tei): zone.passage for zone in stored.zones}
    of_parts = carried(
        "transcription", [parts.get((p.key, p.wording)) for p in record.speech_parts]
    )
    of_zones = carried("transcription", [zones.get((z.key, z.tei)) for z in record.zones])
    sides = (
        filter(None, carried(kind, [getattr(pair, kind) for pair in stored.alignments]))
        for kind in ("transcription", "translation")
    )
    return _with_passages(
        replace(record, alignments=tuple(map(AlignmentRecord, *sides)) or record.alignments),
        [kept or part.passage for kept, part in zip(of_parts, record.speech_parts, strict=True)],
        [kept or zone.passage for kept, zone in zip(of_zones, record.zones, strict=True)],
    )


def _count(record: DossierRecord) -> int:
    return len(record.speech_parts) + len(record.zones)


def _plain(record: DossierRecord, kind: str) -> str:
    return markup.plain_text(record.texts.get(kind, ""))


def _with_passages(
    record: DossierRecord, of_parts: Sequence[Passage | None], of_zones: Sequence[Passage | None]
) -> DossierRecord:
    parts, zones = zip(record.speech_parts, of_parts, strict=True), iter(of_zones)
    return replace(
        record,
        speech_parts=tuple(replace(part, passage=passage) for part, passage in parts),
        pages=tuple(
            replace(page, zones=tuple(replace(zone, passage=next(zones)) for zone in page.zones))
            for page in record.pages
        ),
    )
