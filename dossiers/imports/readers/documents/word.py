"""The paragraphs of a Word file, with its tracked changes accepted."""

import posixpath
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

from dossiers import limits
from dossiers.imports.readers.documents.paragraphs import (
    Paragraph,
    Run,
    as_row,
    content_of,
    note_of,
    runs_of,
)
from dossiers.imports.readers.documents.styles import VARIANT_STYLE, kinds_of_style, role_of_style
from dossiers.imports.readers.documents.word_styles import Numbering, Styles, formats_in, value
from dossiers.imports.sources.files import SourceFile
from dossiers.markup import xml
from dossiers.markup.nodes import LINE_BREAK
from dossiers.markup.xml import Element
from dossiers.messages import InputError, Notices
from dossiers.messages import gettext_noop as _

_CHARACTERS = {"tab": " ", "ptab": " ", "noBreakHyphen": "\u2011", "softHyphen": ""}
_NOT_TEXT = ("pPr", "rPr", "del", "moveFrom", "Fallback", "sdtPr", "sdtEndPr", "tblPr", "tcPr")
_LETTER_CALL = re.compile(r"\(?[a-z]{1,2}\)?")


@dataclass(frozen=True)
class _Part:
    """One XML part of the file, with the addresses and the other parts that it refers to."""

    root: Element | None
    targets: Mapping[str, str]  # by the id of the relationship, and by the end of its type


@dataclass
class _Line:
    """The paragraph that is being read."""

    part: _Part
    inherited: Mapping[str, bool] = field(default_factory=dict)
    runs: list[Run] = field(default_factory=list)
    pictures: list[SourceFile] = field(default_factory=list)
    boxes: list[Element] = field(default_factory=list)


def is_word(parts: Mapping[str, SourceFile]) -> bool:
    return any(re.fullmatch(r"word/document[0-9]*\.xml", name) for name in parts)


