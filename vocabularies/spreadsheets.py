"""Rows of text to and from the files that spreadsheets open."""

import codecs
import csv
import io
import re
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import TYPE_CHECKING, Literal

from django.utils.translation import get_language
from django.utils.translation import gettext as _

from vocabularies.encodings import encoding_of, line_of

if TYPE_CHECKING:
    from _csv import Reader

# A spreadsheet would run a cell that opens with one of these, unless an apostrophe comes first.
_FORMULA = re.compile(r"'*[=+\-@\t\r]")
_DELIMITERS = "\t;,"
_DECLARED = re.compile(r'"?sep=([^\w\r\n" ])"?[ \t;,]*(?:\r\n?|\n)', re.IGNORECASE)


class TableError(ValueError):
    def __init__(self, cause: str, line: int | None = None) -> None:
        super().__init__(cause)
        self.line = line


@dataclass(frozen=True)
class Row:
    line: int
    cells: tuple[str, ...]


def write_csv(rows: Iterable[Sequence[object]]) -> bytes:
    return b"".join(csv_lines(rows))


def csv_lines(rows: Iterable[Sequence[object]]) -> Iterator[bytes]:
    """The CSV's lines, after the byte-order mark that Excel needs. French uses semicolons."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if get_language() == "fr" else ",")

    def written(row: Sequence[object]) -> bytes:
        text.seek(0)
        text.truncate()
        writer.writerow([_as_text(str(cell)) for cell in row])
        return text.getvalue().encode()

    return chain([codecs.BOM_UTF8], map(written, rows))


def read_rows(data: bytes) -> Iterator[Row]:
    text = decode(data)
    return rows_in(text, delimiters_of(text)[0])


def decode(data: bytes) -> str:
    encoding = encoding_of(data)
    try:
        text = data.decode(encoding) if encoding else None
    except UnicodeDecodeError as error:
        cause = _("A character is not in the file's encoding, %(encoding)s: type it again.")
        raise TableError(cause % {"encoding": error.encoding.upper()}, line_of(error)) from error
    if text is None or "\0" in text:
        raise TableError(_("The encoding of this file cannot be told: save it in UTF-8."))
    return text


def delimiters_of(text: str) -> list[str]:
    """The delimiter that the text declares; else all of them, the likeliest first."""
    if declared := _DECLARED.match(text):
        return [declared[1]]
    head = re.sub(r'"[^"]*"', "", text[:20_000]).splitlines()[:20]
    return sorted(_DELIMITERS, key=lambda mark: -sum(mark in line for line in head))


def rows_in(text: str, delimiter: str) -> Iterator[Row]:
    """The rows that are not empty, with trimmed cells."""
    quoting: Literal[0, 3] = csv.QUOTE_MINIMAL
    if '"' in text and not _is_well_quoted(text, delimiter):
        mark = re.escape(delimiter)
        text = re.sub(rf'((?:^|{mark}) *"(?:[^"]|"")*+") +(?={mark}|\r|$)', r"\1", text, flags=re.M)
        if delimiter == "\t" and not _is_well_quoted(text, delimiter):
            quoting = csv.QUOTE_NONE  # as TSV was first defined
    next_row = re.compile(rf"[\r\n][0-9]+{re.escape(delimiter)}")
    reader, line = _reader(text, delimiter, quoting), 1
    try:
        for cells in reader:
            # A ditto mark, or a quotation that is never closed, runs on to the next one.
            if reader.line_num > line and any(map(next_row.search, cells)):
                raise csv.Error(_("it takes in the next row"))
            if any(map(str.strip, cells)) and not (line == 1 and _DECLARED.match(text)):
                yield Row(line, tuple(_as_typed(cell.strip()) for cell in cells))
            line = reader.line_num + 1
    except csv.Error as error:
        cause = _("A cell's quotation marks are not closed, or the cell is too long (%(cause)s).")
        raise TableError(cause % {"cause": error}, line) from error


def _reader(text: str, delimiter: str, quoting: Literal[0, 3] = csv.QUOTE_MINIMAL) -> "Reader":
    lines = io.StringIO(text, newline="")
    return csv.reader(
        lines, delimiter=delimiter, quoting=quoting, skipinitialspace=True, strict=True
    )


def _is_well_quoted(text: str, delimiter: str) -> bool:
    try:
        deque(_reader(text, delimiter), maxlen=0)
    except csv.Error:
        return False
    return True


def _as_text(cell: str) -> str:
    return f"'{cell}" if _FORMULA.match(cell) else cell


def _as_typed(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else cell
