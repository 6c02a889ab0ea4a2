"""Reads the rows of the earlier application's SQLite file, which is not trusted.

It is opened as a copy in memory. Only plain tables are read, and never those of accounts.
"""

import sqlite3
from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import closing

from dossiers import limits
from dossiers.messages import InputError, Notices
from dossiers.messages import gettext_noop as _

SIGNATURE = b"SQLite format 3\0"

Row = Mapping[str, str]  # every value as text; empty for NULL, and for a column that is absent
Tables = Mapping[str, list[Row]]

# The tables that are read, with the columns that each cannot do without.
_COLUMNS = {
    "document": "id title",
    "transcription": "id doc_id content",
    "translation": "id doc_id content",
    "commentary": "id doc_id content",
    "speech_parts": "doc_id content",
    "note": "id content",
    "transcription_has_note": "transcription_id note_id",
    "translation_has_note": "translation_id note_id",
    "commentary_has_note": "commentary_id note_id",
    "alignment_translation": "transcription_id translation_id",
    "alignment_discours": "transcription_id",
    "alignment_image": "transcription_id zone_id",
    "image": "doc_id manifest_url",
    "image_url": "manifest_url img_url",
    "image_zone": "zone_id manifest_url",
    "document_has_acte_type": "doc_id type_id",
    "document_has_tradition": "doc_id tradition_id",
    "document_has_language": "doc_id lang_code",
    "document_has_editor": "doc_id editor_id",
    "document_from_country": "doc_id country_id",
    "document_from_district": "doc_id district_id",
    "document_linked_to_document": "doc_id linked_doc_id",
    "acte_type": "id label",
    "tradition": "id label",
    "language": "code",
    "editor": "id name",
    "country": "id label",
    "district": "id label",
    "institution": "id name",
    "commentary_type": "id label",
    "speech_part_type": "id label",
}
_ALWAYS_THERE = ("document", "transcription", "whitelist")
# Layouts differ, but none has a table of the left without those of the right.
_NEEDS = {
    "transcription_has_note": "note",
    "translation_has_note": "note translation",
    "commentary_has_note": "note commentary",
    "alignment_translation": "translation",
    "alignment_discours": "speech_part_type",
    "alignment_image": "image_zone",
    "speech_parts": "speech_part_type",
    "commentary": "commentary_type",
    "image": "image_url",
    "image_url": "image",
    "image_zone": "image",
    "document_has_acte_type": "acte_type",
    "document_has_tradition": "tradition",
    "document_has_language": "language",
    "document_has_editor": "editor",
    "document_from_country": "country",
    "document_from_district": "district",
    "acte_type": "document_has_acte_type",
    "tradition": "document_has_tradition",
    "language": "document_has_language",
    "editor": "document_has_editor",
    "country": "document_from_country",
    "district": "document_from_district",
}
_POINTERS = [name for name in _COLUMNS if name.startswith("alignment") or name.endswith("_note")]
_HEADER = 100  # bytes


def read_tables(data: bytes, notices: Notices) -> Tables | None:
    """The rows of each table. None for the database of another program."""
    _check_length(data)
    try:
        with closing(sqlite3.connect(":memory:")) as database:
            # A copy in memory cannot be in WAL mode, which these two bytes would ask for.
            database.deserialize(data[:18] + b"\1\1" + data[20:])
            database.text_factory = _text
            database.setlimit(sqlite3.SQLITE_LIMIT_LENGTH, limits.DOCUMENT.most)
            for setting in ("query_only = ON", "trusted_schema = OFF", "cell_size_check = ON"):
                database.execute(f"PRAGMA {setting}")
            names = _plain_tables(database)
            if len(names & {*_ALWAYS_THERE}) < 2 and len(names & {*_COLUMNS}) < len(_COLUMNS) / 2:
                return None
            tables = _rows_of(database, names)
            _check_tables(names, tables)
            _report_absent(names, notices)
            return tables
    except (sqlite3.Error, UnicodeDecodeError) as error:
        raise InputError(_("The database is damaged (%(cause)s)."), cause=str(error)) from error


def _check_length(data: bytes) -> None:
    page = int.from_bytes(data[16:18]) if data[16:18] != b"\0\1" else 65536
    expected = max(page * int.from_bytes(data[28:32]), page, _HEADER)
    if len(data) < expected:
        raise InputError(
            _(
                "The database is truncated: it has %(size)s bytes out of %(expected)s. Copy it"
                " again."
            ),
            size=len(data),
            expected=expected,
        )


def _plain_tables(database: sqlite3.Connection) -> set[str]:
    """A view or a virtual table would run the file's own code. Neither has a root page."""
    query = "SELECT name FROM sqlite_master WHERE type = 'table' AND rootpage > 0"
    return {str(name).lower() for (name,) in database.execute(query)}


def _check_tables(names: set[str], tables: Tables) -> None:
    needed = [*_ALWAYS_THERE, *(each for name in names for each in _NEEDS.get(name, "").split())]
    if "speech_parts" not in names and names & {*_POINTERS}:  # so the texts hold no marks
        needed += _POINTERS
    if any(row["institution_id"].strip() for row in tables["document"]):
        needed.append("institution")
    if missing := sorted({*needed} - names):
        raise InputError(
            _("The earlier application's database lacks these tables: %(names)s."),
            names=", ".join(missing),
        )


def _report_absent(names: set[str], notices: Notices) -> None:
    """Tables that nothing points to, and that a layout between the two known ones may lack."""
    expected = {*_COLUMNS}
    if "speech_parts" in names:
        expected -= {*_POINTERS}
    elif names & {*_POINTERS}:
        expected -= {"speech_parts"}
    if absent := sorted(expected - names):
        message = _("The database lacks these tables, so nothing came from them: %(names)s.")
        notices.add(message, names=", ".join(absent))


def _rows_of(database: sqlite3.Connection, names: set[str]) -> Tables:
    tables: dict[str, list[Row]] = defaultdict(list)
    count = size = 0
    for name in sorted(names & {*_COLUMNS}):
        for row in _rows(database, name):
            count, size = count + 1, size + sum(map(len, row.values()))
            limits.DATABASE_ROWS.check(count)
            limits.FILE.check(size)  # damaged rows can share their pages
            tables[name].append(row)
    return tables


def _rows(database: sqlite3.Connection, table: str) -> Iterator[Row]:
    # `table_info` leaves out computed columns, which would run the file's own code too.
    columns = [each[1] for each in database.execute(f"PRAGMA table_info({table})")]
    columns = [each for each in columns if each.isascii() and each.isidentifier()]
    if missing := sorted({*_COLUMNS[table].split()} - {*columns}):
        raise InputError(
            _("The table %(table)s lacks these columns: %(names)s."),
            table=table,
            names=", ".join(missing),
        )
    selected = ", ".join(f"[{each}]" for each in columns)
    for values in database.execute(f"SELECT {selected} FROM {table} NOT INDEXED"):
        yield defaultdict(str, zip(columns, map(_text, values), strict=True))


def _text(value: object) -> str:
    """SQLite lets any column hold any type. A NUL becomes a space, so that no pointer moves."""
    text = value.decode(errors="replace") if isinstance(value, bytes) else value
    return "" if text is None else str(text).replace("\0", " ")
