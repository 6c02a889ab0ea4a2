"""Finds the rows of dossiers in a CSV, TSV or XLSX file."""

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from decimal import Decimal
from itertools import islice

from dossiers import limits
from dossiers.dates.labels import MONTHS
from dossiers.imports.readers.findings import TableRow
from dossiers.imports.readers.tables.workbooks import read_sheets, report_possible_date
from dossiers.messages import InputError, Notices
from dossiers.messages import gettext_noop as _
from vocabularies.encodings import MAC, WINDOWS, encoding_of
from vocabularies.spelling import fold, one_line
from vocabularies.spreadsheets import Row, TableError, decode, delimiters_of, rows_in

# Without case, accents, spaces or small words. Any of them may be plural.
_HEADERS = {
    "number": (
        "n no num numero number dossier ndossier nodossier numerodossier dossiernumber nacte noacte"
        " numeroacte"
    ),
    "title": "title titre intitule",
    "subtitle": "subtitle soustitre",
    "date": "creationlabel date dateacte dateact datelabel datation",
    "year": "creationnorm year annee",
    "month": "month mois",
    "day": "day jour quantieme",
    "copy_date": "copyyearlabel copy copie datecopie datecopy copydate",
    "place_of_issue": "place lieu placeissue lieuemission lieuacte datelieu",
    "acte_types": "type typeacte typesacte actetype acttype typeact",
    "traditions": "tradition modetradition modestradition",
    "languages": "langcode lang language langue languagecode codelangue",
    "countries": "actualcoutries actualcountries countries country pays paysactuel",
    "districts": "actualdistrict district circonscription region regionactuelle",
    "institution": (
        "institution institutionconservation lieuconservation repository depot holdinginstitution"
    ),
    "pressmarks": "pressmark cote shelfmark callnumber",
    "facsimile_pressmark": "facsimilepressmark pressmarkfacsimile cotefacsimile facsimile",
    "editors": (
        "editor scientificeditor editeur editeurscientifique editeursscientifique"
        " editricescientifique editionscientifique"
    ),
    "regeste": "regeste analyse summary",
    "": "creationcenturynorm copycenturynorm century siecle url",  # they follow from the rest
}
_COLUMNS = {header: name for name, headers in _HEADERS.items() for header in headers.split()}
FIELDS = tuple(name for name in _HEADERS if name not in ("", "year", "month", "day"))
_SMALL_WORDS = {"de", "du", "des", "d", "l", "la", "of", "the", "s"}
_HEADER_WITHIN = 20  # rows that are not empty
_CODE_PAGES = {WINDOWS: "Windows-1252", MAC: "Mac Roman"}
_FAILED_FORMULA = re.compile(r"#(N/A|REF!|VALUE!|VALEUR!|NAME\?|NOM\?|DIV/0!|NUM!|NOMBRE!)|#{3,}")
_WHOLE_NUMBER = re.compile(r"([0-9]+)(?:[.,]0+)?|([0-9]{1,3}(?:\s[0-9]{3})+)")
_MIDNIGHT = re.compile(r"(?<=[0-9])[ T]0?0:00(:00)?Z?$")
_IN_FIGURES = re.compile(r"([0-9]{1,2})[/.-]([0-9]{1,2})[/.-][0-9]{3,4}")
_DATES = ("date", "year", "copy_date")


def read_table(data: bytes, notices: Notices) -> list[TableRow] | None:
    """The table's rows. None if the file is not a table of dossiers."""
    if data.startswith(b"PK\x03\x04"):
        return _in_workbook(data, notices)
    text = decode(data)
    delimiters = delimiters_of(text)
    for delimiter in delimiters:
        if _has_header(rows_in(text, delimiter)):
            if code_page := _CODE_PAGES.get(encoding_of(data) or ""):
                notices.add(
                    _("The table is not in Unicode, and was read as %(name)s."), name=code_page
                )
            return _table(rows_in(text, delimiter), notices)
    with suppress(TableError):
        _check_numbered(rows_in(text, delimiters[0]))
    return None


def is_table(opening: str) -> bool:
    return any(_has_header(rows_in(opening, each)) for each in delimiters_of(opening))


def _in_workbook(data: bytes, notices: Notices) -> list[TableRow] | None:
    sheets = read_sheets(data, notices)
    tables = {name: rows for name, rows in sheets.items() if _has_header(rows)}
    for name, rows in sheets.items():
        if not tables:
            _check_numbered(rows)
        elif rows and name not in tables:
            notices.add(
                _("The sheet “%(name)s” is no table of dossiers, and was not read."), name=name
            )
    return (
        [row for rows in tables.values() for row in _table(iter(rows), notices)] if tables else None
    )


def column_named(cell: str) -> str | None:
    """The field that a header names."""
    header = "".join(word for word in fold(cell[:100]).split() if word not in _SMALL_WORDS)
    return "number" if cell == "#" else _COLUMNS.get(header, _COLUMNS.get(header.removesuffix("s")))


