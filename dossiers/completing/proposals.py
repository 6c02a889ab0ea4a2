"""What a dossier's own texts suggest for its empty cells."""

from collections.abc import Iterator
from dataclasses import dataclass

from django.utils.translation import gettext as _

from dossiers.completing.columns import DATE_PARTS, Cells
from dossiers.completing.languages import language_of
from dossiers.imports.readers import holdings
from dossiers.imports.readers.tables.cells import joined
from dossiers.markup import plain_line
from dossiers.messages import abridged
from dossiers.records import DossierRecord
from dossiers.records.dating_clauses import PLACE, date_of, misnamed_parts
from dossiers.records.institutions import key_of
from vocabularies.models import Institution


@dataclass(frozen=True)
class Proposal:
    value: str
    reason: str


class Proposer:
    def __init__(self, cells: Cells) -> None:
        self._cells = cells
        names = Institution.objects.order_by("-pk").values_list("label_fr", flat=True)
        self._institutions = {key_of(name): name for name in names}

    def proposals(self, record: DossierRecord) -> dict[str, Proposal]:
        """By column. The record needs its notice, its transcription and its speech parts."""
        found = (*self._of_prose(record), *self._of_text(record))
        return {name: Proposal(value, reason) for name, value, reason in found if value}

    def _of_prose(self, record: DossierRecord) -> Iterator[tuple[str, str, str]]:
        holding = holdings.holding_of_witnesses(record)
        reason = _("From the table of tradition.")
        if not (holding and holding.institution):
            described = holdings.holding_of_description(record.source_description)
            if described.institution or not holding:
                holding, reason = described, _("From the source description.")
        read = holdings.with_holding(record, holding)
        if read.institution != record.institution:
            name = self._institutions.get(key_of(holding.institution), holding.institution)
            yield "institution", name, reason
        if read.pressmarks != record.pressmarks:
            yield "pressmarks", joined("pressmarks", [holding.pressmark]), reason
        if read.traditions != record.traditions:
            yield "traditions", self._cells.label_of("traditions", holding.tradition), reason

    def _of_text(self, record: DossierRecord) -> Iterator[tuple[str, str, str]]:
        if not record.languages:
            code = language_of(plain_line(record.texts.get("transcription", "")))
            yield "languages", self._cells.label_of("languages", code), _("From the transcription.")
        if not record.date.label and (date := date_of(record)):
            style = _("The year is taken to begin at Easter.") * date.assumes_easter
            yield "date", date.label, f"{_quoting(abridged(date.clause, 160))} {style}".strip()
        if parts := misnamed_parts(record):
            wordings = " … ".join(plain_line(part.wording) for part in parts)
            yield DATE_PARTS, self._cells.label_of(DATE_PARTS, PLACE), _quoting(wordings)


def _quoting(words: str) -> str:
    return _("From “%(words)s”.") % {"words": words}
