"""Finds the notes of a text with their places, and puts a note on a stretch of words."""

from collections.abc import Sequence
from dataclasses import dataclass

from dossiers.markup.nodes import ANCHOR, Content, Node, is_a, is_block, rewrite
from dossiers.markup.plain import plain, with_anchors

# No stored text holds these.
_OPENS, _CALL, _CLOSES = "\x01\x02\x03"


@dataclass(frozen=True)
class PlacedNote:
    """`start` and `end` count in the plain text. They are equal for a note on a point."""

    start: int
    end: int
    note: Node


def notes_of(content: Content) -> list[PlacedNote]:
    notes: list[Node] = []

    def flagged(node: Node) -> Content:
        if node.kind == "note":
            return (_CALL,)
        return (_OPENS, *node.children, _CLOSES) if node.kind == "noted" else (node,)

    _gather(content, notes)
    text, offset, starts = plain(rewrite(content, flagged)), 0, []
    placed: list[PlacedNote] = []
    for index, character in enumerate(text):
        if character == _OPENS:
            starts.append(offset)
        elif character == _CALL:
            start = starts.pop() if text.startswith(_CLOSES, index + 1) else offset
            placed.append(PlacedNote(start, offset, notes[len(placed)]))
        elif character != _CLOSES:
            offset += 1
    return placed


def with_notes(content: Content, notes: Sequence[PlacedNote]) -> Content:
    """The text with more notes. One whose words span several blocks takes the last one's."""
    content = with_anchors(content, [edge for each in notes for edge in (each.start, each.end)])
    for each in notes:
        content = _noted(content, str(each.start), str(each.end), each.note)
    return rewrite(content, lambda node: () if node.kind == ANCHOR else (node,))


def _gather(content: Content, notes: list[Node]) -> None:
    for child in content:
        if isinstance(child, Node) and child.kind == "note":
            notes.append(child)
        elif isinstance(child, Node):
            _gather(child.children, notes)


def _noted(content: Content, start: str, end: str, note: Node) -> Content:
    first, last = _index_of(content, start), _index_of(content, end)
    if last is None:
        return (*content, note)
    child = content[last]
    assert isinstance(child, Node)
    if child.kind != ANCHOR and (first == last or is_block(child)):
        inner = child.holding(_noted(child.children, start, end, note))
        return (*content[:last], inner, *content[last + 1 :])
    before, rest = _cut(content, start, keeps_noted_after=True)
    words, after = _cut(rest, end, keeps_noted_after=False)
    return (*before, Node("noted", (*words, note)), *after)


def _index_of(content: Content, name: str) -> int | None:
    """Of the child that is or holds this anchor."""
    for index, child in enumerate(content):
        if isinstance(child, str):
            continue
        is_the_anchor = child.kind == ANCHOR and child.attrs["n"] == name
        if is_the_anchor or _index_of(child.children, name) is not None:
            return index
    return None


def _cut(content: Content, name: str, *, keeps_noted_after: bool) -> tuple[Content, Content]:
    """What precedes the anchor, and the rest. Another note's words are not cut in two."""
    if (index := _index_of(content, name)) is None:
        return (), content
    child = content[index]
    assert isinstance(child, Node)
    if is_a(child, ANCHOR, "noted"):
        index += child.kind == "noted" and not keeps_noted_after
        return content[:index], content[index:]
    head, tail = _cut(child.children, name, keeps_noted_after=keeps_noted_after)
    return (*content[:index], child.holding(head)), (child.holding(tail), *content[index + 1 :])
