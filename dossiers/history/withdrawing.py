"""Takes earlier versions of a dossier off the site, for good. Staff still see them."""

from collections.abc import Collection

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from dossiers.editing.changes import lock
from dossiers.history.restoring import record_in
from dossiers.history.timeline import note_step
from dossiers.models import Activity, Dossier, Image, Version
from dossiers.storage.events import log_event


def withdrawable(dossier: Dossier) -> QuerySet[Version]:
    """Its public versions, but for the one that it now shows: edit or unpublish it first."""
    return dossier.versions.filter(was_public=True).exclude(number=dossier.version)


def has_other_public_texts(dossier: Dossier) -> bool:
    """Whether publishing it again would bring back a version that is not what it says now."""
    if not (first := dossier.versions.filter(was_public=True).defer("compressed").last()):
        return False
    later = dossier.versions.filter(number__gt=first.number).values_list("differences", flat=True)
    return any({*names} - {"is_published", "published_on"} for names in later)


@transaction.atomic
def withdraw_versions(
    dossier: Dossier, numbers: Collection[int] | None = None, author: User | None = None
) -> int:
    """Withdraw these versions, or all. Return how many were `withdrawable`."""
    dossier = lock(dossier)
    public = dossier.versions.filter(was_public=True)
    chosen = withdrawable(dossier)
    if numbers is not None:
        chosen = chosen.filter(number__in=numbers)
    images = set(Image.objects.filter(versions__in=chosen))
    if withdrawn := sorted(chosen.values_list("number", flat=True)):
        note_step(dossier, Activity.Kind.WITHDREW, author, summary={"withdrawn": withdrawn})
    chosen.update(was_public=False, withdrawn_at=timezone.now())
    # An image is noted only on the first public version that showed it: pass it to the next.
    for version in public.order_by("number").iterator():
        if not images:
            break
        digests = {page.digest for page in record_in(version).pages}
        shown = {image for image in images if image.digest in digests}
        version.disclosed.add(*shown)
        images -= shown
    log_event(dossier.pk)
    return len(withdrawn)
