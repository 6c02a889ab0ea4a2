"""Dossiers and formulas as rows. The importer reads the table of dossiers back."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from django.db.models import QuerySet

from dossiers.history.citations import dossier_url
from dossiers.imports.readers.tables.cells import cells_of
from dossiers.markup import plain_line
from dossiers.models import Dossier
from dossiers.search.results import formulas_in
from dossiers.search.selection import Selection
from dossiers.storage.fetching import in_batches, with_notices
from dossiers.storage.snapshots import notice_record
from vocabularies.models import SpeechPartType

Rows = Iterator[Sequence[object]]


# The headers, with the names of their cells. New columns go last: programs may count them.
_COLUMNS = {
    "number": "number",
    "title": "title",
    "subtitle": "subtitle",
    "date": "date",
    "copy": "copy_date",
    "types": "acte_types",
    "traditions": "traditions",
    "languages": "languages",
    "countries": "countries",
    "districts": "districts",
    "institution": "institution",
    "pressmark": "pressmarks",
    "url": "url",
    "scientific editor": "editors",
    "place of issue": "place_of_issue",
    "facsimile pressmark": "facsimile_pressmark",
}


def dossier_rows(keys: Iterable[int], dossiers: QuerySet[Dossier]) -> Rows:
    yield list(_COLUMNS)
    for each in in_batches(keys, with_notices(dossiers)):
        cells = {
            "number": each.number,
            "url": dossier_url(each.number),
            **cells_of(notice_record(each)),
        }
        yield tuple(cells[name] for name in _COLUMNS.values())


def formula_rows(selection: Selection, part_type: SpeechPartType) -> Rows:
    yield ["dossier", "date", "when", "title", "type", "wording", "note", "url"]
    keys = iter(selection)
    while batch := list(islice(keys, 200)):
        for part in formulas_in(batch, part_type, selection.query, selection):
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
