"""Gives new versions to the dossiers that show a term or a name that has been reworded.

They may be thousands, and writers go one at a time: all but the first few are marked `Outdated`,
and a task does them in small batches. Pages and exports show the new wording from the start.
"""

import time
from collections.abc import Iterable
from datetime import timedelta

from django.db import transaction
from django.utils import timezone
from django_tasks import task

from dossiers.editing.changes import refresh
from dossiers.models import Dossier, Outdated, Revision
from dossiers.storage.locks import PAUSE_BETWEEN_WRITES, named_lock, take_write_lock

_AT_ONCE, _BATCH = 30, 10
_LATER = timedelta(seconds=30)


@transaction.atomic
def refresh_or_enqueue(keys: Iterable[int]) -> None:
    ordered = sorted(set(keys) - set(Revision.objects.values_list("copy", flat=True)))
    refresh(Dossier.objects.filter(pk__in=ordered[:_AT_ONCE]))
    if rest := [Outdated(dossier_id=key) for key in ordered[_AT_ONCE:]]:
        Outdated.objects.bulk_create(rest, batch_size=500, ignore_conflicts=True)
        enqueue_outdated()


def enqueue_outdated() -> None:
    """Ask a worker to refresh the outdated dossiers, if there are any."""
    if Outdated.objects.exists():
        refresh_outdated_task.enqueue()


@task
def refresh_outdated_task() -> None:
    """If another is at this work, it comes back later: waiting would tie up a worker."""
    if not refresh_outdated(wait=False):
        refresh_outdated_task.using(run_after=timezone.now() + _LATER).enqueue()


def refresh_outdated(*, wait: bool = True) -> bool:
    """Give them their versions. Return False if another process is at it, unless told to `wait`."""
    if not Outdated.objects.exists():
        return True
    # SQLite has no queue: two processes at this work would leave editors no gap to write in.
    with named_lock("rewording", wait=wait) as is_alone:
        while is_alone and _refresh_batch():
            time.sleep(PAUSE_BETWEEN_WRITES)
    return is_alone


@transaction.atomic
def _refresh_batch() -> int:
    take_write_lock()
    keys = list(Outdated.objects.values_list("pk", flat=True)[:_BATCH])
    Outdated.objects.filter(pk__in=keys).delete()
    refresh(Dossier.objects.filter(pk__in=keys))
    return len(keys)
