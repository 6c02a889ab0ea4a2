"""Even a reader needs 32 kB on the disk, for the index of SQLite's log, unless another has made it.

Without that room, a connection keeps the index in memory. It cannot write, and lasts one request.
See https://sqlite.org/wal.html#read_only_databases.
"""

import sqlite3
import threading
import time
from contextlib import closing
from pathlib import Path
from typing import Any
from weakref import WeakKeyDictionary, WeakSet

from django.db.backends.sqlite3 import base

from dossiers import disk

# The connections of a process share their index, so while one is read-only, all new ones are.
# Each is given with its cursors: one that is left open would keep that index in use.
_read_only: "WeakKeyDictionary[DatabaseWrapper, WeakSet[sqlite3.Cursor]]" = WeakKeyDictionary()
_opening = threading.Lock()
_LONGEST_WAIT = 2  # seconds


class DatabaseWrapper(base.DatabaseWrapper):
    def get_new_connection(self, conn_params: dict[str, Any]) -> Any:
        with _opening:
            path = Path(conn_params["database"])
            if not (_others_stay_read_only() or _lacks_room_to_open(path)):
                return super().get_new_connection(conn_params)
            uri = f"{path.resolve().as_uri()}?readonly_shm=1"
            opened = super().get_new_connection({**conn_params, "database": uri})
            _read_only[self] = WeakSet()
            return opened

    def create_cursor(self, name: Any = None) -> Any:
        cursor = super().create_cursor(name)
        if self in _read_only:
            _read_only[self].add(cursor)
        return cursor

    def close(self) -> None:
        for cursor in list(_read_only.get(self, ())):
            cursor.close()
        super().close()
        _read_only.pop(self, None)

    def close_if_unusable_or_obsolete(self) -> None:
        if self in _read_only:  # there may be room by now
            self.close()
        super().close_if_unusable_or_obsolete()


def _others_stay_read_only() -> bool:
    """Once there is room, wait for their requests to end, or a crowd would pass the state on."""
    end = time.monotonic() + _LONGEST_WAIT
    while _read_only and not disk.has_no_room() and time.monotonic() < end:
        time.sleep(0.02)
    return bool(_read_only)


def _lacks_room_to_open(path: Path) -> bool:
    if not (path.is_file() and disk.has_no_room()):
        return False
    with disk.unless_full(), closing(sqlite3.connect(path)) as trial:
        trial.execute("PRAGMA schema_version")
        return False
    return True
