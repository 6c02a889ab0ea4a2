"""Previews, then imports, the files that were sent to the admin. Each step is a task.

The files are in the site's storage and the progress is in the database, so any worker can do the
work and any server can show it.
"""

import datetime
import logging
import time
from collections.abc import Iterable, Iterator, Mapping, Sized
from dataclasses import asdict
from functools import partial
from typing import Any
from uuid import UUID

from django.contrib.auth.models import User
from django.core.files.storage import default_storage
from django.core.files.uploadedfile import UploadedFile
from django.db import InterfaceError, OperationalError, connection, transaction
from django.db.models import F, QuerySet
from django.utils import timezone, translation
from django.utils.translation import gettext as _
from django_tasks import TaskContext, task
from django_tasks_db.models import DBTaskResult

from dossiers import disk
from dossiers.i18n import translate
from dossiers.imports.readers.documents.styles import Role
from dossiers.imports.remarks import kinds_of
from dossiers.imports.report import Answer, Entry, Outcome, Report
from dossiers.imports.run import Options, import_files
from dossiers.imports.sources.files import SourceFile
from dossiers.models import Upload, UploadEntry
from dossiers.storage.locks import named_lock
from vocabularies.spelling import characters

logger = logging.getLogger(__name__)

_KEPT = datetime.timedelta(days=3)
_LONGEST_SILENCE = datetime.timedelta(minutes=2)
_LONGEST_WAIT = datetime.timedelta(seconds=10)
_MOST_ATTEMPTS = 5
_WAIT_SECONDS = 2
_SHOWN = 400  # characters of a stretch of text
_REPORT_ORDER = (
    Outcome.REFUSED,
    Outcome.READ,
    Outcome.CHANGED,
    Outcome.CREATED,
    Outcome.SKIPPED,
    Outcome.UNCHANGED,
)


def preview(files: Iterable["UploadedFile[bytes]"], author: User, **options: bool) -> Upload:
    for old in Upload.objects.filter(alive_at__lt=timezone.now() - _KEPT):
        discard(old)
    upload = Upload(author=author, **options)
    try:
        for rank, file in enumerate(files):
            place = default_storage.save(f"uploads/{upload.pk}-{rank}", file)
            upload.files.append((characters(file.name or ""), place, file.size))
        upload.save()
    except Exception:
        _delete_files(upload)  # nothing would lead to them
        raise
    _start(upload)
    return upload


def answer(upload: Upload, answers: Mapping[str, str]) -> None:
    """Preview the upload again, with the user's answers to its questions."""
    previewed = Upload.objects.filter(pk=upload.pk, stage=Upload.Stage.PREVIEWED)
    if previewed.update(
        answers={**upload.answers, **answers}, **_next_step(Upload.Stage.PREVIEWING)
    ):
        _start(Upload.objects.get(pk=upload.pk))


def _next_step(stage: Upload.Stage) -> dict[str, Any]:
    return {
        "stage": stage,
        "turn": F("turn") + 1,
        "done": 0,
        "total": 0,
        "alive_at": timezone.now(),
    }


def confirm(upload: Upload) -> None:
    """Import a previewed upload. Of two requests that confirm it at once, one does."""
    previewed = Upload.objects.filter(pk=upload.pk, stage=Upload.Stage.PREVIEWED)
    if previewed.update(**_next_step(Upload.Stage.IMPORTING)):
        _start(Upload.objects.get(pk=upload.pk))


def resume_if_dead(upload: Upload) -> None:
    """Enqueue a silent upload again, in case it has no task, as after an upgrade from 0.1."""
    silent = Upload.objects.filter(pk=upload.pk, alive_at__lt=timezone.now() - _LONGEST_SILENCE)
    if upload.is_at_work and silent.update(alive_at=timezone.now()):
        _start(upload)


def awaits_a_worker(upload: Upload) -> bool:
    """Whether its task has waited for a while, and no worker has begun it."""
    tasks = DBTaskResult.objects.filter(args_kwargs__args__0=str(upload.pk))
    waiting = tasks.ready().filter(enqueued_at__lt=timezone.now() - _LONGEST_WAIT)
    return waiting.exists() and not tasks.running().exists()


def discard(upload: Upload) -> None:
    _delete_files(upload)
    upload.delete()


def _start(upload: Upload) -> None:
    """Enqueue the upload's step, and wait a moment: a small one then needs no progress page."""
    if connection.in_atomic_block:  # no worker can see the upload yet
        _Step(upload).run()
        return
    run_upload.enqueue(str(upload.pk), upload.turn, translation.get_language())
    deadline = time.monotonic() + _WAIT_SECONDS
    while time.monotonic() < deadline and _unfinished(upload.pk, upload.turn).exists():
        time.sleep(0.1)


def _unfinished(key: UUID | str, turn: int) -> QuerySet[Upload]:
    stages = Upload.Stage.PREVIEWING, Upload.Stage.IMPORTING
    return Upload.objects.filter(pk=key, turn=turn, stage__in=stages)


