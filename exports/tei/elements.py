"""Making and laying out TEI elements."""

from lxml import etree

from dossiers.markup import tei
from dossiers.markup.tei import TEI_NAMESPACE, XML, local_name

Element = etree._Element

# These hold no text of their own in an export, so white space in them changes no word.
_STRUCTURE = frozenset(
    [
        "TEI",
        "teiHeader",
        "fileDesc",
        "titleStmt",
        "editionStmt",
        "respStmt",
        "publicationStmt",
        "availability",
        "seriesStmt",
        "notesStmt",
        "sourceDesc",
        "bibl",
        "msDesc",
        "msIdentifier",
        "history",
        "origin",
        "encodingDesc",
        "editorialDecl",
        "classDecl",
        "taxonomy",
        "profileDesc",
        "creation",
        "langUsage",
        "textClass",
        "keywords",
        "handNotes",
        "handNote",
        "revisionDesc",
        "listChange",
        "listWit",
        "listBibl",
        "abstract",
        "appInfo",
        "analytic",
        "biblStruct",
        "lg",
        "facsimile",
        "surface",
        "text",
        "front",
        "body",
        "div",
        "list",
        "ab",
        "standOff",
        "spanGrp",
        "linkGrp",
    ]
)


def add(parent: Element, tag: str, text: str = "", /, **attributes: object) -> Element:
    """Append a TEI element, without its empty attributes. `id` and `lang` are those of XML."""
    element = etree.SubElement(parent, etree.QName(TEI_NAMESPACE, tag))
    element.text = text or None
    for name, value in attributes.items():
        if value not in (None, ""):
            element.set(XML + name if name in ("id", "lang") else name.rstrip("_"), str(value))
    return element


def fill(element: Element, fragment: str) -> Element:
    tei.write(tei.load(fragment), element, TEI_NAMESPACE)
    return element


def indent(element: Element, depth: int = 0) -> None:
    texts = [element.text, *(child.tail for child in element)]
    if local_name(element) not in _STRUCTURE or any(text and text.strip() for text in texts):
        return
    if local_name(element) == "bibl" and element.get("type"):  # prose, where a space counts
        return
    margin = "\n" + "  " * depth
    element.text = margin + "  " if len(element) else None
    for child in element:
        indent(child, depth + 1)
        child.tail = margin if child.getnext() is None else margin + "  "
