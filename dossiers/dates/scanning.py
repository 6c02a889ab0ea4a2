"""The words of a dating clause, and which of them have been read so far."""

import re
from collections.abc import Iterator, Mapping
from itertools import groupby
from typing import TypeVar

from rapidfuzz import process
from rapidfuzz.distance import OSA

from dossiers.dates import words
from dossiers.dates.numerals import WORD, total, values_of
from vocabularies.spelling import medieval_fold

Key = TypeVar("Key")

# An editor's brackets, a word cut at a line's end, and the space before a numeral's raised ending.
_IGNORED = re.compile(
    r"[\[\]]|(?<=\w)[()](?=\w)|-\s*\n\s*-?|(?<=[MCLXVIJmclxvij]) (?=[oº]\b|e jour)"
)


def _respelt(word: str) -> str:
    if len(word) < 6 or words.NO_NUMERAL.fullmatch(word):
        return word
    near = process.extractOne(word, words.OFTEN_MISSPELT, scorer=OSA.distance, score_cutoff=1)
    return str(near[0]) if near else word


class Scanner:
    """A word is known by its rank. Patterns are over `medieval_fold`; a read word is `#` there."""

    def __init__(self, clause: str) -> None:
        self._clause = _IGNORED.sub("", clause)
        self._tokens = list(WORD.finditer(self._clause))
        self.words = [medieval_fold(token[0]).replace(" ", "") for token in self._tokens]
        self.values = values_of(self._tokens)
        for rank, word in enumerate(self.words[1:], 1):
            if words.BEFORE_A_NAME.fullmatch(self.words[rank - 1]) and not self.values[rank]:
                self.words[rank] = _respelt(word)
        self.taken: set[int] = set()
        self.is_unclear = False  # an unknown word stands among those that were read

    def word(self, rank: int) -> str:
        return self.words[rank] if 0 <= rank < len(self.words) else ""

    def value(self, rank: int) -> int:
        return (self.values[rank] or 0) if 0 <= rank < len(self.words) else 0

    def left(self) -> list[int]:
        return [rank for rank in range(len(self.words)) if rank not in self.taken]

    def unread(self) -> list[str]:
        def is_read(rank: int) -> bool:
            return rank in self.taken or bool(words.FORMAL.fullmatch(self.words[rank]))

        runs = (list(ranks) for read, ranks in groupby(range(len(self.words)), is_read) if not read)
        return [
            self._clause[self._tokens[run[0]].start() : self._tokens[run[-1]].end()] for run in runs
        ]

    def matches(self, pattern: str) -> Iterator[range]:
        """The runs of unread words that match `pattern`."""
        text = " ".join("#" if rank in self.taken else word for rank, word in enumerate(self.words))
        for found in re.finditer(rf"(?<!\S)(?:{pattern})(?!\S)", text):
            start = text.count(" ", 0, found.start())
            yield range(start, start + 1 + found[0].count(" "))

    def match(self, pattern: str) -> range | None:
        return next(self.matches(pattern), None)

    def find(self, pattern: str) -> range | None:
        """As `match`, and those words are then read."""
        self.taken.update((found := self.match(pattern)) or ())
        return found

    def first_of(self, patterns: Mapping[Key, str]) -> tuple[Key | None, range | None]:
        found = {key: ranks for key, pattern in patterns.items() if (ranks := self.match(pattern))}
        if not found:
            return None, None
        key = min(found, key=lambda each: found[each].start)
        return key, self.find(patterns[key])

    def gap_before(self, rank: int) -> str:
        end = self._tokens[rank - 1].end() if rank else 0
        return self._clause[end : self._tokens[rank].start()]

    def follows_a_comma(self, rank: int) -> bool:
        return bool(re.search("[,;]", self.gap_before(rank)))

    def has_a_capital(self, rank: int) -> bool:
        return self._tokens[rank][0].istitle()

    def says(self, rank: int, pattern: str) -> bool:
        """Whether the words from this one on begin so."""
        return rank >= 0 and bool(re.match(rf"(?:{pattern})(?!\S)", " ".join(self.words[rank:])))

    def numerals(self, start: int, step: int) -> list[int]:
        """The numerals from `start` on, going one way, as far as a comma."""
        ranks: list[int] = []
        for rank in range(start, len(self.words) if step > 0 else -1, step):
            if rank in self.taken or (ranks and self.follows_a_comma(max(rank, rank - step))):
                break
            if self.values[rank]:
                ranks.append(rank)
            elif not (ranks and self.words[rank] in ("et", "e")):
                break
        return sorted(ranks)

    def total(self, ranks: list[int]) -> int | None:
        return total(map(self.value, ranks)) or None

    def take(self, ranks: list[int]) -> int | None:
        """The number that these numerals make. If they make one, they are then read."""
        number = self.total(ranks)
        self.taken.update(ranks if number else ())
        return number

    def number_after(self, pattern: str) -> int | None:
        found = self.match(pattern)
        ranks = self.numerals(found.stop, 1) if found else []
        self.taken.update(found if found and ranks else ())
        return self.take(ranks)

    def number_before(self, found: range | None, over: str = "") -> int | None:
        """`over` matches the words that may stand between the number and those found."""
        rank = found.start - 1 if found else -1
        while rank >= 0 and re.fullmatch(over, self.words[rank]):
            rank -= 1
        ranks = self.numerals(rank, -1)
        if ranks and not self.gap_before(ranks[0]).strip(" -"):
            self.is_unclear |= self.may_be_a_numeral(ranks[0] - 1)
        return self.take(ranks)

    def may_be_a_numeral(self, rank: int) -> bool:
        """Whether this word is not known. A name, with its capital, is none."""
        if rank in self.taken or rank not in range(len(self.words)):
            return False
        return not (self.has_a_capital(rank) or words.NO_NUMERAL.fullmatch(self.words[rank]))
