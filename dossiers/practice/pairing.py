"""Pairs the words that a student typed with those of the line."""

from collections.abc import Sequence
from itertools import groupby

from rapidfuzz.distance import Levenshtein

_MOST_COMPARED = 20_000  # pairs of words: far more than any line has
_A_RIGHT_WORD = 100  # outweighs any number of letters
# How many words each side gives: one for one, a space lost or added, a word left out or added.
_MOVES = ((1, 1), (2, 1), (1, 2), (1, 0), (0, 1))

Pair = tuple[str, str]
_Place = tuple[int, int]


def paired_words(wanted: Sequence[str], given: Sequence[str]) -> list[Pair]:
    """In order, with most words right, then fewest changes. One side of a pair may be empty."""
    if len(wanted) * len(given) > _MOST_COMPARED:
        return _between_same_words(wanted, given)
    # For so many words read and typed: the least cost, the place before, and the pair between.
    best: dict[_Place, tuple[float, _Place, Pair]] = {(0, 0): (0, (0, 0), ("", ""))}
    for read in range(len(wanted) + 1):
        for typed in range(len(given) + 1):
            cost = best[read, typed][0]
            for one, other in _MOVES:
                end = read + one, typed + other
                if end[0] > len(wanted) or end[1] > len(given):
                    continue
                pair = "".join(wanted[read : end[0]]), "".join(given[typed : end[1]])
                changes: float = Levenshtein.distance(*pair)
                if not changes:
                    changes = -_A_RIGHT_WORD * one
                elif one + other > 2:  # a misplaced space, and a misreading too
                    changes = 2 * changes + 0.25
                elif not other and typed < len(given):  # students stop short rather than skip
                    changes *= 1.5
                if end not in best or cost + changes < best[end][0]:
                    best[end] = cost + changes, (read, typed), pair
    place, pairs = (len(wanted), len(given)), []
    while place != (0, 0):
        _cost, place, pair = best[place]
        pairs.append(pair)
    return pairs[::-1]


def _between_same_words(wanted: Sequence[str], given: Sequence[str]) -> list[Pair]:
    """For a whole text: only what lies between its runs of right words is paired."""
    pairs: list[Pair] = []
    steps = Levenshtein.opcodes(wanted, given)
    for is_same, run in groupby(steps, lambda step: step.tag == "equal"):
        own = list(run)
        one, other = (
            wanted[own[0].src_start : own[-1].src_end],
            given[own[0].dest_start : own[-1].dest_end],
        )
        if is_same:
            pairs += zip(one, other, strict=True)
        elif len(one) * len(other) > _MOST_COMPARED:
            pairs.append(("".join(one), "".join(other)))
        else:
            pairs += paired_words(one, other)
    return pairs
