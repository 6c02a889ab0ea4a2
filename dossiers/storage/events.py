"""A log of the changes that readers can see. Each process checks its caches against it."""

from dataclasses import dataclass

from django.db import connection, transaction

from dossiers.models import Event
from dossiers.storage.locks import take_write_lock

_KEPT = 1000


@dataclass(frozen=True)
class Stamp:
    """The latest event at some moment, which identifies the site's state then."""

    id: int = 0
    token: str = ""


@transaction.atomic
def log_event(dossier_key: int | None = None) -> None:
    """Log a change to one dossier, or to the whole site, so that caches are refreshed."""
    take_write_lock()
    event = Event.objects.create(dossier_key=dossier_key)
    if event.pk % _KEPT == 0:  # a server that is further behind reads everything again
        Event.objects.filter(pk__lt=event.pk - _KEPT).delete()


def current_stamp() -> Stamp:
    """The latest event. Every public page asks for it, so the query bypasses the ORM."""
    with connection.cursor() as cursor:
        cursor.execute("SELECT id, token FROM dossiers_event ORDER BY id DESC LIMIT 1")
        row = cursor.fetchone()
    return Stamp(row[0], str(row[1]).replace("-", "")) if row else Stamp()


def changed_between(old: Stamp, new: Stamp, most: int) -> set[int | None] | None:
    """The keys of the dossiers changed between two stamps.

    None if there were over `most` events, or if `old` is no longer in the log.
    """
    events = list(Event.objects.filter(pk__range=(old.id, new.id)).order_by("pk")[: most + 1])
    if not events or events[0].token.hex != old.token or len(events) > most:
        return None
    return {event.dossier_key for event in events[1:]}
