"""Finds the retyped readings and formulas that still hold a word which has since been corrected."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from rapidfuzz.distance import Levenshtein

from dossiers.editing.texts import marks_on, read_text
from dossiers.markup import Shape, clean_tei, plain_text, tei
from dossiers.markup.carrying import carry
from dossiers.markup.excerpts import Excerpts
from dossiers.markup.passages import Passage
from dossiers.markup.plain import after, between
from dossiers.models import Alignment, Dossier, SpeechPart, Text, Zone

_WORD = re.compile(r"\w+")


@dataclass(frozen=True)
class StaleCopy:
    mark: SpeechPart | Zone
    wording: str  # as it would be once corrected

    @property
    def column(self) -> str:
        return "wording" if isinstance(self.mark, SpeechPart) else "tei"


def stale_copies(dossier: Dossier, earlier: str) -> list[StaleCopy]:
    """`earlier` is the plain text of the transcription before the corrections."""
    text = Excerpts(read_text(dossier, Text.Kind.TRANSCRIPTION))
    if text.plain == earlier:
        return []
    marks = [
        mark
        for rows, _side in marks_on(dossier, Text.Kind.TRANSCRIPTION)
        if rows.model is not Alignment
        for mark in rows
        if mark.passage.is_placed
    ]
    stale = []
    for mark, was in zip(
        marks, carry(text.plain, earlier, [mark.passage for mark in marks]), strict=True
    ):
        own = mark.wording if isinstance(mark, SpeechPart) else mark.tei
        if was.text == mark.passage.text or text.is_copied(own, mark.passage):
            continue
        if (corrected := _corrected(own, was.text, mark.passage, text)) != own:
            stale.append(StaleCopy(mark, corrected))
    return stale


def _corrected(own: str, was: str, now: Passage, text: Excerpts) -> str:
    """The wording with each replaced word of its passage, which keeps the text's markup."""
    old, new, words = (list(_WORD.finditer(each)) for each in (was, now.text, plain_text(own)))
    in_copy = dict(_same(old, words))
    for kind, i, k, j, m in reversed(
        Levenshtein.opcodes(_spellings(old), _spellings(new)).as_list()
    ):
        if kind == "replace" and all(rank in in_copy for rank in range(i, k)):
            start, end = now.start + new[j].start(), now.start + new[m - 1].end()
            content = tei.load(own)
            head = between(content, 0, first) if (first := words[in_copy[i]].start()) else ()
            tail = after(content, words[in_copy[k - 1]].end())
            middle = text.of(Passage(start, end, text.plain[start:end]))
            own = clean_tei(tei.dump(head) + middle + tei.dump(tail), Shape.LINE).tei
    return own


def _same(one: list[re.Match[str]], other: list[re.Match[str]]) -> Iterator[tuple[int, int]]:
    """The ranks of the words that both have, whatever their case."""
    spellings = ([word.lower() for word in _spellings(each)] for each in (one, other))
    for block in Levenshtein.editops(*spellings).as_matching_blocks():
        yield from ((block.a + rank, block.b + rank) for rank in range(block.size))


def _spellings(words: list[re.Match[str]]) -> list[str]:
    return [word[0] for word in words]
