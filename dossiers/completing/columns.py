"""The grid's columns. A cell is written as it is in a table of dossiers."""

import re
from dataclasses import dataclass, replace

from django.db.models import Q, QuerySet
from django.utils.text import capfirst
from django.utils.translation import gettext as _

from dossiers.dates import read_label
from dossiers.dates.labels import MAX_LABEL_LENGTH
from dossiers.imports.readers.tables.cells import (
    cells_of,
    editors_of,
    joined,
    values_in,
    with_editors,
    written_name,
)
from dossiers.imports.readers.tables.rows import apply_row
from dossiers.markup import plain_line
from dossiers.messages import InputError, Notices, gettext_noop
from dossiers.models import Contributor, Dossier, SpeechPart
from dossiers.models.dossier import DossierQuerySet
from dossiers.models.labels import field_label
from dossiers.records import DossierRecord, TermRef
from dossiers.records.dating_clauses import DATE, PLACE, is_of_a_place, misnamed_parts
from dossiers.records.institutions import full_name
from vocabularies import models as vocabularies
from vocabularies.codes import language_code
from vocabularies.spelling import fold

DATE_PARTS = "date_parts"  # the type of the `date` parts that only name a place
_MOST_CHOICES = 1000


@dataclass(frozen=True)
class Column:
    name: str
    required_as: str = ""  # its key in `REQUIRED`
    vocabulary: type[vocabularies.Entry] | None = None
    kind: str = ""  # of its places
    longest: int = 300

    @property
    def label(self) -> str:
        return capfirst(
            _("type of the date") if self.name == DATE_PARTS else field_label(self.name)
        )

    @property
    def is_closed(self) -> bool:
        """Whether it takes only the entries that its vocabulary has."""
        return bool(self.vocabulary and not issubclass(self.vocabulary, vocabularies.Authority))

    @property
    def has_choices(self) -> bool:
        return bool(self.vocabulary) or self.name == "editors"

    def choices(self) -> list[str]:
        if self.name == "editors":
            return [written_name(each.person) for each in Contributor.objects.all()[:_MOST_CHOICES]]
        if self.vocabulary is None:
            return []
        entries = self.vocabulary.objects.filter(**{"kind": self.kind} if self.kind else {})
        entries = entries.filter(code=PLACE) if self.name == DATE_PARTS else entries
        labels = (
            each.label if self.is_closed else each.label_fr for each in entries[:_MOST_CHOICES]
        )
        return [label if self.name in _SINGLE else joined(self.name, [label]) for label in labels]

    def empty_in(self, dossiers: DossierQuerySet) -> QuerySet[Dossier]:
        if self.required_as:
            return dossiers.lacking(self.required_as)
        if self.name == DATE_PARTS:
            return dossiers.filter(pk__in=_with_misnamed_parts())
        name = {"copy_date": "copy_label"}.get(self.name, self.name)
        return dossiers.filter(Q(**{name: None if self.vocabulary else ""}))


_SINGLE = ("institution", "place_of_issue", DATE_PARTS)
COLUMNS = {
    each.name: each
    for each in (
        Column("editors", "editor", longest=150),
        Column("languages", "language", vocabularies.Language),
        Column("date", "date", longest=MAX_LABEL_LENGTH),
        Column("institution", "institution", vocabularies.Institution),
        Column("pressmarks", "pressmark"),
        Column("traditions", vocabulary=vocabularies.Tradition),
        Column(DATE_PARTS, vocabulary=vocabularies.SpeechPartType),
        Column("acte_types", vocabulary=vocabularies.ActeType),
        Column("place_of_issue", vocabulary=vocabularies.Place, kind="locality"),
        Column("countries", vocabulary=vocabularies.Place, kind="country"),
        Column("districts", vocabulary=vocabularies.Place, kind="district"),
        Column("copy_date", longest=MAX_LABEL_LENGTH),
        Column("facsimile_pressmark"),
        Column("title", "title", longest=2000),
        Column("subtitle", longest=2000),
    )
}


