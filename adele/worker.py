"""Runs the tasks that wait in the database.

A thread holds a lock on a task while it runs it. So a task that is marked as running, and whose
lock is free, has lost its worker, and is simply run again. The `db_worker` command of
django-tasks-db would leave it for ever, and takes SQLite's write lock each time it looks for work.
"""

import logging
import os
import subprocess
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import timedelta
from typing import Any

from django.conf import settings
from django.db import Error, close_old_connections, connection, transaction
from django.dispatch import receiver
from django.utils import timezone
from django_tasks import DEFAULT_TASK_BACKEND_ALIAS, TaskResult, TaskResultStatus
from django_tasks.signals import task_enqueued
from django_tasks_db.management.commands.db_worker import Worker
from django_tasks_db.models import DBTaskResult

from dossiers.editing.rewording import enqueue_outdated
from dossiers.search.tasks import enqueue_if_needed
from dossiers.storage.locks import named_lock

logger = logging.getLogger(__name__)

_THREADS = 2  # so that one long task does not hold up the others
_IDLE, _AFTER_A_FAULT, _BETWEEN_CHECKS = 0.5, 5, 20  # seconds
_MOST_ATTEMPTS = 10
_KEPT = timedelta(days=7)
_DATABASE_FAULTS = ("django.db.utils.OperationalError", "django.db.utils.InterfaceError")

_has_worker = threading.Event()  # in this process's threads, or in a child process


def run_next_task(**filters: object) -> bool:
    """Run one task that no living worker has. Return whether there was any."""
    due = (DBTaskResult.objects.ready() | DBTaskResult.objects.running()).filter(**filters)
    for key in list(due.values_list("pk", flat=True)[:100]):
        with named_lock(f"task-{key}") as is_free:
            if is_free and (row := due.filter(pk=key).first()):
                _run(row)
                DBTaskResult.objects.filter(finished_at__lt=timezone.now() - _KEPT).delete()
                return True
    return False


def _run(row: DBTaskResult[..., object]) -> None:
    if len(row.worker_ids) >= _MOST_ATTEMPTS:
        logger.error("Gave up on %s after %s attempts", row.task_path, _MOST_ATTEMPTS)
        row.set_failed(RuntimeError("Too many attempts"))
        return
    row.claim(name := f"process {os.getpid()}")
    Worker(
        queue_names=[],
        excluded_queue_names=[],
        backend_name=DEFAULT_TASK_BACKEND_ALIAS,
        worker_id=name,
        interval=0,
        batch=True,
        startup_delay=False,
        max_tasks=1,
    ).run_task(row)
    if row.exception_class_path in _DATABASE_FAULTS:
        row.status, row.finished_at = TaskResultStatus.READY, None
        row.run_after = timezone.now() + timedelta(seconds=_AFTER_A_FAULT)
        row.save()


def _work(**filters: object) -> None:
    """Run tasks for ever or, with `filters`, until those tasks are finished."""
    while True:
        try:
            close_old_connections()
            if run_next_task(**filters):
                continue
            if filters and not DBTaskResult.objects.filter(finished_at=None, **filters).exists():
                return connection.close()
            close_old_connections()  # one that a full disk made read-only must not stay open
            time.sleep(_IDLE)
        except Exception as error:  # nothing would start this thread again
            logger.warning("Tasks must wait: %s", error, exc_info=not isinstance(error, Error))
            connection.close()
            time.sleep(_AFTER_A_FAULT)


def _watch_the_lexicon() -> None:
    """A new site has no Latin lexicon, and a restore removes it, perhaps while this runs."""
    while True:
        with suppress(Error):  # there may be no database yet
            enqueue_if_needed()
        connection.close()
        time.sleep(_BETWEEN_CHECKS)


def start_threads() -> None:
    """Run tasks in this process until it ends."""
    _has_worker.set()
    with suppress(Error):  # there may be no database yet
        enqueue_outdated()  # release 0.1 left these without a task
    connection.close()
    for _each in range(_THREADS):
        threading.Thread(target=_work, name="worker", daemon=True).start()
    threading.Thread(target=_watch_the_lexicon, name="lexicon", daemon=True).start()


@receiver(task_enqueued)
def run_without_a_worker(task_result: TaskResult[Any], **kwargs: Any) -> None:
    """A script, or another WSGI server, runs the tasks that it enqueues in a thread of its own."""
    if settings.ADELE_WORKER and not _has_worker.is_set():
        thread = threading.Thread(target=_work, kwargs={"pk": task_result.id}, daemon=True)
        transaction.on_commit(thread.start)


@contextmanager
def child_process() -> Iterator[None]:
    """Keep `adele worker` running during the block, and start it again if it dies."""
    _has_worker.set()
    command = [sys.executable, "-P", "-m", "django", "worker", "--until-input-ends"]
    environment = os.environ | {
        "DJANGO_SETTINGS_MODULE": str(settings.SETTINGS_MODULE),
        "PYTHONPATH": os.pathsep.join(sys.path),
    }
    parent, stopping = os.getpid(), threading.Event()

    def supervise() -> None:
        while not stopping.is_set():
            # The pipe closes even if this process is killed, and that stops the child.
            with subprocess.Popen(
                command, stdin=subprocess.PIPE, env=environment, start_new_session=True
            ) as child:
                while child.poll() is None and not stopping.wait(1):
                    pass
                child.terminate()
            stopping.wait(1)  # in case it dies as it starts

    (supervisor := threading.Thread(target=supervise, daemon=True)).start()
    try:
        yield
    finally:
        if os.getpid() == parent:  # gunicorn's forked processes also leave through here
            stopping.set()
            supervisor.join()
