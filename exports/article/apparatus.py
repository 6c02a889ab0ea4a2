"""Sets a text's variants apart from its footnotes, as a printed edition does."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace

from dossiers.markup.nodes import call_letter
from dossiers.markup.note_lists import NoteKeys
from exports.article.simplifying import Block, Run


def words_of_note(call: Run) -> str:
    """With the addresses of its links."""
    return "".join(each.text + each.link for each in call.note)


class Apparatus:
    """Gathers the variants of a text, or of two that are read together, and lists each once."""

    def __init__(self) -> None:
        self._variants: list[tuple[Run, ...]] = []
        self._letters: dict[tuple[str, int], str] = {}
        self._keys: dict[int, NoteKeys] = defaultdict(NoteKeys)

    def take_from(self, blocks: Iterable[Block], column: int = 0) -> list[Block]:
        """The blocks, with a letter in place of each variant."""
        return [
            replace(block, runs=tuple(self._called(run, column) for run in block.runs))
            for block in blocks
        ]

    def _called(self, run: Run, column: int) -> Run:
        if not run.is_variant:
            return run
        key = self._keys[column].next_for(words_of_note(run))
        if key not in self._letters:
            self._variants.append(run.note)
            self._letters[key] = call_letter(len(self._variants))
        return Run(self._letters[key], ("italic", "sup"))

    def blocks(self) -> list[Block]:
        """One paragraph that lists them, if there are any."""
        runs: list[Run] = []
        for rank, variant in enumerate(self._variants, 1):
            runs += [Run(" — ")] if runs else []
            runs += [Run(f"({call_letter(rank)})\u00a0", ("italic",)), *variant]
        return [Block("paragraph", tuple(runs), is_small=True)] if runs else []
