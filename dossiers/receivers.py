"""Keeps what is derived from dossiers, and what they derive from elsewhere, up to date."""

from typing import Any

from django.dispatch import receiver

from dossiers.changes import Change, refresh
from dossiers.models import Contributor, Dossier
from dossiers.names import index_names
from dossiers.signals import contributor_changed, dossier_changed
from vocabularies.models import Entry
from vocabularies.signals import entry_changed
from vocabularies.usage import uses


@receiver(entry_changed)
def refresh_for_entry(entry: Entry, **kwargs: Any) -> None:
    dossiers = Dossier.objects.none()
    for rows, _name in uses(entry):
        dossiers |= Dossier.objects.filter(
            pk__in=rows.values("pk" if rows.model is Dossier else "dossier")
        )
    refresh(dossiers)


@receiver(contributor_changed)
def refresh_for_contributor(contributor: Contributor, **kwargs: Any) -> None:
    refresh(Dossier.objects.filter(credits__contributor=contributor))


@receiver(dossier_changed)
def update_indexes(change: Change, **kwargs: Any) -> None:
    index_names(change.dossier, change.after)
