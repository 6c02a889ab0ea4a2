"""Carries passages across an edit of their text. None is ever dropped."""

import re
from collections import Counter
from collections.abc import Iterable

from dossiers.markup.matching import NOWHERE, Matching
from dossiers.markup.passages import Passage, State

_ENOUGH_LETTERS = 20  # so many in a row are no coincidence
_MOST_OCCURRENCES = 200
_CONTEXT = 8  # letters

Span = tuple[int, int]  # in letters: spaces are not counted


def carry(before: str, after: str, passages: Iterable[Passage]) -> list[Passage]:
    """Each of `passages`, which lie in the plain text `before`, as it lies in `after`.

    One whose words were changed within keeps its state. One whose edge was rewritten is to
    `check`. One whose words are gone is looked for in what the edit added, else it is `lost`.
    """
    passages = list(passages)
    if before == after or not passages:
        return passages
    matching = Matching(before, after)
    return [_Carrier(matching, passage).carried() for passage in passages]


def _neighbour(plain: str, offset: int, step: int) -> str:
    """The next word on the same line, going one way from `offset`."""
    beyond = (
        plain[offset : offset + 60] if step > 0 else plain[max(offset - 59, 0) : offset + 1][::-1]
    )
    return next(iter(re.findall(r"\w+", beyond.partition("\n")[0])), "")


