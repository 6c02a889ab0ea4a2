"""What a reader types in the search box: words, "phrases", prefix* and -excluded."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from dossiers.messages import InputError
from dossiers.messages import gettext_noop as _
from dossiers.search.words import Word, readings, words_of

MAX_LENGTH = 500
MAX_WORDS = 30
_SHORTEST_PREFIX = 2
_TERM = re.compile(r'(-?)(?:["“”«]([^"“”«»]*)["“”»]?|([^\s"“”«»]+))(\*?)')


@dataclass(frozen=True)
class Term:
    """Folded words that follow one another."""

    words: tuple[str, ...]
    is_prefix: bool = False
    forms: tuple[tuple[str, ...], ...] = ()  # if other forms are wanted, all those of each word

    @property
    def as_typed(self) -> "Term":
        return replace(self, forms=())

    @property
    def endings(self) -> tuple[str, ...]:
        """The forms that its last word may have, or begin with: `presentia` is `presencia`."""
        last = self.words[-1]
        turned = re.sub("ti?$", "ci", last) if self.is_prefix else last
        return tuple(dict.fromkeys([last, turned]))

    def spans(self, words: Sequence[Word]) -> Iterator[tuple[int, int]]:
        size = len(self.words)
        *firsts, endings = self.forms or (*((word,) for word in self.words[:-1]), self.endings)
        for rank in range(size - 1, len(words)):
            last = words[rank].folded
            if last.startswith(endings) if self.is_prefix else last in endings:
                run = words[rank + 1 - size : rank + 1]
                if all(word.folded in forms for word, forms in zip(run, firsts, strict=False)):
                    yield run[0].start, run[-1].end


@dataclass(frozen=True)
class Query:
    wanted: tuple[Term, ...] = ()
    excluded: tuple[Term, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.wanted or self.excluded)

    @property
    def as_typed(self) -> "Query":
        """Without the other forms of its words."""
        return Query(
            tuple(term.as_typed for term in self.wanted),
            tuple(term.as_typed for term in self.excluded),
        )

    def spans(self, text: str) -> list[tuple[int, int]]:
        """Where any wanted term stands in `text`: in order, and none over another."""
        found = {
            span for words in readings(text) for term in self.wanted for span in term.spans(words)
        }
        merged: list[tuple[int, int]] = []
        for start, end in sorted(found):
            if merged and start < merged[-1][1]:
                start, end = merged[-1][0], max(end, merged.pop()[1])
            merged.append((start, end))
        return merged

    def matches(self, text: str) -> bool:
        both = readings(text)

        def has(term: Term) -> bool:
            return any(any(term.spans(words)) for words in both)

        return all(map(has, self.wanted)) and not any(map(has, self.excluded))


def read_query(text: str) -> Query:
    """Signs that mean nothing here are ignored. Raises `InputError` for a query past the limits."""
    if len(text) > MAX_LENGTH:
        raise InputError(_("A search has at most %(limit)s characters."), limit=MAX_LENGTH)
    terms: dict[bool, dict[Term, None]] = {False: {}, True: {}}
    for minus, phrase, word, star in _TERM.findall(text):
        typed = (phrase or word).strip()
        if words := tuple(each.folded for each in words_of(typed)):
            is_prefix = bool(star or typed.endswith("*")) and len(words[-1]) >= _SHORTEST_PREFIX
            terms[bool(minus)][Term(words, is_prefix)] = None
    if sum(len(term.words) for each in terms.values() for term in each) > MAX_WORDS:
        raise InputError(_("A search has at most %(limit)s words."), limit=MAX_WORDS)
    return Query(tuple(terms[False]), tuple(terms[True]))
