"""Reduces a text to the few elements that a journal has. The rest becomes typography."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import groupby

from django.conf import settings

from dossiers.markup.elements import ELEMENTS
from dossiers.markup.nodes import Content, Node, is_block, is_variant


@dataclass(frozen=True)
class Run:
    """Words in one style; or a line break, as a newline; or the call of a `note`."""

    text: str = ""
    styles: tuple[str, ...] = ()
    link: str = ""
    note: "tuple[Run, ...]" = ()
    is_variant: bool = False  # the note belongs to the critical apparatus


@dataclass(frozen=True)
class Block:
    kind: str  # heading, paragraph, line, item, quote or figure
    runs: tuple[Run, ...] = ()
    depth: int = 0  # of a heading or an item, from 1
    page: int = 0  # the key of a figure's page
    is_small: bool = False  # the table of tradition and the apparatus are set in smaller type


_STYLES = {
    **dict.fromkeys(["italic", "expansion", "foreign", "work"], "italic"),
    **dict.fromkeys(["underline", "addition", "unclear", "damage"], "underline"),
    "bold": "bold",
    "superscript": "sup",
    "small_capitals": "small-caps",
    "deletion": "strikethrough",
}
SIGNS_AROUND = {
    "supplied": ("[", "]"),
    "surplus": ("{", "}"),
    "quotation": ("«\u00a0", "\u00a0»"),
    "sic": ("", "\u00a0[sic]"),
}


def blocks_of(
    content: Content, depth: int = 2, *, within: str = "", level: int = 0
) -> Iterator[Block]:
    """The text as simple blocks. `depth` is that of its own heading, if it has one."""
    is_titled = bool(content) and isinstance(content[0], Node) and content[0].kind == "heading"
    for node in content:
        assert isinstance(node, Node)
        line = tuple(child for child in node.children if not is_block(child))
        match node.kind:
            case "division":
                yield from blocks_of(node.children, depth + is_titled)
            case "list":
                yield from blocks_of(node.children, depth, level=level + 1)
            case "blockquote":
                yield from blocks_of(node.children, depth, within="quote")
            case "plate":
                yield Block("figure", page=int(node.attrs["facs"].removeprefix("#page-")))
            case "heading":
                yield Block("heading", runs_of(line), depth)
            case kind:
                yield Block(within or kind, runs_of(line), level)
                yield from blocks_of(node.children[len(line) :], depth, level=level)


def runs_of(line: Content) -> tuple[Run, ...]:
    runs: list[Run] = []
    for _style, group in groupby(
        _runs(line, Run(), in_note=False),
        lambda run: (run.styles, run.link, run.text in ("\n", "")),
    ):
        same = list(group)
        runs += (
            same
            if same[0].text in ("\n", "")
            else [replace(same[0], text="".join(run.text for run in same))]
        )
    return tuple(runs)


def _runs(content: Content, style: Run, *, in_note: bool) -> Iterator[Run]:
    for node in content:
        if isinstance(node, str):
            yield replace(style, text=node)
        elif node.kind == "line_break":
            yield Run("\n")
        elif node.kind == "note" and not in_note:
            yield Run(
                note=tuple(_runs(node.children, Run(), in_note=True)), is_variant=is_variant(node)
            )
        elif node.kind != "word_break":  # a journal wants the word whole
            yield from _element(node, style, in_note=in_note)


def _element(node: Node, style: Run, *, in_note: bool) -> Iterator[Run]:
    label, glyph = node.attrs.get("n", ""), ELEMENTS[node.kind].glyph
    # A footnote has no footnotes of its own.
    before, after = (" (", ")") if node.kind == "note" else SIGNS_AROUND.get(node.kind, (glyph, ""))
    inner = style
    if (name := _STYLES.get(node.kind)) and name not in style.styles:
        inner = replace(inner, styles=(*style.styles, name))
    address = node.attrs.get("ref") or node.attrs.get("target", "")
    if address and not address.startswith("#"):
        inner = replace(inner, link=settings.ADELE_SITE_URL * address.startswith("/") + address)
    if before:
        yield replace(style, text=before)
    if label:
        yield Run(f"({label})", ("sup",))
    yield from _runs(node.children, inner, in_note=in_note)
    if after:
        yield replace(style, text=after)