@task(takes_context=True)
def run_upload(context: TaskContext, key: str, turn: int, language: str | None) -> None:
    """Does nothing if the step is finished, or if another run of it is still alive.

    After a run that was killed, the dossiers that it had imported are found unchanged.
    """
    with named_lock(f"upload-{key}-{turn}") as is_alone, translation.override(language):
        if not (is_alone and (upload := _unfinished(key, turn).first())):
            return
        try:
            if context.attempt > _MOST_ATTEMPTS:
                raise RuntimeError("Its files seem to kill the worker, or its database.")
            _Step(upload, is_resumed=context.attempt > 1).run()
        except Exception as error:
            cause = translate(disk.FULL) if disk.is_full(error) else ""
            if isinstance(error, OperationalError | InterfaceError) and not cause:
                raise  # the worker tries again when the database is back
            logger.exception("The upload %s failed", key)
            # If there is no room even for this, the task is run again once there is.
            _unfinished(key, turn).update(stage=Upload.Stage.FAILED, summary=cause)


class _Step:
    """One preview, or one import, of an upload."""

    def __init__(self, upload: Upload, *, is_resumed: bool = False) -> None:
        self._is_resumed = is_resumed
        self._upload, self._row = upload, _unfinished(upload.pk, upload.turn)
        self._done = self._total = 0
        self._saved_at = time.monotonic()

    def run(self) -> None:
        upload = self._upload
        is_preview = upload.stage == Upload.Stage.PREVIEWING
        files = [
            SourceFile(name, partial(default_storage.open, place), named=True, size=size)
            for name, place, size in upload.files
        ]
        options = Options(
            upload.publish,
            upload.replace,
            is_preview,
            upload.author,
            compares=is_preview,
            together=upload.together,
            asks=True,
            answers=upload.answers,
        )
        self._save_report(import_files(files, options, self._counted, on_file=self._save_progress))
        if not is_preview:
            _delete_files(upload)

    def _counted(self, items: Iterable[Any]) -> Iterator[Any]:
        self._total += len(items) if isinstance(items, Sized) else 0
        for item in items:
            self._save_progress()
            yield item
            self._done += 1

    def _save_progress(self) -> None:
        if time.monotonic() - self._saved_at > 1:
            self._row.update(done=self._done, total=self._total, alive_at=timezone.now())
            self._saved_at = time.monotonic()

    @transaction.atomic
    def _save_report(self, report: Report) -> None:
        stage = Upload.Stage.PREVIEWED if report.dry_run else Upload.Stage.IMPORTED
        summary = report.counts()
        if self._is_resumed and not report.dry_run:
            summary += " " + _(
                "The import was interrupted, then resumed: the dossiers that had already gone in"
                " count as unchanged."
            )
        remarks = [
            {
                "gravity": kind.gravity.name.lower(),
                "heading": kind.heading,
                "examples": [[characters(e.words), characters(e.subjects)] for e in kind.examples],
            }
            for kind in kinds_of(report)
        ]
        if self._row.update(stage=stage, summary=summary, remarks=remarks, alive_at=timezone.now()):
            self._upload.entries.all().delete()
            entries = sorted(
                report.entries, key=lambda e: (not e.question, _REPORT_ORDER.index(e.outcome))
            )
            UploadEntry.objects.bulk_create(map(self._entry, entries), batch_size=200)

    def _entry(self, entry: Entry) -> UploadEntry:
        differences = [
            {
                "label": each.label,
                "stretches": [
                    {"kind": part.kind, "text": _cut(part.text)} for part in each.stretches
                ],
            }
            for each in entry.differences
        ]
        shown: dict[str, Any] = {
            "subject": characters(entry.subject),
            "heading": _cut(entry.heading),
            "number": entry.number,
            "label": str(entry.outcome.label),
            "details": list(map(characters, entry.details())),
            "outline": list(map(characters, entry.outline())),
            "differences": differences,
            "paragraphs": list(map(asdict, entry.paragraphs)),
            "has_unknown": any(each.role == Role.UNKNOWN for each in entry.paragraphs),
        }
        is_refused, question = entry.outcome is Outcome.REFUSED, entry.question
        if question and (is_refused or question.key in self._upload.answers):
            chosen = self._upload.answers.get(question.key, Answer.LEAVE)
            shown["question"] = {**asdict(question), "chosen": chosen}
            shown["outline"] = [] if is_refused else shown["outline"]
        return UploadEntry(upload=self._upload, outcome=entry.outcome, shown=shown)


def _cut(text: str) -> str:
    return text if len(text) <= _SHOWN else f"{text[: _SHOWN - 80]} […] {text[-80:]}"


def _delete_files(upload: Upload) -> None:
    for _name, place, _size in upload.files:
        default_storage.delete(place)
