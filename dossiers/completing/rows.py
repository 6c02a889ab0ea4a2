"""The grid's rows: each dossier's cells and proposals, with what helps to fill them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from django.db.models import Prefetch

from dossiers.completing.columns import DATE_PARTS, Cells, Column
from dossiers.completing.proposals import Proposal, Proposer
from dossiers.markup import plain_line
from dossiers.messages import abridged
from dossiers.models import Dossier, SpeechPart, Text
from dossiers.records import DossierRecord, SpeechPartRecord, TermRef
from dossiers.records.dating_clauses import DATE
from dossiers.reviews.states import LABELS, with_state
from dossiers.storage.fetching import with_notices
from dossiers.storage.snapshots import notice_record

_OPENING = 220  # characters


@dataclass(frozen=True)
class Cell:
    column: Column
    value: str
    proposal: Proposal | None

    @property
    def applies(self) -> bool:
        return self.column.name != DATE_PARTS or self.proposal is not None


@dataclass(frozen=True)
class Row:
    dossier: Dossier
    state: str  # unless it is simply published
    source: str
    opening: str
    cells: list[Cell]


def rows_of(keys: Sequence[int], columns: Sequence[Column]) -> list[Row]:
    dossiers: Any = with_notices(with_state(Dossier.objects.filter(pk__in=keys))).prefetch_related(
        Prefetch("texts", Text.objects.filter(kind__in=["transcription", "regeste"])),
        Prefetch("speech_parts", SpeechPart.objects.filter(type__code=DATE)),
    )
    proposer, rows = Proposer(cells := Cells()), []
    for dossier in dossiers:
        record = _record_of(dossier)
        values, proposals = cells.of(record), proposer.proposals(record)
        text = record.texts.get("transcription") or record.texts.get("regeste", "")
        rows.append(
            Row(
                dossier,
                "" if dossier.state == "published" else str(LABELS[dossier.state]),
                plain_line(record.source_description + record.witnesses),
                abridged(plain_line(text), _OPENING),
                [Cell(each, values[each.name], proposals.get(each.name)) for each in columns],
            )
        )
    return rows


def _record_of(dossier: Dossier) -> DossierRecord:
    parts = dossier.speech_parts.all()
    return replace(
        notice_record(dossier),
        texts={text.kind: text.tei for text in dossier.texts.all()},
        speech_parts=tuple(SpeechPartRecord(p.key, TermRef(DATE), p.wording) for p in parts),
    )
