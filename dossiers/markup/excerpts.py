"""The words of a passage as a line of their own."""

from dossiers.markup import tei
from dossiers.markup.canonical import Shape, canonical
from dossiers.markup.nodes import TEXT_BLOCKS, Content, Node, rewrite
from dossiers.markup.passages import Passage
from dossiers.markup.plain import between
from dossiers.messages import Notices


def excerpt(content: Content, passage: Passage) -> str:
    """With their markup, but without their notes and line ends."""
    words = rewrite(between(content, passage.start, passage.end), _run_on)
    return tei.dump(canonical(words, Shape.LINE, Notices()))


def _run_on(node: Node) -> Content:
    if node.kind in TEXT_BLOCKS or node.kind == "line_break":
        return (*node.children, " ")
    if node.kind == "noted":
        return node.children
    return () if node.kind == "note" else (node,)
