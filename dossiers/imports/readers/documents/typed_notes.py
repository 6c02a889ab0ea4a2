"""Notes that were typed by hand: `[1]`, `(a)` or a raised sign, and a paragraph after the text."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from dossiers.markup.inlines import tidy_line
from dossiers.markup.nodes import Content, Node, is_a
from dossiers.markup.plain import between, plain
from dossiers.markup.values import VARIANT

_SIGN = "[0-9]{1,3}|[a-z]{1,2}"
_CALL = re.compile(rf"\s?(?:\[\^?({_SIGN})\]|\(({_SIGN})\)|([¹²³⁰⁴-⁹]+))")
_OPENING = re.compile(rf"(?:\[\^?({_SIGN})\]:?|\(({_SIGN})\)|({_SIGN})[.)]?(?=\s))\s*")
# Several variants often share a paragraph: `(a) partum B. — (b) meum C.`
_NEXT = re.compile(
    rf"\s+[—–-]\s+(?=\(({_SIGN})\)|({_SIGN})[.)]\s)|\n|(?<=[.;])\s+(?=\(({_SIGN})\)\s)"
)
_RAISED = str.maketrans("¹²³⁰⁴⁵⁶⁷⁸⁹", "1230456789")
# A raised letter after a numeral is its ending, and one in brackets within a word an expansion.
_NUMERAL = re.compile(r"(?:\b[IVXLCDM]+|[0-9]|\b[nfrv])$")


def _sign(found: re.Match[str]) -> str:
    return next(filter(None, found.groups()), "").translate(_RAISED)


def notes_in(line: Content) -> list[tuple[str, Content]]:
    """The sign and the text of each note that a paragraph holds."""
    words = plain(line)
    cuts = [(0, 0), *(found.span() for found in _NEXT.finditer(words)), (len(words), 0)]
    starts: list[
        tuple[str, int, int]
    ] = []  # the sign, where the last note ends, where its text starts
    for (end, start), _next in pairwise(cuts):
        opening = _OPENING.match(words, start)
        if not start and line and is_a(line[0], "superscript"):
            opening = re.match(rf"\(?({_SIGN})\)?[.)]?\s*", words[: len(plain(line[:1]))])
        if opening and (starts or not start):
            starts.append((_sign(opening), end, opening.end()))
    ends = [*(end for _sign, end, _start in starts[1:]), len(words)]
    return [
        (sign, tidy_line(between(line, start, end)))
        for (sign, _end, start), end in zip(starts, ends, strict=False)
    ]


def _pieces(line: Content) -> Iterator[tuple[str, Node | str]]:
    """The line's children, cut at each possible call. A call comes with its sign."""
    before = ""
    for child in line:
        if isinstance(child, Node):
            words = plain(child.children).strip()
            is_raised = child.kind == "superscript" or (
                child.kind == "italic"
                and len(child.children) == 1
                and is_a(child.children[0], "superscript")
            )
            found = re.fullmatch(rf"[(\[]?({_SIGN})[)\]]?", words) if is_raised else None
            is_ending = words.isalpha() and _NUMERAL.search(before)
            yield ("" if is_ending or not found else found[1]), child
            before = words
            continue
        position = 0
        for found in _CALL.finditer(child):
            if not child[found.end() : found.end() + 1].isalpha():
                yield "", child[position : found.start()]
                yield _sign(found), found[0]
                position = found.end()
        yield "", child[position:]
        before = child[-20:]


def _signs(line: Content) -> Iterator[str]:
    for sign, child in _pieces(line):
        if sign:
            yield sign
        elif isinstance(child, Node) and child.kind != "note":
            yield from _signs(child.children)


class TypedNotes:
    """Tells which of an act's paragraphs are notes: those that an earlier one calls."""

    def __init__(self, lines: Sequence[Content]) -> None:
        self._lines = lines
        self._first_call: dict[str, int] = {}
        for index, line in enumerate(lines):
            for sign in _signs(line):
                self._first_call.setdefault(sign, index)

    def is_note(self, index: int) -> bool:
        notes = notes_in(self._lines[index])
        return any(self._first_call.get(sign, index) < index for sign, _text in notes[:1])


def with_notes(line: Content, waiting: list[tuple[str, Content]]) -> Content:
    """The line with notes in place of its calls. Each note that is placed leaves `waiting`."""
    placed: list[Node | str] = []
    for sign, child in _pieces(line):
        if sign and (note := next((each for each in waiting if each[0] == sign), None)):
            waiting.remove(note)
            placed.append(Node("note", note[1], {} if sign.isdigit() else {"type": VARIANT}))
        elif isinstance(child, Node) and child.kind != "note" and child.children:
            placed.append(child.holding(with_notes(child.children, waiting)))
        else:
            placed.append(child)
    return tuple(placed)
