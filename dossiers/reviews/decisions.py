"""Submits a dossier's unpublished work, sends it back, or publishes it.

Each takes the dossier itself, and acts on its open revision if it has one. Each raises
`RevisionError`, with the reason, if it cannot be done. Callers check permissions.
"""

from django.contrib.auth.models import User
from django.db import transaction
from django.utils.translation import gettext as _

from dossiers.editing import publishing
from dossiers.editing.changes import changing, lock
from dossiers.editing.texts import unsettled_count
from dossiers.history import revisions
from dossiers.history.revisions import RevisionError
from dossiers.history.timeline import note_step
from dossiers.history.withdrawing import has_other_public_texts, withdraw_versions, withdrawable
from dossiers.models import Activity, Dossier
from dossiers.reviews.notifying import tell_of_step
from dossiers.storage.snapshots import snapshot

Kind = Activity.Kind


def check_unchanged(working: Dossier, seen: str | None) -> None:
    """Refuse a decision that was taken on a page that showed something else."""
    if seen != working.tag:
        raise RevisionError(_("It has changed since you opened this page. Look at it again."))


def has_unpublished_work(working: Dossier) -> bool:
    is_revised = working.is_revision and working.as_revision.has_changes
    return is_revised or not working.original.is_published


@transaction.atomic
def submit(dossier: Dossier, author: User, message: str = "") -> None:
    working = lock(dossier).working_copy()
    if not has_unpublished_work(working):
        raise RevisionError(_("There is nothing to review: readers already see all of it."))
    if _has_just_been(dossier, Kind.SUBMITTED, message):
        return
    publishing.submit(working if working.original.is_published else dossier)
    tell_of_step(note_step(working, Kind.SUBMITTED, author, message=message))


@transaction.atomic
def send_back(dossier: Dossier, author: User, message: str = "") -> None:
    working = lock(dossier).working_copy()
    if _has_just_been(dossier, Kind.SENT_BACK, message):
        return
    if not (working.submitted_at or working.original.submitted_at):
        raise RevisionError(_("It is not waiting for review."))
    for each in {working, working.original}:
        publishing.send_back(each)
    tell_of_step(note_step(working, Kind.SENT_BACK, author, message=message))


def _has_just_been(dossier: Dossier, kind: str, message: str) -> bool:
    """Whether this is a second click."""
    last = dossier.activities.first()
    return last is not None and (last.kind, last.message) == (kind, message)


@transaction.atomic
def approve(
    dossier: Dossier, author: User, message: str = "", *, withdraws_earlier: bool = False
) -> None:
    """Publish the draft or the revision, as one public version."""
    dossier = lock(dossier)
    working = dossier.working_copy()
    if missing := publishing.still_required(working):
        raise RevisionError(_("To complete: %(fields)s.") % {"fields": ", ".join(missing)})
    if working.is_revision:
        revisions.publish_revision(
            working.as_revision, author, message if dossier.is_published else ""
        )
    if not dossier.is_published:
        if withdraws_earlier:
            withdraw_versions(dossier, author=author)
        with changing(dossier, author=author) as change:
            change.message = message
            publishing.publish(dossier)


def reason_to_look_first(dossier: Dossier, author: User, *, from_list: bool = False) -> str:
    """Why this editor should not publish it in one step; empty if they may.

    The list shows nothing of it: only drafts and classified speech parts may go from there.
    """
    working = dossier.working_copy()
    is_revised = working.is_revision and working.as_revision.has_changes
    if is_revised and working.as_revision.conflicts:
        return _("The public dossier has changed in the same fields.")
    work = working.as_revision.activities if working.is_revision else dossier.activities
    others = work.filter(kind__in=[Kind.EDITED, Kind.RESTORED, Kind.SETTLED]).exclude(author=author)
    if (is_revised or not from_list) and others.exclude(author=None).exists():
        return _("It also holds someone else’s changes.")
    if is_revised and work.filter(kind=Kind.RESTORED).exists():
        return _("A restored version may undo later changes. Look at them first.")
    if is_revised and unsettled_count(working) > unsettled_count(dossier):
        return _("Readers would lose some marks, which are still to mend.")
    if is_revised and from_list:
        changed = snapshot(working).differences(snapshot(dossier))
        if {*changed} - {"speech_parts", "credits", "is_published"}:
            return _("Look at its changes first.")
    if not dossier.is_published and (
        has_other_public_texts(dossier) or (is_revised and withdrawable(dossier).exists())
    ):
        return _("Say whether its earlier versions return.")
    return ""