class WordFile:
    def __init__(self, parts: Mapping[str, SourceFile], notices: Notices) -> None:
        self._parts, self._notices = parts, notices
        self._main = self._part(self._part("").targets.get("officeDocument", "word/document.xml"))
        self._styles = Styles(self._related("styles").root)
        self._numbering = Numbering(self._related("numbering").root)
        self._notes = {kind: self._related(f"{kind}s") for kind in ("footnote", "endnote")}
        self._by_id = {
            (kind, value(note, "id")): note
            for kind, part in self._notes.items()
            for note in (() if part.root is None else part.root)
        }
        roots = (self._related("settings").root, self._main.root)
        formats = [each for root in roots if root is not None for each in root.iter("numFmt")]
        self._lettered = {
            str(next(each.iterancestors(), each).tag).removesuffix("Pr")
            for each in formats
            if value(each) == "lowerLetter"
        }
        self._awaits_its_call = False

    def paragraphs(self) -> list[Paragraph]:
        body = None if self._main.root is None else self._main.root.find("body")
        if body is None:
            raise InputError(_("The Word file is damaged: its text is missing."))
        limits.PARAGRAPHS.check(sum(1 for _each in body.iter("p")))
        if body.find(".//commentReference") is not None:
            self._notices.add_loss(_("The comments in the margin were left out."))
        return list(self._blocks(body, self._main))

    def _part(self, name: str) -> _Part:
        folder, base = posixpath.split(name)
        relationships, targets = self._root(posixpath.join(folder, "_rels", f"{base}.rels")), {}
        for each in () if relationships is None else relationships:
            target = value(each, "Target")
            if value(each, "TargetMode") != "External":
                target = posixpath.normpath(posixpath.join(folder, target)).lstrip("/")
            targets[value(each, "Id")] = targets[value(each, "Type").rpartition("/")[2]] = target
        return _Part(self._root(name), targets)

    def _related(self, kind: str) -> _Part:
        return self._part(self._main.targets.get(kind, f"word/{kind}.xml"))

    def _root(self, name: str) -> Element | None:
        return xml.parse(self._parts[name].read(limits.DOCUMENT)) if name in self._parts else None

    def _blocks(self, parent: Element, part: _Part) -> Iterator[Paragraph]:
        line = _Line(part)
        for element in _block_elements(parent):
            if element.tag == "tr":
                yield from self._row(element, part)
                continue
            self._read_paragraph(element, line)
            # A paragraph whose mark was deleted runs on into the next.
            if not xml.select(element, "pPr/rPr/*[self::del or self::moveFrom]"):
                yield from self._finished(element, line)
                line = _Line(part)
        if line.runs:
            yield Paragraph(content_of(line.runs))

    def _row(self, row: Element, part: _Part) -> list[Paragraph]:
        cells = xml.select(row, "tc | sdt/*/tc")
        return as_row([each for cell in cells for each in self._blocks(cell, part)], len(cells))

    def _read_paragraph(self, element: Element, line: _Line) -> None:
        style = self._styles.of(value(element.find("pPr/pStyle")))
        # The look of a heading, or of a style that names a role, is layout and not emphasis.
        line.inherited = {} if style.is_heading or role_of_style(style.name) else style.formats
        self._inlines(element, line, "")

    def _finished(self, element: Element, line: _Line) -> Iterator[Paragraph]:
        style = self._styles.of(value(element.find("pPr/pStyle")))
        own = element.find("pPr/numPr")
        label = self._numbering.next_label(style.numbering if own is None else own)
        yield Paragraph(
            content_of([Run(f"{label} "), *line.runs]),
            style.name,
            style.is_heading,
            style.formats.get("italic", False),
            pictures=tuple(line.pictures),
        )
        for box in line.boxes:
            yield from (replace(each, is_aside=True) for each in self._blocks(box, line.part))

    def _inlines(self, parent: Element, line: _Line, link: str) -> None:
        for element in parent:
            if element.tag == "r":
                self._run(element, line, link)
            elif element.tag == "hyperlink" and (address := line.part.targets.get(_id(element))):
                anchor = value(element, "anchor")
                self._inlines(element, line, address + f"#{anchor}" * bool(anchor))
            elif element.tag not in _NOT_TEXT:
                self._inlines(element, line, link)

    def _run(self, run: Element, line: _Line, link: str) -> None:
        style = self._styles.of(value(run.find("rPr/rStyle")))
        by_style = {} if kinds_of_style(style.name) or link else style.formats
        formats = {**line.inherited, **by_style, **formats_in(run.find("rPr"))}
        names = [name for name, is_on in formats.items() if is_on]
        if formats.get("hidden"):
            if words := xml.words(run.find("t")):
                self._notices.add_loss(
                    _("Hidden text was left out: “%(words)s”."), words=words[:80]
                )
            return
        for element in run:
            if element.tag in ("footnoteReference", "endnoteReference"):
                self._call(element, line)
            elif element.tag in ("br", "cr"):
                line.runs.append(Run(" " if value(element, "type") == "page" else LINE_BREAK))
            elif element.tag in ("drawing", "pict", "object", "AlternateContent"):
                self._drawing(element, line)
            elif text := self._text(element):
                colour = value(run.find("rPr/color"))
                line.runs += runs_of(text, style.name, names, colour, link)

    def _text(self, element: Element) -> str:
        if element.tag not in ("t", "sym"):
            return _CHARACTERS.get(str(element.tag), "")
        if self._awaits_its_call:  # the sign that calls a note, which the note replaces
            self._awaits_its_call = False
            return ""
        if element.tag == "t":
            return element.text or ""
        code = value(element, "char")
        if re.fullmatch("[0-2][0-9A-Fa-f]{3}", code):
            return chr(int(code, 16))
        message = _("A sign of the font %(font)s is not Unicode, and was replaced by �.")
        self._notices.add_loss(message, font=value(element, "font"))
        return "�"

    def _call(self, reference: Element, line: _Line) -> None:
        kind = str(reference.tag).removesuffix("Reference")
        # Taken out, so that a note that calls itself ends.
        if (note := self._by_id.pop((kind, value(reference, "id")), None)) is None:
            self._notices.add_loss(_("A note is called, but is not in the file."))
            return
        call = ""
        if is_custom := value(reference, "customMarkFollows") in ("1", "true", "on"):
            call = xml.words(next(iter(xml.select(reference, "following::t[1]")), None))
            first = note.find(".//t")
            if call and first is not None and (first.text or "").strip().startswith(call):
                first.text = (first.text or "").strip().removeprefix(call).lstrip(".) ")
        paragraphs = list(self._blocks(note, self._notes[kind]))
        is_variant = bool(_LETTER_CALL.fullmatch(call)) if is_custom else kind in self._lettered
        is_variant |= any(each.style == VARIANT_STYLE for each in paragraphs)
        line.runs.append(note_of(paragraphs, is_variant=is_variant))
        self._awaits_its_call = is_custom

    def _drawing(self, drawing: Element, line: _Line) -> None:
        for element in drawing:
            if element.tag == "txbxContent":
                line.boxes.append(element)
            elif element.tag in ("blip", "imagedata"):
                name = line.part.targets.get(value(element, "embed") or _id(element), "")
                line.pictures += [self._parts[name]] if name in self._parts else []
            elif element.tag != "Fallback":
                self._drawing(element, line)


def _id(element: Element) -> str:
    return value(element, "id")


def _block_elements(parent: Element) -> Iterator[Element]:
    """The paragraphs and the rows of tables, through whatever wraps them."""
    for element in parent:
        if element.tag == "p" or (element.tag == "tr" and element.find("trPr/del") is None):
            yield element
        elif element.tag not in (*_NOT_TEXT, "tr"):
            yield from _block_elements(element)
