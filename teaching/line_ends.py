"""Other ways to share what a student typed between two lines that follow each other."""

import re
from collections.abc import Iterator, Sequence
from itertools import takewhile

from rapidfuzz.distance import Levenshtein

from dossiers.practice.grading import EXTRA, MarkedWord
from dossiers.practice.lines import compared

_LONGEST_WORD = 60


def other_breaks(
    first: Sequence[MarkedWord], second: Sequence[MarkedWord], before: str, after: str
) -> Iterator[tuple[str, str]]:
    """Those worth marking, given the two lines as they are marked now and as they were typed."""
    yield from _with_words_moved(first, second, before, after)
    yield from _with_a_word_cut(first, second, before, after)


def run_of(words: Sequence[MarkedWord], verdict: str) -> int:
    """How many of them, from the first on, have this verdict."""
    return len(list(takewhile(lambda word: word.verdict == verdict, words)))


def _with_words_moved(
    first: Sequence[MarkedWord], second: Sequence[MarkedWord], before: str, after: str
) -> Iterator[tuple[str, str]]:
    """The words that are too many at the end of one line, or the start of the other."""
    back = min(run_of(second, EXTRA), len(first))
    forward = min(run_of(first[::-1], EXTRA), len(second))
    if back != forward:
        words, cut = f"{before} {after}".split(), max(len(before.split()) + back - forward, 0)
        yield " ".join(words[:cut]), " ".join(words[cut:])


def _with_a_word_cut(
    first: Sequence[MarkedWord], second: Sequence[MarkedWord], before: str, after: str
) -> Iterator[tuple[str, str]]:
    """A word that the scribe cut at the end of the line, and the student typed whole on either."""
    end, start = (
        next((_letters(word.model) for word in each if word.verdict != EXTRA), "")
        for each in (first[::-1], second)
    )
    text = f"{before} {after}"
    words = [each for each in re.finditer(r"\S+", text) if _letters(each[0])]
    last = [(each, end) for each in words if each.start() < len(before)][-1:]
    following = [(each, start) for each in words if each.start() > len(before)][:1]
    for found, own in last + following:
        word = found[0]
        to_whole, to_own = (Levenshtein.distance(_letters(word), e) for e in (end + start, own))
        if to_whole < to_own and 1 < len(word) <= _LONGEST_WORD:
            cut = found.start() + _nearest_cut(word, end, start)
            yield text[:cut], text[cut:]


def _nearest_cut(word: str, end: str, start: str) -> int:
    def faults(cut: int) -> int:
        pieces = _letters(word[:cut]), _letters(word[cut:])
        return sum(map(Levenshtein.distance, pieces, (end, start)))

    return min(range(1, len(word)), key=faults)


def _letters(word: str) -> str:
    return "".join(compared(each, strict=False) for each in word).replace(" ", "")
