"""What a page of results shows: cards, hits in their context, formulas, and near spellings."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from django.db.models import Q
from rapidfuzz import process
from rapidfuzz.distance import OSA

from dossiers.markup import plain_text
from dossiers.models import Listing, Searchable, SpeechPart, Spelling
from dossiers.search.criteria import Criteria
from dossiers.search.listings import Card
from dossiers.search.query import Query
from dossiers.search.scopes import BREAK, FORMULAS, Scope
from dossiers.search.selection import Selection
from dossiers.search.words import words_of
from vocabularies.models import Term

_BEFORE, _LENGTH = 70, 220
_MOST_QUOTED, _MOST_SUGGESTED, _MOST_COMPARED = 2, 3, 5000
_SUGGESTED_LENGTHS = range(4, 25)


@dataclass(frozen=True)
class Quotation:
    scope: Scope
    pieces: list[tuple[str, bool]]  # each with whether it is a hit


@dataclass(frozen=True)
class Result:
    card: Card
    quotations: Sequence[Quotation] = ()


def results(keys: Sequence[int], selection: Selection | None = None) -> list[Result]:
    cards = dict(Listing.objects.filter(pk__in=keys).values_list("pk", "card"))
    found = {key: Result(Card(**cards[key])) for key in keys if key in cards}
    if selection is None or not selection.query.wanted:
        return list(found.values())
    wanted = {key: selection.scopes_of(key)[:_MOST_QUOTED] for key in found}
    rows = Searchable.objects.filter(
        dossier__in=keys, scope__in={scope for each in wanted.values() for scope in each}
    )
    texts = {
        (key, scope): text for key, scope, text in rows.values_list("dossier", "scope", "text")
    }
    for key, scopes in wanted.items():
        quoted = (
            Quotation(
                Scope(scope), quote(texts.get((key, scope), ""), selection.query_for(key, scope))
            )
            for scope in scopes
        )
        found[key] = replace(found[key], quotations=[each for each in quoted if each.pieces])
    return list(found.values())


def quote(texts: str, query: Query) -> list[tuple[str, bool]]:
    """The first hit and what stands round it, in its own spelling."""
    for text in texts.split(BREAK):
        if spans := query.spans(text):
            start = text.rfind(" ", 0, max(spans[0][0] - _BEFORE, 0)) + 1
            end = max(start + _LENGTH, spans[0][1])
            end += len(re.split(r"\s", text[end : end + 40])[0])
            pieces, cursor = [("… " * bool(start), False)], start
            for first, last in (span for span in spans if span[1] <= end):
                pieces += [(text[cursor:first], False), (text[first:last], True)]
                cursor = last
            return [*pieces, (text[cursor:end] + " …" * bool(text[end:].strip()), False)]
    return []


def respelt_searches(criteria: Criteria) -> list[Criteria]:
    """The same search with one word, or each unknown one, spelt as in the album. All have hits."""
    options = [criteria.q]
    for word in reversed(words_of(criteria.q)[:6]):
        is_known = len(
            Selection(Criteria(word.folded + "*" * criteria.q.startswith("*", word.end)))
        )
        if not is_known and (near := _near(word.folded)):
            options = [q[: word.start] + each + q[word.end :] for q in options for each in near][:8]
    searches = (replace(criteria, q=q) for q in options if q != criteria.q)
    return [each for each in searches if len(Selection(each))][:_MOST_SUGGESTED]


def _near(folded: str) -> list[str]:
    alike = Spelling.objects.filter(Q(beginning=folded[:3]) | Q(ending=folded[-4:]))
    rows = alike.values_list("spelling", "folded")[:_MOST_COMPARED]
    known = {spelling: word for spelling, word in rows if len(word) in _SUGGESTED_LENGTHS}
    found = process.extract(
        folded, known, scorer=OSA.distance, score_cutoff=1 + (len(folded) > 5), limit=4
    )
    return [spelling for _folded, _distance, spelling in found]


def formulas_in(
    keys: list[int], part_type: Term, query: Query, selection: Selection | None = None
) -> list[SpeechPart]:
    """The dossiers' speech parts of this type that match, in the order of `keys`.

    A query with other forms needs its `selection`, which knows the Latin acts.
    """

    def matches(part: SpeechPart) -> bool:
        own = selection.query_for(part.dossier_id, FORMULAS) if selection is not None else query
        return own.matches(plain_text(part.wording))

    parts = SpeechPart.objects.filter(dossier__in=keys, type=part_type.pk).select_related("dossier")
    ranks = {key: rank for rank, key in enumerate(keys)}
    kept = (part for part in parts if not query or matches(part))
    return sorted(kept, key=lambda part: ranks[part.dossier_id])
