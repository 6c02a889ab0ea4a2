"""Finds retyped copies in a text: a formula, the reading of a line. A doubtful one is not placed.

Copies have typos, hyphens and elisions, so only their letters are compared. Each gets several
possible places, and the chain of places that best follows the reading order is kept.
"""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, cached_property

from rapidfuzz import fuzz
from rapidfuzz.distance import Indel

from dossiers.markup.passages import Passage

_LEAST_LIKENESS = 0.78
# A shorter or looser match may be chance, unless it touches the copy before it or after it.
_SHORT, _LOOSE = 12, 0.86
_MOST_PLACES = 12
_LONGEST_COMPARED = 300  # a longer copy is found by its two ends
# Past so many letters, searching the whole text for each copy would take quadratic time.
_LONG_TEXT, _NGRAM, _COMMON = 20_000, 6, 200
_ELISION = re.compile(r"[\[(]\s*(?:\.\s?\.\s?\.|…)\s*[\])]|\.\.\.|…")
_SAME_LETTER = str.maketrans({"v": "u", "j": "i", "œ": "oe", "æ": "ae"})


@cache
def _folded(character: str) -> str:
    letters = unicodedata.normalize("NFKD", character).casefold().translate(_SAME_LETTER)
    return "".join(filter(str.isalnum, letters))


def _letters(text: str) -> str:
    return "".join(map(_folded, text))


@dataclass(frozen=True)
class _Place:
    start: int  # in letters
    end: int
    likeness: float


