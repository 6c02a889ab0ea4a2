"""Signal receivers that update indexes, caches, OAI-PMH, revisions, history and rewordings."""

from typing import Any

from django.apps import apps
from django.db.models.signals import post_delete, post_save
from django.dispatch import receiver

from dossiers.editing.changes import Change
from dossiers.editing.rewording import refresh_or_enqueue
from dossiers.history import revisions, timeline
from dossiers.models import Activity, Contributor, Dossier, Imprint, Publication, Revision, SiteText
from dossiers.reviews import notifying
from dossiers.search import indexing
from dossiers.signals import contributor_changed, dossier_changed
from dossiers.storage import events
from dossiers.storage.snapshots import snapshot
from vocabularies.models import Entry
from vocabularies.signals import entry_changed
from vocabularies.usage import uses


@receiver(entry_changed)
def refresh_for_entry(entry: Entry, **kwargs: Any) -> None:
    refresh_or_enqueue(
        key
        for rows, _name in uses(entry)
        for key in rows.values_list("pk" if rows.model is Dossier else "dossier", flat=True)
    )


@receiver(contributor_changed)
def refresh_for_contributor(contributor: Contributor, **kwargs: Any) -> None:
    refresh_or_enqueue(
        Dossier.objects.filter(credits__contributor=contributor).values_list("pk", flat=True)
    )


@receiver(dossier_changed)
def update_indexes(change: Change, **kwargs: Any) -> None:
    if not change.dossier.is_revision:
        indexing.index(change.dossier, change.after, is_new=change.before.number is None)
        Publication.note(
            change.dossier.public_number,
            is_public=change.after.is_published,
            collection=change.after.collection.code if change.after.collection else "",
        )


@receiver(dossier_changed)
def update_revisions(change: Change, **kwargs: Any) -> None:
    if not change.dossier.is_revision:
        revisions.take_in(change)
    elif change.by_hand:
        records = snapshot(change.dossier.original), change.after
        revisions.note_state(Revision.objects.get(copy=change.dossier), records)


@receiver(dossier_changed)
def update_history(change: Change, **kwargs: Any) -> None:
    activity = timeline.note_change(change)
    if activity and activity.kind == Activity.Kind.PUBLISHED:
        notifying.tell_of_step(activity)


@receiver(post_delete, sender=Revision)
def delete_working_copy(instance: Revision, **kwargs: Any) -> None:
    Dossier.with_revisions.filter(pk=instance.copy_id).delete()


@receiver(post_delete, sender=Dossier)
def forget_dossier(instance: Dossier, **kwargs: Any) -> None:
    if instance.number:  # a working copy has none, and was never indexed
        indexing.remove_from_index(instance.pk)
        Publication.note(instance.number, is_public=False)


def announce_to_readers(**kwargs: Any) -> None:
    events.log_event()


_SHOWN_EVERYWHERE: list[Any] = [
    SiteText,
    Imprint,
    Contributor,
    *apps.get_app_config("vocabularies").get_models(),
]
for model in _SHOWN_EVERYWHERE:
    post_save.connect(announce_to_readers, model)
    post_delete.connect(announce_to_readers, model)
