"""Parsing an XML file safely, and small functions on its elements."""

from copy import deepcopy

from lxml import etree

from dossiers.markup.nodes import append_text
from dossiers.markup.tei import XML, local_name, safe_parser, syntax_error
from dossiers.markup.xml_text import decode_xml
from dossiers.messages import InputError
from dossiers.messages import gettext_noop as _
from vocabularies.spelling import one_line

Element = etree._Element
XML_ID = f"{XML}id"


def parse(data: bytes) -> Element:
    """The document, without namespaces. Nothing but `data` is read: no DTD, no entity's file."""
    try:
        root = etree.fromstring(decode_xml(data).encode(errors="ignore"), safe_parser())
    except etree.XMLSyntaxError as error:
        raise syntax_error(error) from error
    for element in root.iter(etree.Element):
        try:
            element.tag = local_name(element)
        except ValueError as error:  # libxml2 lets `a:b:c` through
            cause, line = error, element.sourceline
            raise InputError(
                _("The XML is not well formed (%(cause)s)."), line=line, cause=cause
            ) from error
    return root


def words(element: Element | None) -> str:
    return "" if element is None else one_line("".join(element.itertext()))


def attribute(element: Element | None, name: str) -> str:
    return "" if element is None else one_line(element.get(name, ""))


def select(element: Element, path: str) -> list[Element]:
    return [found for found in element.xpath(path) if isinstance(found, Element)]


def detach(element: Element, leaving: str = "") -> Element:
    """Take `element` out of its parent, where the text that followed it stays."""
    parent, previous = element.getparent(), element.getprevious()
    tail, element.tail = leaving + (element.tail or ""), None
    if previous is not None:
        previous.tail = (previous.tail or "") + tail
    elif parent is not None:
        parent.text = (parent.text or "") + tail
    if parent is not None:
        parent.remove(element)
    return element


def wrap(element: Element, tag: str, **attributes: str) -> Element:
    """Put a new element round `element`, in its place."""
    wrapper = etree.Element(tag, attributes)
    wrapper.tail, element.tail = element.tail, None
    element.addprevious(wrapper)
    wrapper.append(element)
    return wrapper


def joined(elements: list[Element]) -> Element:
    """A new element that holds a copy of what each of `elements` holds."""
    whole = etree.Element("div")
    for element in elements:
        append_text(whole, f" {element.text or ''}")
        whole.extend(deepcopy(child) for child in element)
    return whole