class _Text:
    def __init__(self, plain: str) -> None:
        self.plain = plain
        self.letters = _letters(plain)
        self.offsets = [offset for offset, each in enumerate(plain) for _ in _folded(each)]
        self.is_edge = cache(self._is_edge)

    def _is_edge(self, rank: int) -> bool:
        """Whether a word begins or ends there."""
        if not 0 < rank < len(self.letters):
            return True
        between = self.plain[self.offsets[rank - 1] + 1 : self.offsets[rank]]
        return not all(map(unicodedata.combining, between))

    def places(self, copy: str) -> list[_Place]:
        wanted = _letters(copy)
        found = list(self._matches(wanted)) if len(wanted) <= _LONGEST_COMPARED else []
        pieces = [piece for piece in map(_letters, _ELISION.split(copy)) if piece]
        if len(pieces) > 1 and all(place.likeness < 1 for place in found):
            found += self._between(pieces[0][:_LONGEST_COMPARED], pieces[-1][-_LONGEST_COMPARED:])
        elif len(wanted) > _LONGEST_COMPARED:
            third = _LONGEST_COMPARED // 3
            for place in self._between(wanted[:third], wanted[-third:]):
                likeness = Indel.normalized_similarity(
                    wanted, self.letters[place.start : place.end]
                )
                found.append(_Place(place.start, place.end, likeness))
        return [place for place in found if place.likeness >= _LEAST_LIKENESS]

    def _between(self, head: str, tail: str) -> Iterator[_Place]:
        tails = sorted(self._matches(tail), key=lambda place: place.start)
        for first in self._matches(head):
            if last := next((place for place in tails if place.start >= first.end), None):
                yield _Place(first.start, last.end, min(first.likeness, last.likeness))

    def _matches(self, wanted: str) -> Iterator[_Place]:
        if len(wanted) < _SHORT // 2:
            for found in re.finditer(re.escape(wanted), self.letters) if wanted else ():
                yield _Place(*found.span(), 1)
            return
        best = 0.0
        for first, last in self._search_ranges(wanted):
            rest = self.letters[first:last]
            for _attempt in range(_MOST_PLACES):
                window = fuzz.partial_ratio_alignment(wanted, rest, score_cutoff=max(65, best - 12))
                if window is None or window.dest_end == window.dest_start:
                    break
                start, end, best = window.dest_start, window.dest_end, max(best, window.score)
                rest = rest[:start] + "\0" * (end - start) + rest[end:]
                place = self._fitted(wanted, first + start, first + end)
                if place.likeness >= _LEAST_LIKENESS:
                    yield place

    def _search_ranges(self, wanted: str) -> list[tuple[int, int]]:
        """The ranges to search. In a long text, those that hold most of the copy's n-grams."""
        if len(self.letters) <= _LONG_TEXT or len(wanted) < 4 * _NGRAM:
            return [(0, len(self.letters))]
        length = len(wanted)
        votes = Counter(
            (start - shift) // length
            for shift in range(length - _NGRAM + 1)
            if len(starts := self._ngrams.get(wanted[shift : shift + _NGRAM], ())) < _COMMON
            for start in starts
        )
        likeliest = votes.most_common(_MOST_PLACES)
        stretches: list[tuple[int, int]] = []
        for rank in sorted(rank for rank, count in likeliest if 3 * count >= likeliest[0][1]):
            start, end = max(rank * length - length // 2, 0), (rank + 3) * length
            if stretches and start <= stretches[-1][1]:
                start = stretches.pop()[0]
            stretches.append((start, end))
        return stretches or [(0, len(self.letters))]

    @cached_property
    def _ngrams(self) -> dict[str, list[int]]:
        starts = defaultdict(list)
        for start in range(0, len(self.letters), 2):
            starts[self.letters[start : start + _NGRAM]].append(start)
        return starts

    def _fitted(self, wanted: str, start: int, end: int) -> _Place:
        """Adjust a match's ends to the words that it copies, which may differ in length."""
        if self.letters[start:end] == wanted:
            return _Place(start, end, 1)

        def cost(start: int, end: int) -> float:
            inside_words = (not self.is_edge(start)) + (not self.is_edge(end))
            return Indel.distance(wanted, self.letters[start:end]) + 1.5 * inside_words

        slack = 4 + len(wanted) // 4
        for _pass in range(2):
            starts = range(max(start - slack, 0), min(start + slack, end))
            start = min(starts, key=lambda each: cost(each, end))
            ends = range(max(end - slack, start) + 1, min(end + slack, len(self.letters)) + 1)
            end = min(ends, key=lambda each: cost(start, each))
        return _Place(start, end, Indel.normalized_similarity(wanted, self.letters[start:end]))

    def passage(self, place: _Place, copy: str) -> Passage | None:
        """The place as a passage, with any punctuation that the copy has at its two ends."""
        plain = self.plain
        start, end = self.offsets[place.start], self.offsets[place.end - 1] + 1
        ranks = [rank for rank, each in enumerate(copy) if _folded(each)]
        while end < len(plain) and unicodedata.combining(plain[end]):
            end += 1
        start -= _signs(plain[max(start - 20, 0) : start][::-1], copy[: ranks[0]])
        end += _signs(plain[end : end + 20], copy[ranks[-1] + 1 :])
        return Passage.within(plain, start, end)


def _signs(text: str, signs: str) -> int:
    """How many characters at the head of `text` are among `signs`, or spaces."""
    others = (each == "\n" or not (each in signs or each.isspace()) for each in text)
    return next((rank for rank, is_other in enumerate(others) if is_other), len(text))


def anchor(plain: str, copies: Sequence[str]) -> list[Passage | None]:
    """The passage of `plain` that each of `copies`, given in reading order, reproduces."""
    text = _Text(plain)
    choices = [text.places(copy) for copy in copies]
    chain = _best_chain(text, choices)
    return [
        text.passage(chain[rank], copy) if _is_sure(text, rank, chain, choices[rank]) else None
        for rank, copy in enumerate(copies)
    ]


def _best_chain(text: _Text, choices: list[list[_Place]]) -> dict[int, _Place]:
    """Choose a place for each copy: the closest matches, with the fewest jumps between."""
    steps: list[tuple[int, list[_Place], list[int]]] = []
    previous, scores = [_Place(0, 0, 1)], [0.0]
    for rank, places in enumerate(choices):
        if not places:
            continue
        reached = [
            max(
                (score - _jump_cost(last, place), index)
                for index, (last, score) in enumerate(zip(previous, scores, strict=True))
            )
            for place in places
        ]
        scores = [
            score
            + 10 * place.likeness
            + 0.3 * (text.is_edge(place.start) + text.is_edge(place.end))
            for (score, _), place in zip(reached, places, strict=True)
        ]
        steps.append((rank, places, [index for _, index in reached]))
        previous = places
    chain, index = {}, scores.index(max(scores))
    for rank, places, origins in reversed(steps):
        chain[rank], index = places[index], origins[index]
    return chain


def _jump_cost(last: _Place, place: _Place) -> float:
    gap = place.start - last.end
    if place.start <= last.start and last.end:
        return 2.5
    return 1.5 if gap < -3 else 2 * abs(gap) / (abs(gap) + 30)


def _is_sure(text: _Text, rank: int, chain: dict[int, _Place], places: list[_Place]) -> bool:
    if (place := chain.get(rank)) is None:
        return False
    length = place.end - place.start
    if length >= _SHORT and (place.likeness >= _LOOSE or length >= 5 * _SHORT):
        return True
    before, after = chain.get(rank - 1), chain.get(rank + 1)
    if (before and before.end == place.start) or (after and after.start == place.end):
        return True
    whole = [each for each in places if text.is_edge(each.start) and text.is_edge(each.end)]
    return whole == [place] and place.likeness == 1 and length > 2
