"""The published dossiers' facets and sort keys, held in memory.

Counting every facet in SQL takes a time that grows with the album. This is only a cache: each
request checks it against the latest event, and brings it up to date.
"""

import threading
from bisect import insort
from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Any

from django.utils.translation import get_language

from dossiers.models import Contributor, Listing
from dossiers.search.bits import bits_of
from dossiers.search.facets import Facet
from dossiers.search.listings import Keys
from dossiers.storage import events

_MOST_CAUGHT_UP = 500  # changes: past so many, reading everything again is quicker

ORDERS: dict[str, Callable[[Keys], Any]] = {
    "date": lambda keys: (not keys.day, keys.day, keys.number),
    "-date": lambda keys: (not keys.day, -keys.day, keys.number),
    "number": lambda keys: keys.number,
    "title": lambda keys: (keys.title, keys.number),
}


@dataclass
class Catalogue:
    """Facets and sort keys at one event. It is never modified, so threads can share it."""

    stamp: events.Stamp | None = None
    everything: int = 0
    keys: dict[int, Keys] = field(default_factory=dict)
    values: dict[str, dict[str, int]] = field(default_factory=dict)  # by facet, then by code
    orders: dict[str, list[int]] = field(default_factory=dict)
    _labels: dict[tuple[str, str], dict[str, str]] = field(default_factory=dict)

    def labels(self, facet: Facet) -> dict[str, str]:
        """The facet's labels in the reader's language, by code."""
        if facet.choices:
            return {code: str(label) for code, label in facet.choices.choices}
        name = facet.name, get_language() or ""
        if name not in self._labels:
            self._labels[name] = (
                {
                    entry.code: entry.label
                    for entry in facet.model.objects.only("code", "label_fr", "label_en")
                }
                if facet.model
                else {
                    each.slug: f"{each.forename} {each.surname}".strip()
                    for each in Contributor.objects.only("slug", "forename", "surname")
                }
            )
        return self._labels[name]

    def updated(self, stamp: events.Stamp) -> "Catalogue":
        changed = events.changed_between(self.stamp or events.Stamp(), stamp, _MOST_CAUGHT_UP)
        if changed is None:
            fresh = Catalogue(stamp)
            fresh._add(Listing.objects.values_list("pk", "keys", "facets").iterator(2000))
            fresh.orders = {name: sorted(fresh.keys, key=fresh._sort_key(name)) for name in ORDERS}
            return fresh
        keys = [key for key in changed if key is not None]
        kept = ~bits_of(keys)
        fresh = Catalogue(
            stamp,
            self.everything & kept,
            dict(self.keys),
            _labels={} if None in changed else self._labels,
        )
        fresh.values = {
            name: {code: bits & kept for code, bits in values.items()}
            for name, values in self.values.items()
        }
        for key in keys:
            fresh.keys.pop(key, None)
        added = fresh._add(Listing.objects.filter(pk__in=keys).values_list("pk", "keys", "facets"))
        for name, order in self.orders.items():
            fresh.orders[name] = [key for key in order if key not in changed]
            for key in added:
                insort(fresh.orders[name], key, key=fresh._sort_key(name))
        return fresh

    def _sort_key(self, order: str) -> Callable[[int], Any]:
        return lambda key: ORDERS[order](self.keys[key])

    def _add(self, rows: Iterable[tuple[int, Any, Any]]) -> list[int]:
        added, members = [], defaultdict(list)
        shared: dict[int, int] = {}  # one object for each year, however many dossiers have it
        for key, (number, title, *dates), facets in rows:
            added.append(key)
            self.keys[key] = Keys(number, title, *map(shared.setdefault, dates, dates))
            for name, codes in facets.items():
                for code in codes:
                    members[name, code].append(key)
        self.everything |= bits_of(added)
        for (name, code), holders in members.items():
            values = self.values.setdefault(name, {})
            values[code] = values.get(code, 0) | bits_of(holders)
        return added


_current = Catalogue()
_updating = threading.Lock()


def catalogue() -> Catalogue:
    global _current
    stamp = events.current_stamp()
    with _updating:
        if _current.stamp != stamp:
            # Another thread may have gone past `stamp` meanwhile.
            _current = _current.updated(events.current_stamp())
        return _current
