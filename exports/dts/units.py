"""A dossier's citable units: its texts, then their lines, numbered as on its page."""

from collections.abc import Iterator
from dataclasses import dataclass

from dossiers.markup import tei
from dossiers.markup.nodes import Content, descendants
from dossiers.markup.plain import plain
from dossiers.records import DossierRecord


@dataclass(frozen=True)
class Unit:
    identifier: str
    parent: str | None
    content: Content

    @property
    def level(self) -> int:
        return 2 if self.parent else 1


def units_of(record: DossierRecord) -> Iterator[Unit]:
    """The citable units in order. A text that has no lines is cited by its paragraphs."""
    for kind in ("transcription", "translation", "regeste"):
        if content := tei.load(record.texts.get(kind, "")):
            yield Unit(kind, None, content)
            blocks = [node for node in descendants(content) if plain(node.children)]
            lines = [node for node in blocks if node.kind == "line"] or [
                node for node in blocks if node.kind == "paragraph"
            ]
            yield from (Unit(f"{kind}.{rank}", kind, (node,)) for rank, node in enumerate(lines, 1))


def stretch(units: list[Unit], first: Unit, last: Unit) -> list[Unit]:
    """The units from `first` to `last`, with all that `last` holds."""
    end = units.index(last) + 1 + sum(unit.parent == last.identifier for unit in units)
    return units[units.index(first) : end]
