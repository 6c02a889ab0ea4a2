"""Reads one of the earlier application's texts, which mix HTML, TEI and its editor's debris.

Its pointers count in the stored string, tags included. So each place is kept as the number of
letters before it, which no change of markup or of spacing can move.
"""

import html
import re
import unicodedata
from bisect import bisect_left
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from html.parser import HTMLParser
from itertools import accumulate

from lxml import etree

from dossiers import limits, markup
from dossiers.markup import Shape, values
from dossiers.markup.nodes import append_text
from dossiers.markup.xml import Element
from dossiers.messages import Notices
from dossiers.messages import gettext_noop as _
from vocabularies.spelling import characters, one_line

_SAME = "p l lb cb pb ex hi add del list item head quote title ref supplied unclear sic gap"
_TAGS: dict[str, tuple[str, dict[str, str]]] = {
    **{tag: (tag, {}) for tag in _SAME.split()},
    **{f"h{level}": ("head", {}) for level in range(1, 7)},
    **dict.fromkeys(["i", "em"], ("hi", {"rend": "i"})),
    **dict.fromkeys(["b", "strong"], ("hi", {"rend": "b"})),
    **dict.fromkeys(["ul", "ol"], ("list", {})),
    **dict.fromkeys(["q", "blockquote"], ("quote", {})),
    **dict.fromkeys(["s", "strike"], ("del", {})),
    **dict.fromkeys(["span", "font"], ("anchor", {})),  # which goes without a remark
    "u": ("hi", {"rend": "u"}),
    "sup": ("hi", {"rend": "sup"}),
    "smallcaps": ("hi", {"rend": "sc"}),
    "persname": ("persName", {}),
    "placename": ("placeName", {}),
    "a": ("ref", {}),
    "cite": ("title", {}),
    "br": ("lb", {}),
    **dict.fromkeys(["div", "td", "th"], ("p", {})),
    **dict.fromkeys(["img", "hr"], ("graphic", {})),  # which goes, with a remark
    "li": ("item", {}),
    "ins": ("add", {}),
}
_EMPTY = ("lb", "cb", "pb", "gap", "graphic")
_ATTRIBUTES = ("rend", "place", "n", "target", "break")
_DEBRIS = {"parsererror", "style", "script"}  # the first is the browser's own complaint
_LONGEST_NAME = 200


@dataclass
class InlineMark:
    """An `adele-…` element, or a reference in words. It lies between two letters."""

    tag: str
    attributes: Mapping[str, str]
    start: int
    end: int


@dataclass
class Fragment:
    tei: str = ""
    marks: list[InlineMark] = field(default_factory=list)
    letters: list[int] = field(default_factory=list)  # where each is in the stored string
    tags: list[tuple[int, int]] = field(default_factory=list)  # the same, with entities
    length: int = 0

    def letters_before(self, offset: int) -> int:
        return bisect_left(self.letters, offset)

    def is_in_a_tag(self, offset: int) -> bool:
        index = bisect_left(self.tags, (offset, 0))
        return index > 0 and offset < self.tags[index - 1][1]


def is_letter(character: str) -> bool:
    """Whether it counts as one: any sign that is kept, but a space or an accent."""
    return bool(characters(character).strip()) and not unicodedata.combining(character)


