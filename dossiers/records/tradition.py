"""The table of tradition: an act's manuscripts, then its editions, then the works that mention it.

Editors type it as it is printed, one witness to a paragraph, with its siglum first: `B. Copie…`.
The field says whether it is a manuscript, an edition or a mention. A manuscript is an original if
its first word says so or, failing that, if its siglum is A.
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from enum import StrEnum, auto
from typing import Any

from dossiers.markup import clean_tei, plain_line, tei
from dossiers.markup.canonical import Shape
from dossiers.markup.inlines import tidy_line
from dossiers.markup.nodes import Content, Node, is_a
from dossiers.markup.plain import after, plain
from dossiers.records import DossierRecord


class Kind(StrEnum):
    ORIGINAL = auto()
    COPY = auto()
    EDITION = auto()
    MENTION = auto()


FIELDS = {
    Kind.ORIGINAL: "witnesses",
    Kind.COPY: "witnesses",
    Kind.EDITION: "printed_editions",
    Kind.MENTION: "mentioned_in",
}
_INDEX = "[0-9¹²³⁴-⁹'’′]{0,2}"
_USUAL_SIGLA = {
    "witnesses": re.compile(rf"([A-Z]{_INDEX})[.):]\s+"),
    "printed_editions": re.compile(rf"([a-z]{_INDEX})[.):]\s+"),
}
_ITALIC_SIGLUM = re.compile(r"([^\s.]{1,12})\.\s+")
_SAYS_ORIGINAL = re.compile(r"\W*(orig|minute\b)", re.IGNORECASE)
_SAYS_COPY = re.compile(r"\W*(cop(ie|y|ia)\b|cart|vidimus|transcription|abschrift)", re.IGNORECASE)
_SUPPLIED = {Kind.ORIGINAL: "[Original.] ", Kind.COPY: "[Copie.] "}


@dataclass(frozen=True)
class Witness:
    kind: Kind
    siglum: str
    description: str  # one line of TEI, without the siglum


def witnesses_of(record: DossierRecord) -> list[Witness]:
    """In the order in which an edition prints them."""
    found = (
        witness_in(name, line)
        for name in dict.fromkeys(FIELDS.values())
        for line in lines_of(getattr(record, name))
    )
    return sorted(found, key=lambda each: list(Kind).index(each.kind))


def lines_of(fragment: str) -> list[Content]:
    return [block.children for block in tei.load(fragment) if isinstance(block, Node)]


def witness_in(field: str, line: Content) -> Witness:
    """The witness that one paragraph of this field describes."""
    siglum, start = _siglum(field, line)
    description = tei.dump(tidy_line(after(line, start)) if start else line)
    if field == "witnesses":
        return Witness(manuscript_kind(siglum, plain_line(description)), siglum, description)
    return Witness(Kind.MENTION if field == "mentioned_in" else Kind.EDITION, siglum, description)


def _siglum(field: str, line: Content) -> tuple[str, int]:
    """The siglum, and where the rest starts. One that is not a single letter must be in italics."""
    if field not in _USUAL_SIGLA:
        return "", 0
    words = plain(line)
    found = _USUAL_SIGLA[field].match(words)
    if not found and is_a(line[0], "italic") and (found := _ITALIC_SIGLUM.match(words)):
        is_title = field == "printed_editions" and len(found[1]) > 3
        found = None if is_title or plain(line[:1]) != found[1] else found
    return (found[1], found.end()) if found else ("", 0)


def manuscript_kind(siglum: str, description: str) -> Kind:
    is_a_first = re.fullmatch(f"A{_INDEX}", siglum) and not _SAYS_COPY.match(description)
    return Kind.ORIGINAL if is_a_first or _SAYS_ORIGINAL.match(description) else Kind.COPY


def with_witnesses(record: DossierRecord, witnesses: Iterable[Witness]) -> DossierRecord:
    """The record with these added to its table."""
    values = {name: getattr(record, name) for name in FIELDS.values()}
    for witness in witnesses:
        values[FIELDS[witness.kind]] += f"<p>{_written(witness)}</p>"
    tidied: dict[str, Any] = {
        name: clean_tei(each, Shape.PARAGRAPHS).tei for name, each in values.items()
    }
    return replace(record, **tidied)


def _written(witness: Witness) -> str:
    """Its paragraph. A kind that the siglum and the words would not give is added in brackets."""
    words, usual = witness.description, _USUAL_SIGLA.get(FIELDS[witness.kind])
    if witness.kind in _SUPPLIED:
        is_plain = manuscript_kind(witness.siglum, plain_line(words)) is witness.kind
        words = words if is_plain else _SUPPLIED[witness.kind] + words
    if not witness.siglum:
        return words
    is_usual = usual is None or usual.fullmatch(f"{witness.siglum}. ")
    siglum = (witness.siglum,) if is_usual else (Node("italic", (witness.siglum,)),)
    return f"{tei.dump(siglum)}. {words}"


def printed(record: DossierRecord, mentioned: str) -> str:
    """The table as one fragment, with its sigla in italics. `mentioned` heads the mentions."""
    return tei.dump(tuple(_printed(witnesses_of(record), mentioned)))


def _printed(witnesses: list[Witness], mentioned: str) -> Iterator[Node]:
    before_a_mention: Content = (Node("small_capitals", (mentioned,)), " ")
    for witness in witnesses:
        opening: Content = (Node("italic", (witness.siglum,)), ". ") if witness.siglum else ()
        if witness.kind is Kind.MENTION:
            opening, before_a_mention = before_a_mention, ("— ",)
        yield Node("paragraph", (*opening, *tei.load(witness.description)))
