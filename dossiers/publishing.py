"""Turning a draft into a published dossier, and back."""

from django.contrib.auth.models import User
from django.utils import timezone

from dossiers.changes import changing
from dossiers.models import Dossier


def publish(dossier: Dossier, author: User | None = None) -> list[str]:
    """Publish it, unless required fields are empty: their labels are returned."""
    with changing(dossier, author=author):
        missing = [] if dossier.is_published else dossier.missing()
        if not missing:
            dossier.is_published = True
            dossier.save()
    return missing


def unpublish(dossier: Dossier, author: User | None = None) -> None:
    with changing(dossier, author=author):
        dossier.is_published = False
        dossier.save()


def submit(dossier: Dossier) -> None:
    """Ask the editors to review a draft. That is no change to what it says, so no version."""
    Dossier.objects.filter(pk=dossier.pk, is_published=False).update(submitted_at=timezone.now())


def send_back(dossier: Dossier) -> None:
    Dossier.objects.filter(pk=dossier.pk).update(submitted_at=None)
