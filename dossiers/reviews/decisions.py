"""Submits a dossier's unpublished work, sends it back, or publishes it.

Each takes the dossier itself, and acts on its open revision if it has one. Each raises
`RevisionError`, with the reason, if it cannot be done. Callers check permissions.
"""

from django.contrib.auth.models import User
from django.db import transaction
from django.utils.translation import gettext as _

from dossiers.editing import publishing
from dossiers.editing.changes import changing, lock
from dossiers.history import revisions
from dossiers.history.revisions import RevisionError
from dossiers.history.timeline import note_step
from dossiers.history.withdrawing import has_other_public_texts, withdraw_versions
from dossiers.models import Activity, Dossier
from dossiers.reviews.notifying import tell_of_step


def has_unpublished_work(working: Dossier) -> bool:
    is_revised = working.is_revision and working.as_revision.has_changes
    return is_revised or not working.original.is_published


@transaction.atomic
def submit(dossier: Dossier, author: User, message: str = "") -> None:
    working = lock(dossier).working_copy()
    if not has_unpublished_work(working):
        raise RevisionError(_("There is nothing to review: readers already see all of it."))
    if _has_just_been(dossier, Activity.Kind.SUBMITTED, message):
        return
    publishing.submit(working)
    tell_of_step(note_step(working, Activity.Kind.SUBMITTED, author, message=message))


@transaction.atomic
def send_back(dossier: Dossier, author: User, message: str = "") -> None:
    working = lock(dossier).working_copy()
    if _has_just_been(dossier, Activity.Kind.SENT_BACK, message):
        return
    if not (working.submitted_at or working.original.submitted_at):
        raise RevisionError(_("It is not waiting for review."))
    for each in {working, working.original}:
        publishing.send_back(each)
    tell_of_step(note_step(working, Activity.Kind.SENT_BACK, author, message=message))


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
        revisions.publish_revision(working.as_revision, author, message * dossier.is_published)
    if not dossier.is_published:
        if withdraws_earlier:
            withdraw_versions(dossier, author=author)
        with changing(dossier, author=author) as change:
            change.message = message
            publishing.publish(dossier)


def reason_to_look_first(dossier: Dossier, author: User) -> str:
    """Why this editor should not publish it in one step; empty if they may."""
    working = dossier.working_copy()
    if working.is_revision:
        if working.as_revision.conflicts:
            return _("The public dossier has changed in the same fields.")
        if working.versions.filter(by_hand=True).exclude(author=author).exists():
            return _("It also holds someone else’s changes.")
    if not dossier.is_published and has_other_public_texts(dossier):
        return _("Say whether its earlier versions return.")
    return ""
