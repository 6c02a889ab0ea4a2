"""The tags that Transkribus puts on a line's words: `person {offset:4; length:9;}`."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from dossiers.markup import Shape, clean_tei, tei
from dossiers.markup.nodes import Content, Node
from dossiers.markup.values import VARIANT
from vocabularies.spelling import characters

_ELEMENTS = {"person": "person", "place": "place", "unclear": "unclear", "sic": "sic"}
_ELEMENTS |= {"add": "addition", "del": "deletion", "supplied": "supplied", "work": "work"}
_STYLES = {"strikethrough": "deletion", "italic": "italic", "bold": "bold"}
_STYLES |= {"superscript": "superscript", "underlined": "underline", "smallCaps": "small_capitals"}
_MOST_TAGS = 40  # on one line, so that they never nest past the limit


@dataclass(frozen=True)
class _Tag:
    start: int
    end: int
    kind: str  # a name of the element table
    words: str = ""  # an expansion's, or a note's


def tagged_line(text: str, custom: str) -> str:
    """The line as TEI."""
    tags = sorted(_tags(custom, len(text)), key=lambda tag: (tag.start, -tag.end))[:_MOST_TAGS]
    return clean_tei(tei.dump(_marked(text, 0, len(text), tags)), Shape.LINE).tei


def _tags(custom: str, length: int) -> Iterator[_Tag]:
    for name, body in re.findall(r"(\w{1,30})\s?\{([^{}]*)\}", custom):
        given = {key: _unescaped(value) for key, value in re.findall(r"(\w{1,30}):([^;]*)", body)}
        if not all(re.fullmatch("[0-9]{1,6}", given.get(key, "")) for key in ("offset", "length")):
            continue
        start = min(int(given["offset"]), length)
        end = min(start + int(given["length"]), length)
        if name == "abbrev" and given.get("expansion"):
            yield _Tag(start, end, "expansion", given["expansion"])
        elif name == "gap":
            yield _Tag(start, end, "gap")
        elif name in _ELEMENTS:
            yield _Tag(start, end, _ELEMENTS[name])
        yield from (
            _Tag(start, end, kind) for key, kind in _STYLES.items() if given.get(key) == "true"
        )
        if words := given.get("comment") or given.get("correction"):
            yield _Tag(start, end, "noted", words)


def _unescaped(value: str) -> str:
    return characters(
        re.sub(r"\\u([0-9a-fA-F]{4})", lambda code: chr(int(code[1], 16)), value)
    ).strip()


def _marked(text: str, start: int, end: int, tags: list[_Tag]) -> Content:
    """The words from `start` to `end`. A tag that runs out of an earlier one is cut in two."""
    content: list[Node | str] = []
    while tags:
        tag, *others = tags
        inner = [
            _Tag(e.start, min(e.end, tag.end), e.kind, e.words) for e in others if e.start < tag.end
        ]
        tags = [
            each if each.start >= tag.end else _Tag(tag.end, each.end, each.kind)
            for each in others
            if each.start >= tag.end or (each.end > tag.end and not each.words)
        ]
        content += [characters(text[start : tag.start]), *_element(tag, text, inner)]
        start = tag.end
    return (*content, characters(text[start:end]))


def _element(tag: _Tag, text: str, inner: list[_Tag]) -> Content:
    if tag.kind == "expansion":
        content = _expanded(characters(text[tag.start : tag.end]), tag.words)
        for other in inner:  # its letters have moved, so these take the whole word
            content = (
                content if other.words or other.kind == "gap" else (Node(other.kind, content),)
            )
        return content
    words = _marked(text, tag.start, tag.end, inner)
    if tag.kind == "gap":
        return (Node("gap"), *words)
    return (Node(tag.kind, (*words, Node("note", (tag.words,))) if tag.words else words),)


def _expanded(written: str, expansion: str) -> Content:
    """`dni` and `domini` give `d(omi)ni`. If the letters do not all recur, a variant gives them."""
    letters, content = list(written.rstrip(".")), []
    for letter in expansion:
        is_written = bool(letters) and letters[0].lower() == letter.lower()
        content.append(letter if is_written else Node("expansion", (letter,)))
        del letters[:is_written]
    note = Node("note", (written,), {"type": VARIANT})
    return (Node("noted", (expansion, note)),) if letters else tuple(content)
