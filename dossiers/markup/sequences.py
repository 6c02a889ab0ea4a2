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
_PHRASE = 12  # items

Items = Sequence[Hashable]


class Run(NamedTuple):
    """Items that both have, from the index `a` of one and `b` of the other."""

    a: int
    b: int
    size: int


def common_runs(old: Items, new: Items) -> list[Run]:
    """In order. As in `difflib`, the last is empty, and lies at the end of both."""
    cuts = _cuts(old, new) if max(len(old), len(new)) > _WINDOW else []
    runs: list[Run] = []
    for start, end in pairwise([(0, 0), *cuts, (len(old), len(new))]):
        for run in _runs_between(old, new, start, end):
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


def _cuts(old: Items, new: Items) -> list[tuple[int, int]]:
    """Where the phrases start that each sequence has once."""
    old_phrases, new_phrases = _phrases(old), _phrases(new)
    starts = {old_phrases[i]: i for i in range(0, len(old_phrases), _PHRASE)}
    in_old, in_new = (
        Counter(filter(starts.__contains__, each)) for each in (old_phrases, new_phrases)
    )
    single = {phrase for phrase in in_new if in_old[phrase] == in_new[phrase] == 1}
    return in_order(
        sorted((starts[each], j) for j, each in enumerate(new_phrases) if each in single)
    )


def _phrases(items: Items) -> list[int]:
    """The hash of the one at each index. Two that shared a hash would only make a poorer cut."""
    return list(map(hash, zip(*(items[shift:] for shift in range(_PHRASE)), strict=False)))


def _runs_between(
    old: Items, new: Items, start: tuple[int, int], end: tuple[int, int]
) -> Iterator[Run]:
    (i, j), (last_i, last_j) = start, end
    while i < last_i and j < last_j:
        is_small = (last_i - i) * (last_j - j) <= _WINDOW**2
        one = old[i : last_i if is_small else min(i + _WINDOW, last_i)]
        other = new[j : last_j if is_small else min(j + _WINDOW, last_j)]
        blocks = LCSseq.editops(one, other).as_matching_blocks()[:-1]
        runs = [Run(i + block.a, j + block.b, block.size) for block in blocks]
        if is_small:
            yield from runs
            return
        # The far end of a window may match better with what follows it.
        near = [run for run in runs if max(run.a - i, run.b - j) < _WINDOW // 2]
        yield from near
        if near:
            i, j = near[-1].a + near[-1].size, near[-1].b + near[-1].size
        elif last_i - i > last_j - j:
            i += _WINDOW // 2
        else:
            j += _WINDOW // 2
