"""A dossier's citable units, in each of its two citation trees."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from dossiers.markup import tei
from dossiers.markup.lines import BREAKS
from dossiers.markup.nodes import TEXT_BLOCKS, Content, Node, descendants, is_block
from dossiers.markup.plain import plain
from dossiers.records import DossierRecord

CITED_TEXTS = ("transcription", "translation", "regeste")


@dataclass(frozen=True)
class Unit:
    identifier: str
    parent: str | None
    content: Content

    @property
    def level(self) -> int:
        return 2 if self.parent else 1

    @property
    def cite_type(self) -> str:
        if not self.parent:
            return "text"
        return "item" if self.identifier.startswith(f"{self.parent}.item-") else "line"


def units_of(record: DossierRecord) -> Iterator[Unit]:
    """The default tree, in order: each text, then the blocks that `cited_blocks` names."""
    for text in _texts(record):
        yield text
        for name, block in cited_blocks(text.identifier, text.content):
            if name:
                yield Unit(name, text.identifier, (block.holding(_own_words(block)),))


def written_lines_of(record: DossierRecord) -> Iterator[Unit]:
    """The `lines` tree, in order: each text, then its lines as the dossier's page numbers them."""
    for text in _texts(record):
        yield text
        blocks = _blocks(text.content)
        lines = [block for block in blocks if block.kind == "line" and plain(block.children)] or [
            Node("line", words)
            for block in blocks
            for words in _cut_at_breaks(_own_words(block))
            if plain(words).strip()
        ]
        for rank, line in enumerate(lines, 1):
            yield Unit(f"{text.identifier}.{rank}", text.identifier, (line,))


def cited_blocks(kind: str, content: Content) -> Iterator[tuple[str, Node]]:
    """Every block of a text, with its identifier in the default tree if it has one.

    A text that has no `l` is cited by its paragraphs. List items are counted apart, so that the
    numbers which release 0.1 gave stay on their words.
    """
    blocks = _blocks(content)
    has_lines = any(block.kind == "line" and plain(block.children) for block in blocks)
    prefixes = {"line" if has_lines else "paragraph": f"{kind}.", "item": f"{kind}.item-"}
    counts: Counter[str] = Counter()
    for block in blocks:
        if block.kind in prefixes and plain(_own_words(block)):
            counts[block.kind] += 1
            yield f"{prefixes[block.kind]}{counts[block.kind]}", block
        else:
            yield "", block


def stretch(units: list[Unit], first: Unit, last: Unit) -> list[Unit]:
    """The units from `first` to `last`, with all that `last` holds."""
    end = units.index(last) + 1 + sum(unit.parent == last.identifier for unit in units)
    return units[units.index(first) : end]


def _texts(record: DossierRecord) -> Iterator[Unit]:
    for kind in CITED_TEXTS:
        if content := tei.load(record.texts.get(kind, "")):
            yield Unit(kind, None, content)


def _blocks(content: Content) -> list[Node]:
    return [node for node in descendants(content) if node.kind in TEXT_BLOCKS]


def _own_words(block: Node) -> Content:
    """What a block holds, less the list that may be nested in an item."""
    return tuple(child for child in block.children if not is_block(child))


def _cut_at_breaks(words: Content) -> list[Content]:
    """One piece for each line. Markup that runs over a break is opened again after it.

    A break inside a word stays at the end of its line, to show that the word runs on.
    """
    pieces: list[Content] = [()]
    for child in words:
        if isinstance(child, str) or child.kind == "note":
            pieces[-1] += (child,)
        elif child.kind in BREAKS:
            pieces[-1] += (child,) if child.kind == "word_break" else ()
            pieces.append(())
        elif child.children:
            first, *rest = (
                (child.holding(part),) if part else () for part in _cut_at_breaks(child.children)
            )
            pieces[-1] += first
            pieces += rest
        else:
            pieces[-1] += (child,)
    return pieces
