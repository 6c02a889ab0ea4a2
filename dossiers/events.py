"""The order of changes, by which every server knows what its caches have missed."""

import time
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from typing import Any, TypeVar

from django.db import connection, transaction

from dossiers.models import Event

Task = TypeVar("Task")

_WRITERS = 0xADE1E
_KEPT = 1000
_LONGEST_TURN = 2  # seconds
BREATH = 0.12  # seconds: SQLite has no queue, and those who wait try every tenth


@dataclass(frozen=True)
class Stamp:
    """A state of the site."""

    id: int = 0
    token: str = ""


def take_turn() -> None:
    """Writers go one at a time until they commit, as they do in SQLite.

    Events are then numbered in the order in which readers come to see them, and no two new
    dossiers take one number.
    """
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute("SELECT pg_advisory_xact_lock(%s)", [_WRITERS])


def giving_way(tasks: Iterable[Task]) -> Iterator[Task]:
    """For many writes, between which other writers must get a turn."""
    since = time.monotonic()
    for task in tasks:
        yield task
        if connection.vendor == "sqlite" and time.monotonic() - since > _LONGEST_TURN:
            time.sleep(0 if connection.in_atomic_block else BREATH)
            since = time.monotonic()


@transaction.atomic
def announce(dossier_key: int | None = None) -> None:
    take_turn()
    event = Event.objects.create(dossier_key=dossier_key)
    if event.pk % _KEPT == 0:  # a server that is further behind reads everything again
        Event.objects.filter(pk__lt=event.pk - _KEPT).delete()


@contextmanager
def one_state() -> Iterator[None]:
    """All that is read in the block is of one moment, and no writer is kept waiting."""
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


def current_stamp() -> Stamp:
    """Every public page asks this, so it does without the ORM."""
    with connection.cursor() as cursor:
        cursor.execute("SELECT id, token FROM dossiers_event ORDER BY id DESC LIMIT 1")
        row = cursor.fetchone()
    return Stamp(row[0], str(row[1]).replace("-", "")) if row else Stamp()


def changed_between(old: Stamp, new: Stamp, most: int) -> set[int | None] | None:
    """The dossiers' keys; None if they are too many, or if `old` is not in this site's past."""
    events = list(Event.objects.filter(pk__range=(old.id, new.id)).order_by("pk")[: most + 1])
    if not events or events[0].token.hex != old.token or len(events) > most:
        return None
    return {event.dossier_key for event in events[1:]}
