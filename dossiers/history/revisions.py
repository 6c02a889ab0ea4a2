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
from dossiers.history.timeline import note_step
from dossiers.i18n import explain
from dossiers.messages import Notices
from dossiers.models import Activity, Dossier, Revision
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


def copy_to_edit(dossier: Dossier, author: User | None) -> Dossier:
    """Where the admin's changes go: to a draft, or to the revision, which it opens if need be."""
    working = dossier.working_copy()
    return open_revision(dossier, author)[0].copy if working.is_published else working


def take_in(change: Change) -> None:
    """Merge a change to a dossier into each of its revisions, the discarded ones included."""
    revisions = change.dossier.revisions.filter(is_closed=False)
    for revision in revisions if change.differences else ():
        with changing(revision.copy, author=change.author, by_hand=False) as own:
            mine = without_clashes(change.before, change.after, own.before, revision.copy.last_keys)
            merged = merge(change.before, change.after, mine)
            if merged.record != own.before:
                store(revision.copy, merged.record, Notices())
        note_state(revision, (change.after, own.after), merged.conflicts)
        if merged.conflicts:
            # A new version, so that nobody settles a conflict whose public side they have not seen.
            refresh(Dossier.with_revisions.filter(pk=revision.pk))


def note_state(
    revision: Revision, records: tuple[DossierRecord, DossierRecord], new: Collection[str] = ()
) -> None:
    """Note whether the dossier's and the copy's records differ, and in which conflicts."""
    public, mine = records
    names = {*revision.conflicts, *new}
    revision.conflicts = open_conflicts(public, mine, names) if names else []
    revision.has_changes = replace(mine, is_published=public.is_published) != public
    revision.save(update_fields=["conflicts", "has_changes"])
    if not revision.has_changes:  # so there is nothing to review
        Dossier.with_revisions.filter(pk=revision.pk).update(submitted_at=None, sent_back_at=None)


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
    note_step(revision.copy, Activity.Kind.SETTLED, author)
    note_state(revision, _records(revision))


@transaction.atomic
def publish_revision(revision: Revision, author: User | None, message: str = "") -> list[str]:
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
    _close(revision)
    with changing(dossier, author=author) as change:
        change.earns_credit = False  # each author earned theirs on the copy
        change.publishes_revision, change.message = True, message
        if record != change.before:
            store(dossier, record, Notices())
    return []


@transaction.atomic
def discard(revision: Revision, author: User | None = None) -> None:
    """Close the revision. If it changes anything, it is kept, so that it can be recovered."""
    revision = _locked(revision)
    if revision.has_changes:
        Revision.objects.filter(pk=revision.pk).update(discarded_at=timezone.now())
        note_step(revision.copy, Activity.Kind.DISCARDED, author)
    else:
        _close(revision)


@transaction.atomic
def recover_revision(revision: Revision, author: User | None = None) -> None:
    """Open a discarded revision again. If another is open, add its changes to that one's."""
    take_write_lock()
    if not (found := Revision.objects.discarded().filter(pk=revision.pk).first()):
        return
    other = Revision.objects.open().filter(dossier=found.dossier_id).first()
    if other and other.has_changes:
        public, mine = _records(found)
        merged = merge(replace(public, is_published=False), mine, snapshot(other.copy))
        if merged.conflicts or found.conflicts:
            raise RevisionError(
                _("Other unpublished changes touch the same fields. Publish or discard them first.")
            )
        with changing(other.copy, author=author) as change:
            change.earns_credit = False
            store(other.copy, merged.record, Notices())
        _close(found)
        note_step(other.copy, Activity.Kind.RECOVERED, author)
        return
    if other:
        _close(other)
    Revision.objects.filter(pk=found.pk).update(discarded_at=None)
    note_step(found.copy, Activity.Kind.RECOVERED, author)


def _close(revision: Revision) -> None:
    """Keep its saves for the history: what one person wrote, another may have written over."""
    if not revision.copy.versions.exists():
        revision.delete()
        return
    store(revision.copy, DossierRecord(), Notices())  # so that it keeps no term in use
    closed = {"discarded_at": timezone.now(), "has_changes": False, "conflicts": []}
    Revision.objects.filter(pk=revision.pk).update(is_closed=True, **closed)


def _locked(revision: Revision) -> Revision:
    take_write_lock()
    if found := Revision.objects.open().filter(pk=revision.pk, deletion=None).first():
        return found
    raise RevisionError(_("This revision has been published or discarded meanwhile."))


def _records(revision: Revision) -> tuple[DossierRecord, DossierRecord]:
    assert revision.dossier
    return snapshot(revision.dossier), snapshot(revision.copy)
