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
from contextlib import contextmanager
from datetime import timedelta

from django.conf import settings
from django.db import Error, close_old_connections, connection
from django.utils import timezone
from django_tasks import DEFAULT_TASK_BACKEND_ALIAS, TaskResultStatus
from django_tasks_db.management.commands.db_worker import Worker
from django_tasks_db.models import DBTaskResult

from dossiers.editing.rewording import enqueue_outdated
from dossiers.storage.locks import named_lock

logger = logging.getLogger(__name__)

_THREADS = 2  # so that one long import holds up nothing else
_IDLE, _AFTER_A_FAULT = 0.5, 5  # seconds
_MOST_ATTEMPTS = 10
_KEPT = timedelta(days=7)
_DATABASE_FAULTS = ("django.db.utils.OperationalError", "django.db.utils.InterfaceError")

_started = threading.Lock()  # taken for good by whatever gives this server its worker


def run_next_task() -> bool:
    """Run one task that no living worker has. Return whether there was any."""
    unfinished = DBTaskResult.objects.ready() | DBTaskResult.objects.running()
    for key in list(unfinished.values_list("pk", flat=True)[:100]):
        with named_lock(f"task-{key}") as is_free:
            if is_free and (row := unfinished.filter(pk=key).first()):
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


def _work() -> None:
    is_starting = True
    while True:
        try:
            close_old_connections()
            if is_starting:
                enqueue_outdated()  # release 0.1 left these without a task
                is_starting = False
            if not run_next_task():
                time.sleep(_IDLE)
        except (Error, OSError) as error:
            logger.warning("Tasks must wait: %s", error)
            connection.close()
            time.sleep(_AFTER_A_FAULT)


def start_threads() -> None:
    """Run tasks in this process until it ends, unless it has a worker already."""
    if _started.acquire(blocking=False):
        for _each in range(_THREADS):
            threading.Thread(target=_work, name="worker", daemon=True).start()


@contextmanager
def child_process() -> Iterator[None]:
    """Keep `adele worker` running during the block, and start it again if it dies."""
    _started.acquire(blocking=False)
    command = [sys.executable, "-m", "django", "worker", "--until-input-ends"]
    environment = os.environ | {
        "DJANGO_SETTINGS_MODULE": str(settings.SETTINGS_MODULE),
        "PYTHONPATH": os.pathsep.join(sys.path),
    }
    parent, stopping = os.getpid(), threading.Event()

    def supervise() -> None:
        while not stopping.is_set():
            # The pipe closes even if this process is killed, and that stops the child.
            with subprocess.Popen(command, stdin=subprocess.PIPE, env=environment) as child:
                while child.poll() is None and not stopping.wait(1):
                    pass
                child.terminate()

    (supervisor := threading.Thread(target=supervise, daemon=True)).start()
    try:
        yield
    finally:
        if os.getpid() == parent:  # gunicorn's forked processes also leave through here
            stopping.set()
            supervisor.join()
