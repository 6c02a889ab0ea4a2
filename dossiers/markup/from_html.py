"""HTML to nodes: the editor's own, or whatever was pasted. This is also the sanitiser."""

from lxml import etree

from dossiers import limits
from dossiers.markup.editor_html import LEAD_CLASS, NOTE_ATTRIBUTE
from dossiers.markup.elements import ELEMENTS, TABLE, Element, Level
from dossiers.markup.nodes import (
    LINE_BREAK,
    TEXT_BLOCKS,
    Content,
    Node,
    build,
    check_size,
    is_block,
    report_unwrapped,
)
from dossiers.markup.outline import RANK
from dossiers.markup.values import VARIANT
from dossiers.messages import Notices
from vocabularies.spelling import characters

_BY_CLASS = {row.html_class: row for row in TABLE if row.html_class}
_BY_TAG = {
    **{row.html_tag: row for row in TABLE if not row.html_class},
    **dict.fromkeys(["h1", "h3", "h4", "h5", "h6"], ELEMENTS["heading"]),
    **dict.fromkeys(["s", "strike"], ELEMENTS["deletion"]),
    "em": ELEMENTS["italic"],
    "b": ELEMENTS["bold"],
    "ol": ELEMENTS["list"],
    "div": ELEMENTS["paragraph"],
}
_OTHER_BLOCKS = frozenset(
    {"table", "caption", "tr", "td", "th", "dl", "dt", "dd", "pre", "address", "center", "hr"}
    | {"article", "aside", "header", "footer", "main", "nav", "figcaption", "details", "summary"}
)
_NOT_TEXT = frozenset({"head", "script", "style", "template", "xml"})
_WITHOUT_MEANING = frozenset({"html", "body", "span", "font", "thead", "tbody", "tfoot", "o:p"})
_STYLES = {
    "italic": ("font-style", {"italic", "oblique"}),
    "bold": ("font-weight", {"bold", "bolder", "600", "700", "800", "900"}),
    "superscript": ("vertical-align", {"super"}),
    "small_capitals": ("font-variant", {"small-caps"}),
}


def from_html(html: str, notices: Notices, depth: int = 0) -> Content:
    parser = etree.HTMLParser(encoding="utf-8", no_network=True, remove_pis=True)
    root = etree.fromstring(f"<body>{characters(html)}".encode(), parser)
    if any(error.level_name == "FATAL" for error in parser.error_log):
        raise limits.DEPTH.error()  # the parser gave up, and would have dropped the rest
    # What follows a stray `</html>` is put in a second root.
    bodies = (root, *root.itersiblings(etree.Element))
    for body in bodies:
        check_size(body)
    return _without_filler(
        tuple(child for body in bodies for child in _read(body, notices, depth - 1))
    )


def _read(parent: etree._Element, notices: Notices, depth: int) -> Content:
    limits.DEPTH.check(depth)
    content: list[Node | str] = [characters(parent.text)] if parent.text else []
    for element in parent:
        if isinstance(element.tag, str) and element.tag not in _NOT_TEXT:
            content.extend(_element(element, notices, depth + 1))
        if element.tail:
            content.append(characters(element.tail))
    return tuple(content)


def _element(element: etree._Element, notices: Notices, depth: int) -> Content:
    tag, style = str(element.tag), _declarations(element)
    children = _styled(style, _read(element, notices, depth))
    row = _row_of(element, style)
    if row is None:
        if tag not in _WITHOUT_MEANING and tag not in _BY_TAG:
            report_unwrapped(tag, notices)
        return (Node("paragraph", _without_filler(children)),) if tag in _OTHER_BLOCKS else children
    if row.glyph and "".join(element.itertext()).strip() == row.glyph:
        children = ()
    if row.name in TEXT_BLOCKS:
        children = _without_filler(children)
    if row.name == "heading":
        lead = LEAD_CLASS in element.get("class", "").split()
        return (Node("heading", children, {} if lead else {RANK: str(max(int(tag[1]) - 1, 1))}),)
    if NOTE_ATTRIBUTE in element.attrib and row.name in ("note", "noted"):
        text = from_html(element.get(NOTE_ATTRIBUTE, ""), notices, depth + 1)
        note = Node("note", text, {"type": VARIANT} if element.get("data-type") == VARIANT else {})
        return (Node("noted", (*children, note)),) if row.name == "noted" else (note, *children)
    given = {
        attribute.name: element.get(attribute.html)
        or (element.get("href", "") * (attribute.name == "ref"))
        for attribute in row.attributes
    }
    return build(row, given, children, notices)


def _row_of(element: etree._Element, style: dict[str, str]) -> Element | None:
    for name in element.get("class", "").split():
        row = _BY_CLASS.get(name)
        if row and element.tag in (row.html_tag, "a", "aside"):
            return row
    if element.tag == "span" and element.get("lang") and len(element.attrib) == 1:
        return ELEMENTS["foreign"]
    if element.tag == "a" and not element.get("href"):
        return None
    if element.tag == "b" and style.get("font-weight") == "normal":
        return None  # Google Docs wraps all that is copied in one
    return _BY_TAG.get(str(element.tag))


def _declarations(element: etree._Element) -> dict[str, str]:
    pairs = (
        declaration.partition(":") for declaration in element.get("style", "").lower().split(";")
    )
    return {name.strip(): value.strip() for name, _, value in pairs}


def _styled(style: dict[str, str], children: Content) -> Content:
    for kind, (name, accepted) in _STYLES.items():
        if style.get(name) in accepted:
            children = (Node(kind, children),)
    return children


def _without_filler(content: Content) -> Content:
    """Drop the `br` that ends a block's line: browsers add it, and show nothing for it."""
    for index in reversed(range(len(content))):
        child = content[index]
        if isinstance(child, str):
            if child.strip(" "):
                break
        elif child == LINE_BREAK:
            return content[:index] + content[index + 1 :]
        elif child.level is Level.SPAN:
            return (
                *content[:index],
                child.holding(_without_filler(child.children)),
                *content[index + 1 :],
            )
        elif not (is_block(child) and child.kind == "list"):
            break
    return content