class Cells:
    """Writes records as cells, with terms in the reader's language, and reads them back."""

    def __init__(self) -> None:
        self._labels = {
            name: {entry.code: entry.label for entry in column.vocabulary.objects.all()}
            for name, column in COLUMNS.items()
            if column.vocabulary and column.is_closed
        }

    def label_of(self, name: str, code: str) -> str:
        return self._labels[name].get(code, "")

    def of(self, record: DossierRecord) -> dict[str, str]:
        cells = {**cells_of(record), DATE_PARTS: ""}
        for name in self._labels.keys() - {DATE_PARTS}:
            cells[name] = joined(name, (self.label_of(name, t.code) for t in getattr(record, name)))
        return cells

    def applied(self, record: DossierRecord, name: str, cell: str) -> DossierRecord:
        """The record with this cell. Raises `InputError` for one that it cannot take."""
        column = COLUMNS[name]
        is_one = name in _SINGLE or not (column.vocabulary or name in ("editors", "pressmarks"))
        if not (values := [cell] * bool(cell) if is_one else values_in(name, cell)):
            if column.required_as and record.is_published and cells_of(record)[name]:
                raise InputError(gettext_noop("A published dossier needs this field."))
            return with_values_of(record, DossierRecord(), name)
        if max(map(len, values)) > column.longest:
            raise InputError(
                gettext_noop("Write %(count)s characters at most."), count=column.longest
            )
        if name in ("date", "copy_date"):
            read_label(cell)
        if name in ("title", "subtitle") and "<" in getattr(record, name):
            message = gettext_noop("It has italics or other markup: edit it in the dossier's form.")
            raise InputError(message)
        if name == "editors" and not all(map(fold, values)):
            raise InputError(gettext_noop("Write a name, such as Anne Joly."))
        if name == "institution" and re.match(r"\w+\.|[AB]\w?[A-Z]\b", cell):  # an abbreviation
            cell = cell if vocabularies.Institution.named(cell) else full_name(cell) or cell
        if not column.is_closed:
            return apply_row(record, {name: cell}, Notices(), over_tei=False)
        terms = tuple(dict.fromkeys(_term(column, value) for value in values))
        if name != DATE_PARTS:
            return replace(record, **{name: terms})  # type: ignore[arg-type]
        misnamed = misnamed_parts(record)
        parts = (replace(p, type=terms[0]) if p in misnamed else p for p in record.speech_parts)
        return replace(record, speech_parts=tuple(parts))


def _term(column: Column, value: str) -> TermRef:
    model = column.vocabulary
    assert model
    code = language_code(value) if model is vocabularies.Language else value
    if not (entry := model.named(value) or model.with_code(code)):
        message = gettext_noop("“%(term)s” is not among the %(vocabulary)s.")
        raise InputError(message, term=value, vocabulary=model._meta.verbose_name_plural)
    return TermRef(entry.code, entry.label_fr)


def value_of(record: DossierRecord, name: str) -> object:
    """What the column stands for in the record. Renaming a term or a person does not change it."""
    if name == "editors":
        return [person.slug for person in editors_of(record)]
    if name == DATE_PARTS:
        return {part.key: part.type.code for part in record.speech_parts}
    value = getattr(record, name)
    if COLUMNS[name].vocabulary:
        return {each.code for each in ([value] if name in _SINGLE else value) if each}
    return value


def with_values_of(record: DossierRecord, other: DossierRecord, name: str) -> DossierRecord:
    """The record with what the other has in one column."""
    if name == "editors":
        return replace(record, credits=with_editors(record.credits, editors_of(other)))
    if name != DATE_PARTS:
        return replace(record, **{name: getattr(other, name)})
    dates = {part.key: part.type for part in other.speech_parts if part.type.code == DATE}
    parts = (replace(part, type=dates.get(part.key, part.type)) for part in record.speech_parts)
    return replace(record, speech_parts=tuple(parts))


def _with_misnamed_parts() -> list[int]:
    parts = SpeechPart.objects.filter(type__code=DATE).values_list("dossier", "wording")
    return [key for key, wording in parts.iterator() if is_of_a_place(plain_line(wording))]
