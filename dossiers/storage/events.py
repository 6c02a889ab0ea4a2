"""The order of changes, by which every server knows what its caches have missed."""

from dataclasses import dataclass

from django.db import connection, transaction

from dossiers.models import Event
from dossiers.storage.locks import take_write_lock

_KEPT = 1000


@dataclass(frozen=True)
class Stamp:
    """A state of the site."""

    id: int = 0
    token: str = ""


@transaction.atomic
def announce(dossier_key: int | None = None) -> None:
    take_write_lock()
    event = Event.objects.create(dossier_key=dossier_key)
    if event.pk % _KEPT == 0:  # a server that is further behind reads everything again
        Event.objects.filter(pk__lt=event.pk - _KEPT).delete()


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
