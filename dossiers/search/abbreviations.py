"""The abbreviated words of a dossier, as rows of the dictionary of abbreviations."""

import re
from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from django.db import connection

from dossiers.markup import plain_text
from dossiers.parallel import reusable
from dossiers.practice.exercises import pictured_pages
from dossiers.practice.lines import REMARK
from dossiers.records import LINE, DossierRecord
from dossiers.search.words import WORD, words_of

# An expansion is marked off by two letters that no text has, so that it stays inside its word.
_OPEN, _CLOSE = "\uf8f0", "\uf8f1"
_EXPANSION = re.compile(f"{_OPEN}[^{_CLOSE}]*{_CLOSE}")
_NOT_ONE_WORD = re.compile(rf"{_OPEN}(?!\w+{_CLOSE})[^{_CLOSE}]*{_CLOSE}")
_BRACKETS = str.maketrans({_OPEN: "(", _CLOSE: ")"})
_UNMARKED = str.maketrans("", "", _OPEN + _CLOSE)
_NOT_OF_THE_WORD = re.compile(r"[\s\[\]()\u00ad‐¬⸗-]")
# The half of a word that a hyphen ties to the line before, or after.
_HALF_WORD = re.compile(r"^\s*[-‐]\S+|(?<!\S)\S+[-‐¬⸗]\s*$")
_LONGEST = 60


class Abbreviated(NamedTuple):
    written: str  # folded, as a search compares it: `dni`
    expanded: str  # likewise: `domini`
    reading: str  # `d(omi)ni`
    start: int  # in the marked text
    end: int


def key_of(word: str) -> str:
    return "".join(each.folded for each in words_of(word))[:_LONGEST]


def marked_text(fragment: str) -> str:
    """The plain text, in which expansions are marked off.

    A stored `ex` has no attribute and holds only text. Without it, most lines need no parsing.
    """
    text = plain_text(fragment.replace("<ex>", _OPEN).replace("</ex>", _CLOSE))
    return _NOT_ONE_WORD.sub(_word_by_word, text).replace(_CLOSE + _OPEN, "")


def _word_by_word(expansion: re.Match[str]) -> str:
    return re.sub(r"[^\W_]+", rf"{_OPEN}\g<0>{_CLOSE}", as_expanded(expansion[0]))


def as_read(marked: str) -> str:
    return marked.translate(_BRACKETS)


def as_written(marked: str) -> str:
    return _EXPANSION.sub("", marked)


def as_expanded(marked: str) -> str:
    return marked.translate(_UNMARKED)


def abbreviated_in(marked: str) -> Iterator[Abbreviated]:
    for found in WORD.finditer(marked):
        if _OPEN in found[0] and len(found[0]) <= _LONGEST:
            word = Abbreviated(*_three_ways(found[0]), *found.span())
            if word.written or not REMARK.fullmatch(word.reading):
                yield word


@lru_cache(maxsize=20_000)
def _three_ways(marked_word: str) -> tuple[str, str, str]:
    word = _NOT_OF_THE_WORD.sub("", marked_word).lower()
    return key_of(as_written(word)), key_of(as_expanded(word)), as_read(word)[:_LONGEST]


def index_abbreviations(key: int, record: DossierRecord) -> None:
    """Store one row for each abbreviation of a published dossier."""
    period = record.copy_date.period or record.date.period  # the hand is that of the copy
    century = ((period.earliest.year + period.latest.year) // 2 + 99) // 100 if period else 0
    rows = [(key, century, record.language, *row) for row in rows_of(record)]
    with connection.cursor() as cursor:  # `bulk_create` would slow imports down
        for start in range(0, len(rows), 90):
            batch = rows[start : start + 90]
            cursor.execute(
                "INSERT INTO dossiers_abbreviation"
                " (dossier_id, century, language, written, expanded, reading, count, line_key)"
                f" VALUES {', '.join(['(%s, %s, %s, %s, %s, %s, %s, %s)'] * len(batch))}",
                [value for row in batch for value in row],
            )


def rows_of(record: DossierRecord) -> Iterator[tuple[str, str, str, int, int | None]]:
    """Lines mostly repeat the transcription: a word counts as often as in the fuller of the two."""
    in_text = Counter(_readings(record.texts.get("transcription", "")))
    by_line = {zone.key: _line_readings(zone.tei) for zone in record.zones if zone.kind == LINE}
    in_lines = Counter(each for readings in by_line.values() for each in readings)
    # An editor who turns the exercises off does not want these lines set before learners.
    pages = pictured_pages(record) if record.has_practice else []
    shown = [zone.key for page in pages for zone in page.zones if zone.kind == LINE]
    first_lines = {each[:2]: line for line in reversed(shown) for each in by_line[line]}
    for pair, alike in groupby(sorted(in_text | in_lines), key=lambda each: each[:2]):
        readings = list(alike)
        count = max(sum(counts[each] for each in readings) for counts in (in_text, in_lines))
        usual = max(readings, key=lambda each: in_text[each] + in_lines[each])
        yield *usual, count, first_lines.get(pair)


@reusable
def _readings(fragment: str) -> list[tuple[str, str, str]]:
    found = abbreviated_in(marked_text(fragment)) if "<ex" in fragment else ()
    return [each[:3] for each in found]


@reusable
def _line_readings(fragment: str) -> list[tuple[str, str, str]]:
    text = _HALF_WORD.sub("", marked_text(fragment)) if "<ex" in fragment else ""
    return [each[:3] for each in abbreviated_in(text)]
