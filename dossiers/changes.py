"""The one door through which a dossier changes, whether by the admin, the API or an import."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field, replace

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from dossiers.crediting import credit
from dossiers.events import take_turn
from dossiers.models import Deletion, Dossier, Version
from dossiers.models.fields import next_value
from dossiers.pointers import drop_dangling_pointers
from dossiers.records import DossierRecord
from dossiers.signals import dossier_changed
from dossiers.snapshots import snapshot

# The dossiers whose door is open, and that will therefore notice a change by themselves.
_open: ContextVar[frozenset[int]] = ContextVar("open_dossiers", default=frozenset())


class StaleVersionError(Exception):
    """Someone else has saved the dossier since the version that was expected."""


@dataclass
class Change:
    dossier: Dossier
    author: User | None = None
    by_hand: bool = True  # as against an import, which a later import may freely replace
    restores: int | None = None  # the earlier version that it brings back, which earns no credit
    before: DossierRecord = field(default_factory=DossierRecord)
    after: DossierRecord = field(default_factory=DossierRecord)

    @property
    def differences(self) -> tuple[str, ...]:
        return self.after.differences(self.before)

    @property
    def edits_content(self) -> bool:
        """False if, at most, the dossier was published or withdrawn."""
        return bool(set(self.differences) - {"is_published", "published_on"})

    def begin(self, expected_version: int | None = None) -> None:
        """Lock the dossier until the transaction ends."""
        if self.dossier.pk is None:
            take_turn()
            return
        self.dossier.version = lock(self.dossier).version
        if expected_version not in (None, self.dossier.version):
            raise StaleVersionError
        self.before = snapshot(self.dossier)

    def finish(self) -> None:
        """Make a new version, if the dossier now says anything else."""
        self.after = snapshot(self.dossier)
        if drop_dangling_pointers(self.dossier, self.after):
            self.after = snapshot(self.dossier)
        is_own_work = self.by_hand and self.restores is None
        if (
            self.author
            and is_own_work
            and credit(self.dossier, self.author, self.before, self.after)
        ):
            self.after = snapshot(self.dossier)
        if self.after != self.before:
            self._announce(edited=self.by_hand and self.edits_content)

    def _announce(self, *, edited: bool) -> None:
        dossier = self.dossier
        dossier.version = 1 + (dossier.version or _last_deleted_version(dossier.number))
        dossier.updated_at = timezone.now()
        dossier.edited_by_hand |= edited
        for name in ("pages", "zones", "speech_parts"):
            keys = (row.key for row in getattr(self.after, name))
            dossier.last_keys[name] = max([dossier.last_keys.get(name, 0), *keys])
        Dossier.objects.filter(pk=dossier.pk).update(
            last_keys=dossier.last_keys,
            version=dossier.version,
            updated_at=dossier.updated_at,
            edited_by_hand=dossier.edited_by_hand,
        )
        self.after = replace(self.after, version=dossier.version, updated_on=timezone.localdate())
        dossier_changed.send(Dossier, change=self)


def _last_deleted_version(number: int) -> int:
    """A dossier that takes a deleted one's number counts on, so that no citation is misled."""
    return next_value(Version.objects.filter(deletion__number=number), "number") - 1


def lock(dossier: Dossier) -> Dossier:
    """The dossier as it is stored, which nobody else can change until the transaction ends."""
    take_turn()
    return Dossier.objects.get(pk=dossier.pk)


@contextmanager
def changing(
    dossier: Dossier,
    *,
    author: User | None = None,
    expected_version: int | None = None,
    by_hand: bool = True,
) -> Iterator[Change]:
    """Change `dossier` and its rows in the block: all of it happens, as one version, or none.

    A stored dossier is read again first, so that saving it cannot undo someone else's work.
    """
    with transaction.atomic():
        change = Change(dossier, author, by_hand)
        change.begin(expected_version)
        if dossier.pk is not None:
            dossier.refresh_from_db()
        token = _open.set(_open.get() | {dossier.pk})
        try:
            yield change
        finally:
            _open.reset(token)
        change.finish()


@transaction.atomic
def refresh(dossiers: QuerySet[Dossier]) -> None:
    """Give a new version to dossiers that show something that has changed outside them."""
    keys = set(dossiers.values_list("pk", flat=True)) - _open.get()
    for key in sorted(keys):
        dossier = lock(Dossier(pk=key))
        record = snapshot(dossier)
        Change(dossier, by_hand=False, before=record, after=record)._announce(edited=False)


@transaction.atomic
def delete(dossier: Dossier, author: User | None = None) -> None:
    """Its versions are kept, so that it can be recovered."""
    dossier = lock(dossier)
    citing = list(dossier.cited_by.values_list("pk", flat=True))
    deletion = Deletion.objects.create(
        number=dossier.number, title=dossier.plain_title, author=author, cited_by=citing
    )
    dossier.versions.update(dossier=None, deletion=deletion)
    dossier.delete()
    refresh(Dossier.objects.filter(pk__in=citing))
