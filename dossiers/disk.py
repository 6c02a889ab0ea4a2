"""Recognises a full disk, whichever library met it, and has the one sentence that says so."""

import errno
import shutil
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from django.conf import settings

from dossiers.messages import Message, gettext_noop

FULL = Message(gettext_noop("The server’s disk is full: room must be made on it."))

LITTLE_ROOM, _NO_ROOM = 10**9, 10**6  # bytes

_POSTGRESQL_DISK_FULL = "53100"
# A lack of room is only one of the causes of these.
_SQLITE_CANNOT_WRITE = (sqlite3.SQLITE_IOERR, sqlite3.SQLITE_CANTOPEN, sqlite3.SQLITE_READONLY)


def room() -> int:
    """The bytes that are free for the data folder, or for SQLite's file if it has fewer."""
    folders, database = [settings.ADELE_DATA_DIR], settings.DATABASES["default"]
    if database["ENGINE"].endswith("sqlite3"):
        folders += filter(Path.is_file, [Path(database["NAME"])])
    return min(shutil.disk_usage(each).free for each in folders)


def has_no_room() -> bool:
    return room() < _NO_ROOM


def is_full(error: BaseException | None) -> bool:
    """Whether this error, or one that led to it, came of a lack of room."""
    if error is None:
        return False
    return _says_full(error) or is_full(error.__cause__ or error.__context__)


def _says_full(error: BaseException) -> bool:
    if isinstance(error, OSError):
        # `tempfile` tries a write in each folder that it may use, and hides why they all failed.
        is_from_tempfile = str(error.strerror).startswith("No usable temporary directory")
        return error.errno in (errno.ENOSPC, errno.EDQUOT) or is_from_tempfile
    if isinstance(error, sqlite3.Error):
        code = getattr(error, "sqlite_errorcode", 0) & 0xFF  # without its extension
        return code == sqlite3.SQLITE_FULL or (code in _SQLITE_CANNOT_WRITE and has_no_room())
    state = getattr(error, "sqlstate", None) or getattr(error, "pgcode", None)  # psycopg 3, or 2
    return state == _POSTGRESQL_DISK_FULL


@contextmanager
def unless_full() -> Iterator[None]:
    """Give the block up if the disk is full: for a write that can be done without."""
    try:
        yield
    except Exception as error:
        if not is_full(error):
            raise
