"""Previews and imports an upload outside the request that asked, so that none can time out.

Its files are in the site's storage and its progress in the database, so any server can show it,
or take it up if the one that was at work has died.
"""

import datetime
import logging
import threading
import time
from collections.abc import Iterable, Iterator, Sized
from functools import partial
from typing import Any

from django.contrib.auth.models import User
from django.core.files.storage import default_storage
from django.core.files.uploadedfile import UploadedFile
from django.db import connection, transaction
from django.db.models import F
from django.utils import timezone, translation

from dossiers.imports.report import Entry, Outcome, Report
from dossiers.imports.run import Options, import_files
from dossiers.imports.sources.files import SourceFile
from dossiers.models import Upload, UploadEntry
from vocabularies.spelling import characters

logger = logging.getLogger(__name__)

_KEPT = datetime.timedelta(days=3)
_PRESUMED_DEAD = datetime.timedelta(minutes=2)
_AWAITED = 2  # seconds, within which a small upload is done with
_SHOWN = 400  # characters of a stretch of text
_FIRST = (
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
    for rank, file in enumerate(files):
        place = default_storage.save(f"uploads/{upload.pk}-{rank}", file)
        upload.files.append((characters(file.name or ""), place, file.size))
    upload.save()
    _start(upload)
    return upload


def confirm(upload: Upload) -> None:
    _claim(upload, Upload.Stage.IMPORTING, stage=Upload.Stage.PREVIEWED)


def resume_if_dead(upload: Upload) -> None:
    """What is already in is found unchanged."""
    if upload.is_at_work and upload.alive_at < timezone.now() - _PRESUMED_DEAD:
        _claim(upload, upload.stage, alive_at=upload.alive_at)


def discard(upload: Upload) -> None:
    _delete_files(upload)
    upload.delete()


def _claim(upload: Upload, new_stage: str, **expected: object) -> None:
    """Of two requests that ask at once, one does the work."""
    rows = Upload.objects.filter(pk=upload.pk, **expected)
    if rows.update(stage=new_stage, turn=F("turn") + 1, done=0, total=0, alive_at=timezone.now()):
        _start(Upload.objects.get(pk=upload.pk))


def _start(upload: Upload) -> None:
    work = _Work(upload, translation.get_language())
    if connection.in_atomic_block:  # another thread would not see the upload
        work.run()
    else:
        thread = threading.Thread(target=work.run_apart, daemon=True)
        thread.start()
        thread.join(_AWAITED)


class _Work:
    def __init__(self, upload: Upload, language: str | None) -> None:
        self._upload, self._language = upload, language
        self._row = Upload.objects.filter(pk=upload.pk, turn=upload.turn)
        self._done = self._total = 0
        self._told_at = time.monotonic()

    def run_apart(self) -> None:
        try:
            with translation.override(self._language):
                self.run()
        except Exception:
            logger.exception("The upload %s failed", self._upload.pk)
            self._row.update(stage=Upload.Stage.FAILED)
        finally:
            connection.close()

    def run(self) -> None:
        upload = self._upload
        is_preview = upload.stage == Upload.Stage.PREVIEWING
        files = [
            SourceFile(name, partial(default_storage.open, place), named=True, size=size)
            for name, place, size in upload.files
        ]
        options = Options(
            upload.publish, upload.replace, is_preview, upload.author, compares=is_preview
        )
        self._keep(import_files(files, options, self._counted, on_file=self._tell))
        if not is_preview:
            _delete_files(upload)

    def _counted(self, tasks: Iterable[Any]) -> Iterator[Any]:
        self._total += len(tasks) if isinstance(tasks, Sized) else 0
        for task in tasks:
            self._tell()
            yield task
            self._done += 1

    def _tell(self) -> None:
        if time.monotonic() - self._told_at > 1:
            self._row.update(done=self._done, total=self._total, alive_at=timezone.now())
            self._told_at = time.monotonic()

    @transaction.atomic
    def _keep(self, report: Report) -> None:
        stage = Upload.Stage.PREVIEWED if report.dry_run else Upload.Stage.IMPORTED
        if self._row.update(stage=stage, summary=report.counts(), alive_at=timezone.now()):
            self._upload.entries.all().delete()
            entries = sorted(report.entries, key=lambda entry: _FIRST.index(entry.outcome))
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
        shown = {
            "subject": characters(entry.subject),
            "heading": _cut(entry.heading),
            "number": entry.number,
            "label": str(entry.outcome.label),
            "details": list(map(characters, entry.details())),
            "differences": differences,
        }
        return UploadEntry(upload=self._upload, outcome=entry.outcome, shown=shown)


def _cut(text: str) -> str:
    return text if len(text) <= _SHOWN else f"{text[: _SHOWN - 80]} […] {text[-80:]}"


def _delete_files(upload: Upload) -> None:
    for _name, place, _size in upload.files:
        default_storage.delete(place)
