"""Two wordings, compared word by word."""

import re
from dataclasses import dataclass

from dossiers.markup.sequences import common_runs

SAME, REMOVED, ADDED = "same", "removed", "added"

_WORD = re.compile(r"<[^<>]*>|\w+|\s+|.")  # a tag counts as one word
_CONTEXT = 60


@dataclass(frozen=True)
class Stretch:
    kind: str
    text: str


def compare(before: str, after: str) -> list[Stretch]:
    old, new = _WORD.findall(before), _WORD.findall(after)
    stretches: list[Stretch] = []
    i = j = 0
    for block in common_runs(old, new):
        same = "".join(old[block.a : block.a + block.size])
        if same.isspace() and block.a + block.size < len(old) and block.b + block.size < len(new):
            continue  # a space between two changed words is part of the change
        texts = "".join(old[i : block.a]), "".join(new[j : block.b]), same
        stretches += [
            Stretch(kind, text)
            for kind, text in zip((REMOVED, ADDED, SAME), texts, strict=True)
            if text
        ]
        i, j = block.a + block.size, block.b + block.size
    return stretches


def abridged(stretches: list[Stretch]) -> list[Stretch]:
    """The stretches, with long unchanged ones cut down to a little context."""
    short = []
    for index, stretch in enumerate(stretches):
        text = stretch.text
        if stretch.kind == SAME and len(text) > 3 * _CONTEXT:
            head = text[:_CONTEXT].rpartition(" ")[0] if index else ""
            tail = text[-_CONTEXT:].partition(" ")[2] if index < len(stretches) - 1 else ""
            text = f"{head} […] {tail}"
        short.append(Stretch(stretch.kind, text))
    return short
