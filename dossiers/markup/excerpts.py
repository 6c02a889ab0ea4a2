"""The words of a passage as a line of their own."""

from bisect import bisect_left, bisect_right
from itertools import accumulate

from dossiers.markup import tei
from dossiers.markup.canonical import Shape, canonical
from dossiers.markup.nodes import TEXT_BLOCKS, Content, Node, rewrite
from dossiers.markup.passages import Passage
from dossiers.markup.plain import between, plain
from dossiers.messages import Notices


class Excerpts:
    """Cuts passages out of one text, which is parsed only once."""

    def __init__(self, fragment: str) -> None:
        self._blocks = tei.load(fragment)
        texts = [plain((block,)) for block in self._blocks]
        self.plain = "".join(texts)
        self._starts = [0, *accumulate(map(len, texts))]

    def of(self, passage: Passage) -> str:
        """The passage as a line of TEI, with its markup but without notes and line ends."""
        start = self._starts[bisect_right(self._starts, passage.start) - 1]
        words = between(self.blocks_of(passage), passage.start - start, passage.end - start)
        return tei.dump(canonical(rewrite(words, _on_one_line), Shape.LINE, Notices()))

    def blocks_of(self, passage: Passage) -> Content:
        """The blocks that hold the passage. If an edit spares them, its excerpt is unchanged."""
        return self._blocks[
            bisect_right(self._starts, passage.start) - 1 : bisect_left(self._starts, passage.end)
        ]


def _on_one_line(node: Node) -> Content:
    if node.kind in TEXT_BLOCKS or node.kind == "line_break":
        return (*node.children, " ")
    if node.kind == "noted":
        return node.children
    return () if node.kind == "note" else (node,)
