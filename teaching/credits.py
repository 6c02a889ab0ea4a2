"""A student's name in the credits of a dossier that has adopted their text."""

from django.db import transaction
from django.db.models import Q, QuerySet

from dossiers.editing.changes import changing
from dossiers.imports.readers.tables.cells import people_named
from dossiers.models import Contributor, Credit, Dossier
from dossiers.storage.terms import contributor_for
from teaching.models import Exercise, Work


def give(work: Work, exercise: Exercise, copy: Dossier) -> None:
    """Call it inside `changing`. A namesake's credit never becomes the student's to withdraw."""
    for person in people_named(work.student.name)[:1]:
        contributor = contributor_for(person)
        _credit, is_new = copy.credits.get_or_create(contributor=contributor, role=exercise)
        if is_new:
            work.credited.append([contributor.pk, exercise])
            work.save(update_fields=["credited"])


def is_named_in_public(work: Work) -> bool:
    return bool(work.credited) and _credits_of(work).filter(dossier__is_published=True).exists()


def outlives_consent(work: Work) -> bool:
    return not work.may_be_credited and is_named_in_public(work)


@transaction.atomic
def withdraw(work: Work) -> None:
    """Remove those that are not published. The others are for the album's editors to remove."""
    if not work.credited:
        return
    public = _credits_of(work).filter(dossier__is_published=True)
    staying = set(public.values_list("contributor", "role"))
    for credit in _credits_of(work).select_related("dossier"):
        if (credit.contributor_id, credit.role) not in staying:
            with changing(credit.dossier) as change:
                change.earns_credit = False
                credit.delete()
    bare = dict.fromkeys(("affiliation", "orcid", "uri", "viaf", "email"), "")
    named = Contributor.objects.filter(pk__in=[key for key, _role in work.credited], **bare)
    named.filter(credits=None, account=None, was_public=False).delete()
    work.credited = [each for each in work.credited if tuple(each) in staying]
    work.save(update_fields=["credited"])


def _credits_of(work: Work) -> QuerySet[Credit]:
    """In the dossier, and in its revisions."""
    key = work.assignment.dossier_id or 0
    own = Q(*(Q(contributor=each, role=role) for each, role in work.credited), _connector=Q.OR)
    return Credit.objects.filter(own, Q(dossier=key) | Q(dossier__as_revision__dossier=key))
