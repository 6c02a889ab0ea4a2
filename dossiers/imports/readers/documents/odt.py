"""The paragraphs of an OpenDocument text. Its tracked deletions stand apart, and are not read."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

from dossiers import limits
from dossiers.imports.readers.documents.paragraphs import (
    Paragraph,
    Run,
    as_row,
    by_local_name,
    content_of,
    list_label,
    note_of,
    runs_of,
    small_number,
)
from dossiers.imports.readers.documents.styles import VARIANT_STYLE, kinds_of_style, role_of_style
from dossiers.imports.sources.files import SourceFile
from dossiers.markup import xml
from dossiers.markup.nodes import LINE_BREAK
from dossiers.markup.xml import Element
from dossiers.messages import InputError, Notices
from dossiers.messages import gettext_noop as _

_NOT_TEXT = ("tracked-changes", "annotation", "forms", "table-of-content", "title", "desc")
_MOST_ANCESTORS = 20


def is_odt(parts: Mapping[str, SourceFile]) -> bool:
    kind = parts["mimetype"].head(100) if "mimetype" in parts else b""
    return kind.startswith(b"application/vnd.oasis.opendocument.text")


def _value(element: Element | None, name: str) -> str:
    return "" if element is None else by_local_name(dict(element.items())).get(name, "")


@dataclass(frozen=True)
class _Look:
    """A style, or the styles round some words. Direct formatting is an automatic style."""

    name: str = ""  # of the nearest style that has a name
    named: Mapping[str, bool] = field(default_factory=dict)  # the formats of that style
    direct: Mapping[str, bool] = field(default_factory=dict)
    colour: str = ""
    link: str = ""


def _formats(properties: Element | None) -> dict[str, bool]:
    tests = {
        "italic": ("font-style", "italic|oblique"),
        "bold": ("font-weight", "bold|[6-9]00"),
        "underline": ("text-underline-style", "(?!none)"),
        "deletion": ("text-line-through-style", "(?!none)"),
        "small_capitals": ("font-variant", "small-caps"),
        "hidden": ("display", "none"),
        "superscript": ("text-position", "super|[1-9]"),
    }
    return {
        name: bool(re.match(pattern, given))
        for name, (attribute, pattern) in tests.items()
        if (given := _value(properties, attribute))
    }


class OdtFile:
    def __init__(self, parts: Mapping[str, SourceFile], notices: Notices) -> None:
        self._parts, self._notices = parts, notices
        manifest = parts.get("META-INF/manifest.xml")
        if manifest and b"encryption-data" in manifest.read(limits.DOCUMENT):
            raise InputError(_("The document is protected by a password: save it again without."))
        self._roots = [
            xml.parse(parts[name].read(limits.DOCUMENT))
            for name in ("styles.xml", "content.xml")
            if name in parts
        ]
        self._styles = {
            (_value(each, "family"), _value(each, "name")): each
            for root in self._roots
            for each in root.iter("style", "list-style")
        }
        self._outline = next((e for root in self._roots for e in root.iter("outline-style")), None)
        self._lettered = {
            _value(each, "note-class")
            for root in self._roots
            for each in root.iter("notes-configuration")
            if _value(each, "num-format") == "a"
        }
        self._counts: dict[tuple[Element | None, int], int] = {}

    def paragraphs(self) -> list[Paragraph]:
        if not self._roots or (body := self._roots[-1].find("body/text")) is None:
            raise InputError(_("The document is damaged: its text is missing."))
        limits.PARAGRAPHS.check(sum(1 for _each in body.iter("p", "h")))
        if body.find(".//annotation") is not None:
            self._notices.add_loss(_("The comments in the margin were left out."))
        return list(self._blocks(body))

    def _look(self, family: str, name: str, ancestors: int = _MOST_ANCESTORS) -> _Look:
        if (style := self._styles.get((family, name))) is None or not ancestors:
            return _Look(name.replace("_20_", " "))
        base = self._look(family, _value(style, "parent-style-name"), ancestors - 1)
        properties = style.find("text-properties")
        if next(style.iterancestors()).tag == "automatic-styles":
            colour = _value(properties, "color").lstrip("#")
            return replace(base, direct=_formats(properties), colour=colour)
        return _Look(_value(style, "display-name") or name, {**base.named, **_formats(properties)})

    def _blocks(self, parent: Element) -> Iterator[Paragraph]:
        for element in parent:
            if element.tag in ("p", "h"):
                yield from self._paragraph(element)
            elif element.tag == "table-row":
                yield from as_row(list(self._blocks(element)), len(element))
            elif element.tag == "image":  # anchored to the page
                yield Paragraph((), pictures=self._pictures(element))
            elif element.tag not in _NOT_TEXT:
                yield from self._blocks(element)

    def _paragraph(self, element: Element) -> Iterator[Paragraph]:
        look = self._look("paragraph", _value(element, "style-name"))
        is_heading = element.tag == "h" or look.name.lower().startswith(("heading", "title"))
        # The look of a heading, or of a style that names a role, is layout and not emphasis.
        inherited = {} if is_heading or role_of_style(look.name) else look.named
        frames: list[Element] = []
        words = _Look(direct={**inherited, **look.direct}, colour=look.colour)
        runs = [Run(f"{self._label(element)} "), *self._runs(element, words, frames)]
        inside = [each for frame in frames for each in self._blocks(frame)]
        pictures = tuple(picture for each in inside for picture in each.pictures)
        is_italic = look.named.get("italic", False)
        yield Paragraph(content_of(runs), look.name, is_heading, is_italic, pictures=pictures)
        yield from (replace(each, is_aside=True, pictures=()) for each in inside)

    def _label(self, paragraph: Element) -> str:
        """The automatic number of a heading, or of the first paragraph of a list's item."""
        item, lists = paragraph.getparent(), list(paragraph.iterancestors("list"))
        if item is not None and item.tag == "list-item" and item[0] is paragraph and lists:
            style, depth = self._styles.get(("", _value(lists[-1], "style-name"))), len(lists)
            goes_on = _value(lists[0], "continue-numbering") or _value(lists[0], "continue-list")
            begins = lists[0][0] is item and not goes_on
        elif paragraph.tag == "h" and not lists:
            style, depth = self._outline, small_number(_value(paragraph, "outline-level"), 1)
            begins = False
        else:
            return ""
        levels = () if style is None else style
        level = next((each for each in levels if _value(each, "level") == str(depth)), None)
        if not (form := _value(level, "num-format")):
            return ""
        first = small_number(_value(level, "start-value"), 1)
        number = first if begins else self._counts.get((style, depth), first - 1) + 1
        number = self._counts[style, depth] = small_number(_value(item, "start-value"), number)
        return _value(level, "num-prefix") + list_label(number, form) + _value(level, "num-suffix")

    def _runs(self, parent: Element, look: _Look, frames: list[Element]) -> Iterator[Run]:
        def words(text: str | None) -> list[Run]:
            formats = [name for name, is_on in look.direct.items() if is_on]
            if "hidden" in formats and (hidden := (text or "").strip()):
                self._notices.add_loss(
                    _("Hidden text was left out: “%(words)s”."), words=hidden[:80]
                )
                return []
            return runs_of(text or "", look.name, formats, look.colour, look.link)

        yield from words(parent.text)
        for element in parent:
            if element.tag in ("s", "tab"):
                yield from words(" ")
            elif element.tag == "line-break":
                yield Run(LINE_BREAK)
            elif element.tag == "note":
                yield self._note(element)
            elif element.tag in ("frame", "custom-shape"):
                frames.append(element)
            elif element.tag not in _NOT_TEXT:
                yield from self._runs(element, self._within(element, look), frames)
            yield from words(element.tail)

    def _within(self, element: Element, outer: _Look) -> _Look:
        if element.tag == "a":
            return replace(outer, link=_value(element, "href"))
        own = self._look("text", _value(element, "style-name"))
        is_ours = bool(kinds_of_style(own.name))
        formats = {**outer.direct, **({} if is_ours or outer.link else own.named), **own.direct}
        name = own.name if is_ours else outer.name
        return _Look(name, {}, formats, own.colour or outer.colour, outer.link)

    def _note(self, note: Element) -> Run:
        paragraphs = [each for body in note.findall("note-body") for each in self._blocks(body)]
        call = _value(note.find("note-citation"), "label")
        is_variant = _value(note, "note-class") in self._lettered
        is_variant = bool(re.fullmatch(r"\(?[a-z]{1,2}\)?", call)) if call else is_variant
        is_variant |= any(each.style == VARIANT_STYLE for each in paragraphs)
        return note_of(paragraphs, is_variant=is_variant)

    def _pictures(self, image: Element) -> tuple[SourceFile, ...]:
        """The file of an image. A frame's later images only stand in for its first."""
        name, previous = _value(image, "href"), image.getprevious()
        is_first = previous is None or previous.tag != "image"
        return (self._parts[name],) if is_first and name in self._parts else ()
