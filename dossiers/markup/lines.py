"""The written lines of a text: what stands on one line of the document."""

from itertools import pairwise

from dossiers.markup.nodes import Content, Node, descendants, rewrite
from dossiers.markup.passages import Passage
from dossiers.markup.plain import plain

BREAKS = frozenset({"line_break", "word_break"})


def is_parted_by_breaks(content: Content) -> bool:
    """Whether its lines are cited by `lb`. A text that has any `l` is cited by those alone."""
    nodes = list(descendants(rewrite(content, lambda node: () if node.kind == "note" else (node,))))
    has_lines = any(node.kind == "line" and plain(node.children) for node in nodes)
    return not has_lines and any(node.kind in BREAKS for node in nodes)


def written_lines(content: Content) -> list[Passage]:
    """Each ends with its block, at a line break, or at one inside a word. None is empty."""
    text = plain(content)
    broken = plain(rewrite(content, _with_sign))
    ends, added = [0], 0
    for place in (place for place, letter in enumerate(broken) if letter in "\n\0"):
        ends.append(place - added)
        added += broken[place] == "\0"
    lines = (Passage.within(text, start, end) for start, end in pairwise([*ends, len(text)]))
    return [line for line in lines if line]


def _with_sign(node: Node) -> Content:
    return ("\0",) if node.kind == "word_break" else (node,)  # no text holds this character
