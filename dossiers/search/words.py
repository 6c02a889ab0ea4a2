"""A text as the words that a search compares, each with its place."""

import re
from collections.abc import Collection, Iterable
from functools import lru_cache
from typing import NamedTuple

from rapidfuzz.distance import Prefix

from vocabularies.spelling import medieval_fold

_LETTERS = r"(?:[^\W_\u02bb\u02bc]+|[\u0300-\u036f\u1dc0-\u1dff\u00ad\ue000-\uf8ff])+"
# An editor's brackets do not part a word, nor does a hyphen at the end of a line.
_SEAM = r"[\[\]()]{1,2}|[-‐¬⸗][ \u00a0]*\n[ \u00a0]*[-‐]?|[-‐][ \u00a0]+[-‐]|[ \u00a0]*\n[-‐]"
WORD = re.compile(rf"{_LETTERS}(?:(?:{_SEAM}){_LETTERS})*|[⁊⹒]")
_HYPHEN = re.compile("[-‐¬⸗]")
_PIECE = re.compile(_LETTERS)
_PRIVATE = re.compile("[\ue000-\uf8ff]")
_LONGEST = 60


class Word(NamedTuple):
    start: int
    end: int
    folded: str


@lru_cache(maxsize=50_000)
def _folded(word: str) -> str:
    if word in "⁊⹒":
        return "et"
    # MUFI's letters lie in the private use area, where no database sees letters.
    spelt = _PRIVATE.sub(lambda letter: f"x{ord(letter[0]):x}", "".join(_PIECE.findall(word)))
    return medieval_fold(spelt.replace("\u00ad", "")).replace(" ", "")[:_LONGEST]


def words_of(text: str, *, join_lines: bool = True) -> list[Word]:
    """The text's words. With `join_lines`, a hyphen at a line's end does not split a word."""
    found: Iterable[re.Match[str]] = WORD.finditer(text)
    if not join_lines:
        found = (
            piece
            for whole in found
            for piece in (_PIECE.finditer(text, *whole.span()) if "\n" in whole[0] else [whole])
        )
    return [Word(*each.span(), folded) for each in found if (folded := _folded(each[0]))]


def readings(text: str) -> list[list[Word]]:
    """The text's words, and a second list if some are hyphenated across lines: split there."""
    joined = words_of(text)
    is_split = _HYPHEN.search(text) and any("\n" in text[start:end] for start, end, _ in joined)
    return [joined, words_of(text, join_lines=False)] if is_split else [joined]


def common_start(words: Collection[str]) -> str:
    first, last = min(words), max(words)
    return first[: Prefix.similarity(first, last)]
