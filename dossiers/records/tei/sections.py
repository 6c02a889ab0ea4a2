"""Sorts the divisions of a TEI body into texts and commentaries."""

from collections import defaultdict
from collections.abc import Iterator

from dossiers import markup
from dossiers.markup import Shape
from dossiers.markup.xml import Element, attribute, detach, joined, select, words
from dossiers.messages import Notices
from dossiers.messages import gettext_noop as _
from dossiers.records import TEXT_KINDS, CommentaryRecord, TermRef
from vocabularies.codes import UNSPECIFIED
from vocabularies.spelling import fold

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
    "paleography": ["commentairepaléographique"],
    UNSPECIFIED: ["commentaire"],
}


def read_sections(
    root: Element, notices: Notices
) -> tuple[dict[str, str], tuple[CommentaryRecord, ...]]:
    undivided = not select(root, "text//div")
    found = [section for part in select(root, "text/*") for section in _sections(part)]
    if undivided and len(found) == 1:
        found = [("transcription", found[0][1])]  # a body that is just the act
    by_kind: dict[str, list[Element]] = defaultdict(list)
    commentaries = []
    for kind, division in found:
        _drop_own_name(kind, division)
        if kind in ("speech", "facsimile"):
            _drop_leftovers(division, notices)
        if kind in TEXT_KINDS:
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
        kind = _kind(division)
        if kind is None and attribute(division, "type") in _CONTAINERS:
            yield from _sections(division)
        else:
            yield from _with_inner_sections(kind or UNSPECIFIED, division)
    if words(container):
        yield UNSPECIFIED, container


def _with_inner_sections(kind: str, division: Element) -> list[tuple[str, Element]]:
    """The division, then the sections that it wrongly holds because it was left unclosed."""
    sections = [(kind, division)]
    for nested in division.findall(".//div"):
        own = _kind(nested)
        if own is None and kind in TEXT_KINDS and attribute(nested, "type") == UNSPECIFIED:
            own = UNSPECIFIED
        if own not in (None, kind) and division in nested.iterancestors():
            sections += _with_inner_sections(own or kind, detach(nested, " "))
    return sections


def _kind(division: Element) -> str | None:
    names = (fold(attribute(division, name)).replace(" ", "") for name in ("type", "subtype", "n"))
    return next((_KINDS[name] for name in names if name in _KINDS), None)


def _drop_own_name(kind: str, division: Element) -> None:
    head = division.find("head")
    if "".join(words(head).lower().split()).removesuffix(".") in _NAMES.get(kind, []):
        detach(division.findall("head")[0])


def _drop_leftovers(division: Element, notices: Notices) -> None:
    """Remove the paragraphs that have no word left once their segments are taken out."""
    for block in select(division, ".//p | .//ab | .//l"):
        if not fold(words(block)) and block.find(".//figure") is None:
            if words(block).strip():
                notices.add(
                    _("Punctuation between the segments of the speech parts or zones was left out.")
                )
            detach(block)
