"""What a list's URL asks for."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from urllib.parse import quote, urlencode

from django.http import QueryDict

from dossiers.messages import InputError
from dossiers.messages import gettext_noop as _
from dossiers.search.catalogue import ORDERS
from dossiers.search.facets import FACETS
from dossiers.search.query import Query, read_query
from dossiers.search.scopes import Scope
from vocabularies.spelling import one_line

RELEVANCE = "relevance"
SORTS = (RELEVANCE, *ORDERS, "-number", "-title")
_MOST_VALUES = 50
_NUMBERED = re.compile(
    r"^(?:dossier|n[°ºo]\.?)\s*([0-9]+)$", re.IGNORECASE
)  # as the site prints one


@dataclass(frozen=True)
class Criteria:
    q: str = ""
    scope: str = ""  # `in`
    facets: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    since: str = ""  # `from`
    until: str = ""  # `to`
    of_copy: bool = False  # `dated=copy`
    sort: str = ""
    view: str = ""
    of_witness: bool = False  # `dated=witness`: the copy's date, else the act's
    forms: bool = False  # also the other forms of Latin words

    @classmethod
    def of(cls, given: QueryDict) -> "Criteria":
        def one(name: str, allowed: Collection[str] | None = None) -> str:
            value = one_line(str(given.get(name, "")))
            return value if allowed is None or value in allowed else ""

        chosen = {
            facet.name: tuple(
                dict.fromkeys(filter(None, map(one_line, given.getlist(facet.name)[:_MOST_VALUES])))
            )
            for facet in FACETS
        }
        return cls(
            _NUMBERED.sub(r"\1", one("q")),
            one("in", Scope.values),
            {name: codes for name, codes in chosen.items() if codes},
            one("from"),
            one("to"),
            one("dated") == "copy",
            one("sort", SORTS),
            one("view", ["table"]),
            one("dated") == "witness",
            one("forms") in ("1", "true"),
        )

    def query(self) -> Query:
        query = read_query(self.q)
        if self.q and not query:
            raise InputError(_("There is no word to search for."))
        return query

    def years(self) -> tuple[int, int] | None:
        if not (self.since or self.until):
            return None
        if not all(re.fullmatch("[0-9]{0,4}", each) for each in (self.since, self.until)):
            raise InputError(_("Give the period as years, such as 1200 and 1300."))
        first, last = max(int(self.since or 1), 1), max(int(self.until or 9999), 1)
        return min(first, last), max(first, last)

    def in_years(self, since: str, until: str) -> "Criteria":
        """With this period, as that of the act."""
        return replace(self, since=since, until=until, of_copy=False, of_witness=False)

    def pairs(self) -> list[tuple[str, str]]:
        pairs = [
            ("q", self.q),
            ("forms", "1" * self.forms),
            ("in", self.scope),
            *((name, code) for name, codes in self.facets.items() for code in codes),
            ("from", self.since),
            ("to", self.until),
            ("dated", "copy" if self.of_copy else "witness" * self.of_witness),
            ("sort", self.sort),
            ("view", self.view),
        ]
        return [(name, value) for name, value in pairs if value]

    @property
    def lighting(self) -> str:
        """What a dossier's address ends with, for its page to light the hits."""
        return f"?q={quote(self.q, safe='')}{'&forms=1' * self.forms}" if self.q else ""

    @property
    def url(self) -> str:
        return "?" + urlencode(self.pairs())
