"""Publishing, withdrawing and renumbering a dossier, for the admin, the API and the importer.

Called inside `changing(dossier)`, each is part of that change. Callers check permissions.
"""

from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.utils import timezone
from django.utils.translation import gettext as _

from dossiers.editing.changes import changing_or_joining
from dossiers.models import Dossier


def publish(dossier: Dossier, author: User | None = None, *, incomplete: bool = False) -> list[str]:
    """Publish the dossier, or return the labels of the required fields that it lacks.

    An import publishes even an `incomplete` dossier, as most of the album's are.
    """
    with changing_or_joining(dossier, author):
        missing = [] if dossier.is_published or incomplete else dossier.missing()
        if not (missing or dossier.is_published):
            dossier.is_published = True
            dossier.save(update_fields=["is_published", "published_on", "submitted_at"])
    return missing


def unpublish(dossier: Dossier, author: User | None = None) -> None:
    with changing_or_joining(dossier, author):
        if dossier.is_published:
            dossier.is_published = False
            dossier.save(update_fields=["is_published"])


def can_be_renumbered(dossier: Dossier) -> bool:
    """Once a dossier has been public, its number may be cited elsewhere."""
    return not dossier.published_on


def renumber(dossier: Dossier, number: int, author: User | None = None) -> None:
    """Give the dossier a free number, or raise `ValidationError`."""
    with changing_or_joining(dossier, author):
        if number == dossier.number:
            return
        if not can_be_renumbered(dossier) or Dossier.objects.filter(number=number).exists():
            message = _("This number is taken, or the dossier has been public under its own.")
            raise ValidationError({"number": message})
        dossier.number = number
        dossier.save()


def submit(dossier: Dossier) -> None:
    """Ask the editors to review a draft. Its content does not change, so there is no version."""
    Dossier.objects.filter(pk=dossier.pk, is_published=False).update(submitted_at=timezone.now())


def send_back(dossier: Dossier) -> None:
    Dossier.objects.filter(pk=dossier.pk).update(submitted_at=None)
