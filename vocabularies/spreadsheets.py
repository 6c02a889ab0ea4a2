"""Rows of text to and from the files that spreadsheets open."""

import codecs
import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain

from django.utils.translation import get_language
from django.utils.translation import gettext as _

# A spreadsheet would run a cell that opens with one of these, unless an apostrophe comes first.
_FORMULA = re.compile(r"'*[=+\-@\t\r]")
_DELIMITERS = "\t;,"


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
    """With the byte-order mark by which Excel knows UTF-8. In French, it expects semicolons."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if get_language() == "fr" else ",")

    def written(row: Sequence[object]) -> bytes:
        text.seek(0)
        text.truncate()
        writer.writerow([_as_text(str(cell)) for cell in row])
        return text.getvalue().encode()

    return chain([codecs.BOM_UTF8], map(written, rows))


def read_rows(data: bytes) -> Iterator[Row]:
    """The rows that are not empty, with trimmed cells."""
    text = decode(data)
    declared = re.match(r'"?sep=(.)"?\s*?(?:\r\n?|\n)', text)
    delimiter = declared[1] if declared else _delimiter(text)
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, strict=True)
    line = 1
    try:
        for cells in reader:
            if any(map(str.strip, cells)) and not (declared and line == 1):
                yield Row(line, tuple(_as_typed(cell.strip()) for cell in cells))
            line = reader.line_num + 1
    except csv.Error as error:
        cause = _("A cell's quotation marks are not closed, or the cell is too long (%(cause)s).")
        raise TableError(cause % {"cause": error}, line) from error


def decode(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encodings = ["utf-16"]
    else:
        encodings = [] if b"\0" in data else ["utf-8-sig", "cp1252"]
    for encoding in encodings:
        try:
            return data.decode(encoding)
        except UnicodeDecodeError:
            continue
    raise TableError(_("This is not a text table: save it as CSV, in UTF-8."))


def _delimiter(text: str) -> str:
    """The one that the first lines hold most of, outside quoted cells."""
    lines = [line for line in re.sub(r'"[^"]*"', "", text[:20_000]).splitlines() if line.strip(" ")]
    first = next((line for line in lines if any(mark in line for mark in _DELIMITERS)), "")
    return "\t" if any("\t" in line for line in (first, *lines[:3])) else max(";,", key=first.count)


def _as_text(cell: str) -> str:
    return f"'{cell}" if _FORMULA.match(cell) else cell


def _as_typed(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else cell
