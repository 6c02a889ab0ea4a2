"""Matches each letter of an edited text with its letter in the text before.

Spaces are left out, so that splitting or joining lines changes nothing. Whole sentences are matched
first, wherever they have moved; then words, between the sentences that stayed in order; then
letters, within words that were corrected.
"""

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from itertools import pairwise
from typing import Any

from rapidfuzz.distance import Indel, LCSseq

from dossiers.markup.sequences import common_runs, in_order

NOWHERE = -1
_SENTENCE = re.compile(r"[^\n.;:!?]*[\n.;:!?]+|[^\n.;:!?]+")
_WORD = re.compile(r"\w+|\S")
_SHORTEST_MOVED_SENTENCE = 12  # shorter ones, such as "Item.", are found twice by chance
_LONGEST_CORRECTION = 200
_MOST_PAIRS = 10_000  # of words, that difflib is asked to weigh
_MOST_EXACT = 20_000  # changed words: more are matched by their phrases first, to spare memory
_LEAST_LIKENESS = 0.55

Piece = tuple[int, str]  # its first letter's rank, and its text


class Letters:
    """A plain text, counted without its spaces."""

    def __init__(self, plain: str) -> None:
        self.plain = plain
        self.offsets = [offset for offset, letter in enumerate(plain) if not letter.isspace()]
        self.text = "".join(plain.split())

    def rank(self, offset: int) -> int:
        return bisect_left(self.offsets, offset)

    def splits_a_word(self, rank: int) -> bool:
        """Whether the letters at `rank` and just before it belong to one word."""
        if not 0 < rank < len(self.text):
            return False
        touching = self.offsets[rank] - self.offsets[rank - 1] == 1
        return touching and self.text[rank - 1 : rank + 1].isalnum()

    def sentences(self) -> list[Piece]:
        pieces, rank = [], 0
        for sentence in _SENTENCE.findall(self.plain):
            if words := sentence.split():
                pieces.append((rank, " ".join(words)))
                rank += sum(map(len, words))
        return pieces


class Matching:
    def __init__(self, before: str, after: str) -> None:
        self.old, self.new = Letters(before), Letters(after)
        self.to_new = [NOWHERE] * len(self.old.text)
        self.to_old = [NOWHERE] * len(self.new.text)
        self._match_sentences(self.old.sentences(), self.new.sentences())

    def _link(self, old: int, new: int, length: int) -> None:
        self.to_new[old : old + length] = range(new, new + length)
        self.to_old[new : new + length] = range(old, old + length)

    def _match_sentences(self, old: list[Piece], new: list[Piece]) -> None:
        old_places, new_places = _unique(old), _unique(new)
        pairs = [
            (index, new_places[text]) for text, index in old_places.items() if text in new_places
        ]
        pairs = [(i, j) for i, j in pairs if len(old[i][1]) >= _SHORTEST_MOVED_SENTENCE]
        for i, j in pairs:
            self._link(old[i][0], new[j][0], len(old[i][1].replace(" ", "")))
        fences = [(-1, -1), *in_order(pairs), (len(old), len(new))]
        for (i, j), (next_i, next_j) in pairwise(fences):
            removed = [piece for piece in old[i + 1 : next_i] if self.to_new[piece[0]] == NOWHERE]
            added = [piece for piece in new[j + 1 : next_j] if self.to_old[piece[0]] == NOWHERE]
            if removed and added:
                self._match_between(removed, added)

    def _match_between(self, old: list[Piece], new: list[Piece]) -> None:
        """Match whole sentences from both ends first, so that an insertion stays in one piece."""
        for end in (0, -1):
            count = 0
            while count < min(len(old), len(new)):
                (i, text), (j, other) = (side[~count if end else count] for side in (old, new))
                if text != other:
                    break
                self._link(i, j, len(text.replace(" ", "")))
                count += 1
            old, new = (side[: len(side) - count] if end else side[count:] for side in (old, new))
        self._match_words(list(_words(old)), list(_words(new)))

    def _match_words(self, old: list[Piece], new: list[Piece]) -> None:
        i = j = 0
        for block in _common_runs(
            [word.lower() for _, word in old], [word.lower() for _, word in new]
        ):
            self._match_letters(old[i : block.a], new[j : block.b])
            i, j = block.a + block.size, block.b + block.size
            for (old_rank, word), (new_rank, other) in zip(
                old[block.a : i], new[block.b : j], strict=True
            ):
                self._link(old_rank, new_rank, min(len(word), len(other)))

    def _match_letters(self, old: list[Piece], new: list[Piece]) -> None:
        before, after = ("".join(word for _, word in side) for side in (old, new))
        if not (before and after) or max(len(before), len(after)) > _LONGEST_CORRECTION:
            return
        if Indel.normalized_similarity(before.lower(), after.lower()) < _LEAST_LIKENESS:
            return
        old_ranks, new_ranks = (
            [rank + shift for rank, word in side for shift in range(len(word))]
            for side in (old, new)
        )
        for block in LCSseq.editops(before, after).as_matching_blocks():
            for shift in range(block.size):
                self._link(old_ranks[block.a + shift], new_ranks[block.b + shift], 1)


def _common_runs(old: list[str], new: list[str]) -> Sequence[Any]:
    """As many words as can be paired; and, where that costs none, the longest runs first."""
    most = common_runs(old, new, _MOST_EXACT)
    if len(old) * len(new) > _MOST_PAIRS:
        return most
    longest = SequenceMatcher(None, old, new, autojunk=False).get_matching_blocks()
    return longest if sum(run.size for run in longest) == sum(run.size for run in most) else most


def _unique(pieces: list[Piece]) -> dict[str, int]:
    counts = Counter(text for _, text in pieces)
    return {text: index for index, (_, text) in enumerate(pieces) if counts[text] == 1}


def _words(sentences: list[Piece]) -> Iterator[Piece]:
    for rank, sentence in sentences:
        for word in _WORD.findall(sentence):
            yield rank, word
            rank += len(word)
