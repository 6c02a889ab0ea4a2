"""Publishing, withdrawing and renumbering a dossier, for the admin, the API and the importer.

Called inside `changing(dossier)`, each is part of that change. Callers check permissions.
"""

from dataclasses import dataclass

from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.db.models import Q
from django.utils import timezone
from django.utils.translation import gettext as _

from dossiers.editing.changes import changing_or_joining
from dossiers.markup import xml
from dossiers.messages import Notices
from dossiers.models import Dossier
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
            dossier.save(
                update_fields=["is_published", "published_on", "submitted_at", "sent_back_at"]
            )
    return missing


def still_required(dossier: Dossier) -> list[str]:
    """The labels of the required fields that are empty, less those that were when it was public."""
    return [each.label for each in checklist(dossier) if each.blocks]


@dataclass(frozen=True)
class Requirement:
    name: str  # a key of `REQUIRED`
    label: str
    is_met: bool
    blocks: bool  # not if the dossier has already been public without it


def checklist(dossier: Dossier) -> list[Requirement]:
    """What publishing asks of a draft, or of a revision's copy."""
    missing = dossier.missing()
    excused = _lacked_in_public(dossier.original) if missing else set()
    met = {name: str(label) not in missing for name, label in REQUIRED.items()}
    return [
        Requirement(name, str(label), met[name], blocks=not (met[name] or name in excused))
        for name, label in REQUIRED.items()
    ]


def _lacked_in_public(dossier: Dossier) -> set[str]:
    if not (last := dossier.versions.filter(Q(was_public=True) | ~Q(withdrawn_at=None)).first()):
        return set()
    record = read_native(xml.parse(last.tei), Notices())
    had = {
        "title": record.title,
        "editor": any(credit.role == EDITOR for credit in record.credits),
        "date": record.date.label,
        "language": record.languages,
        "institution": record.institution,
        "pressmark": record.pressmarks,
    }
    return {name for name, value in had.items() if not value}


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
    """Mark a draft as awaiting review. `reviews.decisions` also notes it, and tells the editors."""
    drafts = Dossier.with_revisions.filter(pk=dossier.pk, is_published=False)
    drafts.update(submitted_at=timezone.now(), sent_back_at=None)


def send_back(dossier: Dossier) -> None:
    submitted = Dossier.with_revisions.filter(pk=dossier.pk).exclude(submitted_at=None)
    submitted.update(submitted_at=None, sent_back_at=timezone.now())
