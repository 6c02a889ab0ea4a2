"""Pairs the lines of a transcription with those of its translation."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator
from itertools import accumulate, groupby

from dossiers.markup.lines import written_lines
from dossiers.markup.nodes import TEXT_BLOCKS, Content, Node
from dossiers.markup.passages import Passage
from dossiers.markup.plain import plain

_MOST_ROWS = 490  # the style sheet lays out 500
Lines = list[Passage | None]  # None for an empty line, which parts stanzas


def align(
    transcription: Content, translation: Content, *, at_breaks: bool = False
) -> list[tuple[Passage, Passage]]:
    """Pair the texts' lines if they have as many, else their stanzas, else nothing.

    With `at_breaks`, lines that `lb` parts are tried first.
    """
    texts = transcription, translation
    lines = [list(_lines(text, plain(text), 0)) for text in texts]
    written: list[Lines] = [[line for line in side if line] for side in lines]
    broken: list[Lines] = [[*written_lines(text)] for text in texts] if at_breaks else written
    stanzas = [_stanzas(side, plain(text)) for side, text in zip(lines, texts, strict=True)]
    first = [broken] if broken != written else []
    # Editors keep two columns level with empty lines, so those are counted first.
    for left, right in (*first, lines, written, stanzas):
        # One stanza each says nothing but that the one text translates the other.
        if len(left) == len(right) and (len(left) > 1 or len(written[0]) == len(written[1])):
            return [(one, other) for one, other in zip(left, right, strict=True) if one and other]
    return []


def _lines(content: Content, text: str, offset: int) -> Iterator[Passage | None]:
    for block in content:
        assert isinstance(block, Node)
        end = offset + len(plain((block,)))
        if block.kind in ("line", "paragraph"):
            yield Passage.within(text, offset, end)
        elif block.kind not in TEXT_BLOCKS:
            yield from _lines(block.children, text, offset)
        offset = end


def _stanzas(lines: Lines, text: str) -> Lines:
    groups = [list(filter(None, group)) for _written, group in groupby(lines, bool)]
    return [Passage.within(text, group[0].start, group[-1].end) for group in groups if group]


def level_rows(
    texts: tuple[Content, Content], pairs: Iterable[tuple[Passage, Passage]]
) -> tuple[list[int], list[int]]:
    """For each text, the indexes of the blocks that begin a row, so that both stay level."""
    starts = [[0, *accumulate(len(plain((block,))) for block in text)] for text in texts]
    left, right = [0], [0]
    for pair in sorted(pairs, key=lambda pair: pair[0].start):
        one, other = (
            bisect_right(side, each.start) - 1 for side, each in zip(starts, pair, strict=True)
        )
        if one > left[-1] and other > right[-1] and len(left) < _MOST_ROWS:
            left.append(one)
            right.append(other)
    return left, right
