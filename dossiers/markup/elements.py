"""The element table: everything that a text may hold, in TEI and in HTML.

The converters, the toolbars, TinyMCE's `valid_elements` and the reference page all read it,
so a new inline element is one new row.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from enum import Enum, StrEnum, auto

from dossiers.markup import values
from dossiers.messages import gettext_noop as _


class Editor(StrEnum):
    """A toolbar. Elements outside it are stored, shown and exported all the same."""

    TRANSCRIPTION = "T"
    TRANSLATION = "R"
    COMMENTARY = "C"
    ANNOTATION = "A"


class Level(Enum):
    BLOCK = auto()
    SPAN = auto()  # wraps words within a line
    POINT = auto()  # stands between two letters, and adds none


@dataclass(frozen=True)
class Attribute:
    name: str
    html: str
    label: str
    clean: Callable[[str], str | None]
    required: bool = False


@dataclass(frozen=True)
class Element:
    name: str
    label: str
    tei: str
    html: str
    editors: str
    level: Level = Level.SPAN
    fixed: Mapping[str, str] = field(default_factory=dict)  # the TEI attributes that identify it
    attributes: tuple[Attribute, ...] = ()
    fuses: bool = False  # two in a row say no more than one
    glyph: str = ""  # stands for it in the editor, where an empty element cannot be selected

    @property
    def html_tag(self) -> str:
        return self.html.partition(".")[0]

    @property
    def html_class(self) -> str:
        return self.html.partition(".")[2]


def _highlight(name: str, label: str, rend: str, html: str, editors: str) -> Element:
    return Element(name, label, "hi", html, editors, fixed={"rend": rend}, fuses=True)


_NUMBER = Attribute("n", "data-n", _("Label"), values.label)
_URI = Attribute("ref", "data-ref", _("URI"), values.url)
_NAME = Attribute("key", "data-key", _("Usual name"), values.usual_name)
_TARGET = Attribute("target", "href", _("Address"), values.url, required=True)
_PART = Attribute("target", "data-target", _("Speech part"), values.part, required=True)
_PAGE = Attribute("facs", "data-facs", _("Plate"), values.page, required=True)
_COLOUR = Attribute("style", "data-style", _("Colour"), values.colour, required=True)
_LANGUAGE = Attribute("xml:lang", "lang", _("Language code"), values.language)
_PLACE = Attribute("place", "data-place", _("Position"), values.words)
_TYPE = Attribute("type", "data-type", _("Kind"), values.word)
_NOTE_TYPE = Attribute("type", "data-type", _("Kind"), values.note_type)

BLOCK, POINT = Level.BLOCK, Level.POINT

# fmt: off
TABLE = (
    Element("division", _("Division"), "div", "section", "C", BLOCK),
    Element("heading", _("Heading"), "head", "h2", "C", BLOCK),
    Element("paragraph", _("Paragraph"), "p", "p", "TRC", BLOCK),
    Element("line", _("Verse or line"), "l", "div.l", "TRC", BLOCK),
    Element("list", _("List"), "list", "ul", "C", BLOCK),
    Element("item", _("List item"), "item", "li", "C", BLOCK),
    Element("blockquote", _("Block quotation"), "quote", "blockquote", "C", BLOCK),
    Element("plate", _("Plate"), "figure", "figure", "C", BLOCK, attributes=(_PAGE,), glyph="▣"),
    Element("expansion", _("Expanded abbreviation"), "ex", "span.ex", "T", fuses=True),
    _highlight("italic", _("Italic"), "i", "i", "TRCA"),
    _highlight("bold", _("Bold"), "b", "strong", "TRCA"),
    _highlight("superscript", _("Superscript"), "sup", "sup", "TRCA"),
    _highlight("underline", _("Underline"), "u", "u", "TRCA"),
    _highlight("small_capitals", _("Small capitals"), "sc", "span.sc", "TRC"),
    Element("colour", _("Colour"), "hi", "span.colour", "C", attributes=(_COLOUR,), fuses=True),
    Element("deletion", _("Deleted text"), "del", "del", "TR"),
    Element("addition", _("Added text or gloss"), "add", "ins", "TR",
            attributes=(_PLACE, _NUMBER, _TYPE)),
    Element("supplied", _("Restored text"), "supplied", "span.supplied", "T"),
    Element("unclear", _("Doubtful reading"), "unclear", "span.unclear", "T"),
    Element("sic", _("Faulty text"), "sic", "span.sic", "T"),
    Element("surplus", _("Superfluous text"), "surplus", "span.surplus", "T"),
    Element("damage", _("Damaged text"), "damage", "span.damage", "T"),
    Element("gap", _("Missing text"), "gap", "span.gap", "T", POINT, glyph="[…]"),
    Element("person", _("Person"), "persName", "span.persName", "TRC", attributes=(_NAME, _URI)),
    Element("place", _("Place"), "placeName", "span.placeName", "TRC", attributes=(_NAME, _URI)),
    Element("foreign", _("Other language"), "foreign", "span.foreign", "TRC",
            attributes=(_LANGUAGE,)),
    Element("quotation", _("Quotation"), "quote", "q", "C"),
    Element("work", _("Cited work"), "title", "cite", "C", attributes=(_URI,)),
    Element("link", _("Link"), "ref", "a", "C", attributes=(_TARGET,)),
    Element("part_link", _("Link to a speech part"), "ref", "span.part-link", "C",
            attributes=(_PART,)),
    Element("noted", _("Note on a segment"), "seg", "span.noted", "TRC", fixed={"type": "noted"}),
    Element("note", _("Note on a point"), "note", "span.note", "TRC", POINT,
            attributes=(_NOTE_TYPE,), glyph="✱"),
    Element("line_break", _("Line break"), "lb", "br", "TRC", POINT),
    Element("word_break", _("Line break inside a word"), "lb", "span.word-break", "T", POINT,
            fixed={"break": "no"}, glyph="¬"),
    Element("column_break", _("Column break"), "cb", "span.cb", "TRC", POINT,
            attributes=(_NUMBER,), glyph="‖"),
    Element("page_break", _("Page break"), "pb", "span.pb", "T", POINT,
            attributes=(_NUMBER,), glyph="//"),
)
# fmt: on

ELEMENTS = {element.name: element for element in TABLE}
