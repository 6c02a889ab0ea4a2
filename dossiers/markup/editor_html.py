"""Nodes to the HTML that an editor works on, from which `from_html` gets them back."""

from lxml import etree

from dossiers.markup.elements import ELEMENTS, TABLE
from dossiers.markup.nodes import (
    LINE_BREAK,
    TEXT_BLOCKS,
    Content,
    Node,
    append_text,
    inner_markup,
    is_block,
    is_variant,
)
from dossiers.markup.outline import DEEPEST_RANK
from dossiers.markup.values import VARIANT

# A note's text rides in an attribute, out of reach of what is done to the words around it.
NOTE_ATTRIBUTE = "data-note"
LEAD_CLASS = "lead"  # the heading of the whole text, which opens no division
HEADING_TAGS = tuple(f"h{rank + 1}" for rank in range(1, DEEPEST_RANK + 1))


def editor_html(content: Content) -> str:
    wrapper = etree.Element("body")
    _write_line(content, wrapper, 0)
    return inner_markup(wrapper)


def valid_elements() -> str:
    """TinyMCE's `valid_elements`: the whole table, since older texts go beyond their toolbar."""
    allowed: dict[str, set[str]] = {tag: {"class"} for tag in HEADING_TAGS}
    for row in TABLE:
        names = allowed.setdefault(row.html_tag, set())
        names.update(attribute.html for attribute in row.attributes)
        names.update(["class"] * bool(row.html_class), ["contenteditable"] * bool(row.glyph))
    allowed["span"].add(NOTE_ATTRIBUTE)
    aliases = {"i": "i/em", "strong": "strong/b", "ul": "ul/ol"}
    return ",".join(
        aliases.get(tag, tag) + (f"[{'|'.join(sorted(names))}]" if names else "")
        for tag, names in allowed.items()
    )


def _write_line(content: Content, parent: etree._Element, depth: int) -> None:
    line = [child for child in content if not is_block(child)]
    # A browser shows no line for the last `br` of a block, so a real one needs a second.
    filler = [LINE_BREAK] if line and line[-1] == LINE_BREAK else []
    _write((*line, *filler, *filter(is_block, content)), parent, depth)


def _write(content: Content, parent: etree._Element, depth: int) -> None:
    for child in content:
        if isinstance(child, str):
            append_text(parent, child)
        else:
            _write_node(child, parent, depth)


def _write_node(node: Node, parent: etree._Element, depth: int) -> None:
    row = ELEMENTS[node.kind]
    element = etree.SubElement(parent, row.html_tag)
    if row.html_class:
        element.set("class", row.html_class)
    for attribute in row.attributes:
        if attribute.name in node.attrs:
            element.set(attribute.html, node.attrs[attribute.name])
    children = node.children
    if node.kind == "heading":
        element.tag = HEADING_TAGS[min(max(depth, 1), DEEPEST_RANK) - 1]
        if not depth:
            element.set("class", LEAD_CLASS)
    elif node.kind in ("note", "noted"):
        note = node if node.kind == "note" else children[-1]
        assert isinstance(note, Node)
        element.set(NOTE_ATTRIBUTE, editor_html(note.children))
        if is_variant(note):
            element.set("data-type", VARIANT)
        children = () if note is node else children[:-1]
    if row.glyph:
        element.set("contenteditable", "false")
        element.text = row.glyph
    elif node.kind not in TEXT_BLOCKS:
        _write(children, element, depth + (node.kind == "division"))
    elif children:
        _write_line(children, element, depth)
    else:
        _write((LINE_BREAK,), element, depth)
