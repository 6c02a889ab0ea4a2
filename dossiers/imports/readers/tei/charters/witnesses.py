"""A charter's table of tradition, wherever the file keeps it."""

import re
from collections.abc import Iterator

from lxml import etree

from dossiers import markup
from dossiers.imports.readers.sigla import witness_kind
from dossiers.imports.readers.tei.charters.fields import spaced_words
from dossiers.imports.readers.tei.pointers import siglum_of
from dossiers.markup import Shape, tei
from dossiers.markup.xml import XML_ID as ID
from dossiers.markup.xml import Element, attribute, detach, select, words
from dossiers.messages import Notices
from dossiers.records.tradition import FIELDS, Kind, Witness, manuscript_kind, witness_in
from vocabularies.spelling import fold

_TABLE = "text//div[@type='tradition' or @type='witnesses' or @type='temoins' or @type='sources']"
_ENTRIES = (  # those that are not tagged as witnesses
    f"{_TABLE}//*[self::p or self::item or self::bibl]"
    "[not(ancestor::p | ancestor::item | ancestor::bibl | ancestor::note)]"
)
_KINDS = {
    Kind.MENTION: r"\b(indi[qc]\w+|mention\w*|analyses?|regest\w*)\b",
    Kind.EDITION: r"\b(editions?|printed|print|imprimes?|drucke?)\b",
    Kind.ORIGINAL: r"\borig\w*",
    Kind.COPY: r"\b(copies?|copy|kopien?|abschrift\w*)\b",
}


def take_witnesses(root: Element, notices: Notices) -> list[Witness]:
    """They leave the tree, but for the descriptions of manuscripts, which other fields read."""
    for entry in select(root, f"{_ENTRIES}[@n][string-length(@n) < 4][not(number(@n) >= 0)]"):
        entry.tag = "witness"
    found = [each for element in select(root, "//witness") for each in _witness(element, notices)]
    for element in select(
        root,
        _ENTRIES,
    ):
        listed = _declared_kind(element) if element.tag != "p" else None
        if kind := listed or witness_kind(words(element)):
            line = tei.load(markup.tei_of(detach(element), Shape.LINE, notices))
            found += [witness_in(FIELDS[kind], line)] if line else []
    for heading in select(root, f"//listWit/head | {_TABLE}//head"):
        if _kind_in(words(heading)) or "tradition" in fold(words(heading)):
            detach(heading)
    return found


def _witness(element: Element, notices: Notices) -> Iterator[Witness]:
    siglum, kind = siglum_of(element)[:12], _declared_kind(element)
    for label in select(element, "label | (abbr | idno)[@type='siglum']"):
        if words(label).rstrip(". ") == siglum:
            detach(label)
    for description in select(element, ".//msDesc"):
        parts = select(description, "msIdentifier/*[not(self::country)]")
        (identifier := etree.Element("anchor")).text = ", ".join(
            filter(None, map(spaced_words, parts))
        )
        description.addprevious(identifier)
        if (holder := element.getparent()) is not None:
            holder.insert(holder.index(element), kept := etree.Element("witness", n=siglum))
            kept.append(detach(description, " "))
    own = markup.tei_of(detach(element, " "), Shape.LINE, notices)
    own = re.sub(rf"^({re.escape(siglum)}[.:] )?[\s.:,]*", "", own) if siglum else own
    if not (own or siglum):
        return
    if not siglum and (line := tei.load(own)):  # it may be typed before the words
        typed = witness_in(FIELDS[kind or witness_kind(markup.plain_line(own)) or Kind.COPY], line)
        yield Witness(kind or typed.kind, typed.siglum, typed.description)
    elif kind is None and siglum.islower() and len(siglum) == 1:
        yield Witness(Kind.EDITION, siglum, own)
    else:
        yield Witness(kind or manuscript_kind(siglum, markup.plain_line(own)), siglum, own)


def _declared_kind(element: Element) -> Kind | None:
    """What its own type says, or else the type, the heading or the id of its nearest list."""
    lists = element.iterancestors("listWit", "listBibl", "list")
    said = [attribute(element, "type")]
    for each in lists:
        said += [
            attribute(each, "type"),
            words(each.find("head")),
            attribute(each, ID).split("-")[-1],
        ]
    return next(filter(None, map(_kind_in, said)), None)


def _kind_in(said: str) -> Kind | None:
    """The one kind that these words name. “Original et copies” names none."""
    kinds = [kind for kind, pattern in _KINDS.items() if re.search(pattern, fold(said))]
    return kinds[0] if len(kinds) == 1 else None
