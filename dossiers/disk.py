"""Recognises a full disk, whichever library met it, and has the one sentence that says so."""

import errno
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager

from dossiers.messages import Message, gettext_noop

FULL = Message(gettext_noop("The server’s disk is full: room must be made on it."))

_POSTGRESQL_DISK_FULL = "53100"
# The second comes as a connection opens, when there is no room for the index of SQLite's log.
_SQLITE_FULL = (sqlite3.SQLITE_FULL, sqlite3.SQLITE_IOERR_SHMSIZE)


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
        return getattr(error, "sqlite_errorcode", None) in _SQLITE_FULL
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
