"""TEI to nodes and back."""

from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from lxml import etree

from dossiers import limits
from dossiers.markup.elements import ELEMENTS, TABLE, Element
from dossiers.markup.nodes import (
    ANCHOR,
    Content,
    Node,
    append_text,
    build,
    inner_markup,
    is_block,
    report_unwrapped,
)
from dossiers.markup.values import VARIANT
from dossiers.messages import InputError, Notices
from dossiers.messages import gettext_noop as _
from dossiers.parallel import reusable
from vocabularies.spelling import characters

TEI_NAMESPACE = "http://www.tei-c.org/ns/1.0"
XML = "{http://www.w3.org/XML/1998/namespace}"

_LONGEST_KEPT = 20_000

# Elements outside the table that begin a new line: run together, their words would stick.
_OTHER_BLOCKS = frozenset(
    {"ab", "lg", "table", "row", "cell", "opener", "closer", "dateline", "salute", "signed"}
    | {"byline", "epigraph", "argument", "postscript", "trailer", "sp", "listBibl", "figDesc"}
)
_REND_ALIASES = {
    **dict.fromkeys(["it", "italic", "italics", "italique"], "i"),
    **dict.fromkeys(["bold", "gras"], "b"),
    **dict.fromkeys(["super", "superscript", "exposant"], "sup"),
    **dict.fromkeys(["underline", "underlined"], "u"),
    **dict.fromkeys(["small-caps", "smallcaps"], "sc"),
}
_HIGHLIGHTS = {row.fixed["rend"]: row for row in TABLE if "rend" in row.fixed}
# Of two rows with one TEI element, the later; a quotation that holds blocks becomes a block.
_ROWS = {row.tei: row for row in TABLE}
_BARE = {tag: _ROWS[tag].name for tag in ("ex", "l", "p")}  # nearly all of any text


class _EmptyResolver(etree.Resolver):
    """Resolves every DTD as empty: libxml2 asks for it when `collect_ids` is off."""

    def resolve(self, url: Any, public_id: Any, context: Any) -> Any:
        return self.resolve_string("", context)


def safe_parser() -> etree.XMLParser:
    """A parser that reads nothing but what it is given."""
    parser = etree.XMLParser(
        no_network=True,
        load_dtd=False,
        resolve_entities="internal",
        remove_comments=True,
        remove_pis=True,
        collect_ids=False,  # a doubled or odd `xml:id` is no reason to refuse a text
    )
    parser.resolvers.add(_EmptyResolver())
    return parser


def syntax_error(error: etree.XMLSyntaxError) -> InputError:
    cause = error.msg.rpartition(", line ")[0] or error.msg
    if cause.startswith("Excessive depth"):
        return limits.DEPTH.error(error.lineno)
    if "too long" in cause or "Buffer size limit" in cause:
        return limits.TEXT.error(error.lineno)
    if error.code in (
        etree.ErrorTypes.ERR_NAME_REQUIRED,
        etree.ErrorTypes.ERR_ENTITYREF_SEMICOL_MISSING,
    ):
        message = _(
            "The XML is not well formed (%(cause)s). In a text, write & as &amp; and < as &lt;."
        )
        return InputError(message, line=error.lineno, cause=cause)
    return InputError(_("The XML is not well formed (%(cause)s)."), line=error.lineno, cause=cause)


def parse_fragment(tei: str) -> etree._Element:
    try:
        return etree.fromstring(f"<text>{tei}</text>".encode(errors="ignore"), safe_parser())
    except etree.XMLSyntaxError as error:
        raise syntax_error(error) from error


@reusable
def load(tei: str) -> Content:
    """The nodes of a stored fragment."""
    if "<" not in tei and "&" not in tei:
        return (characters(tei),) if tei else ()
    return _recent(tei) if len(tei) < _LONGEST_KEPT else _recent.__wrapped__(tei)


@lru_cache(maxsize=128)
def _recent(tei: str) -> Content:
    """`load`, cached: one save parses each text for its export, its index and its names."""
    return read(parse_fragment(tei), Notices())


def read(parent: etree._Element, notices: Notices, depth: int = 0) -> Content:
    """What `parent` holds. An element outside the table loses its tag, never its words."""
    limits.DEPTH.check(depth, parent.sourceline)
    content: list[Node | str] = [characters(parent.text)] if parent.text else []
    for element in parent:
        if isinstance(element.tag, str):
            content.extend(_element(element, read(element, notices, depth + 1), notices))
        if element.tail:
            content.append(characters(element.tail))
    return tuple(content)


def local_name(element: etree._Element) -> str:
    return str(element.tag).rpartition("}")[2]


def row_of(element: etree._Element) -> Element | None:
    tag = local_name(element)
    if tag == "ref" and not element.get("target", "").strip().startswith("#"):
        return ELEMENTS["link"]
    if tag == "lb" and element.get("break") != "no":
        return ELEMENTS["line_break"]
    row = _ROWS.get(tag)
    return row if row and all(element.get(name) == row.fixed[name] for name in row.fixed) else None


def _element(element: etree._Element, children: Content, notices: Notices) -> Content:
    tag = local_name(element)
    if tag in _BARE:
        return (Node(_BARE[tag], children),)
    given = {str(name).replace(XML, "xml:"): str(value) for name, value in element.items()}
    if tag == "hi":
        return _highlighted(given, children, notices)
    if tag == "note" and given.get("type") != VARIANT:
        given.pop("type", None)  # `footnote` and the like say nothing more
    if row := row_of(element):
        if row.name == "quotation" and any(map(is_block, children)):
            row = ELEMENTS["blockquote"]
        return build(row, given, children, notices)
    if tag != ANCHOR:
        report_unwrapped(tag, notices, is_empty=not children)
    return (Node("paragraph", children),) if tag in _OTHER_BLOCKS else children


def _highlighted(given: Mapping[str, str], children: Content, notices: Notices) -> Content:
    rends = given.get("rend", "").lower().split()
    if "style" in given:
        children = build(ELEMENTS["colour"], given, children, notices)
    elif not rends:
        report_unwrapped("hi", notices)
    for rend in reversed(rends):
        if row := _HIGHLIGHTS.get(_REND_ALIASES.get(rend, rend)):
            children = (Node(row.name, children),)
        else:
            report_unwrapped(f'hi rend="{rend}"', notices)
    return children


def write(content: Content, parent: etree._Element, namespace: str | None = None) -> None:
    """Append `content` to `parent`."""
    for child in content:
        if isinstance(child, str):
            append_text(parent, child)
            continue
        row = ELEMENTS.get(child.kind)
        attrs = {**(row.fixed if row else {}), **child.attrs}
        element = etree.SubElement(
            parent,
            etree.QName(namespace, row.tei if row else ANCHOR),
            {name.replace("xml:", XML): value for name, value in attrs.items()},
        )
        write(child.children, element, namespace)


def dump(content: Content) -> str:
    wrapper = etree.Element("text")
    write(content, wrapper)
    return inner_markup(wrapper)
