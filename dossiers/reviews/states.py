"""Where a dossier's unpublished work stands, be it a draft's or a revision's."""

from typing import Any

from django.contrib.auth.models import User
from django.db.models import Case, Exists, OuterRef, Q, Subquery, Value, When
from django.utils.translation import gettext_lazy as _

from dossiers.markup.passages import State
from dossiers.models import Activity, Alignment, Dossier, Revision, SpeechPart, Zone
from dossiers.models.dossier import DossierQuerySet

LABELS = {
    "draft": _("draft"),
    "review": _("to review"),
    "returned": _("sent back"),
    "revised": _("unpublished changes"),
    "published": _("published"),
}
_DOUBTFUL = [State.CHECK, State.LOST]


def _revised(**filters: Any) -> Q:
    return Q(pk__in=Revision.objects.open().filter(has_changes=True, **filters).values("dossier"))


def in_state(name: str) -> Q:
    """The condition for a key of `LABELS`. A dossier may meet several."""
    return {
        "draft": Q(is_published=False),
        "review": Q(submitted_at__isnull=False) | _revised(copy__submitted_at__isnull=False),
        "returned": Q(sent_back_at__isnull=False) | _revised(copy__sent_back_at__isnull=False),
        "revised": _revised(),
        "published": Q(is_published=True),
    }[name]


def with_state(dossiers: DossierQuerySet) -> DossierQuerySet:
    """Annotated with `state`, the key of `LABELS` that says the most about each."""
    names = "review", "returned", "draft", "revised", "published"
    return dossiers.annotate(state=Case(*(When(in_state(name), Value(name)) for name in names)))


def worked_on_by(user: User) -> Q:
    """Assigned to them, crediting them, or saved by them."""
    saves = Activity.objects.filter(author=user, kind=Activity.Kind.EDITED)
    return (
        Q(pk__in=Dossier.objects.filter(assignees=user))
        | Q(pk__in=Dossier.objects.filter(credits__contributor__account=user))
        | Q(pk__in=saves.values("dossier"))
    )


def sent_back_to(user: User) -> Q:
    """Sent back by someone else. Combine it with `worked_on_by`."""
    latest = Activity.objects.filter(dossier=OuterRef("pk"), kind=Activity.Kind.SENT_BACK)
    own = Dossier.objects.annotate(by=Subquery(latest.values("author")[:1])).filter(by=user.pk)
    return in_state("returned") & ~Q(pk__in=own.filter(in_state("returned")))


def working_copies(dossiers: DossierQuerySet) -> DossierQuerySet:
    """Each dossier's `working_copy()`."""
    revisions = Revision.objects.open().filter(dossier__in=dossiers)
    plain = dossiers.filter(~Exists(Revision.objects.open().filter(dossier=OuterRef("pk"))))
    return Dossier.with_revisions.filter(Q(pk__in=plain) | Q(pk__in=revisions.values("copy")))


def has_marks_to_mend() -> Q:
    """The condition that a dossier's working copy has a mark in doubt."""
    doubtful = Q(passage_state__in=_DOUBTFUL)
    owners = (
        SpeechPart.objects.filter(doubtful).values("dossier"),
        Zone.objects.filter(doubtful).values("page__dossier"),
        Alignment.objects.filter(doubtful | Q(translation_state__in=_DOUBTFUL)).values("dossier"),
    )
    rows = Dossier.with_revisions.filter(Q(*(Q(pk__in=each) for each in owners), _connector=Q.OR))
    revisions = Revision.objects.open().exclude(dossier=None)
    in_itself = Q(pk__in=rows) & ~Q(pk__in=revisions.values("dossier"))
    return in_itself | Q(pk__in=revisions.filter(copy__in=rows).values("dossier"))


def has_conflicts() -> Q:
    return Q(pk__in=Revision.objects.open().exclude(conflicts=[]).values("dossier"))
