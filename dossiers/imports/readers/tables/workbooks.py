"""Excel workbooks: their sheets as rows of text, and a blank one to fill."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator, Sequence
from typing import Any

from dossiers import limits
from dossiers.imports.sources.files import read_errors
from dossiers.messages import InputError, Notices
from dossiers.messages import gettext_noop as _
from vocabularies.spreadsheets import Row

_LAST_ROW = 1_048_576  # of any sheet
_COLUMNS = 200


def read_sheets(data: bytes, notices: Notices) -> dict[str, list[Row]]:
    """The rows that are not empty, by the name of each sheet that is not hidden."""
    import openpyxl  # with numpy, it would slow the start of every process

    _check_before_parsing(data, notices)
    try:
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            shown = (sheet for sheet in book.worksheets if sheet.sheet_state == "visible")
            return {sheet.title: _padded(list(_rows(sheet, notices))) for sheet in shown}
    except Exception as error:  # openpyxl has none of its own: it lets any escape a damaged file
        raise InputError(_("The workbook is damaged (%(cause)s)."), cause=error) from error


def _check_before_parsing(data: bytes, notices: Notices) -> None:
    """Check the raw XML first: counting a sheet's rows is a hundred times faster than parsing."""
    with read_errors(), zipfile.ZipFile(io.BytesIO(data)) as archive:
        limits.WORKBOOK.check(sum(entry.file_size for entry in archive.infolist()))
        for entry in archive.infolist():
            part = archive.read(entry)
            if b"<!ENTITY" in part:
                raise InputError(_("The workbook declares XML entities, which are refused."))
            if re.search(rb'<mergeCell ref="[A-Z]+([0-9]+):[A-Z]+(?!\1")[0-9]', part):
                notices.add(_("A cell that is merged down several rows counts only for the first."))
            if re.search(rb"</f>(<v ?/>|<v></v>)?</c>", part) and b't="str"' not in part:
                notices.add(_("Some formulas have never been calculated, and were read as empty."))
            if "worksheets/" in entry.filename and part.count(b"row>") > limits.ROWS.most:
                filled = sum(b"</v>" in row or b"</is>" in row for row in part.split(b"</row>"))
                limits.ROWS.check(filled - 1)  # less its header


def _rows(sheet: Any, notices: Notices) -> Iterator[Row]:
    sheet.reset_dimensions()  # some programs declare them wrong
    rows = sheet.iter_rows(max_row=_LAST_ROW)
    for line, row in enumerate(rows, 1):
        if any(cell.value is not None for cell in row[_COLUMNS:]):
            notices.add(_("Cells past the %(limit)sth column were not read."), limit=_COLUMNS)
        if any(cells := tuple(map(_as_shown, row[:_COLUMNS]))):
            for cell in row[:_COLUMNS]:  # Excel counts days from 1900, so 1248 shows as 1903
                if isinstance(cell.value, datetime.datetime) and cell.value.year < 1906:
                    report_possible_date(line, _as_shown(cell), notices)
            yield Row(line, cells)


def report_possible_date(line: int, cell: str, notices: Notices) -> None:
    message = _("Line %(line)s: check “%(cell)s”, which the spreadsheet may have made a date of.")
    notices.add(message, line=line, cell=cell)


def _padded(rows: list[Row]) -> list[Row]:
    width = max((len(row.cells) for row in rows), default=0)
    return [Row(row.line, row.cells + ("",) * (width - len(row.cells))) for row in rows]


def _as_shown(cell: Any) -> str:
    from openpyxl.utils.escape import unescape

    value = cell.value
    if type(value) in (int, float) and (
        digits := re.fullmatch(r"(0+)(?:\.(0+))?", cell.number_format)
    ):
        return f"{value:0{len(digits[0])}.{len(digits[2] or '')}f}"  # 00042; 12.10
    if isinstance(value, datetime.datetime | datetime.date):
        return value.isoformat()[:10]
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return "" if value is None else unescape(str(value)).strip()


def blank_workbook(headers: Sequence[str]) -> bytes:
    """An empty table, with text columns so that Excel makes no date of a pressmark."""
    import openpyxl
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book = openpyxl.Workbook()
    sheet = book.worksheets[0]
    sheet.title, sheet.freeze_panes = "Dossiers", "B2"
    for rank, header in enumerate(headers, 1):
        sheet.cell(1, rank, header).font = Font(bold=True)
        column = sheet.column_dimensions[get_column_letter(rank)]
        column.width, column.number_format = 10 if rank == 1 else 28, "@"
    book.save(written := io.BytesIO())
    return written.getvalue()
