"""What two sequences have in common, in a time that grows only as they do.

The longest common subsequence takes the product of their lengths. So long sequences are first cut
at phrases that each has once, and what is still too long is compared a window at a time.
"""

from bisect import bisect_left
from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from rapidfuzz.distance import LCSseq

_WINDOW = 2000  # items, which are compared exactly
_PHRASES = (12, 4, 1)  # their lengths, in items: the shorter ones cut what the longer have left

Items = Sequence[Hashable]


class Run(NamedTuple):
    """Items that both have, from the index `a` of one and `b` of the other."""

    a: int
    b: int
    size: int


def common_runs(old: Items, new: Items, exact: int = 0) -> list[Run]:
    """In order. As in `difflib`, the last is empty, and lies at the end of both.

    Sequences of up to `exact` items are compared whole, however long that takes.
    """
    runs: list[Run] = []
    for run in _runs(old, new, 0, 0, _PHRASES, max(exact, _WINDOW)):
        last = runs[-1] if runs else None
        if last and (last.a + last.size, last.b + last.size) == run[:2]:
            runs[-1] = last._replace(size=last.size + run.size)
        else:
            runs.append(run)
    return [*runs, Run(len(old), len(new), 0)]


def in_order(pairs: Sequence[tuple[int, int]]) -> list[tuple[int, int]]:
    """Of pairs that are sorted by their first index, the most whose second index rises too."""
    ends: list[int] = []  # for each length, the rank of the pair that ends the lowest such series
    before: list[int] = []
    for rank, (_first, second) in enumerate(pairs):
        length = bisect_left(ends, second, key=lambda end: pairs[end][1])
        before.append(ends[length - 1] if length else -1)
        ends[length : length + 1] = [rank]
    series, rank = [], ends[-1] if ends else -1
    while rank >= 0:
        series.append(pairs[rank])
        rank = before[rank]
    return series[::-1]


def _runs(
    old: Items, new: Items, a: int, b: int, lengths: Sequence[int], window: int
) -> Iterator[Run]:
    """Of two stretches, which start at `a` and `b` in their sequences."""
    if len(old) * len(new) <= window**2 or not lengths:
        yield from (Run(a + i, b + j, size) for i, j, size in _by_windows(old, new, window))
        return
    cuts = [(0, 0), *_cuts(old, new, lengths[0]), (len(old), len(new))]
    for (i, j), (next_i, next_j) in pairwise(cuts):
        yield from _runs(old[i:next_i], new[j:next_j], a + i, b + j, lengths[1:], window)


def _cuts(old: Items, new: Items, length: int) -> list[tuple[int, int]]:
    """Where the phrases of that length start that each sequence has once."""
    old_phrases, new_phrases = _phrases(old, length), _phrases(new, length)
    starts = {old_phrases[i]: i for i in range(0, len(old_phrases), length)}
    in_old = Counter(filter(starts.__contains__, old_phrases))
    in_new = Counter(filter(starts.__contains__, new_phrases))
    single = {phrase for phrase in in_new if in_old[phrase] == in_new[phrase] == 1}
    pairs = [(starts[phrase], j) for j, phrase in enumerate(new_phrases) if phrase in single]
    return in_order(sorted(pairs))


def _phrases(items: Items, length: int) -> list[int]:
    """The hash of the one at each index. Two that shared a hash would only make a poorer cut."""
    return list(map(hash, zip(*(items[shift:] for shift in range(length)), strict=False)))


def _by_windows(old: Items, new: Items, window: int) -> Iterator[Run]:
    i = j = 0
    while (len(old) - i) * (len(new) - j) > window**2:
        # The far end of a window may match better with what follows it.
        found = _exactly(old[i : i + window], new[j : j + window], i, j)
        near = [run for run in found if max(run.a - i, run.b - j) < window // 2]
        yield from near
        if near:
            i, j = near[-1].a + near[-1].size, near[-1].b + near[-1].size
        elif len(old) - i > len(new) - j:
            i += window // 2
        else:
            j += window // 2
    yield from _exactly(old[i:], new[j:], i, j)


def _exactly(old: Items, new: Items, a: int, b: int) -> list[Run]:
    blocks = LCSseq.editops(old, new).as_matching_blocks()[:-1]
    return [Run(a + block.a, b + block.b, block.size) for block in blocks]
