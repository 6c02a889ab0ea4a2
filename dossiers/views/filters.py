"""A selection's facets, histogram and active filters, as links."""

from dataclasses import dataclass, replace
from functools import cached_property
from urllib.parse import quote

from django.utils.translation import gettext as _

from dossiers.dates.labels import LAST_YEAR
from dossiers.search.criteria import Criteria
from dossiers.search.facets import CENTURY, FACETS, Facet
from dossiers.search.selection import Selection

_SHOWN, _MOST_SHOWN = 6, 60
_LAST_CENTURY = LAST_YEAR // 100  # a later year is a slip of the pen
_ROMAN = [
    ten + unit
    for ten in ("", "X", "XX")
    for unit in ("", *["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"])
]


def century_numeral(century: int) -> str:
    return _ROMAN[century] if century < len(_ROMAN) else str(century)


@dataclass(frozen=True, slots=True)
class Value:
    label: str
    count: int
    alone: str  # the URL at which it is its facet's only value, which is what `count` counts
    toggled: str
    is_active: bool


@dataclass(frozen=True)
class Group:
    label: str
    values: list[Value]
    more: list[Value]


@dataclass(frozen=True)
class Bar:
    numeral: str
    years: str
    count: int
    height: int  # out of 100
    url: str
    is_active: bool


@dataclass(frozen=True)
class Chip:
    label: str
    url: str  # without it


class Filters:
    def __init__(self, selection: Selection, *, leaving_out: str = "") -> None:
        self._selection, self._criteria = selection, selection.criteria
        self._facets = [facet for facet in FACETS if facet.name != leaving_out]

    @cached_property
    def groups(self) -> list[Group]:
        groups = ((facet, self.values(facet)) for facet in self._facets)
        return [
            Group(facet.label, values[:_SHOWN], values[_SHOWN:])
            for facet, values in groups
            if values
        ]

    def values(self, facet: Facet) -> list[Value]:
        active, labels = (
            self._criteria.facets.get(facet.name, ()),
            self._selection.catalogue.labels(facet),
        )
        counts = self._selection.counts(facet.name)
        codes = sorted(counts, key=lambda code: (code not in active, -counts[code], code))[
            :_MOST_SHOWN
        ]
        without, current = (
            url + "&" * (url != "?") for url in (self._with(facet, ()).url, self._criteria.url)
        )
        values = []
        for code in codes:
            pair = f"{facet.name}={quote(code)}"
            toggled = self._dropping(facet, code).url if code in active else current + pair
            values.append(
                Value(labels.get(code, code), counts[code], without + pair, toggled, code in active)
            )
        return values

    @cached_property
    def histogram(self) -> list[Bar]:
        counts = {
            int(century): count
            for century, count in self._selection.counts(CENTURY).items()
            if int(century) <= _LAST_CENTURY
        }
        bars = []
        for century in range(min(counts, default=1), max(counts, default=0) + 1):
            since, until, count = (
                str(100 * century - 99),
                str(100 * century),
                counts.get(century, 0),
            )
            wanted = self._criteria.in_years(since, until)
            height = -(-100 * count // max(counts.values()))
            bars.append(
                Bar(
                    _ROMAN[century],
                    f"{since}–{until}",
                    count,
                    height,
                    wanted.url,
                    wanted == self._criteria,
                )
            )
        return bars

    @cached_property
    def chips(self) -> list[Chip]:
        criteria, chips = self._criteria, []
        if criteria.q:
            chips.append(
                Chip(
                    criteria.q[:60],
                    replace(criteria, q="", scope="").url,
                )
            )
        if criteria.since or criteria.until:
            period = f"{criteria.since[:4] or '…'}–{criteria.until[:4] or '…'}"
            label = _("Copy of %(period)s") % {"period": period} if criteria.of_copy else period
            if criteria.of_witness:
                label = _("Witness of %(period)s") % {"period": period}
            chips.append(Chip(label, criteria.in_years("", "").url))
        for facet in self._facets:
            for code in criteria.facets.get(facet.name, ()):
                label = self._selection.catalogue.labels(facet).get(code, code[:60])
                if facet.name == "collection" and not self._selection.catalogue.values.get(
                    facet.name, {}
                ).get(code):
                    label = code[:60]  # that of a collection of drafts is not public
                chips.append(Chip(label, self._dropping(facet, code).url))
        return chips

    @property
    def kept_by_search(self) -> list[tuple[str, str]]:
        """The hidden fields with which the search form keeps the other filters."""
        return replace(self._criteria.in_years("", ""), q="", scope="", forms=False).pairs()

    def _with(self, facet: Facet, codes: tuple[str, ...]) -> Criteria:
        return replace(self._criteria, facets={**self._criteria.facets, facet.name: codes})

    def _dropping(self, facet: Facet, code: str) -> Criteria:
        return self._with(
            facet, tuple(each for each in self._criteria.facets[facet.name] if each != code)
        )
