"""Takes a charter's fields out of its tree."""

import re
from collections.abc import Iterable
from copy import deepcopy
from textwrap import shorten

from dossiers import markup
from dossiers.imports.readers.tei.legacy.header import prose_of
from dossiers.markup import Shape
from dossiers.markup.xml import Element, detach, joined, select, words
from dossiers.messages import Notices
from dossiers.records import PressmarkRecord, TermRef
from vocabularies.spelling import fold, one_line

_LONGEST_NAME = 200
_TITLE_LENGTH = 120


class Fields:
    """Reads fields by XPath, and removes each from the tree, so that the rest can be reported."""

    def __init__(self, root: Element, notices: Notices) -> None:
        self._root, self._notices = root, notices

    def take(self, path: str) -> list[Element]:
        """Remove and return the outermost elements at `path` that are not empty."""
        found = [
            each
            for each in select(self._root, path)
            if words(each) or each.find(".//gap") is not None
        ]
        chosen = set(found)
        return [
            detach(each, " ")
            for each in [each for each in found if chosen.isdisjoint(each.iterancestors())]
        ]

    def names(self, path: str, longest: int = _LONGEST_NAME) -> list[str]:
        """Remove and return the short values at `path`. A longer one stays, to be reported."""
        found = {each: spaced_words(each) for each in select(self._root, path)}
        fitting = {each: name for each, name in found.items() if 0 < len(name) <= longest}
        for each in fitting:
            take_leaving_notes(each)
        return list(dict.fromkeys(fitting.values()))

    def name(self, *paths: str, longest: int = _LONGEST_NAME) -> str:
        """The first short value at the first of `paths` that has any."""
        found = (self.names(f"({path})[normalize-space()][1]", longest) for path in paths)
        return next(filter(None, found), [""])[0]

    def institution(self, holder: str) -> TermRef | None:
        """The holding institution, named with its town. An address in brackets is its URI."""
        name = self.name(
            *(f"{holder}/{tag}" for tag in ("arch", "repository", "institution")), longest=190
        )
        town = self.name(f"{holder}/settlement", longest=100) if name else ""
        uri = ""
        if linked := re.fullmatch(r"(.+) \((https?://[\w-]+\.[\w./-]+)\)", name):
            name, uri = linked.groups()
        return TermRef(label=name if town in name else f"{town}, {name}", uri=uri) if name else None

    def text(self, path: str) -> str:
        return self.text_of(self.take(path))

    def text_of(self, elements: Iterable[Element]) -> str:
        whole = joined([])
        for element in elements:
            part = joined([element])
            part.tag = "anchor" if len(select(part, "div | p | ab | l | lg | head | list")) else "p"
            whole.append(part)
        return markup.tei_of(whole, Shape.TEXT, self._notices)

    def prose(self, path: str) -> str:
        holder = joined([])
        holder.extend(self.take(path))
        return prose_of([holder], self._notices)


def spaced_words(element: Element) -> str:
    """The element's words without its notes, with spaces between its structured parts."""
    copy = without_notes(element)
    if copy.xpath("text()[normalize-space()] | hi | ex | seg"):
        return words(copy)
    return one_line(" ".join(map(spaced_words, copy)))


def take_leaving_notes(element: Element) -> None:
    """Remove the element, but leave its notes in the tree, to be kept or reported."""
    for note in select(element, ".//note"):
        element.addprevious(detach(note))
    detach(element, " ")


def without_notes(element: Element) -> Element:
    copy = deepcopy(element)
    for note in copy.findall(".//note"):
        detach(note)
    return copy


def term(label: str) -> TermRef | None:
    return None if fold(label) in ("", "s l", "o o", "sans lieu") else TermRef(label=label)


def pressmarks(parts: Iterable[str]) -> tuple[PressmarkRecord, ...]:
    label = ", ".join(filter(None, parts))
    return (PressmarkRecord(label),) if label else ()


def title_from(summary: str) -> str:
    """A title made from the start of the summary, for an act that has none."""
    words = markup.plain_line(re.sub("^<head>.*?</head>(?=<)", "", summary))  # that is its date
    if len(words) > _TITLE_LENGTH:
        start = shorten(words, _TITLE_LENGTH - 1, placeholder="").rstrip(" \xa0,;:«")
        is_quoting = start.count("«") > start.count("»")
        words = f"{start}…\xa0»" if is_quoting else f"{start}…"
    return markup.text_to_tei(words)
