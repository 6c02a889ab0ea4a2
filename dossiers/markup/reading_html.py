"""Nodes to the HTML of the public pages."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from lxml import etree

from dossiers.markup.elements import ELEMENTS
from dossiers.markup.lines import BREAKS, is_parted_by_breaks
from dossiers.markup.nodes import (
    ANCHOR,
    TEXT_BLOCKS,
    Content,
    Node,
    append_text,
    inner_markup,
    is_variant,
)
from dossiers.markup.note_lists import Labels, ListedNote, SharedNotes, list_markup
from dossiers.markup.plain import plain, with_anchors

HIT = "hit"


@dataclass(frozen=True)
class Mark:
    """A stretch of the plain text. Its words go in spans whose `data-marks` lists `name`."""

    name: str
    start: int
    end: int
    label: str = ""  # shown where it begins, as a link to `#name`
    section: str = ""


@dataclass(frozen=True)
class Heading:
    id: str
    text: str
    depth: int


@dataclass
class Finder:
    """Marks the hits of a search. On one page, the first of each scope has the id `hit-<scope>`."""

    spans: Callable[[str], Iterable[tuple[int, int]]]
    seen: set[str] = field(default_factory=set)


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
    headings: tuple[Heading, ...] = ()


@dataclass
class Renderer:
    """Renders the fragments of one section of a page, numbering their notes in one series.

    Variants have a series of their own, in letters, and are listed first.
    """

    prefix: str = "text"  # keeps its ids apart from those of other sections
    heading_rank: int = 2
    figures: Mapping[str, Figure] = field(default_factory=dict)  # by `@facs`
    links: bool = True  # off for text that goes inside a link: no links, no notes
    finder: Finder | None = None
    scope: str = ""  # as a search names it
    numbers_lines: bool = False
    shared: SharedNotes | None = None  # lists its notes, in place of `Reading.notes`
    note_finder: Finder | None = None  # if notes are not searched as their text is

    def __post_init__(self) -> None:
        self._labels, self._line_count = Labels(), 0
        self._numbers_breaks = self._starts_a_line = False
        self._cited: set[str] = set()  # a part links back to the first place that cites it
        self._pending: list[tuple[ListedNote, Content]] = []
        self._headings: list[Heading] = []
        self._opening: dict[int, list[Mark]] = defaultdict(list)
        self._open: list[Mark] = []
        self._scope = self.scope

    def render(
        self, content: Content, marks: Iterable[Mark] = (), rows: Sequence[int] = ()
    ) -> Reading:
        """The HTML of a text. `rows` are the indexes of the blocks that each begin a row."""
        body = etree.Element("div")
        titled = bool(content) and isinstance(content[0], Node) and content[0].kind == "heading"
        anchored = self._anchored(content, marks, self.scope)
        self._numbers_breaks = self.numbers_lines and is_parted_by_breaks(content)
        for start, end in pairwise([*(rows or [0]), len(anchored)]):
            parent = etree.SubElement(body, "div", {"class": "row"}) if rows else body
            self._write(
                anchored[start:end], parent, self.heading_rank - (not titled), linked=not self.links
            )
        self._numbers_breaks, notes = False, []
        while self._pending:
            note, text = self._pending.pop(0)
            self._write(
                self._anchored(text, (), "note"), note.body, self.heading_rank, linked=False
            )
            notes.append(note)
        listed = "" if self.shared else list_markup(notes)
        return Reading(inner_markup(body), listed, tuple(self._headings))

    def _anchored(self, content: Content, marks: Iterable[Mark], scope: str) -> Content:
        finder = (scope == "note" and self.note_finder) or self.finder
        hits = finder.spans(plain(content)) if finder else ()
        marks = [*marks, *(Mark(HIT, start, end) for start, end in hits)]
        self._opening, self._open, self._scope = defaultdict(list), [], scope
        for mark in sorted(marks, key=lambda mark: -mark.end):
            self._opening[mark.start].append(mark)
        return (
            with_anchors(content, [edge for mark in marks for edge in (mark.start, mark.end)])
            if marks
            else content
        )

    def _write(self, content: Content, parent: etree._Element, rank: int, *, linked: bool) -> None:
        for child in content:
            if isinstance(child, str):
                self._write_text(child, parent)
            elif child.kind == ANCHOR:
                self._pass_anchor(int(child.attrs["n"]), parent, linked=linked)
            elif child.kind == "note":
                self._write_call(child, parent, linked=linked)
            elif child.kind == "plate":
                self._write_figure(child, parent)
            else:
                self._write_element(child, parent, rank, linked=linked)

    def _pass_anchor(self, offset: int, parent: etree._Element, *, linked: bool) -> None:
        self._open = [mark for mark in (*self._open, *self._opening[offset]) if mark.end > offset]
        for mark in filter(lambda mark: mark.label, self._opening[offset]):
            # The style sheet writes the label, so that it is never copied with the text.
            named = {
                "class": "mark-label",
                "id": f"{mark.name}-words",
                "data-label": mark.label,
                "data-section": mark.section,
            }
            link = {} if linked else {"href": f"#{mark.name}", "aria-label": mark.label}
            etree.SubElement(parent, "span" if linked else "a", named | link).text = ""

    def _write_text(self, text: str, parent: etree._Element) -> None:
        names = [mark.name for mark in self._open if mark.name != HIT]
        is_a_hit = len(names) < len(self._open)
        if self._numbers_breaks and text.strip():
            # Such a line has no element of its own, since a name or a note may run over its end.
            if self._starts_a_line:
                self._number(etree.SubElement(parent, "span", {"class": "line-start"}))
                self._starts_a_line = False
            names.append(f"{self.prefix}-line-{self._line_count}")
        if names:
            parent = etree.SubElement(parent, "span", {"data-marks": " ".join(names)})
        if labelled := [mark for mark in self._open if mark.label]:
            parent.set("data-section", labelled[-1].section)
        if is_a_hit:
            parent = etree.SubElement(parent, "mark")
            if self.finder and self._scope not in self.finder.seen:
                self.finder.seen.add(self._scope)
                parent.set("id", f"hit-{self._scope}")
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
                name = "title" if attribute.name == "key" else attribute.html  # a usual name
                element.set(name, node.attrs[attribute.name])
        if address and not linked:
            element = etree.SubElement(element, "a") if node.kind == "work" else element
            element.tag = "a"
            element.set("href", address)
        if node.kind == "part_link" and address not in self._cited:
            self._cited.add(node.attrs["target"])
            element.set("id", f"{self.prefix}-cites-{node.attrs['target'].lstrip('#')}")
        if node.kind != "line_break":
            element.text = row.glyph
        if node.kind == "heading":
            self._headings.append(
                Heading(
                    f"{self.prefix}-{len(self._headings) + 1}",
                    plain(node.children),
                    rank - self.heading_rank,
                )
            )
            element.set("id", self._headings[-1].id)
        if node.kind == "line" and self.numbers_lines and plain(node.children):
            self._number(element)
        self._starts_a_line |= node.kind in TEXT_BLOCKS or node.kind in BREAKS
        rank += node.kind == "division"
        self._write(node.children, element, rank, linked=linked or bool(address))

    def _number(self, line: etree._Element) -> None:
        self._line_count += 1
        line.set("id", f"{self.prefix}-line-{self._line_count}")
        line.set("data-line", str(self._line_count))
        line.text = line.text or ""

    def _write_call(self, note: Node, parent: etree._Element, *, linked: bool) -> None:
        if not self.links:
            return
        # An id counts the notes of this text alone, whatever label the note shows.
        rank = self._labels.next_for(note)
        listed = self.shared.next_in(self.prefix, note) if self.shared else ListedNote(rank)
        if not listed.calls:
            self._pending.append((listed, note.children))
        name = f"{self.prefix}-note-{rank}"
        listed.calls[name] = self.prefix
        call = etree.SubElement(parent, "span" if linked else "a")
        call.attrib.update({"class": "note-call", "id": f"{name}-call"})
        if is_variant(note):
            call.set("data-type", note.attrs["type"])
        if not linked:
            call.attrib.update({"href": f"#{listed.id}", "role": "doc-noteref"})
        call.text = listed.label

    def _write_figure(self, node: Node, parent: etree._Element) -> None:
        figure = self.figures.get(node.attrs["facs"])
        if figure is None:
            return
        link = etree.SubElement(etree.SubElement(parent, "figure"), "a", {"href": figure.link})
        if figure.thumbnail:
            etree.SubElement(link, "img", {"src": figure.thumbnail, "alt": "", "loading": "lazy"})
        etree.SubElement(link, "span").text = figure.caption
