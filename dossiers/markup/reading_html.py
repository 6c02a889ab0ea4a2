"""Nodes to the HTML of the public pages."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from lxml import etree

from dossiers.markup.elements import ELEMENTS
from dossiers.markup.nodes import ANCHOR, Content, Node, append_text, inner_markup
from dossiers.markup.plain import with_anchors


@dataclass(frozen=True)
class Mark:
    """A stretch of the plain text. Its words go in spans whose `data-marks` lists `name`."""

    name: str
    start: int
    end: int


@dataclass(frozen=True)
class Figure:
    """How to show a plate that a commentary calls."""

    link: str
    thumbnail: str
    caption: str


@dataclass(frozen=True)
class Reading:
    html: str
    notes: str  # one `aside` for each call: HTML allows none inside a paragraph


@dataclass
class Renderer:
    """Renders the fragments of one section of a page, numbering their notes in one series."""

    prefix: str = "text"  # keeps the notes' ids apart from those of other sections
    heading_rank: int = 2
    figures: Mapping[str, Figure] = field(default_factory=dict)  # by `@facs`
    links: bool = True  # off for text that goes inside a link: no links, no notes

    def __post_init__(self) -> None:
        self._note_count = 0
        self._cited: set[str] = set()  # a part links back to the first place that cites it
        self._pending: list[tuple[str, str, Content]] = []
        self._opening: dict[int, list[str]] = defaultdict(list)
        self._closing: dict[int, list[str]] = defaultdict(list)
        self._open: list[str] = []

    def render(self, content: Content, marks: Iterable[Mark] = ()) -> Reading:
        self._opening.clear()
        self._closing.clear()
        for mark in marks:
            self._opening[mark.start].append(mark.name)
            self._closing[mark.end].append(mark.name)
        body, notes = etree.Element("div"), etree.Element("div")
        titled = bool(content) and isinstance(content[0], Node) and content[0].kind == "heading"
        anchored = with_anchors(content, [*self._opening, *self._closing])
        self._write(anchored, body, self.heading_rank - (not titled), linked=not self.links)
        self._open.clear()
        while self._pending:
            self._write_note(*self._pending.pop(0), notes)
        return Reading(inner_markup(body), inner_markup(notes))

    def _write(self, content: Content, parent: etree._Element, rank: int, *, linked: bool) -> None:
        for child in content:
            if isinstance(child, str):
                self._write_text(child, parent)
            elif child.kind == ANCHOR:
                offset = int(child.attrs["n"])
                self._open += self._opening[offset]
                self._open = [name for name in self._open if name not in self._closing[offset]]
            elif child.kind == "note":
                self._write_call(child, parent, linked=linked)
            elif child.kind == "plate":
                self._write_figure(child, parent)
            else:
                self._write_element(child, parent, rank, linked=linked)

    def _write_text(self, text: str, parent: etree._Element) -> None:
        if self._open:
            etree.SubElement(parent, "span", {"data-marks": " ".join(self._open)}).text = text
        else:
            append_text(parent, text)

    def _write_element(
        self, node: Node, parent: etree._Element, rank: int, *, linked: bool
    ) -> None:
        row = ELEMENTS[node.kind]
        tag = f"h{min(rank, 6)}" if node.kind == "heading" else row.html_tag
        element = etree.SubElement(parent, "span" if tag == "a" else tag)
        if row.html_class:
            element.set("class", row.html_class)
        address = node.attrs.get("target") or node.attrs.get("ref")
        for attribute in row.attributes:
            if attribute.name in node.attrs and attribute.name not in ("target", "ref"):
                element.set(attribute.html, node.attrs[attribute.name])
        if address and not linked:
            element = etree.SubElement(element, "a") if node.kind == "work" else element
            element.tag = "a"
            element.set("href", address)
        if node.kind == "part_link" and address not in self._cited:
            self._cited.add(node.attrs["target"])
            element.set("id", f"{self.prefix}-cites-{node.attrs['target'].lstrip('#')}")
        if node.kind != "line_break":
            element.text = row.glyph
        rank += node.kind == "division"
        self._write(node.children, element, rank, linked=linked or bool(address))

    def _write_call(self, note: Node, parent: etree._Element, *, linked: bool) -> None:
        if not self.links:
            return
        self._note_count += 1
        number = str(self._note_count)
        name = f"{self.prefix}-note-{number}"
        self._pending.append((name, number, note.children))
        call = etree.SubElement(parent, "span" if linked else "a")
        call.attrib.update({"class": "note-call", "id": f"{name}-call"})
        if not linked:
            call.attrib.update({"href": f"#{name}", "role": "doc-noteref"})
        call.text = number

    def _write_note(self, name: str, number: str, text: Content, parent: etree._Element) -> None:
        aside = etree.SubElement(parent, "aside", {"class": "note", "id": name, "role": "note"})
        back = etree.SubElement(aside, "a", {"class": "note-number", "href": f"#{name}-call"})
        back.text = number
        self._write(text, etree.SubElement(aside, "span"), self.heading_rank, linked=False)

    def _write_figure(self, node: Node, parent: etree._Element) -> None:
        figure = self.figures.get(node.attrs["facs"])
        if figure is None:
            return
        link = etree.SubElement(etree.SubElement(parent, "figure"), "a", {"href": figure.link})
        if figure.thumbnail:
            etree.SubElement(link, "img", {"src": figure.thumbnail, "alt": "", "loading": "lazy"})
        etree.SubElement(link, "span").text = figure.caption
