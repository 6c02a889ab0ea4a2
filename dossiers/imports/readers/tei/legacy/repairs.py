"""Rewrites the older files' own ways of marking notes and colour as the element table's."""

import re
from copy import deepcopy

from lxml import etree

from dossiers.imports.readers.tei.readings import choose_readings
from dossiers.imports.readers.tei.spacing import normalise_spaces
from dossiers.markup import values
from dossiers.markup.xml import XML_ID, Element, attribute, detach, select, wrap
from dossiers.messages import Notices
from dossiers.messages import gettext_noop as _

_RED = values.PALETTE[0].style
_MISPLACED = "//add/p | //p/p | //ex/* | //p/list | //div/head[preceding-sibling::*]"


def repair(root: Element, notices: Notices) -> None:
    if any(re.search("[\x80-\x9f]", text) for text in root.xpath("//text() | //@*")):
        notices.add(_("Control characters were read as the Windows-1252 letters they stand for."))
    for element in select(root, _MISPLACED):
        notices.add(
            _("A misplaced <%(tag)s> in <%(parent)s> was rewritten as valid TEI."),
            tag=element.tag,
            parent=next(element.iterancestors()).tag,
        )
    if select(root, "//div[text()[normalize-space()]]"):
        notices.add(_("Text that stood outside any paragraph was given one."))
    normalise_spaces(root)
    choose_readings(root)
    gather_distant_notes(root)
    for labelled in select(root, "text//p[@n] | text//l[@n]"):  # a gloss's label, on its block
        if len(labelled) == 1 and labelled[0].tag == "add" and not (labelled.text or "").strip():
            labelled[0].set("n", attribute(labelled[0], "n") or attribute(labelled, "n"))
    for block in select(root, "text//note//list | text//figDesc//list | text//item/l"):
        notices.add(_("A <%(tag)s> where only one line fits became line breaks."), tag=block.tag)
    for line in select(root, "text//term/l | text//seg[@type='noted']/l"):
        _as_line_breaks(line)
    for term in select(root, "text//term[@n]"):
        _note_from_attribute(term)
    for element in select(root, "//hi | //l[@rend] | //p[@rend] | //head[@rend]"):
        _colour(element)


def gather_distant_notes(root: Element) -> None:
    """Move each note to the segment that it points at, or that points at it."""
    by_id = {attribute(element, XML_ID): element for element in select(root, "text//*[@xml:id]")}
    pairs = [
        (by_id.get(attribute(note, "target").lstrip("#")), note)
        for note in select(root, "text//note[@target]")
    ] + [
        (segment, by_id.get(attribute(segment, "corresp").lstrip("#")))
        for segment in select(root, "text//seg[@corresp] | text//term[@corresp]")
    ]
    moved: set[Element] = set()
    for segment, note in pairs:
        if segment is None or note is None or note.tag != "note":
            continue
        if segment.tag in ("div", "list", "body", "front") or segment in note.iter():
            continue
        # A note called twice is shown at both places.
        _attach(deepcopy(note) if note in moved else detach(note), segment)
        moved.add(note)


def _attach(note: Element, segment: Element) -> None:
    note.tail = None
    if segment.tag in ("l", "p", "head", "item", "add", "quote"):
        segment.append(note)
        return
    noted = wrap(segment, "seg", type="noted")
    noted.append(note)
    if segment.tag == "seg" and not {"ana", "rend", "facs"} & set(segment.keys()):
        segment.tag = "anchor"  # it has no meaning left, and goes without a word in the report
    elif segment.tag == "term" and not _holds_note(segment):
        segment.tag = "anchor"


def _as_line_breaks(line: Element) -> None:
    """A note's words may run over a line's end, which the note cannot be cut at."""
    following = line.getnext()
    line.addprevious(etree.Element("lb"))
    if (line.tail or "").strip() or (following is not None and following.tag not in ("l", "note")):
        etree.SubElement(line, "lb")
    line.tag = "anchor"


def _holds_note(term: Element) -> bool:
    """Whether `@n` holds a note's text. A bare number only calls a note that stands elsewhere."""
    text = attribute(term, "n")
    return bool(text) and not text.isdigit()


def _note_from_attribute(term: Element) -> None:
    if _holds_note(term):
        text = attribute(term, "n")
        term.tag = "seg"
        term.attrib.clear()
        term.set("type", "noted")
        etree.SubElement(term, "note").text = text


def _colour(element: Element) -> None:
    rend = attribute(element, "rend") or attribute(element, "n")
    style = _RED if rend in ("color", "couleur") else values.colour(f"color: {rend}")
    if style is None:
        return
    if element.tag == "hi":
        element.attrib.clear()
        element.set("style", style)
        return
    # A red line is the main text of a glossed page: its glosses are not red.
    children, text, element.text = list(element), element.text, None
    coloured = etree.SubElement(element, "hi", style=style)
    coloured.text = text
    for child in children:
        if child.tag == "add":
            element.append(child)
            coloured = etree.SubElement(element, "hi", style=style)
            coloured.text, child.tail = child.tail, None
        else:
            coloured.append(child)
