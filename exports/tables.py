"""Dossiers and formulas as rows. The importer reads the table of dossiers back."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from django.db.models import QuerySet

from dossiers.history.citations import dossier_url
from dossiers.markup import plain_line
from dossiers.models import Dossier
from dossiers.search.results import formulas_in
from dossiers.search.selection import Selection
from dossiers.storage.fetching import TERM_FIELDS, in_batches
from vocabularies.models import Entry, SpeechPartType

Rows = Iterator[Sequence[object]]


def _several(values: Iterable[str], signs: str = "&") -> str:
    return " & ".join(re.sub(rf"[{signs}\\]", r"\\\g<0>", value) for value in values)


def _labels(entries: Iterable[Entry], signs: str = "&") -> str:
    return _several((entry.label_fr for entry in entries), signs)


def dossier_rows(keys: Iterable[int], dossiers: QuerySet[Dossier]) -> Rows:
    yield [
        "number",
        "title",
        "subtitle",
        "date",
        "copy",
        "types",
        "traditions",
        "languages",
        "countries",
        "districts",
        "institution",
        "pressmark",
        "url",
    ]
    for each in in_batches(
        keys, dossiers.select_related("institution").prefetch_related(*TERM_FIELDS, "pressmarks")
    ):
        yield (
            each.number,
            plain_line(each.title),
            plain_line(each.subtitle),
            each.date_label,
            each.copy_label,
            _labels(each.acte_types.all()),
            _labels(each.traditions.all()),
            _several(language.code for language in each.languages.all()),
            _labels(each.countries.all()),
            _labels(each.districts.all(), "&;,"),
            each.institution.label_fr if each.institution else "",
            _several(pressmark.label for pressmark in each.pressmarks.all()),
            dossier_url(each.number),
        )


def formula_rows(selection: Selection, part_type: SpeechPartType) -> Rows:
    yield ["dossier", "date", "when", "title", "type", "wording", "note", "url"]
    keys = iter(selection)
    while batch := list(islice(keys, 200)):
        for part in formulas_in(batch, part_type, selection.query):
            dossier = part.dossier
            yield (
                dossier.number,
                dossier.date_label,
                dossier.date_when,
                dossier.plain_title,
                part_type.code,
                plain_line(part.wording),
                plain_line(part.note),
                f"{dossier_url(dossier.number)}#{part.anchor}",
            )
