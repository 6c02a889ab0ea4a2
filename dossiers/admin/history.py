"""Versions in the admin: the list, a comparison, restoring, and the deleted dossiers."""

import re

from django.contrib import messages
from django.contrib.auth.decorators import permission_required
from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.http import require_POST

from dossiers.admin.pages import admin_page, with_editable_dossier
from dossiers.admin.requests import author_of
from dossiers.editing.changes import StaleVersionError
from dossiers.history import restoring
from dossiers.history.comparing import differences
from dossiers.history.withdrawing import withdraw_versions, withdrawable
from dossiers.i18n import translate
from dossiers.models import Deletion, Dossier, Version

_PAGE_SIZE = 100


def _number(given: str | None) -> int:
    if not re.fullmatch("[0-9]{1,9}", given or ""):
        raise Http404
    return int(given or "")


def _version(dossier: Dossier, given: str | None) -> Version:
    return get_object_or_404(dossier.versions.all(), number=_number(given))


@with_editable_dossier
def versions(request: HttpRequest, dossier: Dossier) -> HttpResponse:
    paginator = Paginator(dossier.versions.defer("compressed"), _PAGE_SIZE)
    page = paginator.get_page(request.GET.get("page"))
    context = {"page": page, "has_withdrawable": withdrawable(dossier).exists()}
    return admin_page(request, "history/versions", _("History"), dossier=dossier, **context)


@with_editable_dossier
def compare(request: HttpRequest, dossier: Dossier) -> HttpResponse:
    chosen = (_version(dossier, request.GET.get(name)) for name in ("from", "to"))
    old, new = sorted(chosen, key=lambda version: version.number)
    found = differences(restoring.record_in(old), restoring.record_in(new))
    return admin_page(
        request,
        "history/compare",
        _("History"),
        dossier=dossier,
        old=old,
        new=new,
        differences=found,
    )


@require_POST
@with_editable_dossier
def restore(request: HttpRequest, dossier: Dossier) -> HttpResponse:
    version, seen = (
        _version(dossier, request.POST.get("version")),
        _number(request.POST.get("seen")),
    )
    try:
        notices = restoring.restore(dossier, version, author_of(request), seen)
    except StaleVersionError:
        messages.error(
            request, _("Someone has changed this dossier since you read it. Nothing was saved.")
        )
    else:
        message = _("Version %(old)s is restored: the dossier is at version %(new)s.")
        messages.success(request, message % {"old": version.number, "new": dossier.version})
        for notice in notices:
            messages.warning(request, translate(notice))
    return redirect("admin:dossiers_dossier_versions", dossier.pk)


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
    if withdraw_versions(dossier, numbers):
        message = ngettext(
            "Version %(numbers)s is withdrawn.", "Versions %(numbers)s are withdrawn.", len(numbers)
        )
        messages.success(request, message % {"numbers": ", ".join(map(str, numbers))})
    return redirect("admin:dossiers_dossier_versions", dossier.pk)


@permission_required(["dossiers.delete_dossier", "dossiers.publish_dossier"], raise_exception=True)
def deleted(request: HttpRequest) -> HttpResponse:
    if request.method == "POST":
        deletion = get_object_or_404(Deletion, pk=_number(request.POST.get("deletion")))
        dossier = restoring.recover(deletion, author_of(request))
        messages.success(
            request, _("Dossier %(number)s is back, as a draft.") % {"number": dossier.number}
        )
        return redirect("admin:dossiers_dossier_change", dossier.pk)
    deletions = Deletion.objects.select_related("author")
    page = Paginator(deletions, _PAGE_SIZE).get_page(request.GET.get("page"))
    return admin_page(request, "history/deleted", _("Deleted dossiers"), page=page)
