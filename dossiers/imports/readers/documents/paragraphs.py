"""What every kind of document is first read as: paragraphs, made of runs of formatted words."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby

from dossiers import limits
from dossiers.imports.readers.documents.styles import LABEL, SIGN, kinds_of_style
from dossiers.imports.sources.files import SourceFile
from dossiers.markup import values
from dossiers.markup.elements import ELEMENTS, Level
from dossiers.markup.inlines import join_lines, tidy_line
from dossiers.markup.nodes import Content, Node, is_a
from dossiers.markup.plain import plain
from vocabularies.spelling import characters, one_line

# By the names of the element table, from the outermost.
FORMATS = ("deletion", "underline", "bold", "italic", "small_capitals", "superscript")
_ADDED_SIGNS = re.compile(r"\u00a0\[sic\]|«\u00a0|\u00a0»|[\[\]{}]")
_ADDED_LABEL = re.compile(r"\((.*)\)|[^:]*:\s*|—\s*")
_LONGEST_CELL = 60
_ROMAN = {"M": 1000, "CM": 900, "D": 500, "CD": 400, "C": 100, "XC": 90, "L": 50, "XL": 40}
_ROMAN |= {"X": 10, "IX": 9, "V": 5, "IV": 4, "I": 1}


@dataclass(frozen=True)
class Paragraph:
    content: Content
    style: str = ""
    is_heading: bool = False
    is_italic: bool = False  # by its style
    is_aside: bool = False  # it stands in a text box, outside the flow
    pictures: tuple[SourceFile, ...] = ()

    @cached_property
    def words(self) -> str:
        """On one line, with ordinary spaces."""
        return " ".join(plain(self.content).split())


@dataclass(frozen=True)
class Run:
    """Words, a line break or a note, with the empty elements that go round it, outermost first."""

    leaf: Node | str
    wrappers: tuple[Node, ...] = ()


def runs_of(text: str, style: str, formats: Iterable[str], colour: str, link: str) -> list[Run]:
    """The runs for some words. `style` is the name of their character style."""
    kinds = kinds_of_style(style)
    wrappers = [Node("link", (), {"target": address})] if (address := values.url(link)) else []
    wrappers += [Node(kind) for kind in kinds if kind in ELEMENTS and not ELEMENTS[kind].glyph]
    if known := next((each for each in values.PALETTE if each.rgb[1:] == colour.lower()), None):
        wrappers.append(Node("colour", (), {"style": known.style}))
    wrappers += [Node(name) for name in FORMATS if name in formats]
    leaves = _leaves(characters(text), kinds[-1] if kinds else "")
    return [Run(leaf, tuple(wrappers)) for leaf in leaves if leaf]


def _leaves(text: str, kind: str) -> list[Node | str]:
    """Take back what the export added. Words typed beside it take its style, and must stay."""
    if kind == SIGN:
        return [_ADDED_SIGNS.sub("", text)]
    if kind == LABEL and (label := _ADDED_LABEL.match(text)):
        return [Node(LABEL, (), {"n": label[1]}) if label[1] else "", text[label.end() :]]
    if kind in ELEMENTS and (glyph := ELEMENTS[kind].glyph):
        leaves: list[Node | str] = []
        for rank, piece in enumerate(re.split(rf"{re.escape(glyph)}(?:\(([^)]*)\))?", text)):
            leaves.append(Node(kind, (), {"n": piece} if piece else {}) if rank % 2 else piece)
        return leaves
    return [text]


def note_of(paragraphs: Iterable[Paragraph], *, is_variant: bool) -> Run:
    text = join_lines(each.content for each in paragraphs)
    return Run(Node("note", text, {"type": values.VARIANT} if is_variant else {}))


def as_row(paragraphs: list[Paragraph], cells: int) -> list[Paragraph]:
    """A table's row of short cells is one line. Other rows only lay their paragraphs out."""
    if len(paragraphs) > cells or any(len(each.words) > _LONGEST_CELL for each in paragraphs):
        return paragraphs
    line = tidy_line(tuple(child for each in paragraphs for child in (*each.content, " ")))
    return [Paragraph(line, pictures=tuple(one for each in paragraphs for one in each.pictures))]


def content_of(runs: Sequence[Run]) -> Content:
    """One line of markup."""
    return tidy_line(tuple(each for each in _nested(list(_with_calls(runs)), 0) if _is_kept(each)))


def _with_calls(runs: Sequence[Run]) -> Iterator[Run]:
    """A call or a line break belongs to what goes on after it, and a call to the passage before."""
    for before, run, following in zip([Run(""), *runs], runs, [*runs[1:], Run("")], strict=False):
        if not is_a(run.leaf, "note", "line_break"):
            yield run
            continue
        kinds = [each.kind for each in before.wrappers]
        if "noted" in kinds and is_a(run.leaf, "note"):
            yield replace(run, wrappers=before.wrappers[: len(kinds) - kinds[::-1].index("noted")])
            yield Run("", before.wrappers[: len(kinds) - 1 - kinds[::-1].index("noted")])
        else:
            pairs = zip(before.wrappers, following.wrappers, strict=False)
            shared = next((rank for rank, (one, other) in enumerate(pairs) if one != other), None)
            shared = len(following.wrappers) if shared is None else shared
            yield replace(run, wrappers=before.wrappers[:shared])


def _nested(runs: Sequence[Run], depth: int) -> Iterator[Node | str]:
    limits.DEPTH.check(depth)
    for wrapper, group in groupby(runs, lambda run: run.wrappers[depth : depth + 1]):
        if not wrapper:
            yield from (run.leaf for run in group)
            continue
        children = tuple(_nested(list(group), depth + 1))
        node, labels = wrapper[0], [each for each in children if not _is_kept(each)]
        if node.kind == "addition" and labels and isinstance(labels[0], Node):
            node = replace(node, attrs=labels[0].attrs)
        yield node.holding(filter(_is_kept, children))


def _is_kept(child: Node | str) -> bool:
    return not is_a(child, LABEL)


def share_of(kind: str, content: Content) -> float:
    """How much of the line, from 0 to 1, stands in this element."""

    def count(children: Content) -> int:
        nodes = (each for each in children if isinstance(each, Node) and each.level is Level.SPAN)
        return sum(len(plain(e.children)) if e.kind == kind else count(e.children) for e in nodes)

    return count(content) / max(len(plain(content)), 1)


def list_label(number: int, form: str) -> str:
    """The number of an item in one of the forms 1, a, A, i and I."""
    label = str(number)
    if form in ("a", "A") and 0 < number < 200:
        label = chr(ord("A") + (number - 1) % 26) * ((number + 25) // 26)
    elif form in ("i", "I") and 0 < number < 4000:
        label = ""
        for letters, value in _ROMAN.items():
            label, number = label + letters * (number // value), number % value
    return label.lower() if form.islower() else label


def small_number(text: str, default: int) -> int:
    return int(text) if re.fullmatch("[0-9]{1,6}", text) else default


def by_local_name(attributes: Mapping[str, str]) -> dict[str, str]:
    """An element's attributes without their namespaces, which differ between versions."""
    return {name.rpartition("}")[2]: one_line(value) for name, value in attributes.items()}
