"""Tables of notices, with one dossier to a row: CSV, TSV or XLSX."""

from collections.abc import Iterator

from dossiers import limits
from dossiers.imports.readers.findings import FoundTable
from dossiers.imports.readers.tables.files import is_table, read_table
from dossiers.imports.sources.files import Format
from dossiers.imports.sources.opening import OpenFile
from dossiers.messages import InputError, Notices
from dossiers.messages import gettext_noop as _
from vocabularies.spreadsheets import TableError


def find(file: OpenFile) -> Iterator[FoundTable]:
    if not (file.format is Format.TEXT or (file.archive and file.archive.is_workbook)):
        return
    notices = Notices()
    try:
        rows = read_table(file.source.read(limits.DOCUMENT), notices)
    except (TableError, InputError) as error:
        if not (file.is_expected or is_table(file.source.opening())):
            return
        if isinstance(error, TableError):
            raise InputError("%(cause)s", line=error.line, cause=error) from error
        raise
    if rows == []:
        notices.add(_("The table has no row below its header."))
    if rows is not None:
        yield FoundTable(rows, notices)
