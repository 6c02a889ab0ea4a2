"""Keeps writers, readers and processes out of each other's way, on SQLite and PostgreSQL."""

import time
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from itertools import repeat
from typing import Any, TypeVar

from django.conf import settings
from django.core.files import locks
from django.db import Error, connection, transaction

Item = TypeVar("Item")

PAUSE_BETWEEN_WRITES = 0.12  # seconds: SQLite has no queue, and a waiting writer tries every 0.1
_LONGEST_RUN_OF_WRITES = 2  # seconds
_WRITE_LOCK, _NAMED_LOCKS = 0xADE1E, 0xADE1F
_UNUSED = 30 * 24 * 3600  # seconds, after which a lock's file is removed


def take_write_lock() -> None:
    """Wait for other writers, and hold them off until the transaction ends, as SQLite does itself.

    Events are then numbered in the order in which readers see them, and no two new dossiers take
    the same number.
    """
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute("SELECT pg_advisory_xact_lock(%s)", [_WRITE_LOCK])


def pausing_for_other_writers(tasks: Iterable[Item]) -> Iterator[Item]:
    """Yield each item of a long run of writes, with pauses in which others can get the lock.

    While others do write, as a class does, there is a pause after each item.
    """
    if connection.vendor != "sqlite" or connection.in_atomic_block:
        yield from tasks
        return
    next_pause, seen = time.monotonic() + _LONGEST_RUN_OF_WRITES, _writes_of_others()
    for task in tasks:
        yield task
        if time.monotonic() >= next_pause:
            time.sleep(PAUSE_BETWEEN_WRITES)
            before, seen = seen, _writes_of_others()
            next_pause = time.monotonic() + (_LONGEST_RUN_OF_WRITES if seen == before else 0)


def batch_sizes(most: int) -> Iterator[int]:
    """How many items each transaction of a long run may take: one, while others wait for SQLite."""
    if connection.vendor != "sqlite":
        yield from repeat(most)
    seen = _writes_of_others()
    while True:
        before, seen = seen, _writes_of_others()
        yield most if seen == before else 1


def _writes_of_others() -> int:
    """A number that changes whenever another connection commits."""
    with connection.cursor() as cursor:
        return int(cursor.execute("PRAGMA data_version").fetchone()[0])


@contextmanager
def consistent_reads() -> Iterator[None]:
    """Queries in the block see the database as it was at one moment, and block no writer."""
    if connection.in_atomic_block:
        yield
        return
    connection.ensure_connection()
    with ExitStack() as stack:
        if connection.vendor == "sqlite":
            wrapper: Any = connection
            usual, wrapper.transaction_mode = wrapper.transaction_mode, "DEFERRED"
            stack.callback(setattr, wrapper, "transaction_mode", usual)
        stack.enter_context(transaction.atomic())
        if connection.vendor == "postgresql":
            with connection.cursor() as cursor:
                cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
        yield


@contextmanager
def named_lock(name: str, *, wait: bool = False) -> Iterator[bool]:
    """Hold a lock that all the site's processes share. Yields False if another has it.

    The database or the system releases it if the process dies, so it never needs a time limit.
    """
    lock = _advisory_lock if connection.vendor == "postgresql" else _file_lock
    yield from lock(name, wait)


def _advisory_lock(name: str, wait: bool) -> Iterator[bool]:
    def call(function: str) -> Any:
        with connection.cursor() as cursor:
            cursor.execute(f"SELECT {function}(%s, hashtext(%s))", [_NAMED_LOCKS, name])
            return cursor.fetchone()[0]

    if call("pg_advisory_lock" if wait else "pg_try_advisory_lock") is False:
        yield False
        return
    try:
        yield True
    finally:
        with suppress(Error):  # a connection that is lost has lost its locks
            call("pg_advisory_unlock")


def _file_lock(name: str, wait: bool) -> Iterator[bool]:
    """With SQLite, all the processes are on one machine."""
    (folder := settings.ADELE_DATA_DIR / "locks").mkdir(exist_ok=True)
    with (folder / name).open("w") as file:
        for other in folder.iterdir():
            with suppress(OSError):
                if other.stat().st_mtime < time.time() - _UNUSED:
                    other.unlink()
        yield locks.lock(file, locks.LOCK_EX | (0 if wait else locks.LOCK_NB))
