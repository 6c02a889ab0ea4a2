"""Gives a record other texts, with its marks carried onto their words."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, TypeVar

from dossiers.markup import plain_text
from dossiers.markup.carrying import carry
from dossiers.markup.excerpts import Excerpts
from dossiers.markup.passages import Passage
from dossiers.records import AlignmentRecord, DossierRecord, SpeechPartRecord, ZoneRecord

_Mark = TypeVar("_Mark", SpeechPartRecord, ZoneRecord)


def with_texts(record: DossierRecord, texts: Mapping[str, str]) -> DossierRecord:
    """The record as it would be if its texts were edited into these, as `write_text` edits them."""
    kinds = "transcription", "translation"
    if all(record.texts.get(kind) == texts.get(kind) for kind in kinds):
        return replace(record, texts=texts)
    (before, after), (old_translation, new_translation) = (
        [Excerpts(each.get(kind, "")) for each in (record.texts, texts)] for kind in kinds
    )
    passages = [part.passage for part in record.speech_parts if part.passage]
    passages += [zone.passage for zone in record.zones if zone.passage]
    passages += [pair.transcription for pair in record.alignments]
    moved = _carried(before, after, passages)
    translated = _carried(
        old_translation, new_translation, [pair.translation for pair in record.alignments]
    )

    def carried(mark: _Mark, column: str) -> _Mark:
        if (was := mark.passage) is None:
            return mark
        own, now = getattr(mark, column), moved[was]
        wording = after.wording(own, now, before, was) if after.differs(now, before, was) else own
        values: dict[str, Any] = {"passage": now, column: wording}
        return replace(mark, **values)

    return replace(
        record,
        texts=texts,
        speech_parts=tuple(carried(part, "wording") for part in record.speech_parts),
        pages=tuple(
            replace(page, zones=tuple(carried(zone, "tei") for zone in page.zones))
            for page in record.pages
        ),
        alignments=tuple(
            AlignmentRecord(moved[pair.transcription], translated[pair.translation])
            for pair in record.alignments
        ),
    )


def with_sure_passages_of(record: DossierRecord, other: DossierRecord) -> DossierRecord:
    """Where a mark is in doubt, the place that it has in `other`, which has the same text."""
    parts = {part.key: part for part in other.speech_parts}
    zones = {zone.key: zone for zone in other.zones}

    def mended(mark: _Mark, twin: _Mark | None, column: str) -> _Mark:
        if not (mark.passage and twin and twin.passage):
            return mark
        if mark.passage.is_sure or not twin.passage.is_sure:
            return mark
        is_copied = plain_text(getattr(mark, column)).split() == mark.passage.text.split()
        values: dict[str, Any] = {column: getattr(twin if is_copied else mark, column)}
        return replace(mark, passage=twin.passage, **values)

    return replace(
        record,
        speech_parts=tuple(
            mended(each, parts.get(each.key), "wording") for each in record.speech_parts
        ),
        pages=tuple(
            replace(
                page, zones=tuple(mended(each, zones.get(each.key), "tei") for each in page.zones)
            )
            for page in record.pages
        ),
    )


def _carried(before: Excerpts, after: Excerpts, passages: list[Passage]) -> dict[Passage, Passage]:
    return dict(zip(passages, carry(before.plain, after.plain, passages), strict=True))
