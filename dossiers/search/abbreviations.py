"""The abbreviated words of a dossier, as rows of the dictionary of abbreviations."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from django.db import connection

from dossiers.markup import tei
from dossiers.markup.nodes import Content, Node, rewrite
from dossiers.markup.plain import plain
from dossiers.practice.exercises import lines_of
from dossiers.records import LINE, DossierRecord
from dossiers.search.words import words_of

# An expansion is marked off by two letters that no text has, so that it stays inside its word.
_OPEN, _CLOSE = "\uf8f0", "\uf8f1"
_EXPANSION = re.compile(f"{_OPEN}[^{_CLOSE}]*{_CLOSE}")
_BRACKETS = str.maketrans({_OPEN: "(", _CLOSE: ")"})
_UNMARKED = str.maketrans("", "", _OPEN + _CLOSE)
_NOT_OF_THE_WORD = re.compile(r"[\s\[\]()\u00ad‐¬⸗-]")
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
    """The plain text, in which expansions are marked off."""

    def marked(node: Node) -> Content:
        if node.kind != "expansion":
            return (node,)
        # One expansion may hold several words, or the end of one and the start of the next.
        return (re.sub(r"[^\W_]+", rf"{_OPEN}\g<0>{_CLOSE}", plain(node.children)),)

    return plain(rewrite(tei.load(fragment), marked)).replace(_CLOSE + _OPEN, "")


def as_read(marked: str) -> str:
    return marked.translate(_BRACKETS)


def as_written(marked: str) -> str:
    return _EXPANSION.sub("", marked)


def as_expanded(marked: str) -> str:
    return marked.translate(_UNMARKED)


def abbreviated_in(marked: str) -> Iterator[Abbreviated]:
    for start, end, _folded in words_of(marked):
        if _OPEN in (word := marked[start:end]):
            word = _NOT_OF_THE_WORD.sub("", word).lower()
            if len(word) <= _LONGEST:
                written, expanded = key_of(as_written(word)), key_of(as_expanded(word))
                yield Abbreviated(written, expanded, as_read(word), start, end)


def index_abbreviations(key: int, record: DossierRecord) -> None:
    """Store one row for each abbreviation of a published dossier."""
    period = record.copy_date.period or record.date.period  # the hand is that of the copy
    century = ((period.earliest.year + period.latest.year) // 2 + 99) // 100 if period else 0
    rows = [(key, century, record.language, *row) for row in _rows(record)]
    with connection.cursor() as cursor:  # `bulk_create` would slow imports down
        for start in range(0, len(rows), 90):
            batch = rows[start : start + 90]
            cursor.execute(
                "INSERT INTO dossiers_abbreviation"
                " (dossier_id, century, language, written, expanded, reading, count, line_key)"
                f" VALUES {', '.join(['(%s, %s, %s, %s, %s, %s, %s, %s)'] * len(batch))}",
                [value for row in batch for value in row],
            )


def _rows(record: DossierRecord) -> Iterator[tuple[str, str, str, int, int | None]]:
    """Lines mostly repeat the transcription: a word counts as often as in the fuller of the two."""
    in_text = Counter(_readings(record.texts.get("transcription", "")))
    by_line = {zone.key: _readings(zone.tei) for zone in record.zones if zone.kind == LINE}
    in_lines = Counter(each for readings in by_line.values() for each in readings)
    # An editor who turns the exercises off does not want these lines set before learners.
    shown = lines_of(record) if record.has_practice else []
    first_lines = {each[:2]: zone.key for _page, zone in shown[::-1] for each in by_line[zone.key]}
    for pair, alike in groupby(sorted(in_text | in_lines), key=lambda each: each[:2]):
        readings = list(alike)
        count = max(sum(counts[each] for each in readings) for counts in (in_text, in_lines))
        usual = max(readings, key=lambda each: in_text[each] + in_lines[each])
        yield *usual, count, first_lines.get(pair)


def _readings(fragment: str) -> list[tuple[str, str, str]]:
    found = abbreviated_in(marked_text(fragment)) if "<ex" in fragment else ()
    return [each[:3] for each in found]
