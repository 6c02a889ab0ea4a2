"""Plain text, in which passages are counted, and places in it.

It is the words without their notes, with one newline for each line break and for the end of
each paragraph, line, heading and list item. `_Cursor.walk` is its only definition.
"""

from collections.abc import Iterable

from dossiers.markup.nodes import ANCHOR, TEXT_BLOCKS, Content, Node, is_block


class _Cursor:
    """Goes through a text, gathering its plain form and leaving an anchor at each stop."""

    def __init__(self, stops: Iterable[int] = ()) -> None:
        self.pieces: list[str] = []
        self.offset = 0
        self.stops = sorted(set(stops), reverse=True)

    def walk(self, content: Content) -> list[Node | str]:
        result: list[Node | str] = []
        for child in content:
            if isinstance(child, str):
                result += self._text(child)
            elif child.kind == "note":
                result.append(child)
            elif child.kind == "line_break":
                result += [*self._newline(), child]
            elif child.kind in TEXT_BLOCKS:
                line = tuple(part for part in child.children if not is_block(part))
                rest = child.children[len(line) :]
                result.append(child.holding([*self.walk(line), *self._newline(), *self.walk(rest)]))
            elif child.kind == "expansion":  # holds only text, so an anchor splits it
                parts = self.walk(child.children)
                result += [
                    child.holding([part]) if isinstance(part, str) else part for part in parts
                ]
            else:
                before = [] if is_block(child) else self._anchors()
                result += [*before, child.holding(self.walk(child.children))]
        return result

    def _text(self, text: str) -> list[Node | str]:
        self.pieces.append(text)
        result: list[Node | str] = [*self._anchors()]
        while self.stops and self.stops[-1] < self.offset + len(text):
            cut = self.stops[-1] - self.offset
            self.offset += cut
            result += [text[:cut], *self._anchors()]
            text = text[cut:]
        self.offset += len(text)
        return [*result, text]

    def _newline(self) -> list[Node]:
        anchors = self._anchors()
        self.pieces.append("\n")
        self.offset += 1
        return anchors

    def _anchors(self) -> list[Node]:
        if self.stops and self.stops[-1] == self.offset:
            return [Node(ANCHOR, (), {"n": str(self.stops.pop())})]
        return []


def plain(content: Content) -> str:
    cursor = _Cursor()
    cursor.walk(content)
    return "".join(cursor.pieces)


def with_anchors(content: Content, offsets: Iterable[int]) -> Content:
    """`content` with an anchor, numbered by its offset, before the character at each offset."""
    return tuple(_Cursor(offsets).walk(content))


def after(content: Content, offset: int) -> Content:
    """What a line holds from `offset` on, with its markup."""
    return _beyond_anchor(with_anchors(content, [offset]), forwards=True) or ()


def between(content: Content, start: int, end: int) -> Content:
    """What a text holds between two offsets, with its markup."""
    rest = _beyond_anchor(with_anchors(content, [start, end]), forwards=True) or ()
    head = _beyond_anchor(rest, forwards=False)
    return rest if head is None else head


def _beyond_anchor(content: Content, *, forwards: bool) -> Content | None:
    """What follows the first anchor, or else what precedes it."""
    for index, child in enumerate(content):
        if isinstance(child, str):
            continue
        inner = () if child.kind == ANCHOR else _beyond_anchor(child.children, forwards=forwards)
        if inner is not None:
            cut = (child.holding(inner),) if inner else ()
            return (*cut, *content[index + 1 :]) if forwards else (*content[:index], *cut)
    return None
