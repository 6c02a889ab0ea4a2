"""Notes that were typed by hand: `[1]`, `(a)` or a raised sign, and a paragraph after the text."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from dossiers.markup.inlines import tidy_line
from dossiers.markup.nodes import LINE_BREAK, Content, Node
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
    line = tidy_line(tuple(_with_plain_signs(line))) if line and _raised_sign(line[0]) else line
    words = plain(line)
    # Each note's sign, where the note before it ends, and where its own text starts.
    starts: list[tuple[str, int, int]] = []
    for end, start in [(0, 0), *(found.span() for found in _NEXT.finditer(words))]:
        if (opening := _OPENING.match(words, start)) and (starts or not start):
            starts.append((_sign(opening), end, opening.end()))
    ends = [*(end for _sign, end, _start in starts[1:]), len(words)]
    return [
        (sign, tidy_line(between(line, start, end)))
        for (sign, _end, start), end in zip(starts, ends, strict=False)
    ]


def _raised_sign(child: Node | str) -> str:
    """The sign, if this is one that is raised, in italics or not."""
    if isinstance(child, str):
        return ""
    if child.kind == "italic" and len(child.children) == 1:
        return _raised_sign(child.children[0])
    found = re.fullmatch(rf"[(\[]?({_SIGN})[)\].]?", plain(child.children).strip())
    return found[1] if found and child.kind == "superscript" else ""


def _with_plain_signs(line: Content) -> Iterator[Node | str]:
    """A raised sign that opens the paragraph, or follows a space, opens a note."""
    for before, child, following in zip((" ", *line), line, (*line[1:], ""), strict=False):
        if (sign := _raised_sign(child)) and isinstance(before, str) and before[-1:].isspace():
            yield from (LINE_BREAK, f"({sign}) ") if child is not line[0] else (f"({sign}) ",)
        elif isinstance(child, str) and _raised_sign(following):
            yield re.sub(r"\s[—–-]\s$", " ", child)
        else:
            yield child


def _pieces(line: Content) -> Iterator[tuple[str, Node | str]]:
    """The line's children, cut at each possible call. A call comes with its sign."""
    before = ""
    for child in line:
        if isinstance(child, Node):
            sign = _raised_sign(child)
            is_an_ending = sign.isalpha() and _NUMERAL.search(before)
            is_a_line_number = sign.isdigit() and before.rstrip().endswith(("|", "/"))
            yield ("" if is_an_ending or is_a_line_number else sign), child
            before = plain(child.children).strip()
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


def doubtful_signs(lines: Sequence[Content], notes: list[tuple[str, Content]]) -> list[str]:
    """Those that have more possible calls than notes."""
    written = Counter(sign for sign, _text in notes)
    called = Counter(sign for line in lines for sign in _signs(line)) if notes else written
    return [sign for sign in written if called[sign] > written[sign]]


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
