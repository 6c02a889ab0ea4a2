"""Writes lines of markup to a Word document, in named styles."""

import io
from collections.abc import Iterator
from datetime import UTC, datetime
from typing import IO, Any
from urllib.parse import urljoin

from django.conf import settings
from docx import Document
from docx.enum.section import WD_SECTION
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Cm, RGBColor
from docx.text.run import Run

from dossiers.imports.readers.documents.styles import CHARACTER_STYLES, LABEL, SIGN, Role
from dossiers.markup.elements import ELEMENTS
from dossiers.markup.nodes import Content, Node, is_variant
from exports.article.simplifying import SIGNS_AROUND
from exports.word.notes import Notes
from exports.word.styles import Styles

_WIDTH, _HEIGHT = 16, 15  # centimetres that a picture may take
_JFIF = b"\xff\xe0\x00\x10JFIF\x00\x01\x01\x00\x00\x01\x00\x01\x00\x00"
_FONT = {"italic": "italic", "bold": "bold", "underline": "underline"}
_FONT |= {"small_capitals": "small_caps", "superscript": "superscript"}

Within = tuple[Node, ...]  # the elements round some words, outermost first


class Writer:
    def __init__(self) -> None:
        self._document = Document()
        self._styles = Styles(self._document)
        self._footnotes = Notes(self._document, "footnote")
        self._variants = Notes(self._document, "endnote")
        section = self._document.sections[0]
        section.page_width, section.page_height = Cm(21), Cm(29.7)
        section.left_margin = section.right_margin = Cm(2.5)
        self._footnotes.number_in(section, "decimal")
        self._variants.number_in(section, "lowerLetter")
        self._end = self._document.element.body.sectPr

    def new_section(self) -> None:
        """A new page, on which the notes are numbered from 1 and from a again."""
        self._document.add_section(WD_SECTION.NEW_PAGE)

    def paragraph(self, role: Role, line: Content, kind: str = "paragraph") -> Any:
        paragraph: Any = OxmlElement("w:p")
        paragraph.style = self._styles.of_paragraph(role, kind)
        self._end.addprevious(paragraph)
        self._write(paragraph, line, self._document.part)
        return paragraph

    def figure(self, role: Role, picture: bytes | None, ratio: float, caption: str) -> None:
        paragraph = self.paragraph(role, ())
        if picture:
            run = Run(paragraph.add_r(), self._document)
            shape = run.add_picture(
                io.BytesIO(_with_jfif(picture)), Cm(min(_WIDTH, _HEIGHT * ratio))
            )
            shape._inline.docPr.set("descr", caption)
            run.add_break()
        self._write(paragraph, (caption,), self._document.part)

    def save(self, stream: IO[bytes], title: str) -> None:
        about = self._document.core_properties
        about.title, about.author = title[:255], settings.ADELE_PUBLISHER[:255]
        about.comments = about.last_modified_by = ""
        about.created = about.modified = datetime.now(UTC)
        self._document.save(stream)

    def _write(self, paragraph: Any, line: Content, part: Any) -> None:
        is_in_a_note = part is not self._document.part
        for leaf, within in _leaves(line, (), is_in_a_note=is_in_a_note):
            run = Run(self._holder(paragraph, within, part).add_r(), self._document)
            if isinstance(leaf, str):
                self._format(run, within)
                run.element.add_t(leaf)
            elif leaf.kind == "line_break":
                run.add_break()
            else:
                notes = self._variants if is_variant(leaf) else self._footnotes
                text = notes.add(run.element, *self._styles.of_note(is_variant=is_variant(leaf)))
                self._write(text, (" ", *leaf.children), notes.part)

    def _holder(self, paragraph: Any, within: Within, part: Any) -> Any:
        """The paragraph, or a new link in it."""
        addresses = (each.attrs.get("target", "#") for each in within if each.kind == "link")
        if not (address := next(addresses, "")):
            return paragraph
        address = urljoin(settings.ADELE_SITE_URL, address) if address.startswith("/") else address
        key = part.relate_to(address, RELATIONSHIP_TYPE.HYPERLINK, is_external=True)
        paragraph.append(link := OxmlElement("w:hyperlink", {qn("r:id"): key}))
        return link

    def _format(self, run: Run, within: Within) -> None:
        if kinds := tuple(each.kind for each in within if each.kind in CHARACTER_STYLES):
            run.element.style = self._styles.of_characters(kinds)
        for node in within:
            if node.kind in _FONT:
                setattr(run.font, _FONT[node.kind], True)
            elif node.kind == "colour":
                run.font.color.rgb = RGBColor.from_string(node.attrs["style"][-6:].upper())


def _with_jfif(jpeg: bytes) -> bytes:
    """python-docx knows a JPEG only by this header, which our images are stripped of."""
    return jpeg if jpeg[6:10] == b"JFIF" else jpeg[:2] + _JFIF + jpeg[2:]


def _leaves(
    line: Content, within: Within, *, is_in_a_note: bool
) -> Iterator[tuple[Node | str, Within]]:
    """The words, line breaks and notes, with the signs that stand for the rest on paper."""
    for node in line:
        if (
            isinstance(node, str)
            or node.kind == "line_break"
            or (node.kind == "note" and not is_in_a_note)
        ):
            yield node, within
        elif node.kind == "note":  # a footnote has no footnotes of its own
            yield from _leaves((" (", *node.children, ")"), within, is_in_a_note=True)
        else:
            inner, label = (*within, node), f"({node.attrs['n']})" if "n" in node.attrs else ""
            if glyph := node.kind in ELEMENTS and ELEMENTS[node.kind].glyph:
                yield glyph + label, inner
                continue
            before, after = SIGNS_AROUND.get(node.kind, ("", ""))
            yield from [(label, (*inner, Node(LABEL)))] if label else []
            yield from [(before, (*inner, Node(SIGN)))] if before else []
            yield from _leaves(node.children, inner, is_in_a_note=is_in_a_note)
            yield from [(after, (*inner, Node(SIGN)))] if after else []
