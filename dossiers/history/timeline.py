"""Keeps a dossier's history as the staff read it: its saves, grouped, and its review's steps."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import timedelta
from typing import Any

from django.contrib.auth.models import User
from django.utils import timezone
from django.utils.text import capfirst
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy, ngettext

from dossiers.editing.changes import Change
from dossiers.history.summaries import added_up, in_words, summary_of
from dossiers.models import Activity, Dossier, Version
from dossiers.models.reviews import name_of

Kind = Activity.Kind

_LONGEST_PAUSE = timedelta(hours=4)  # between two saves of one entry
_STEPS: dict[str, Any] = {
    Kind.SUBMITTED: gettext_lazy("submitted it for review"),
    Kind.SENT_BACK: gettext_lazy("sent it back"),
    Kind.UNPUBLISHED: gettext_lazy("took it off the site"),
    Kind.DISCARDED: gettext_lazy("discarded the unpublished changes"),
    Kind.RECOVERED: gettext_lazy("recovered the discarded changes"),
    Kind.SETTLED: gettext_lazy("settled a conflict"),
    Kind.MERGED: gettext_lazy("put the unpublished changes into the draft"),
    Kind.IMPORTED: gettext_lazy("imported it"),
    Kind.REWORDED: gettext_lazy("a term, a name or a related dossier has changed"),
}


def note_step(dossier: Dossier, kind: str, author: User | None, **more: Any) -> Activity:
    """Add an entry for a dossier, or for a revision's copy."""
    return Activity.objects.create(
        dossier=dossier.original,
        kind=kind,
        author=author,
        author_name=name_of(author),
        in_revision=dossier.is_revision,
        revision_id=dossier.pk if dossier.is_revision else None,
        **more,
    )


def note_change(change: Change) -> Activity | None:
    """Add the change to its author's running entry, or start one."""
    dossier, kind = change.dossier, _kind_of(change)
    if dossier.is_revision and not change.by_hand:  # it took in a change that has its own entry
        return None
    if dossier.is_revision and not change.earns_credit:  # a choice or a recovery, noted apart
        return None
    summary = summary_of(change.before, change.after)
    if change.restores:
        summary = {"restored": [change.restores]}
    last = dossier.original.activities.first() if kind in (Kind.EDITED, Kind.REWORDED) else None
    if last and _goes_on(last, kind, change):
        last.summary, last.made_at = added_up(last.summary, summary), timezone.now()
        last.last_version = dossier.version
        last.save()
        return last
    versions = {"first_version": dossier.version, "last_version": dossier.version}
    return note_step(
        dossier, kind, change.author, summary=summary, message=change.message, **versions
    )


def _kind_of(change: Change) -> str:
    if change.restores:
        return Kind.RESTORED
    if not change.by_hand:
        return Kind.IMPORTED if {*change.differences} - {"related"} else Kind.REWORDED
    if change.before.is_published and not change.after.is_published:
        return Kind.UNPUBLISHED
    if change.publishes_revision and not change.after.is_published:
        return Kind.MERGED
    is_new = change.publishes_revision or not change.before.is_published
    return Kind.PUBLISHED if change.after.is_published and is_new else Kind.EDITED


def _goes_on(last: Activity, kind: str, change: Change) -> bool:
    return (
        (last.kind, last.author_id) == (kind, change.author and change.author.pk)
        and (last.revision_id or last.dossier_id) == change.dossier.pk
        and last.in_revision == change.dossier.is_revision
        and timezone.now() - last.made_at < _LONGEST_PAUSE
    )


def sentence(activity: Activity) -> str:
    """What was done, to follow its author's name."""
    summary = activity.summary
    if activity.kind == Kind.RESTORED and activity.in_revision:  # whose numbers do not last
        return _("restored an earlier version")
    if activity.kind == Kind.RESTORED:
        return _("restored version %(number)s") % {"number": summary["restored"][0]}
    if activity.kind == Kind.WITHDREW:
        numbers = summary["withdrawn"]
        words = ngettext(
            "withdrew version %(numbers)s", "withdrew versions %(numbers)s", len(numbers)
        )
        return words % {"numbers": ", ".join(map(str, numbers))}
    if activity.kind == Kind.PUBLISHED:
        return (
            _("published the changes")
            if summary and "created" not in summary
            else _("published it")
        )
    return str(_STEPS.get(activity.kind) or ", ".join(in_words(summary)) or _("saved it"))


@dataclass(frozen=True)
class Entry:
    """An activity, with those of its versions that can be opened."""

    activity: Activity
    versions: list[Version]  # the latest first

    @property
    def sentence(self) -> str:
        return sentence(self.activity)

    @property
    def unsigned(self) -> str:
        """The sentence, for what a command or a script has done with no account."""
        return (
            capfirst(self.sentence)
            if self.activity.kind == Kind.REWORDED
            else _("A script") + " " + self.sentence
        )

    @property
    def is_public(self) -> bool:
        return any(version.was_public for version in self.versions)


def entries(dossier: Dossier, activities: Sequence[Activity]) -> list[Entry]:
    """These activities of the dossier, with the versions that they made."""
    owners = {dossier.pk, *(each.revision_id for each in activities if each.revision_id)}
    oldest = min((each.first_version for each in activities if each.first_version), default=0)
    rows = Version.objects.filter(dossier__in=owners, number__gte=oldest).defer("compressed")
    versions = {(each.dossier_id, each.number): each for each in rows}

    def made_by(activity: Activity) -> list[Version]:
        owner = activity.revision_id if activity.in_revision else dossier.pk
        numbers = range(activity.last_version or 0, (activity.first_version or 1) - 1, -1)
        return [versions[owner, number] for number in numbers if (owner, number) in versions]

    return [Entry(each, made_by(each)) for each in activities]
