"""Gives new versions to the dossiers that show a term or a name that has been reworded.

They may be thousands, and writers go one at a time: all but the first few are noted as `Outdated`,
and done in short turns. Pages and exports show the new wording from the start.
"""

import logging
import sys
import threading
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from django.conf import settings
from django.db import InterfaceError, OperationalError, connection, transaction

from dossiers.editing.changes import refresh
from dossiers.models import Dossier, Outdated
from dossiers.storage.locks import PAUSE_BETWEEN_WRITES, take_write_lock

logger = logging.getLogger(__name__)

_AT_ONCE, _IN_A_TURN = 30, 10
_PAUSE = 5  # seconds, while the database is away

_working = threading.Lock()


@transaction.atomic
def refresh_or_enqueue(keys: Iterable[int]) -> None:
    ordered = sorted(set(keys))
    refresh(Dossier.objects.filter(pk__in=ordered[:_AT_ONCE]))
    if rest := [Outdated(dossier_id=key) for key in ordered[_AT_ONCE:]]:
        Outdated.objects.bulk_create(rest, batch_size=500, ignore_conflicts=True)
        transaction.on_commit(enqueue_outdated)


def refresh_outdated() -> None:
    if not Outdated.objects.exists():
        return
    with _alone():
        while _take_a_turn():
            time.sleep(PAUSE_BETWEEN_WRITES)


@contextmanager
def _alone() -> Iterator[None]:
    """SQLite has no queue, so two at this work would leave an editor no gap between their turns."""
    with _working, (settings.ADELE_DATA_DIR / "rewording.lock").open("w") as file:
        if sys.platform != "win32":  # where the server is a single process
            import fcntl

            fcntl.flock(file, fcntl.LOCK_EX)
        yield


@transaction.atomic
def _take_a_turn() -> int:
    take_write_lock()
    keys = list(Outdated.objects.values_list("pk", flat=True)[:_IN_A_TURN])
    Outdated.objects.filter(pk__in=keys).delete()
    refresh(Dossier.objects.filter(pk__in=keys))
    return len(keys)


def enqueue_outdated() -> None:
    """Each server process also calls this as it starts, in case another was stopped half way."""
    threading.Thread(target=_persist, daemon=True).start()


def _persist() -> None:
    while True:
        try:
            return refresh_outdated()
        except (OperationalError, InterfaceError) as error:
            logger.warning("New versions of reworded dossiers must wait: %s", error)
        finally:
            connection.close()
        time.sleep(_PAUSE)
