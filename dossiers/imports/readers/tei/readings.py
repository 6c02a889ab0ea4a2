"""Where a text offers several readings, one stays in the line and the others go in a variant."""

import re

from lxml import etree

from dossiers.markup.values import VARIANT
from dossiers.markup.xml import Element, attribute, detach, select, words
from vocabularies.spelling import fold

_PREFERRED = ("expan", "corr", "reg", "lem")


def choose_readings(root: Element) -> None:
    """`choice` keeps the expanded or corrected reading, and `app` its lemma; else the first."""
    for group in reversed(select(root, "//choice | //app")):  # the innermost first
        readings = select(group, "*[not(self::note or self::wit or self::rdgGrp)] | rdgGrp/*")
        if group.tag == "choice":  # an empty reading is one that the editor has not yet given
            readings = [each for each in readings if words(each) or len(each)]
        kept = next((each for each in readings if each.tag in _PREFERRED), None)
        if kept is None and not _bare_words(group):
            kept = next(iter(readings), None)
        others = [each for each in readings if each is not kept]
        if kept is not None and kept.tag == "expan" and kept.find(".//ex") is not None:
            # Its expansions already show what the scribe wrote.
            others = [
                each for each in others if each.tag != "abbr" or words(each) != _unexpanded(kept)
            ]
        _rewrite(group, kept, others)


def _bare_words(group: Element) -> str:
    return "".join(group.xpath("text()")).strip()


def _unexpanded(reading: Element) -> str:
    return "".join(reading.xpath(".//text()[not(ancestor::ex)]")).strip()


def _sigla(reading: Element) -> str:
    return attribute(reading, "sigla") or attribute(reading, "wit").replace("#", "")


def _rewrite(group: Element, kept: Element | None, others: list[Element]) -> None:
    bare = _bare_words(group)
    remarks = [detach(each) for each in select(group, "note | wit")]
    said = " ".join(map(words, remarks))
    line = bare or "".join([] if kept is None else kept.xpath(".//text()[not(ancestor::note)]"))
    line = line or attribute(kept, "words")
    noted = [(each, _sigla(each)) for each in others if not _is_said(each, said)]
    for rank, (reading, sigla) in enumerate(noted):
        if reading.tag == "rdg" and not words(reading):
            reading.text = "om."
        elif reading.tag == "rdg" and not line.strip() and kept is not None:
            noted[rank] = reading, f"add. {sigla}"
    # An apparatus need not say that the text follows the original.
    if noted and kept is not None and _sigla(kept) not in ("", "A"):
        (repeated := etree.Element("rdg")).text = " ".join(line.split()) or "om."
        noted.insert(0, (repeated, _sigla(kept)))
    noted += [(each, "") for each in remarks]
    tail = group.tail
    group.clear()
    group.tag, group.text, group.tail = "seg", bare, tail
    group.set("type", "noted")
    if kept is not None:
        group.append(_bare(kept, ""))
    note = etree.SubElement(group, "note", type=VARIANT)
    for rank, (each, sigla) in enumerate(noted, 1):
        note.append(_bare(each, f" {sigla}".rstrip() + " ; " * (rank < len(noted))))


def _is_said(reading: Element, remarks: str) -> bool:
    """Whether the editor's own note already gives this reading and its witnesses."""
    sigla = _sigla(reading).split()
    is_named = bool(sigla) and set(sigla) <= set(re.findall(r"\w+", remarks))
    return is_named and f" {fold(words(reading))} ".replace("  ", " ") in f" {fold(remarks)} "


def _bare(element: Element, tail: str) -> Element:
    element.tag, element.tail = "anchor", tail  # which goes without a word in the report
    return element
