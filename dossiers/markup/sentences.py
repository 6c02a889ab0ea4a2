"""Proposes which sentences of a translation render which of the transcription.

Both texts are cut at their punctuation. The best path through the two lists of pieces is then found
from lengths, as Gale and Church do, and from the words that the two languages share: names,
numbers and cognates. `docs/marks.md` gives its accuracy.
"""

import math
import re
from bisect import bisect_left
from collections import Counter
from dataclasses import dataclass
from itertools import pairwise

from dossiers.markup.passages import Passage
from vocabularies.spelling import fold

_STOP, _PAUSE, _COMMA = 3, 2, 1  # how firmly a piece ends
_BREAK = re.compile(r"([.!?]+|[;:]|,)(?:\s?[»”)\]])*\s+|\n\s*")
# What stands before a full stop that ends no sentence: an initial, a numeral, another dot.
_ABBREVIATED = re.compile(r"[\s.]$|(?:^|[\s.(])(?:[^\W\d]|[IVXLCDM]+o?|[ivxlc]+|St|Ste|Mgr|MM)$")
_SPELLINGS = str.maketrans("jvywkz", "iuigcs", "h")
_ROMAN = {"i": 1, "v": 5, "x": 10, "l": 50, "c": 100, "d": 500, "m": 1000}

_MOST_PIECES = 6  # on one side of a step
_BAND = 14  # pieces from the diagonal
_VARIANCE = 14.0  # of a translation's length, for each letter
_SHARED = 2.0  # what a word found on both sides is worth
_JOINED = 0.7  # the cost of each further piece in a step
_UNEQUAL = 0.5  # the cost of ending a sentence where the other text has a comma


@dataclass(frozen=True)
class _Piece:
    start: int
    end: int
    firmness: int
    stems: frozenset[str]


def propose(transcription: str, translation: str) -> list[tuple[Passage, Passage]]:
    """Pairs of passages of the two plain texts, in order."""
    left, right = _pieces(transcription), _pieces(translation)
    if not (left and right):
        return []
    # The pieces are only a means: a pair ends where both texts stop, or one stops and one pauses.
    cuts = [(0, 0)] + [
        (i, j)
        for i, j in _best_path(left, right)
        if left[i - 1].firmness + right[j - 1].firmness >= _STOP + _COMMA
    ]
    pairs = (
        (
            Passage.within(transcription, left[i].start, left[k - 1].end),
            Passage.within(translation, right[j].start, right[m - 1].end),
        )
        for (i, j), (k, m) in pairwise(cuts)
    )
    return [(one, other) for one, other in pairs if one and other]


def _pieces(text: str) -> list[_Piece]:
    pieces, start = [], 0
    text = text.rstrip()
    for found in _BREAK.finditer(text):
        sign, following = found[1] or "", text[found.end() : found.end() + 1]
        if (
            sign == "."
            and "\n" not in found[0]
            and _ABBREVIATED.search(text[max(found.start() - 12, 0) : found.start()])
        ):
            firmness = _COMMA
        elif sign[:1] in (".", "!", "?"):
            firmness = _PAUSE if following.islower() else _STOP
        else:
            firmness = _PAUSE if sign in (";", ":") else _COMMA
        if len(words := text[start : found.end()].strip()) >= 12 or (words and firmness == _STOP):
            pieces.append(_Piece(start, found.end(), firmness, _stems(words)))
            start = found.end()
    if text[start:].strip():
        pieces.append(_Piece(start, len(text), _STOP, _stems(text[start:])))
    return pieces


def _stems(words: str) -> frozenset[str]:
    """What Latin, Old French and French tend to keep of a word: its beginning, or its value."""
    stems = set()
    for word in re.findall(r"\w+", words):
        if word.isdecimal():
            stems.add(word)
        elif re.fullmatch("[IVXLCDM]{2,}", word):
            values = [_ROMAN[letter] for letter in word.lower()]
            stems.add(str(sum(-a if a < b else a for a, b in pairwise([*values, 0]))))
        elif len(word) > 3:
            stems.add(re.sub(r"(.)\1", r"\1", fold(word).translate(_SPELLINGS))[:4])
    return frozenset(stems)


def _best_path(left: list[_Piece], right: list[_Piece]) -> list[tuple[int, int]]:
    """The ends of the steps, as counts of pieces. The last is the end of both."""
    ratio = right[-1].end / left[-1].end
    counts = [Counter(stem for piece in side for stem in piece.stems) for side in (left, right)]
    worth = {
        stem: _SHARED / max(counts[0][stem], counts[1][stem]) ** 0.5
        for stem in counts[0] & counts[1]
    }
    runs = [_runs(side, worth) for side in (left, right)]
    ends = [piece.end for piece in right]
    best: dict[tuple[int, int], tuple[float, tuple[int, int]]] = {(0, 0): (0, (0, 0))}
    for i, piece in enumerate(left, 1):
        middle = bisect_left(ends, piece.end * ratio - 1) + 1
        for j in range(max(middle - _BAND, 1), min(middle + _BAND, len(right)) + 1):
            ending = _UNEQUAL * abs(piece.firmness - right[j - 1].firmness)
            steps = [
                (
                    best[i - a, j - b][0]
                    + ending
                    + _JOINED * (a + b - 2)
                    + _cost(one, other, ratio, worth),
                    (i - a, j - b),
                )
                for a, one in runs[0][i - 1]
                for b, other in runs[1][j - 1]
                if (i - a, j - b) in best
            ]
            if steps:
                best[i, j] = min(steps)
    if (place := (len(left), len(right))) not in best:  # one text has far more punctuation
        return [place]
    path = []
    while place != (0, 0):
        path.append(place)
        place = best[place][1]
    return path[::-1]


_Run = tuple[int, frozenset[str]]  # its length in letters, and the stems that both texts have


def _runs(pieces: list[_Piece], worth: dict[str, float]) -> list[list[tuple[int, _Run]]]:
    """For each piece, the runs that end with it, each with its count of pieces."""

    def run(some: list[_Piece]) -> _Run:
        stems = (stem for piece in some for stem in piece.stems if stem in worth)
        return some[-1].end - some[0].start, frozenset(stems)

    return [
        [(count, run(pieces[end - count : end])) for count in range(1, min(_MOST_PIECES, end) + 1)]
        for end in range(1, len(pieces) + 1)
    ]


def _cost(one: _Run, other: _Run, ratio: float, worth: dict[str, float]) -> float:
    expected = one[0] * ratio
    surprise = (other[0] - expected) ** 2 / (_VARIANCE * (expected + other[0]))
    return 2 * math.log1p(surprise) - sum(worth[stem] for stem in one[1] & other[1])
