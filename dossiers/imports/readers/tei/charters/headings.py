"""Tags what an edition sets above an act's text, where its file only lays it out."""

import re

from lxml import etree

from dossiers.imports.readers.date_lines import is_date_line
from dossiers.imports.readers.tei.charters.fields import spaced_words
from dossiers.markup.xml import Element, attribute, detach, select, words

_QUOTED = "ancestor::floatingText | ancestor::quote | ancestor::note"
_SUMMARIES = ("analyse", "regeste", "regest", "summary")
_YEAR_FIRST = re.compile(r"\[?[0-9]{3,4}\b")  # as editors write a date, and scribes do not


def tag_headings(root: Element) -> None:
    _tag_date(root)
    for block in select(root, f"text/body//p[@rend or @type][not({_QUOTED})]"):
        if {attribute(block, "rend").lower(), attribute(block, "type").lower()} & {*_SUMMARIES}:
            block.tag = "div"
            block.set("type", "summary")
    for note in select(root, "text//note[@type='tradition'][not(ancestor::p | ancestor::l)]"):
        note.tag = "div"
        if not select(note, "p | list | listWit | listBibl"):
            (paragraph := etree.Element("p")).text, note.text = note.text, None
            paragraph.extend(list(note))
            note.append(paragraph)
    for titles in select(
        root, f"text/body//div/listBibl[not({_QUOTED})][not(ancestor::div[@type='tradition'])]"
    ):
        titles.tag = "div"
        titles.set("type", "bibliography")
        for each in titles.findall("bibl"):
            each.tag = "p"


def _tag_date(root: Element) -> None:
    """A heading or an opening line that is only a date, with its place, is the act's date."""
    if select(root, "text//docDate"):
        return
    path = f"(text/front/docTitle | text/front/head | (text/body//dateline[not({_QUOTED})])[1])"
    for line in select(root, path):
        said = spaced_words(line)
        is_first = line.tag != "dateline" or not select(line, "preceding::p[ancestor::body]")
        if (
            is_first
            and _YEAR_FIRST.match(said)
            and is_date_line(said)
            and not words(line).isdigit()
        ):
            if (front := root.find("text/front")) is None:
                select(root, "text")[0].insert(0, front := etree.Element("front"))
            line.tag = "docDate"
            front.append(detach(line))
            return
