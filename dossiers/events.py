"""The order of changes, by which every server knows what its caches have missed."""

from dataclasses import dataclass

from django.db import connection, transaction

from dossiers.models import Event

_WRITERS = 0xADE1E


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


@transaction.atomic
def announce(dossier_key: int | None = None) -> None:
    take_turn()
    Event.objects.create(dossier_key=dossier_key)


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
