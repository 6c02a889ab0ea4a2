"""Keeps writers, readers and processes out of each other's way, on SQLite and PostgreSQL."""

import time
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager
from typing import Any, TypeVar

from django.db import connection, transaction

Item = TypeVar("Item")

PAUSE_BETWEEN_WRITES = 0.12  # seconds: SQLite has no queue, and a waiting writer tries every 0.1
_LONGEST_RUN_OF_WRITES = 2  # seconds
_WRITE_LOCK = 0xADE1E


def take_write_lock() -> None:
    """Wait for other writers, and hold them off until the transaction ends, as SQLite does itself.

    Events are then numbered in the order in which readers see them, and no two new dossiers take
    the same number.
    """
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute("SELECT pg_advisory_xact_lock(%s)", [_WRITE_LOCK])


def pausing_for_other_writers(tasks: Iterable[Item]) -> Iterator[Item]:
    """Yield each item of a long run of writes, with pauses in which others can get the lock."""
    since = time.monotonic()
    for task in tasks:
        yield task
        if connection.vendor == "sqlite" and time.monotonic() - since > _LONGEST_RUN_OF_WRITES:
            time.sleep(0 if connection.in_atomic_block else PAUSE_BETWEEN_WRITES)
            since = time.monotonic()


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
