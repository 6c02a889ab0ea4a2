"""Versions in the admin: the list, a comparison, restoring, and the deleted dossiers."""

import re
from dataclasses import replace

from django.contrib import messages
from django.contrib.auth.decorators import permission_required
from django.core.paginator import Paginator
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils import timezone
from django.utils.formats import date_format
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.http import require_POST

from dossiers.admin.pages import admin_page, with_editable_dossier
from dossiers.admin.requests import author_of
from dossiers.editing.changes import lock
from dossiers.history import restoring, timeline
from dossiers.history.comparing import differences
from dossiers.history.revisions import RevisionError, copy_to_edit
from dossiers.history.withdrawing import withdraw_versions, withdrawable
from dossiers.i18n import translate
from dossiers.models import Deletion, Dossier, Version
from dossiers.reviews.decisions import check_unchanged, has_unpublished_work

_PAGE_SIZE = 100


def _number(given: str | None) -> int:
    if not re.fullmatch("[0-9]{1,9}", given or ""):
        raise Http404
    return int(given or "")


def _version(dossier: Dossier, given: str | None, of: str | None) -> Version:
    """One of its versions or, if `of` names one of its revisions, one of that revision's saves."""
    number, owner = _number(given), dossier
    if of:
        revision = get_object_or_404(dossier.revisions.all(), pk=_number(of))
        owner = revision.copy if number > revision.started_from else dossier
    return get_object_or_404(owner.versions.all(), number=number)


@with_editable_dossier
def versions(request: HttpRequest, dossier: Dossier) -> HttpResponse:
    activities = dossier.activities.select_related("revision")
    page = Paginator(activities, _PAGE_SIZE).get_page(request.GET.get("page"))
    context = {
        "page": page,
        "entries": timeline.entries(dossier, list(page)),
        "working": dossier.working_copy(),
        "has_withdrawable": withdrawable(dossier).exists(),
    }
    return admin_page(request, "history/versions", _("History"), dossier=dossier, **context)


@with_editable_dossier
def compare(request: HttpRequest, dossier: Dossier) -> HttpResponse:
    of = request.GET.get("of", "")
    chosen = (_version(dossier, request.GET.get(name), of) for name in ("from", "to"))
    old, new = sorted(chosen, key=lambda version: version.number)
    before, after = restoring.record_in(old), restoring.record_in(new)
    found = differences(replace(before, is_published=False) if of else before, after)
    context = {"old": old, "new": new, "of": of, "working": dossier.working_copy()}
    return admin_page(
        request, "history/compare", _("History"), dossier=dossier, differences=found, **context
    )


@require_POST
@with_editable_dossier
def restore(request: HttpRequest, dossier: Dossier) -> HttpResponse:
    """Into a draft, or into a published dossier's revision."""
    version = _version(dossier, request.POST.get("version"), request.POST.get("of"))
    author = author_of(request)
    try:
        with transaction.atomic():
            check_unchanged(lock(dossier).working_copy(), request.POST.get("seen"))
            notices = restoring.restore(copy_to_edit(lock(dossier), author), version, author)
    except RevisionError as error:
        messages.error(request, str(error))
        return redirect(dossier.get_admin_url("versions"))
    done = _("The version of %(date)s is restored.") % {"date": _when(version)}
    later = (
        _("Readers do not see these changes yet.")
        if has_unpublished_work(dossier.working_copy())
        else ""
    )
    messages.success(request, f"{done} {later}")
    for notice in notices:
        messages.warning(request, translate(notice))
    return redirect(dossier.get_admin_url("versions"))


def _when(version: Version) -> str:
    return date_format(timezone.localtime(version.made_at), "DATETIME_FORMAT")


@permission_required("dossiers.publish_dossier", raise_exception=True)
@with_editable_dossier
def withdraw(request: HttpRequest, dossier: Dossier) -> HttpResponse:
    """Asks first, then withdraws `?version=K`, or every earlier version up to `?until=K`."""
    chosen = withdrawable(dossier)
    if "version" in request.GET:
        chosen = chosen.filter(number=_number(request.GET["version"]))
    else:
        chosen = chosen.filter(number__lte=_number(request.GET.get("until")))
    numbers = sorted(chosen.values_list("number", flat=True))
    if request.method != "POST" and numbers:
        return admin_page(
            request, "history/withdraw", _("History"), dossier=dossier, numbers=numbers
        )
    if withdraw_versions(dossier, numbers, author_of(request)):
        message = ngettext(
            "Version %(numbers)s is withdrawn.", "Versions %(numbers)s are withdrawn.", len(numbers)
        )
        messages.success(request, message % {"numbers": ", ".join(map(str, numbers))})
    return redirect(dossier.get_admin_url("versions"))


@permission_required(["dossiers.delete_dossier", "dossiers.publish_dossier"], raise_exception=True)
def deleted(request: HttpRequest) -> HttpResponse:
    if request.method == "POST":
        if not (
            deletion := Deletion.objects.filter(pk=_number(request.POST.get("deletion"))).first()
        ):
            messages.info(request, _("That dossier has already been recovered."))
            return redirect("admin:dossiers_dossier_changelist")
        dossier = restoring.recover(deletion, author_of(request))
        messages.success(
            request, _("Dossier %(number)s is back, as a draft.") % {"number": dossier.number}
        )
        return redirect(dossier.get_admin_url())
    deletions = Deletion.objects.select_related("author")
    page = Paginator(deletions, _PAGE_SIZE).get_page(request.GET.get("page"))
    return admin_page(request, "history/deleted", _("Deleted dossiers"), page=page)
