"""Texts are stored as TEI fragments. This package derives everything else from them.

It does not depend on Django. `elements.py` says what a fragment may hold.
"""

from dataclasses import dataclass

from lxml import etree

from dossiers.markup import tei
from dossiers.markup.canonical import Shape, canonical
from dossiers.markup.editor_html import editor_html
from dossiers.markup.elements import Editor
from dossiers.markup.from_html import from_html
from dossiers.markup.nodes import check_size
from dossiers.markup.plain import plain
from dossiers.messages import Message, Notices
from dossiers.parallel import reusable
from vocabularies.spelling import one_line

__all__ = [
    "Converted",
    "Editor",
    "Shape",
    "clean_tei",
    "html_to_tei",
    "plain_line",
    "plain_text",
    "tei_of",
    "tei_to_html",
    "text_to_tei",
]


@dataclass(frozen=True)
class Converted:
    tei: str
    notices: tuple[Message, ...]


def tei_of(element: etree._Element, shape: Shape, notices: Notices) -> str:
    """What `element` holds, in the stored form."""
    check_size(element)
    return tei.dump(canonical(tei.read(element, notices), shape, notices))


def clean_tei(fragment: str, shape: Shape = Shape.TEXT) -> Converted:
    """The stored form of a fragment. Raises `InputError` if it is not well formed."""
    notices = Notices()
    return Converted(tei_of(tei.parse_fragment(fragment), shape, notices), tuple(notices))


def html_to_tei(html: str, shape: Shape = Shape.TEXT) -> Converted:
    notices = Notices()
    fragment = tei.dump(canonical(from_html(html, notices), shape, notices))
    return Converted(fragment, tuple(notices))


def text_to_tei(text: str) -> str:
    """Plain text as a one-line TEI fragment, escaped."""
    return tei.dump((one_line(text),))


def tei_to_html(fragment: str) -> str:
    """The HTML to edit, which `html_to_tei` turns back into the same fragment."""
    return editor_html(tei.load(fragment))


@reusable
def plain_text(fragment: str) -> str:
    """The fragment's words without tags or notes. Passages are offsets into this text."""
    return plain(tei.load(fragment))


def plain_line(fragment: str) -> str:
    """The words on one line, for a label or a page title."""
    return one_line(plain_text(fragment))
