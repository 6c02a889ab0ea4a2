"""`changing()`, inside which every change to a dossier is made and becomes a version."""

from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from contextvars import ContextVar
from dataclasses import dataclass, field, replace

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from dossiers.editing.credits import credit_author
from dossiers.editing.pointers import drop_dangling_pointers
from dossiers.models import Deletion, Dossier, RetiredNumber
from dossiers.records import DossierRecord
from dossiers.signals import dossier_changed
from dossiers.storage.locks import take_write_lock
from dossiers.storage.snapshots import snapshot

# The changes whose `changing()` block is still running.
_open: ContextVar[tuple["Change", ...]] = ContextVar("open_changes", default=())


class StaleVersionError(Exception):
    """Someone else has saved the dossier since the version that was expected."""


@dataclass
class Change:
    """One change to one dossier: who makes it, and the record before and after."""

    dossier: Dossier
    author: User | None = None
    by_hand: bool = True  # as against an import, which a later import may freely replace
    restores: int | None = None  # the earlier version that it brings back, which earns no credit
    before: DossierRecord = field(default_factory=DossierRecord)
    after: DossierRecord = field(default_factory=DossierRecord)
    earns_credit: bool = True  # not when the author only publishes or chooses others' work
    publishes_revision: bool = False
    message: str = ""  # for the history

    @property
    def differences(self) -> tuple[str, ...]:
        return self.after.differences(self.before)

    @property
    def edits_content(self) -> bool:
        """False if, at most, the dossier was published or withdrawn."""
        return bool(set(self.differences) - {"is_published", "published_on"})

    @property
    def is_own_work(self) -> bool:
        return self.by_hand and self.earns_credit and self.restores is None

    def begin(self, expected_version: int | None = None) -> None:
        """Take the write lock, and note the dossier's record as it is stored."""
        if self.dossier.pk is None:
            take_write_lock()
            return
        self.dossier.version = lock(self.dossier).version
        if expected_version not in (None, self.dossier.version):
            raise StaleVersionError
        self.before = snapshot(self.dossier)

    def finish(self) -> None:
        """Tidy up after the edits, and make a new version if the record has changed."""
        self.after = snapshot(self.dossier)
        if drop_dangling_pointers(self.dossier, self.after):
            self.after = snapshot(self.dossier)
        if (
            self.author
            and self.is_own_work
            and credit_author(self.dossier, self.author, self.before, self.after)
        ):
            self.after = snapshot(self.dossier)
        if self.after != self.before:
            self._make_version(edited=self.by_hand and self.edits_content)

    def _make_version(self, *, edited: bool) -> None:
        dossier = self.dossier
        retired = RetiredNumber.last_version_of(dossier.public_number)
        dossier.version = 1 + max(dossier.version, retired)
        dossier.updated_at = timezone.now()
        dossier.edited_by_hand |= edited
        for name in ("pages", "zones", "speech_parts"):
            keys = (row.key for row in getattr(self.after, name))
            dossier.last_keys[name] = max([dossier.last_keys.get(name, 0), *keys])
        Dossier.with_revisions.filter(pk=dossier.pk).update(
            last_keys=dossier.last_keys,
            version=dossier.version,
            updated_at=dossier.updated_at,
            edited_by_hand=dossier.edited_by_hand,
        )
        self.after = replace(self.after, version=dossier.version, updated_on=timezone.localdate())
        dossier_changed.send(Dossier, change=self)
        if self.before.number not in (None, self.after.number):  # others' TEI names its number
            refresh(dossier.cited_by.exclude(pk=dossier.pk))


def lock(dossier: Dossier) -> Dossier:
    """Take the write lock until the transaction ends, and return the dossier as it is stored."""
    take_write_lock()
    return Dossier.with_revisions.get(pk=dossier.pk)


@contextmanager
def changing(
    dossier: Dossier,
    *,
    author: User | None = None,
    expected_version: int | None = None,
    by_hand: bool = True,
    reread: bool = True,
) -> Iterator[Change]:
    """Change `dossier` and its rows in the block: all of it happens, as one version, or none.

    A stored dossier is read again first, so that saving it cannot undo someone else's work.
    `reread=False` is only for an instance that was read under the write lock.
    """
    with transaction.atomic():
        change = Change(dossier, author, by_hand)
        change.begin(expected_version)
        if reread and dossier.pk is not None:
            dossier.refresh_from_db()
        token = _open.set((*_open.get(), change))
        try:
            yield change
        finally:
            _open.reset(token)
        change.finish()


def changing_or_joining(dossier: Dossier, author: User | None) -> AbstractContextManager[Change]:
    """The `changing()` block that is already running for this instance, or else a new one."""
    running = next((each for each in _open.get() if each.dossier is dossier), None)
    return nullcontext(running) if running else changing(dossier, author=author)


@transaction.atomic
def refresh(dossiers: QuerySet[Dossier]) -> None:
    """Give a new version to dossiers that show something that has changed outside them.

    Those inside a `changing()` block are skipped: the block makes their new version.
    """
    keys = set(dossiers.values_list("pk", flat=True)) - {each.dossier.pk for each in _open.get()}
    for key in sorted(keys):
        dossier = lock(Dossier(pk=key))
        record = snapshot(dossier)
        Change(dossier, by_hand=False, before=record, after=record)._make_version(edited=False)


@transaction.atomic
def delete(dossier: Dossier, author: User | None = None) -> None:
    """Delete the dossier, but keep its history and revisions, so that it can be recovered."""
    dossier = lock(dossier)
    citing = list(dossier.cited_by.values_list("pk", flat=True))
    deletion = Deletion.objects.create(
        number=dossier.public_number,
        title=dossier.plain_title,
        author=author,
        cited_by=citing,
        assignees=list(dossier.assignees.values_list("pk", flat=True)),
    )
    for rows in (dossier.versions, dossier.revisions, dossier.activities, dossier.comments):
        rows.update(dossier=None, deletion=deletion)
    last_version = max(dossier.version, RetiredNumber.last_version_of(deletion.number))
    RetiredNumber(deletion.number, last_version).save()
    dossier.delete()
    refresh(Dossier.objects.filter(pk__in=citing))
