"""Publishing, withdrawing and renumbering a dossier, for the admin, the API and the importer.

Called inside `changing(dossier)`, each is part of that change. Callers check permissions.
"""

from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.db.models import Q
from django.utils import timezone
from django.utils.translation import gettext as _

from dossiers.editing.changes import changing_or_joining
from dossiers.markup import xml
from dossiers.messages import Notices
from dossiers.models import Dossier, Version
from dossiers.models.dossier import REQUIRED
from dossiers.records import EDITOR
from dossiers.records.tei import read_native


def publish(dossier: Dossier, author: User | None = None, *, incomplete: bool = False) -> list[str]:
    """Publish the dossier, or return the labels of the required fields that it lacks.

    An import publishes even an `incomplete` dossier, as most of the album's are.
    """
    with changing_or_joining(dossier, author):
        missing = [] if dossier.is_published or incomplete else still_required(dossier)
        if not (missing or dossier.is_published):
            dossier.is_published = True
            dossier.save(update_fields=["is_published", "published_on", "submitted_at"])
    return missing


def still_required(dossier: Dossier) -> list[str]:
    """The labels of the required fields that are empty, less those that were when it was public."""
    missing = dossier.missing()
    original = dossier.as_revision.dossier_id if dossier.is_revision else dossier.pk
    public = Version.objects.filter(Q(was_public=True) | ~Q(withdrawn_at=None), dossier=original)
    if not (missing and (last := public.first())):
        return missing
    record = read_native(xml.parse(last.tei), Notices())
    had = {
        "title": record.title,
        "editor": any(credit.role == EDITOR for credit in record.credits),
        "date": record.date.label,
        "language": record.languages,
        "institution": record.institution,
        "pressmark": record.pressmarks,
    }
    return [
        label for name, value in had.items() if value and (label := str(REQUIRED[name])) in missing
    ]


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
