"""The paragraphs of a text file, whose lines may have been wrapped."""

import re
from collections.abc import Iterator
from itertools import pairwise

from dossiers import limits
from dossiers.imports.readers.documents.paragraphs import Paragraph
from dossiers.markup.inlines import tidy_line

_WIDEST_WRAPPING, _NARROWEST_WRAPPING = 100, 50
_OPENS_A_PARAGRAPH = re.compile(r"([A-Za-z][0-9']?\.|\[\w{1,3}\]|\(\w{1,3}\))\s|Indiqué", re.I)


def paragraphs_in(text: str) -> list[Paragraph]:
    lines = [line.rstrip() for line in text.splitlines()]
    limits.PARAGRAPHS.check(sum(map(bool, lines)))
    return [Paragraph(tidy_line((each,))) for each in _unwrapped(lines) if each]


def _unwrapped(lines: list[str]) -> Iterator[str]:
    """A line goes on if it was too full for the next word, or is long and stops in a sentence."""
    pieces, widths = [], sorted(map(len, filter(None, lines)))
    width = widths[int(0.9 * len(widths))] if widths else 0  # an address may stick out
    is_wrapped = _NARROWEST_WRAPPING <= width <= _WIDEST_WRAPPING
    for line, following in pairwise([*lines, ""]):
        pieces.append(line.strip())
        first = next(iter(following.split()), "")
        is_full = is_wrapped and len(line) + len(first) >= 0.85 * width
        is_full |= _NARROWEST_WRAPPING <= len(line) <= _WIDEST_WRAPPING and line[-1].isalpha()
        ends_a_sentence = line.endswith((".", "»", "]"))
        is_cut = ends_a_sentence and _OPENS_A_PARAGRAPH.match(following.lstrip())
        if not (line and first and is_full) or is_cut:
            yield " ".join(pieces)
            pieces = []
