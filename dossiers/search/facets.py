"""The facets of the list."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from django.db.models import TextChoices
from django.utils.translation import gettext_lazy as _

from dossiers.models import Dossier
from dossiers.practice.exercises import exercises_of
from dossiers.records import DossierRecord, TermRef
from vocabularies import models as vocabularies

CENTURY = "century"  # counted like a facet, but chosen through `from` and `to`
PRACTICE = "practice"  # the exercises that a dossier offers


@dataclass(frozen=True)
class Facet:
    name: str  # in the URL
    label: Any
    model: type[vocabularies.Entry] | None  # None for contributors, and with `choices`
    terms: Callable[[DossierRecord], Iterable[TermRef | None]]
    choices: type[TextChoices] | None = None


FACETS = (
    Facet("type", _("acte type"), vocabularies.ActeType, lambda record: record.acte_types),
    Facet(
        "tradition",
        _("mode of tradition"),
        vocabularies.Tradition,
        lambda record: record.traditions,
    ),
    Facet("language", _("language"), vocabularies.Language, lambda record: record.languages),
    Facet("country", _("country"), vocabularies.Place, lambda record: record.countries),
    Facet("district", _("district"), vocabularies.Place, lambda record: record.districts),
    Facet(
        "institution",
        _("institution"),
        vocabularies.Institution,
        lambda record: [record.institution],
    ),
    Facet(
        "collection", _("collection"), vocabularies.Collection, lambda record: [record.collection]
    ),
    Facet(
        "commentary",
        _("commentary type"),
        vocabularies.CommentaryType,
        lambda record: (each.type for each in record.commentaries),
    ),
    Facet(
        "part",
        _("speech part"),
        vocabularies.SpeechPartType,
        lambda record: (each.type for each in record.speech_parts),
    ),
    Facet(
        "contributor",
        _("contributor"),
        None,
        lambda record: (TermRef(each.person.slug) for each in record.credits),
    ),
    Facet(
        "difficulty",
        _("difficulty"),
        None,
        lambda record: [TermRef(record.difficulty)] if record.difficulty else [],
        Dossier.Difficulty,
    ),
)


def values_of(record: DossierRecord) -> dict[str, list[str]]:
    values = {
        facet.name: sorted({term.code for term in facet.terms(record) if term}) for facet in FACETS
    }
    values[PRACTICE] = exercises_of(record)
    if period := record.date.period:
        centuries = range((period.earliest.year + 99) // 100, (period.latest.year + 99) // 100 + 1)
        values[CENTURY] = list(map(str, centuries))
    return {name: codes for name, codes in values.items() if codes}
