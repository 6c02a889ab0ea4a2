"""Passages, from the anchors in a text and the spans that point at them."""

import unicodedata
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from functools import cache
from itertools import accumulate

from dossiers.markup.passages import Passage, State
from dossiers.markup.xml import XML_ID, Element, attribute, select
from vocabularies.spelling import characters


class Passages:
    """The spans of a document that lie in one text, or are lost.

    An anchor is placed by the letters before it, not the spaces: the file may have been
    indented anew, or its accents decomposed.
    """

    def __init__(self, root: Element, division: Element | None, plain: str) -> None:
        self._plain = plain
        self._spans = {attribute(span, XML_ID): span for span in select(root, "standOff//span")}
        self._anchors: dict[str, int] = {}
        letters = 0
        for piece in _pieces(division) if division is not None else ():
            if isinstance(piece, str):
                letters += _letters(characters(piece))
            else:
                self._anchors[attribute(piece, XML_ID)] = letters
        self._letters_before = [0, *accumulate(map(_letters_in_one, plain))]

    def at(self, pointer: str) -> Passage | None:
        span = self._spans.get(pointer.lstrip("#"))
        if span is None:
            return None
        kind = attribute(span, "type")
        if kind == State.LOST:
            text = "".join(span.itertext()).strip()
            return Passage.lost(text) if text else None
        before, after = (
            self._anchors.get(attribute(span, end).lstrip("#")) for end in ("from", "to")
        )
        if before is None or after is None:
            return None
        start = bisect_right(self._letters_before, before) - 1
        end = bisect_left(self._letters_before, after)
        state = State.CHECK if kind == State.CHECK else State.ANCHORED
        return Passage.within(self._plain, start, end, state)


def _pieces(element: Element) -> Iterator[str | Element]:
    yield element.text or ""
    for child in element:
        if child.tag == "anchor":
            yield child
        elif child.tag != "note":
            yield from _pieces(child)
        yield child.tail or ""


def _letters(text: str) -> int:
    return len("".join(unicodedata.normalize("NFD", text).split()))


_letters_in_one = cache(_letters)
