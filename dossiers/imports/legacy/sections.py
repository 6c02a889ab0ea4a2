"""Tells the body's divisions apart: texts, and commentaries of each type."""

from collections import defaultdict
from collections.abc import Iterator

from dossiers import markup
from dossiers.imports.xml import Element, attribute, detach, joined, select, words
from dossiers.markup import Shape
from dossiers.messages import Notices
from dossiers.messages import gettext_noop as _
from dossiers.models import Text
from dossiers.records import CommentaryRecord, TermRef
from vocabularies.models import CommentaryType
from vocabularies.spelling import fold

_UNSPECIFIED = CommentaryType.UNSPECIFIED
_SPELLINGS = {
    "transcription": "transcription",
    "translation": "translation traduction",
    "regeste": "regeste",
    "speech": "speech",
    "facsimile": "facsimile",
    "diplomatic": "diplomatic diplomatique",
    "history": "history histoire historique",
    "paleography": "paleography palaeography paleographie paleographique",
    "law": "law droit juridique",
    "philology": "philology philologie philologique",
    "sigillography": "sigillography sigillographie sigillographique",
}
_KINDS = {word: kind for kind, spellings in _SPELLINGS.items() for word in spellings.split()}
_CONTAINERS = ("text", "comments")
# Headings that only name their section, without spaces: the page gives each its own.
_NAMES = {
    "transcription": ["transcription"],
    "translation": ["traduction"],
    "regeste": ["regeste"],
    "speech": ["partiedudiscours", "partiesdudiscours"],
    "diplomatic": ["commentairediplomatique"],
    "history": ["commentairehistorique"],
    "paleography": ["commentairepaleographique"],
    _UNSPECIFIED: ["commentaire"],
}


def read_sections(
    root: Element, notices: Notices
) -> tuple[dict[str, str], tuple[CommentaryRecord, ...]]:
    undivided = not select(root, "text//div")
    found = [section for part in select(root, "text/*") for section in _sections(part)]
    if undivided and len(found) == 1:
        found = [(Text.Kind.TRANSCRIPTION.value, found[0][1])]  # a body that is just the act
    by_kind: dict[str, list[Element]] = defaultdict(list)
    commentaries = []
    for kind, division in found:
        _drop_own_name(kind, division)
        if kind in ("speech", "facsimile"):
            _drop_leftovers(division, notices)
        if kind in Text.Kind.values:
            by_kind[kind].append(division)
        elif tei := markup.tei_of(division, Shape.TEXT, notices):
            commentaries.append(CommentaryRecord(TermRef(kind), tei))
    texts = {
        kind: markup.tei_of(joined(parts), Shape.TEXT, notices) for kind, parts in by_kind.items()
    }
    return {kind: tei for kind, tei in texts.items() if tei}, tuple(commentaries)


def _sections(container: Element) -> Iterator[tuple[str, Element]]:
    for division in container.findall("div"):
        detach(division, " ")
        names = [
            fold(attribute(division, name)).replace(" ", "") for name in ("type", "subtype", "n")
        ]
        kind = next((_KINDS[name] for name in names if name in _KINDS), None)
        if kind is None and names[0] in _CONTAINERS:
            yield from _sections(division)
            continue
        inner = [
            (_KINDS[name], detach(nested, " "))
            for nested in select(division, ".//div[@type]")
            if _KINDS.get(name := fold(attribute(nested, "type")), kind) != kind
        ]
        yield kind or _UNSPECIFIED, division
        yield from inner
    if words(container):
        yield _UNSPECIFIED, container


def _drop_own_name(kind: str, division: Element) -> None:
    head = division.find("head")
    if head is not None and fold(words(head)).replace(" ", "") in _NAMES.get(kind, []):
        detach(head)


def _drop_leftovers(division: Element, notices: Notices) -> None:
    """Empty the paragraphs in which, their segments gone, no word is left."""
    for block in select(division, ".//p | .//ab | .//l"):
        if not fold(words(block)) and block.find(".//figure") is None:
            if words(block).strip():
                notices.add(
                    _("Punctuation between the segments of the speech parts or zones was left out.")
                )
            detach(block)