def read_fragment(stored: str, shape: Shape, notices: Notices) -> Fragment:
    limits.TEXT.check(len(stored) // 10)  # before the slow reading; tags take much of the string
    builder = _Builder(stored, notices)
    for token, end in _tokens(stored):
        builder.add(token, end)
    builder.close(0)
    builder.fragment.tei = markup.tei_of(builder.root, shape, notices)
    return builder.fragment


@dataclass(frozen=True)
class _Token:
    kind: str  # "start", "empty", "end", "text", "entity" or "comment"
    start: int
    tag: str = ""
    attributes: Mapping[str, str] = field(default_factory=dict)


class _Tokenizer(HTMLParser):
    CDATA_CONTENT_ELEMENTS = RCDATA_CONTENT_ELEMENTS = ()  # type: ignore[misc]

    def __init__(self, stored: str) -> None:
        super().__init__(convert_charrefs=False)
        self.tokens: list[_Token] = []
        self._lines = [0, *accumulate(len(line) + 1 for line in stored.split("\n"))]

    def _add(
        self, kind: str, tag: str = "", pairs: list[tuple[str, str | None]] | None = None
    ) -> None:
        line, column = self.getpos()
        attributes = {name: value or "" for name, value in pairs or ()}
        self.tokens.append(_Token(kind, self._lines[line - 1] + column, tag, attributes))

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._add("start", tag, attrs)

    def handle_startendtag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._add("empty", tag, attrs)

    def handle_endtag(self, tag: str) -> None:
        self._add("end", tag)

    def handle_data(self, data: str) -> None:
        self._add("text")

    def handle_entityref(self, name: str) -> None:
        self._add("entity")

    handle_charref = handle_entityref

    def handle_comment(self, data: str) -> None:
        self._add("comment")

    handle_pi = handle_comment

    def handle_decl(self, decl: str) -> None:
        self._add("comment")


def _tokens(stored: str) -> Iterator[tuple[_Token, int]]:
    """Each token, with its end."""
    tokenizer = _Tokenizer(stored)
    tokenizer.feed(stored.replace("<![", "< ["))  # on which the parser would give up
    tokenizer.close()
    ends = [token.start for token in tokenizer.tokens[1:]]
    return zip(tokenizer.tokens, [*ends, len(stored)], strict=False)


class _Builder:
    """Makes a TEI tree of the tokens, whether or not their tags are balanced."""

    def __init__(self, stored: str, notices: Notices) -> None:
        self.root, self.fragment = etree.Element("text"), Fragment(length=len(stored))
        self._stored, self._notices = stored, notices
        self._closed = {name.lower() for name in re.findall(r"</([\w:-]+)", stored)}
        self._open: list[tuple[str, Element, InlineMark | None]] = []

    def add(self, token: _Token, end: int) -> None:
        stored, names = self._stored[token.start : end], [each[0] for each in self._open]
        is_hidden = bool(_DEBRIS & {*names})
        is_known = token.tag in {*_TAGS, *self._closed} or token.tag.startswith("adele-")
        if token.kind == "text" or (token.kind == "start" and not is_known):  # `<ad aquam>`
            if not is_hidden:
                self._write(stored, token.start)
            return
        self.fragment.tags.append((token.start, end))
        if token.kind == "end" and token.tag in names:
            self.close(len(names) - 1 - names[::-1].index(token.tag))
        elif token.kind == "entity" and not is_hidden:
            self._write(html.unescape(stored), token.start, step=0)
        elif token.kind in ("start", "empty") and not is_hidden:
            if token.tag in ("p", "l", "li") and names[-1:] == [token.tag]:
                self.close(len(names) - 1)
            self._start(token)

    def close(self, depth: int) -> None:
        for _tag, _element, mark in self._open[depth:]:
            if mark:
                mark.end = len(self.fragment.letters)
        del self._open[depth:]

    def _write(self, text: str, start: int, step: int = 1) -> None:
        self.fragment.letters += (
            start + step * i for i, each in enumerate(text) if is_letter(each)
        )
        append_text(self._open[-1][1] if self._open else self.root, characters(text))

    def _start(self, token: _Token) -> None:
        limits.DEPTH.check(len(self._open))
        parent, rank = self._open[-1][1] if self._open else self.root, len(self.fragment.letters)
        element, mark = parent, None
        if token.tag in _DEBRIS:
            message = _("<%(tag)s>, which the earlier editor had left in a text, was removed.")
            self._notices.add(message, tag=token.tag)
        elif token.tag.startswith("adele-"):
            mark = InlineMark(token.tag, token.attributes, rank, rank)
        else:
            tag, fixed = _TAGS.get(token.tag) or (re.sub("[^a-z0-9]", "-", token.tag), {})
            attributes, remark = _attributes(tag, token.attributes)
            element = etree.SubElement(parent, tag, {**attributes, **fixed})
            mark = InlineMark("remark", {"words": remark}, rank, rank) if remark else None
        self.fragment.marks += [mark] if mark else []
        if token.kind == "start" and element.tag not in _EMPTY:
            self._open.append((token.tag, element, mark))


def _attributes(tag: str, given: Mapping[str, str]) -> tuple[dict[str, str], str]:
    """Those that TEI has, and what `@ref` says in words if that needs a note."""
    kept = {name: one_line(given[name]) for name in _ATTRIBUTES if name in given}
    ref = one_line(given.get("ref") or given.get("href") or "")
    if tag == "add" and "type" in given:
        kept["type"] = one_line(given["type"])
    if not ref:
        return kept, ""
    if tag == "ref":
        return {**kept, "target": ref}, ""
    if values.url(ref):
        return {**kept, "ref": ref}, ""
    if tag in ("persName", "placeName") and values.usual_name(ref) == ref:
        return {**kept, "key": ref}, ""
    return kept, ref
