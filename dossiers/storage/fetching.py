"""Fetches dossiers with all that they hold."""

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
from dossiers.storage.prepared import Prepared, hold

TERM_FIELDS = ("acte_types", "traditions", "languages", "countries", "districts")
_JOINED = ("institution", "place_of_issue")
# What a dossier holds, each with what is joined to it.
_HELD: dict[str, tuple[str, ...]] = {
    **dict.fromkeys((*TERM_FIELDS, "pressmarks", "related", "texts", "alignments"), ()),
    "credits": ("contributor",),
    "commentaries": ("type",),
    "speech_parts": ("type",),
    "pages": ("image",),
}


def _joining(rows: Any, names: tuple[str, ...]) -> Any:
    return rows.select_related(*names) if names else rows.all()


def _held_by(name: str, key: int) -> Any:
    return _joining(getattr(Dossier(pk=key), name), _HELD[name])


_with_key = Prepared(lambda key: Dossier.objects.select_related(*_JOINED).filter(pk=key))
_with_number = Prepared(lambda n: Dossier.objects.select_related(*_JOINED).filter(number=n))
_rows_of: dict[str, Prepared[Any]] = {name: Prepared(partial(_held_by, name)) for name in _HELD}
_zones_of = Prepared(lambda key: Zone.objects.filter(page__dossier=key))


def with_contents(dossiers: QuerySet[Dossier]) -> QuerySet[Dossier]:
    """With all that they hold, in a fixed number of queries."""
    held = (
        Prefetch(name, _joining(Dossier._meta.get_field(name).related_model.objects, joined))  # type: ignore[union-attr]
        for name, joined in _HELD.items()
    )
    return dossiers.select_related(*_JOINED).prefetch_related(*held, "pages__zones")


def get_dossier_or_404(number: int, reader: User | AnonymousUser | None = None) -> Dossier:
    """As `whole` gives it, but sooner. A draft is only for a `reader` who may see it."""
    for dossier in _with_number(number) if number <= MAX_NUMBER else ():
        if dossier.is_published or (
            reader and Dossier.objects.visible_to(reader).contains(dossier)
        ):
            return _filled(dossier)
    raise Http404


def get_dossier(key: int) -> Dossier:
    if not (stored := _with_key(key)):
        raise Dossier.DoesNotExist
    return _filled(stored[0])


def _filled(dossier: Dossier) -> Dossier:
    for name, rows in _rows_of.items():
        hold(dossier, name, rows(dossier.pk))
    zones = defaultdict(list)
    for zone in _zones_of(dossier.pk):
        zones[zone.page_id].append(zone)
    for page in dossier.pages.all():
        hold(page, "zones", zones[page.pk])
    return dossier


def in_batches(keys: Iterable[int], dossiers: QuerySet[Dossier]) -> Iterator[Dossier]:
    """Those with these keys, in that order, a few at a time: the first at once."""
    rest, size = iter(keys), 1
    while batch := list(islice(rest, size)):
        found, size = dossiers.in_bulk(batch), min(4 * size, 50)
        yield from (found[key] for key in batch if key in found)
