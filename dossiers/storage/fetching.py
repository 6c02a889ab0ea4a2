"""Fetches dossiers with their related rows."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import islice
from typing import Any

from django.contrib.auth.models import AnonymousUser, User
from django.db.models import Prefetch, QuerySet
from django.http import Http404

from dossiers.models import Dossier, Zone
from dossiers.records import MAX_NUMBER
from dossiers.storage.prepared import Prepared, set_prefetched

TERM_FIELDS = ("acte_types", "traditions", "languages", "countries", "districts")
_JOINED = ("institution", "place_of_issue", "collection")
# What a dossier holds, each with what is joined to it.
_RELATIONS: dict[str, tuple[str, ...]] = {
    **dict.fromkeys((*TERM_FIELDS, "pressmarks", "related", "texts", "alignments"), ()),
    "credits": ("contributor",),
    "commentaries": ("type",),
    "speech_parts": ("type",),
    "pages": ("image",),
}


def _select_related(rows: Any, names: tuple[str, ...]) -> Any:
    return rows.select_related(*names) if names else rows.all()


def _related_rows(name: str, key: int) -> Any:
    return _select_related(getattr(Dossier(pk=key), name), _RELATIONS[name])


_with_key = Prepared(lambda key: Dossier.with_revisions.select_related(*_JOINED).filter(pk=key))
_with_number = Prepared(lambda n: Dossier.objects.select_related(*_JOINED).filter(number=n))
_rows_of: dict[str, Prepared[Any]] = {
    name: Prepared(partial(_related_rows, name)) for name in _RELATIONS
}
_zones_of = Prepared(lambda key: Zone.objects.filter(page__dossier=key))


def with_contents(dossiers: QuerySet[Dossier]) -> QuerySet[Dossier]:
    """The queryset with every related row prefetched, in a fixed number of queries."""
    held = (
        Prefetch(name, _select_related(Dossier._meta.get_field(name).related_model.objects, joined))  # type: ignore[union-attr]
        for name, joined in _RELATIONS.items()
    )
    return dossiers.select_related(*_JOINED).prefetch_related(*held, "pages__zones")


def with_notices(dossiers: QuerySet[Dossier]) -> QuerySet[Dossier]:
    """The queryset with the rows of the notice prefetched, but no text or mark."""
    notice = *TERM_FIELDS, "pressmarks", "credits__contributor"
    return dossiers.select_related(*_JOINED).prefetch_related(*notice)


def get_dossier_or_404(number: int, reader: User | AnonymousUser | None = None) -> Dossier:
    """One dossier with its related rows, by number. A draft needs a `reader` who may see it."""
    for dossier in _with_number(number) if number <= MAX_NUMBER else ():
        if dossier.is_published or (
            reader and Dossier.objects.visible_to(reader).contains(dossier)
        ):
            return _with_related_rows(dossier)
    raise Http404


def get_dossier(key: int) -> Dossier:
    """One dossier with its related rows, by primary key, through prepared queries."""
    if not (stored := _with_key(key)):
        raise Dossier.DoesNotExist
    return _with_related_rows(stored[0])


def _with_related_rows(dossier: Dossier) -> Dossier:
    for name, rows in _rows_of.items():
        set_prefetched(dossier, name, rows(dossier.pk))
    zones = defaultdict(list)
    for zone in _zones_of(dossier.pk):
        zones[zone.page_id].append(zone)
    for page in dossier.pages.all():
        set_prefetched(page, "zones", zones[page.pk])
    return dossier


def in_batches(keys: Iterable[int], dossiers: QuerySet[Dossier]) -> Iterator[Dossier]:
    """Yield the dossiers with these keys in order, fetched in batches that grow from one."""
    rest, size = iter(keys), 1
    while batch := list(islice(rest, size)):
        found, size = dossiers.in_bulk(batch), min(4 * size, 50)
        yield from (found[key] for key in batch if key in found)
