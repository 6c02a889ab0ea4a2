"""Opens, publishes and discards revisions, and keeps them in step with their dossiers.

A revision's `copy` is edited as any draft is, inside `changing()`. Callers check permissions.
"""

from collections.abc import Collection
from dataclasses import replace

from django.contrib.auth.models import User
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from dossiers import limits
from dossiers.editing.changes import Change, changing, lock, refresh
from dossiers.editing.publishing import still_required
from dossiers.history.comparing import Difference, differences
from dossiers.i18n import explain
from dossiers.messages import Notices
from dossiers.models import Dossier, Revision
from dossiers.records import DossierRecord
from dossiers.records.merging import giving_way, merge, open_conflicts
from dossiers.records.rekeying import without_clashes
from dossiers.storage.loader import store
from dossiers.storage.locks import take_write_lock
from dossiers.storage.snapshots import snapshot


class RevisionError(Exception):
    """The operation cannot be done now. The message says why, in the user's language."""


class ConflictError(RevisionError):
    def __init__(self, names: list[str]) -> None:
        super().__init__(
            _("The dossier and its revision have both changed these fields. Choose between them.")
        )
        self.names = names


@transaction.atomic
def open_revision(dossier: Dossier, author: User | None) -> tuple[Revision, bool]:
    """The dossier's open revision, and whether it has just been made."""
    dossier = lock(dossier)
    if revision := dossier.revisions.open().first():
        return revision, False
    if not dossier.is_published:
        raise RevisionError(_("A draft needs no revision: edit it as it is."))
    copy = Dossier(version=dossier.version, last_keys=dossier.last_keys)
    revision = Revision(copy=copy, dossier=dossier, started_from=dossier.version, opened_by=author)
    copy.save()
    revision.save()
    # Outside `changing()`: being a copy is no change, and makes no version.
    store(copy, replace(snapshot(dossier), is_published=False), Notices())
    return revision, True


def take_in(change: Change) -> None:
    """Merge a change to a dossier into each of its revisions, the discarded ones included."""
    for revision in change.dossier.revisions.select_related("copy") if change.differences else ():
        with changing(revision.copy, author=change.author, by_hand=False) as own:
            mine = without_clashes(change.before, change.after, own.before, revision.copy.last_keys)
            merged = merge(change.before, change.after, mine)
            if merged.record != own.before:
                store(revision.copy, merged.record, Notices())
        if merged.conflicts or revision.conflicts:
            note_conflicts(revision, merged.conflicts)
        if merged.conflicts:
            # A new version, so that nobody settles a conflict whose public side they have not seen.
            refresh(Dossier.with_revisions.filter(pk=revision.pk))


def note_conflicts(revision: Revision, new: Collection[str] = ()) -> None:
    """Add these conflicts to the revision's, and forget those in which both sides now agree."""
    revision.conflicts = open_conflicts(*_records(revision), {*revision.conflicts, *new})
    revision.save(update_fields=["conflicts"])


def changes_in(revision: Revision) -> list[Difference]:
    """What publishing the revision would change."""
    public, mine = _records(revision)
    return differences(public, replace(mine, is_published=public.is_published))


def conflicts_of(revision: Revision) -> list[str]:
    """The fields that both sides have changed, and in which they still differ."""
    return open_conflicts(*_records(revision), revision.conflicts) if revision.conflicts else []


def with_public_side(revision: Revision, names: Collection[str]) -> DossierRecord:
    """The revision's record, with the dossier's values in these fields."""
    return giving_way(*_records(revision), names)


@transaction.atomic
def settle(revision: Revision, name: str, *, keep_public: bool, author: User | None) -> None:
    """Settle one conflict, for the dossier's value or for the revision's."""
    revision = _locked(revision)
    if name not in revision.conflicts:
        raise RevisionError(_("This conflict has already been settled."))
    if keep_public:
        with changing(revision.copy, author=author) as change:
            change.earns_credit = False
            store(revision.copy, with_public_side(revision, [name]), Notices())
    revision.conflicts.remove(name)
    note_conflicts(revision)


@transaction.atomic
def publish_revision(revision: Revision, author: User | None) -> list[str]:
    """Make the revision one version of its dossier, or return the required fields that it lacks.

    Raises `ConflictError`. A dossier that has been unpublished meanwhile stays a draft.
    """
    revision = _locked(revision)
    dossier = revision.dossier
    assert dossier
    if names := conflicts_of(revision):
        raise ConflictError(names)
    if dossier.is_published and (missing := still_required(revision.copy)):
        return missing
    record = replace(snapshot(revision.copy), is_published=dossier.is_published)
    if record.mark_count > limits.MARKS.most:
        raise RevisionError(explain(limits.MARKS.error()))
    revision.delete()
    with changing(dossier, author=author) as change:
        change.earns_credit = False  # each author earned theirs on the copy
        if record != change.before:
            store(dossier, record, Notices())
    return []


@transaction.atomic
def discard(revision: Revision) -> None:
    """Close the revision. If it changes anything, it is kept, so that it can be recovered."""
    revision = _locked(revision)
    public, mine = _records(revision)
    if replace(mine, is_published=public.is_published) == public:
        revision.delete()
    else:
        Revision.objects.filter(pk=revision.pk).update(discarded_at=timezone.now())


@transaction.atomic
def recover_revision(revision: Revision) -> None:
    take_write_lock()
    if Revision.objects.open().filter(dossier=revision.dossier_id).exclude(pk=revision.pk).exists():
        raise RevisionError(_("Another revision is open. Publish or discard it first."))
    Revision.objects.filter(pk=revision.pk).update(discarded_at=None)


def _locked(revision: Revision) -> Revision:
    take_write_lock()
    if found := Revision.objects.open().filter(pk=revision.pk, deletion=None).first():
        return found
    raise RevisionError(_("This revision has been published or discarded meanwhile."))


def _records(revision: Revision) -> tuple[DossierRecord, DossierRecord]:
    assert revision.dossier
    return snapshot(revision.dossier), snapshot(revision.copy)
