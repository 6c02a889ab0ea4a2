"""Sets a text's variants apart from its footnotes, as a printed edition does."""

from collections.abc import Iterable
from dataclasses import replace

from dossiers.markup.nodes import call_letter
from exports.article.simplifying import Block, Run


class Apparatus:
    """Gathers the variants of one text, which may be given in several pieces."""

    def __init__(self) -> None:
        self._variants: list[tuple[Run, ...]] = []

    def take_from(self, blocks: Iterable[Block]) -> list[Block]:
        """The blocks, with a letter in place of each variant."""
        return [replace(block, runs=tuple(map(self._called, block.runs))) for block in blocks]

    def _called(self, run: Run) -> Run:
        if not run.is_variant:
            return run
        self._variants.append(run.note)
        return Run(call_letter(len(self._variants)), ("italic", "sup"))

    def blocks(self) -> list[Block]:
        """One paragraph that lists them, if there are any."""
        runs: list[Run] = []
        for rank, variant in enumerate(self._variants, 1):
            runs += [Run(" — ")] if runs else []
            runs += [Run(f"({call_letter(rank)})\u00a0", ("italic",)), *variant]
        return [Block("paragraph", tuple(runs), is_small=True)] if runs else []