def _known(row: Row) -> set[str]:
    return set(filter(None, map(column_named, row.cells)))


def _is_header(row: Row) -> bool:
    return "number" in (known := _known(row)) and len(known) > 1


def _has_header(rows: Iterable[Row]) -> bool:
    with suppress(TableError):
        return any(map(_is_header, islice(rows, _HEADER_WITHIN)))
    return False


def _check_numbered(rows: Iterable[Row]) -> None:
    for row in islice(rows, _HEADER_WITHIN):
        if len(_known(row)) > 2:
            raise InputError(
                _("The table has no column of dossier numbers: add one headed “N°”."), line=row.line
            )


def _table(rows: Iterator[Row], notices: Notices) -> list[TableRow]:
    """The rows as `TableRow`s. Each is read by the last header above it."""
    header = next(filter(_is_header, rows))
    body = list(islice(rows, limits.ROWS.most + 1))
    limits.ROWS.check(len(body))
    names = _names(header, notices)
    # An unquoted delimiter shifts the cells that follow, even if the last of them is empty.
    is_ragged = not any(len(row.cells) == len(names) for row in body)
    table = []
    for row in body:
        number = "".join(row.cells[names.index("number") :][:1])
        if not number[:1].isdigit() and _is_header(row):
            header, names = row, _names(row, notices)
        elif any(row.cells[len(names) :]) or (len(row.cells) > len(names) and not is_ragged):
            raise InputError(_("This row has more cells than the header."), line=row.line)
        else:
            cells = _with_one_date(dict(_cells(row, header, names, notices)), row.line, notices)
            table.append(TableRow(row.line, cells.pop("number", ""), cells))
    _check_day_first(table, notices)
    return table


def _names(header: Row, notices: Notices) -> list[str | None]:
    names = list(map(column_named, header.cells))
    for rank, (cell, name) in enumerate(zip(header.cells, names, strict=True)):
        if cell and name is None:
            notices.add(_("The column “%(column)s” is unknown, and was not read."), column=cell)
        elif name and names.index(name) < rank:
            raise InputError(
                _("The columns “%(first)s” and “%(second)s” mean the same. Keep only one."),
                line=header.line,
                first=header.cells[names.index(name)],
                second=cell,
            )
    return names


def _cells(
    row: Row, header: Row, names: Sequence[str | None], notices: Notices
) -> Iterator[tuple[str, str]]:
    for rank, (name, cell) in enumerate(zip(names, map(one_line, row.cells), strict=False)):
        if cell and not header.cells[rank]:
            notices.add(_("Column %(rank)s has no header, and was not read."), rank=rank + 1)
        elif name and _FAILED_FORMULA.fullmatch(cell):
            notices.add(_("Cells that show “%(error)s” were not read."), error=cell)
        elif name and cell:
            if name not in _DATES and re.fullmatch("(19|20)[0-9]{2}-[0-9]{2}-[0-9]{2}", cell):
                report_possible_date(row.line, cell, notices)
            yield name, _as_typed(cell) if name in ("number", *_DATES) else cell


def _with_one_date(cells: dict[str, str], line: int, notices: Notices) -> dict[str, str]:
    """The cells, with a day, a month and a year joined into one date."""
    day, month = (_as_typed(cells.pop(name, "")) for name in ("day", "month"))
    if (day or month) and cells.get("date", "0").isdigit():
        if month.isdecimal() and len(month) < 3 and 1 <= int(month) <= 12:
            month = MONTHS[int(month) - 1]
        if year := cells.get("date") or cells.get("year"):
            cells["date"] = f"{year}, {day.lstrip('0')} {month}".replace("  ", " ").strip()
        else:
            notices.add_loss(_("Line %(line)s has a day or a month, but no year."), line=line)
    return cells


def _as_typed(cell: str) -> str:
    """The cell without what a spreadsheet adds to a number or a date."""
    if re.fullmatch(r"[0-9](?:[.,][0-9]{1,9})?[eE]\+?0?[0-8]", cell):
        cell = f"{Decimal(cell.replace(',', '.')):f}"
    number = _WHOLE_NUMBER.fullmatch(cell)
    return "".join((number[1] or number[2]).split()) if number else _MIDNIGHT.sub("", cell)


def _check_day_first(table: Sequence[TableRow], notices: Notices) -> None:
    """Refuse the table if a date can only be month first, since the others may be too."""
    for row in table:
        for name in _DATES:
            date = _IN_FIGURES.fullmatch(row.cells.get(name, ""))
            if date:
                notices.add(_("Dates in figures were read day first: 05/11/1248 is in November."))
            if date and int(date[1]) <= 12 < int(date[2]):
                raise InputError(
                    _(
                        "“%(date)s” has its month first. Write the table's dates day first, or as"
                        " 1248-05-11."
                    ),
                    line=row.line,
                    date=date[0],
                )
