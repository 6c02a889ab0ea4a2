"""Gives the words of a search their other forms, among those that the album has published."""

import re
from collections import defaultdict
from collections.abc import Collection
from dataclasses import replace
from functools import lru_cache

from dossiers.models import Paradigm, Spelling
from dossiers.search.latin.endings import guessed_forms
from dossiers.search.latin.spelling import all_loosely, loosely, without_enclitic
from dossiers.search.query import Query, Term
from dossiers.storage import events

LATIN = "la"
# `xx` is no loose spelling of `x`. The second kind multiplies, as `viic` does.
_NUMERAL = re.compile("(?!cui$)m*d?c*l?x*u?i*|(ii+|ui*)(c|xx)")


def may_be_latin(languages: Collection[str]) -> bool:
    """Whether an act in these languages is searched for other forms: `terre` is French too."""
    return not languages or LATIN in languages


def with_forms(query: Query, stamp: events.Stamp | None = None) -> Query:
    """`stamp` is the latest event, if the caller has it."""
    if not query:
        return query
    stamp = stamp or events.current_stamp()

    def widened(term: Term) -> Term:
        whole = term.words[:-1] if term.is_prefix else term.words
        forms = [_forms_at(stamp, word) for word in whole]
        if all(len(each) == 1 for each in forms):
            return term
        return replace(term, forms=(*forms, *[term.endings] * term.is_prefix))

    return Query(tuple(map(widened, query.wanted)), tuple(map(widened, query.excluded)))


@lru_cache(maxsize=2000)
def _forms_at(stamp: events.Stamp, word: str) -> tuple[str, ...]:
    """The word, and its forms in the album. `stamp` only keys the cache."""
    if not word.isalpha() or _NUMERAL.fullmatch(word):
        return (word,)
    lemmas = lemmas_of([word])[word]
    if lemmas:
        rows = Paradigm.objects.filter(lemma__in=lemmas)
        possible = {form for row in rows for form in row.forms}
    else:
        possible = {word, *guessed_forms(without_enclitic(word))}
    alike = Spelling.objects.filter(loose__in=set(all_loosely(list(possible))))
    published = set(alike.values_list("folded", flat=True))
    # `eclesiam` is a way to spell `ecclesiam`, but `anum` is not one to spell `annum`.
    doubtful = lemmas_of(published - possible if lemmas else published)
    others = {each for each, own in doubtful.items() if own and own.isdisjoint(lemmas)}
    others |= set(filter(_NUMERAL.fullmatch, published - possible))
    return tuple(sorted({word, *(published - others)}))


def lemmas_of(words: Collection[str]) -> dict[str, set[str]]:
    """The lemmas of each folded word: as it is spelt, else less its `-que`, else loosely."""
    stems = {key[:size] for key in map(loosely, words) for size in range(len(key) + 1)}
    rows = defaultdict(list)
    for row in Paradigm.objects.filter(loose_stem__in=stems):
        rows[row.loose_stem].append(row)
    found = {}
    for word in words:
        key = loosely(word)
        near = [row for size in range(len(key) + 1) for row in rows[key[:size]]]
        found[word] = (
            {row.lemma for row in near if row.has(word)}
            or {row.lemma for row in near if row.has(without_enclitic(word))}
            or {row.lemma for row in near if key in all_loosely(row.forms)}
        )
    return found
