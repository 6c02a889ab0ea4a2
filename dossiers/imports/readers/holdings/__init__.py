"""Gives a notice the institution, pressmark and mode of tradition that its prose states."""

import re
from dataclasses import replace

from dossiers.imports.readers.holdings.prose import (
    Holding,
    holding_of_description,
    holding_of_witnesses,
)
from dossiers.imports.readers.holdings.references import holding_in
from dossiers.messages import Notices
from dossiers.messages import gettext_noop as _
from dossiers.records import DossierRecord, PressmarkRecord, TermRef
from dossiers.records.institutions import may_be_one
from vocabularies.spelling import fold

__all__ = [
    "Holding",
    "holding_in",
    "holding_of_description",
    "holding_of_witnesses",
    "report_disagreements",
    "with_best_witness",
    "with_description",
    "with_holding",
    "with_values_of",
    "without_description",
]


def with_best_witness(record: DossierRecord, notices: Notices) -> DossierRecord:
    """The record completed from its original or, if that is lost, from its first copy."""
    if (holding := holding_of_witnesses(record)) is None:
        return record
    if record.institution or record.pressmarks:
        holding = Holding(tradition=holding.tradition)
    elif not holding.institution:
        notices.add_detail(_("The best witness names no institution that could be read."))
    return with_holding(record, holding)


def with_description(record: DossierRecord, notices: Notices) -> DossierRecord:
    """The record completed from its source description."""
    holding = holding_of_description(record.source_description)
    new = with_holding(record, holding)
    if new.institution != record.institution:
        message = _("The institution was read from the source description: %(name)s.")
        notices.add_detail(message, name=holding.institution)
    if new.pressmarks != record.pressmarks:
        message = _("The pressmark was read from the source description: %(pressmark)s.")
        notices.add_detail(message, pressmark=holding.pressmark)
    if new.traditions != record.traditions:
        notices.add_detail(_("The mode of tradition was read from the source description."))
    return new


def without_description(record: DossierRecord, stated: set[str]) -> DossierRecord:
    """The record less the values that only its source description gave it.

    `stated` names the fields that a table has given.
    """
    holding, bare = holding_of_description(record.source_description), record
    if "institution" not in stated and _is_held_there(record, holding):
        bare = replace(bare, institution=None)
    if "pressmarks" not in stated and record.pressmarks == (PressmarkRecord(holding.pressmark),):
        bare = replace(bare, pressmarks=())
    codes = [each.code for each in record.traditions]
    if "traditions" not in stated and codes == [holding.tradition]:
        bare = replace(bare, traditions=())
    return bare


def with_values_of(record: DossierRecord, other: DossierRecord) -> DossierRecord:
    """The record with the other's values, where `without_description` has left it none."""
    institutions = [each.institution.label for each in (record, other) if each.institution]
    is_one_place = len(institutions) < 2 or may_be_one(*institutions)
    return replace(
        record,
        institution=record.institution or other.institution,
        pressmarks=record.pressmarks or (other.pressmarks if is_one_place else ()),
        traditions=record.traditions or other.traditions,
    )


def with_holding(record: DossierRecord, holding: Holding) -> DossierRecord:
    """The record with its empty fields filled. One institution's pressmark is not another's."""
    if holding.tradition and not record.traditions:
        record = replace(record, traditions=(TermRef(holding.tradition),))
    if holding.institution and not record.institution:
        record = replace(record, institution=TermRef(label=holding.institution))
    if holding.pressmark and not record.pressmarks and _is_held_there(record, holding):
        record = replace(record, pressmarks=(PressmarkRecord(holding.pressmark),))
    return record


def report_disagreements(record: DossierRecord, notices: Notices) -> None:
    holding = holding_of_description(record.source_description)
    message = _("The notice says “%(notice)s”, and the source description “%(prose)s”.")
    if record.institution and holding.institution and not _is_held_there(record, holding):
        notices.add(message, notice=record.institution.label, prose=holding.institution)
    pressmarks = [each.label for each in record.pressmarks]
    if (
        pressmarks
        and holding.pressmark
        and not any(_agree(holding.pressmark, e) for e in pressmarks)
    ):
        notices.add(message, notice=" & ".join(pressmarks), prose=holding.pressmark)
    traditions = [each.label or each.code for each in record.traditions]
    has_an_original = any(fold(each).startswith("orig") for each in traditions)
    if traditions and holding.tradition and has_an_original != holding.tradition.startswith("orig"):
        prose = "Orig." if holding.tradition.startswith("orig") else "Copie"
        notices.add(message, notice=" & ".join(traditions), prose=prose)


def _is_held_there(record: DossierRecord, holding: Holding) -> bool:
    own = record.institution
    return bool(own and holding.institution and may_be_one(own.label, holding.institution))


def _letters(pressmark: str) -> str:
    """With a space between letters and figures, however it was typed."""
    return f" {' '.join(re.findall('[0-9]+|[a-z]+', fold(pressmark)))} "


def _agree(first: str, second: str) -> bool:
    one, other = _letters(first), _letters(second)
    return one in other or other in one
