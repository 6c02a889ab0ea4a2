"""The published dossiers that meet some criteria: counted, and in order."""

import operator
from collections.abc import Iterator
from functools import cached_property, reduce
from itertools import chain, islice

from dossiers.messages import InputError
from dossiers.search.bits import bits_of, keys_in_set, split_into_sets, union
from dossiers.search.catalogue import catalogue
from dossiers.search.criteria import RELEVANCE, Criteria
from dossiers.search.engines import SLOTS, engine
from dossiers.search.facets import CENTURY
from dossiers.search.indexing import NUMBERS
from dossiers.search.latin.forms import LATIN, with_forms
from dossiers.search.query import Query, Term
from dossiers.search.scopes import FORMULAS, Scope, in_formulas

# By relevance, a dossier comes in the first of these that holds all the words.
_TIERS = (
    (Scope.REFERENCE,),
    (Scope.TITLE,),
    (Scope.TITLE, Scope.TRANSCRIPTION, Scope.TRANSLATION, Scope.REGESTE),
)
_OF_THE_ACT = {Scope.TRANSCRIPTION.value, FORMULAS}


class Selection:
    """A sequence of dossiers' keys, for a `Paginator`. With a `fault`, it is empty."""

    def __init__(
        self,
        criteria: Criteria,
        *,
        formulas_of: str = "",
        having: tuple[str, tuple[str, ...]] | None = None,
    ) -> None:
        """With `formulas_of`, only such parts are searched, and only their dossiers kept."""
        self.criteria, self.catalogue = criteria, catalogue()
        self.query, self.fault = Query(), None
        self._type = formulas_of
        self._hits: list[dict[str, int]] = []  # for each wanted term, its dossiers by scope
        self._filters = {name: self._having(name, codes) for name, codes in criteria.facets.items()}
        self._base = (
            self._having("part", (formulas_of,)) if formulas_of else self.catalogue.everything
        )
        if having:
            self._base &= self._having(*having)
        self._searched = self._base
        self._found: dict[Term, dict[str, int]] = {}
        try:
            self.query = criteria.query()
            if criteria.forms:
                self.query = with_forms(self.query, self.catalogue.stamp)
            self._hits = [self._find(term) for term in self.query.wanted]
            self._base = self._matching(self.query)
            if years := criteria.years():
                self._filters[CENTURY] = self._dated(*years)
        except InputError as error:
            self.fault, self._base = error, 0
        self.bits = self._without("")

    def __len__(self) -> int:
        return self.bits.bit_count()

    def __iter__(self) -> Iterator[int]:
        sort = self.criteria.sort or RELEVANCE
        if sort != RELEVANCE:
            return self._in_order(sort, self.bits)
        return chain.from_iterable(self._in_order("date", tier) for tier in self._tiers() if tier)

    def __getitem__(self, wanted: slice) -> list[int]:
        return list(islice(self, wanted.start, wanted.stop))

    def counts(self, facet: str) -> dict[str, int]:
        """For each value, how many dossiers there would be if it were this facet's only one."""
        rest = self._without(facet)
        counts = {
            code: (bits & rest).bit_count()
            for code, bits in self.catalogue.values.get(facet, {}).items()
        }
        return {code: count for code, count in counts.items() if count}

    def scopes_of(self, key: int) -> list[str]:
        """The scopes in which the dossier has a hit, those with most terms first."""
        counts = {
            scope: sum(hits.get(scope, 0) >> key & 1 for hits in self._hits)
            for scope in Scope.values
        }
        return sorted(filter(counts.__getitem__, counts), key=lambda scope: -counts[scope])

    def query_for(self, key: int, scope: str) -> Query:
        """The query as it applies to one text: other forms are sought only in Latin acts."""
        is_latin = self.criteria.forms and scope in _OF_THE_ACT and self._latin >> key & 1
        return self.query if is_latin else self.query.as_typed

    def more_with_forms(self) -> int:
        """How many dossiers that are not here the same search would find with other forms."""
        if self.fault or self.criteria.forms:
            return 0
        matching = self._matching(with_forms(self.query, self.catalogue.stamp))
        return reduce(operator.and_, self._filters.values(), matching & ~self.bits).bit_count()

    @cached_property
    def _latin(self) -> int:
        """The dossiers whose act is in Latin, or whose language is not given."""
        languages = self.catalogue.values.get("language", {})
        return languages.get(LATIN, 0) | self.catalogue.everything & ~union(languages.values())

    def _without(self, facet: str) -> int:
        return reduce(
            operator.and_,
            (bits for name, bits in self._filters.items() if name != facet),
            self._base,
        )

    def _having(self, facet: str, codes: tuple[str, ...]) -> int:
        return union(self.catalogue.values.get(facet, {}).get(code, 0) for code in codes)

    def _dated(self, first: int, last: int) -> int:
        """The dossiers whose period overlaps these years."""
        keys = []
        for key, of in self.catalogue.keys.items():
            is_a_copy = self.criteria.of_copy or (self.criteria.of_witness and of.copy_latest)
            span = (of.copy_earliest, of.copy_latest) if is_a_copy else (of.earliest, of.latest)
            if span[1] >= first and span[0] <= last:
                keys.append(key)
        return bits_of(keys)

    def _matching(self, query: Query) -> int:
        bits = self._searched
        for term in query.wanted:
            bits &= union(self._find(term).values())
        # One formula may lack a word that another of its dossier has.
        for term in () if self._type else query.excluded:
            bits &= ~union(self._find(term).values())
        return bits

    def _find(self, term: Term) -> dict[str, int]:
        """The dossiers that have the term, by scope."""
        if term not in self._found:
            self._found[term] = self._find_forms(term) if term.forms else self._find_typed(term)
        return self._found[term]

    def _find_forms(self, term: Term) -> dict[str, int]:
        hits = dict(self._find(term.as_typed))
        for scope in hits.keys() & _OF_THE_ACT:
            sought = in_formulas(self._type, term) if self._type else term
            rows = engine().find_forms(sought, NUMBERS[scope])
            hits[scope] |= bits_of([row // SLOTS for row in rows]) & self._latin
        return hits

    def _find_typed(self, term: Term) -> dict[str, int]:
        scopes = (
            [FORMULAS]
            if self._type
            else [self.criteria.scope]
            if self.criteria.scope
            else Scope.values
        )
        rows = engine().find(in_formulas(self._type, term) if self._type else term)
        by_slot = split_into_sets(rows, SLOTS)
        return {scope: by_slot[NUMBERS[scope]] for scope in scopes}

    def _tiers(self) -> Iterator[int]:
        rest = self.bits
        if self._hits and self.criteria.q.isdecimal():
            number = int(self.criteria.q)
            own = rest & bits_of(
                [key for key, of in self.catalogue.keys.items() if of.number == number]
            )
            yield own
            rest &= ~own
        for scopes in _TIERS if self._hits else ():
            tier = reduce(
                operator.and_,
                (union(hits.get(each, 0) for each in scopes) for hits in self._hits),
                rest,
            )
            yield tier
            rest &= ~tier
        yield rest

    def _in_order(self, sort: str, bits: int) -> Iterator[int]:
        orders = self.catalogue.orders
        ordered = orders[sort] if sort in orders else orders[sort.lstrip("-")][::-1]
        return keys_in_set(ordered, bits, self.catalogue.everything.bit_length())
