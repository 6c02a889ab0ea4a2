"""Rewrites other projects' editorial signs and styles as those of the element table."""

import re

from lxml import etree

from dossiers.imports.readers.findings import act_link
from dossiers.markup.values import VARIANT
from dossiers.markup.xml import XML_ID, Element, attribute, select, words

_RENAMED = {"emph": "hi", "q": "quote", "mentioned": "hi", "soCalled": "quote"}
# One reading is the element's text, and the other its attribute, as in TEI P4 and CEI.
_READINGS = {"abbr": "expan", "sic": "corr", "orig": "reg"}
_READINGS |= {other: own for own, other in _READINGS.items()}
_STYLES = {
    "i": r"\b(ital\w*|it?)\b",
    "b": r"\b(bold|gras|b)\b",
    "sup": r"\b(sup|super\w*|exposant)\b",
    "u": r"\b(underline\w*|u)\b",
    "sc": r"\b(small-?caps|sc)\b",
}
# A gap's note is French, as the dossiers are.
_UNITS = {"char": "lettre", "letter": "lettre", "word": "mot", "line": "ligne", "page": "page"}
_REASONS = {"illegible": "illisible", "damage": "support endommagé", "lost": "perdu"}


def rewrite_signs(root: Element) -> None:
    renditions = {attribute(each, XML_ID): words(each) for each in root.iter("rendition")}
    for element in select(root, "//text//*"):
        if element.tag in ("emph", "mentioned") and not attribute(element, "rend"):
            element.set("rend", "i")
        tag = element.tag = _RENAMED.get(str(element.tag), str(element.tag))
        if tag in _READINGS and (other := attribute(element, _READINGS[tag])):
            _as_choice(element, other)
        elif tag == "hi":
            _restyle(element, renditions)
        elif tag == "gap":
            _describe(element)
        elif tag == "ref" and attribute(element, "target").startswith(act_link()):
            element.tag = "anchor"  # that act has no number yet


def _as_choice(element: Element, other: str) -> None:
    tag = str(element.tag)
    own = etree.Element(tag)
    own.text, element.text, element.tag = element.text, None, "choice"
    own.extend(list(element))
    element.append(own)
    etree.SubElement(element, _READINGS[tag]).text = other


def _restyle(highlight: Element, renditions: dict[str, str]) -> None:
    """`simple:italic`, `#it`, `underlined:true;` and CSS all say what `@rend` does."""
    pointed = [
        renditions.get(each.lstrip("#"), each) for each in attribute(highlight, "rendition").split()
    ]
    style, rend = attribute(highlight, "style"), attribute(highlight, "rend")
    said = re.sub(r"[\w-]+:\s*false", "", " ".join([*pointed, style, rend * (":" in rend)]).lower())
    if not (found := [name for name, pattern in _STYLES.items() if re.search(pattern, said)]):
        if "strikethrough" in said or "line-through" in said or rend in ("strike", "strikethrough"):
            highlight.tag = "del"
        return
    highlight.set("rend", " ".join([*found, rend * (":" not in rend)]))
    if "color" not in style:
        highlight.attrib.pop("style", None)


def _describe(gap: Element) -> None:
    """A gap is only a sign here, so its extent and its cause go in a variant."""
    count = attribute(gap, "quantity") or attribute(gap, "extent").replace("unknown", "")
    unit = attribute(gap, "unit")
    if known := _UNITS.get(unit.removesuffix("s").removesuffix("acter")):
        unit = known + "s" * (count != "1")
    reason, description = attribute(gap, "reason"), words(gap)
    facts = [count and f"{count} {unit}".strip(), _REASONS.get(reason, reason), description]
    if count or description:
        gap.text = None
        del gap[:]
        note = etree.Element("note", type=VARIANT)
        note.text = f"Lacune\u00a0: {', '.join(filter(None, facts))}."
        note.tail, gap.tail = gap.tail, None
        gap.addnext(note)
