"""The words of a passage as a line of their own."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from itertools import accumulate, pairwise

from dossiers.markup import tei
from dossiers.markup.canonical import Shape, canonical
from dossiers.markup.nodes import TEXT_BLOCKS, Content, Node, is_a, rewrite
from dossiers.markup.passages import Passage
from dossiers.markup.plain import between, plain
from dossiers.messages import Notices

# A break inside a word ends the line before.
_LEADING_BREAK = re.compile(r'^((?:<[^/<>]+>)*)<lb break="no"/>')


class Excerpts:
    """Cuts passages out of one text, which is parsed only once."""

    def __init__(self, fragment: str) -> None:
        self._blocks = tuple(line for block in tei.load(fragment) for line in _lines_of(block))
        texts = [plain((block,)) for block in self._blocks]
        self.plain = "".join(texts)
        self._starts = [0, *accumulate(map(len, texts))]

    def of(self, passage: Passage) -> str:
        """The passage as a line of TEI, with its markup but without notes and line ends."""
        start = self._starts[bisect_right(self._starts, passage.start) - 1]
        words = between(self.blocks_of(passage), passage.start - start, passage.end - start)
        line = tei.dump(canonical(rewrite(words, _on_one_line), Shape.LINE, Notices()))
        return _LEADING_BREAK.sub(r"\1", line)

    def is_copied(self, own: str, passage: Passage) -> bool:
        """Whether a mark's wording is just the words of its passage, which lies in this text."""
        if not passage.is_placed:
            return plain(tei.load(own)).split() == passage.text.split()
        return _LEADING_BREAK.sub(r"\1", own) == self.of(passage)

    def blocks_of(self, passage: Passage) -> Content:
        """The blocks that hold the passage. If an edit spares them, its excerpt is unchanged."""
        return self._blocks[
            bisect_right(self._starts, passage.start) - 1 : bisect_left(self._starts, passage.end)
        ]

    def differs(self, now: Passage, before: "Excerpts", was: Passage) -> bool:
        """Whether an edit has touched a passage, or the blocks that hold it."""
        return now.text != was.text or before.blocks_of(was) != self.blocks_of(now)

    def wording(
        self, own: str, now: Passage | None, before: "Excerpts", was: Passage | None
    ) -> str:
        """A mark's wording once its passage has changed: the new words, unless it was retyped."""
        if not (now and now.is_placed):
            return own
        if own and was and not was.is_placed and was.text == now.text:  # its words have come back
            return own
        was_copied = was is not None and before.is_copied(own, was)
        return self.of(now) if was_copied or not own else own


def _lines_of(block: Node | str) -> Iterator[Node | str]:
    """A paragraph as one for each of its lines, so that cutting a passage reads only its own."""
    if not (isinstance(block, Node) and block.kind == "paragraph"):
        yield block
        return
    breaks = [rank for rank, child in enumerate(block.children) if is_a(child, "line_break")]
    for start, end in pairwise([-1, *breaks, len(block.children)]):
        yield block.holding(block.children[start + 1 : end])


def _on_one_line(node: Node) -> Content:
    if node.kind in TEXT_BLOCKS or node.kind == "line_break":
        return (*node.children, " ")
    if node.kind == "noted":
        return node.children
    return () if node.kind == "note" else (node,)