class _Carrier:
    def __init__(self, matching: Matching, passage: Passage) -> None:
        self._matching, self._passage = matching, passage
        self._old, self._new = matching.old, matching.new
        self._letters = "".join(passage.text.split())
        self._start, self._end = self._old.rank(passage.start), self._old.rank(passage.end)

    def carried(self) -> Passage:
        if not self._passage.is_placed:
            found = self._found_elsewhere()
            return self._at(found[0], sure=False) if found else self._passage
        if span := self._found_in_place():
            if not self._word_grew(span):
                return self._at(span, sure=True)
            return self._at(
                self._with_rewritten_edges(span, [self._start, self._end - 1]), sure=False
            )
        survivors = self._survivors()
        has_edges = self._has_edges(survivors)
        if not has_edges and (found := self._found_elsewhere()):
            return self._at(found[0], sure=len(found) == 1 and self._moved_with_context(found[0]))
        if not (self._is_enough(survivors, has_edges=has_edges) or self._keeps_one_end(survivors)):
            return Passage.lost(self._passage.text)
        span = self._matching.to_new[survivors[0]], self._matching.to_new[survivors[-1]] + 1
        if has_edges and not self._word_grew(span):
            return self._at(span, sure=True)
        return self._at(self._with_rewritten_edges(span, survivors), sure=False)

    def _at(self, span: Span, *, sure: bool) -> Passage:
        start, end = self._new.offsets[span[0]], self._new.offsets[span[1] - 1] + 1
        return Passage(
            start, end, self._new.plain[start:end], self._passage.state if sure else State.CHECK
        )

    def _found_in_place(self) -> Span | None:
        """Its exact letters, at a place where the diff sent some of them."""
        targets = self._matching.to_new[self._start : self._end]
        starts = Counter(
            target - shift for shift, target in enumerate(targets) if target != NOWHERE
        )
        for start, _count in starts.most_common():
            if start >= 0 and self._new.text.startswith(self._letters, start):
                return start, start + len(self._letters)
        return None

    def _found_elsewhere(self) -> list[Span]:
        """Where its words stand in the added text. A formula that was there is another one."""
        spans: list[Span] = []
        start = -1
        for _attempt in range(_MOST_OCCURRENCES):
            if (start := self._new.text.find(self._letters, start + 1)) < 0:
                break
            end = start + len(self._letters)
            is_new = 2 * self._matching.to_old[start:end].count(NOWHERE) >= end - start
            if is_new and self._keeps_its_words(start, end):
                spans.append((start, end))
        return sorted(spans, key=lambda span: abs(span[0] - self._start))

    def _moved_with_context(self, span: Span) -> bool:
        """Whether it was moved with what stood round it, rather than written anew."""
        moved = self._at(span, sure=True)
        return len(self._letters) >= 3 * _ENOUGH_LETTERS or all(
            _neighbour(self._old.plain, was, step) == _neighbour(self._new.plain, now, step)
            for was, now, step in (
                (self._passage.start - 1, moved.start - 1, -1),
                (self._passage.end, moved.end, 1),
            )
        )

    def _keeps_one_end(self, survivors: list[int]) -> bool:
        """Whether its first or last word is still there, with the letters beside it."""
        to_new, words = self._matching.to_new, self._passage.text.split()
        for start, end in (
            (max(self._start - _CONTEXT, 0), self._start + len(words[0])),
            (self._end - len(words[-1]), min(self._end + _CONTEXT, len(to_new))),
        ):
            is_whole = to_new[start:end] == list(range(to_new[start], to_new[start] + end - start))
            if is_whole and to_new[start] != NOWHERE and len(survivors) >= 4:
                return True
        return False

    def _keeps_its_words(self, start: int, end: int) -> bool:
        """Whether the span begins or ends inside a word only where the passage did."""
        return all(
            self._old.splits_a_word(old) or not self._new.splits_a_word(new)
            for old, new in ((self._start, start), (self._end, end))
        )

    def _survivors(self) -> list[int]:
        """The longest run of its letters that other parts of the text have not come between."""
        to_new, to_old = self._matching.to_new, self._matching.to_old
        runs: list[list[int]] = []
        last = NOWHERE
        for rank in range(self._start, self._end):
            if (target := to_new[rank]) == NOWHERE:
                continue
            between = map(to_old.__getitem__, range(last + 1, target))  # read only if need be
            if (
                not runs
                or target < last
                or any(old != NOWHERE and not self._start <= old < self._end for old in between)
            ):
                runs.append([])
            runs[-1].append(rank)
            last = target
        return max(runs, key=len, default=[])

    def _has_edges(self, survivors: list[int]) -> bool:
        """Whether its first and last words are still there, unchanged."""
        if not survivors or (survivors[0], survivors[-1]) != (self._start, self._end - 1):
            return False
        words, to_new = self._passage.text.split(), self._matching.to_new
        return self._new.text.startswith(words[0], to_new[self._start]) and self._new.text.endswith(
            words[-1], 0, to_new[self._end - 1] + 1
        )

    def _is_enough(self, survivors: list[int], *, has_edges: bool) -> bool:
        """Whether enough letters survive. After a rewriting, a few always match by chance."""
        if not survivors:
            return False
        spread = self._matching.to_new[survivors[-1]] - self._matching.to_new[survivors[0]] + 1
        most_of_it = 2 * len(survivors) >= len(self._letters)
        close_together = 2 * len(survivors) >= spread
        if has_edges:
            return most_of_it or close_together or len(survivors) >= _ENOUGH_LETTERS
        return close_together and (most_of_it or len(survivors) >= _ENOUGH_LETTERS)

    def _word_grew(self, span: Span) -> bool:
        """Whether letters were typed onto its first or last word."""
        to_old = self._matching.to_old
        return any(
            self._new.splits_a_word(edge)
            and not self._old.splits_a_word(old)
            and to_old[outside] == NOWHERE
            for old, edge, outside in (
                (self._start, span[0], span[0] - 1),
                (self._end, span[1], span[1]),
            )
        )

    def _with_rewritten_edges(self, span: Span, survivors: list[int]) -> Span:
        """Extend the span at each end by as many new words as it lost there."""
        start, end = span
        before = self._word_count(self._start, survivors[0])
        after = self._word_count(survivors[-1] + 1, self._end)
        to_old, splits = self._matching.to_old, self._new.splits_a_word
        while start > 0 and to_old[start - 1] == NOWHERE and (splits(start) or before):
            before -= not splits(start)
            start -= 1
        while end < len(to_old) and to_old[end] == NOWHERE and (splits(end) or after):
            after -= not splits(end)
            end += 1
        return start, end

    def _word_count(self, start: int, end: int) -> int:
        """How many whole words the old text has between two ranks."""
        edges = sum(not self._old.splits_a_word(rank) for rank in range(start, end + 1))
        return max(edges - 1, 0)
