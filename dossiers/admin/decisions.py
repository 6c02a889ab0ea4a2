"""The workbench's last step: what would be published, and the decisions that are taken on it."""

from collections.abc import Callable
from functools import wraps
from typing import Any
from urllib.parse import urlsplit

from django import forms
from django.contrib import messages
from django.contrib.auth.decorators import permission_required
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.template.loader import render_to_string
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST

from dossiers.admin.desk import desk_page
from dossiers.admin.pages import View, link_message, with_editable_dossier
from dossiers.admin.requests import author_of
from dossiers.editing import publishing
from dossiers.editing.changes import lock
from dossiers.editing.credits import UNNAMED
from dossiers.editing.texts import unsettled_count
from dossiers.history import revisions
from dossiers.history.comparing import differences
from dossiers.history.revisions import RevisionError
from dossiers.history.withdrawing import withdrawable
from dossiers.models import Contributor, Dossier
from dossiers.reviews import decisions
from dossiers.reviews.comments import unresolved
from dossiers.storage.snapshots import snapshot

for_editors = permission_required("dossiers.publish_dossier", raise_exception=True)

_NOT_YET = _("Saved, but not published yet.")
# Where each required field is in the form.
_ANCHORS = {
    "title": "id_title",
    "editor": "credits-group",
    "date": "id_date_label",
    "language": "id_languages",
    "institution": "id_institution",
    "pressmark": "pressmarks-group",
}


class DecisionForm(forms.Form):
    message = forms.CharField(
        label=_("Message"), required=False, max_length=5000, widget=forms.Textarea({"rows": 3})
    )
    earlier = forms.ChoiceField(
        required=False,
        widget=forms.RadioSelect,
        choices=[
            ("return", _("They return, for those who have cited them.")),
            ("withdraw", _("Withdraw them for good.")),
        ],
    )
    seen = forms.CharField(required=False)  # the tag of what the page showed


def _rendered(request: HttpRequest, dossier: Dossier) -> str:
    """A decision that was refused comes back from the session, as it was typed."""
    typed, errors = request.session.pop(f"refused-{dossier.pk}", ({}, []))
    working = dossier.working_copy()
    checklist = publishing.checklist(working)
    context: dict[str, Any] = {
        "dossier": dossier,
        "decision": DecisionForm(initial=typed),
        "refusals": errors,
        "working": working,
        "has_work": decisions.has_unpublished_work(working),
        "is_submitted": working.submitted_at or dossier.submitted_at,
        "checklist": [(each, _ANCHORS[each.name]) for each in checklist],
        "is_complete": not any(each.blocks for each in checklist),
        "comments": unresolved().filter(dossier=dossier).count(),
        "marks": unsettled_count(working),
        "unnamed": Contributor.objects.filter(account=author_of(request), surname=UNNAMED).first(),
        "earlier": not dossier.is_published and withdrawable(dossier).count(),
    }
    if working.is_revision:
        revision, mine = working.as_revision, snapshot(working)
        context["differences"] = revisions.changes_in(revision)
        context["conflicts"] = [
            (name, differences(revisions.with_public_side(revision, [name]), mine))
            for name in revisions.conflicts_of(revision)
        ]
    return render_to_string("admin/dossiers/review/changes.html", context, request)


@with_editable_dossier
def changes(request: HttpRequest, dossier: Dossier) -> HttpResponse:
    return desk_page(request, dossier, "changes", publication=_rendered(request, dossier))


@with_editable_dossier
def decision(request: HttpRequest, dossier: Dossier) -> HttpResponse:
    """That step alone, for the workbench to show it as it now stands."""
    return HttpResponse(_rendered(request, dossier))


def _decision(decide: Callable[[HttpRequest, Dossier, dict[str, str]], None]) -> View:
    """A view for one button of that page. If it is refused, the page comes back as it was typed."""

    @wraps(decide)
    def view(request: HttpRequest, dossier: Dossier) -> HttpResponse:
        if request.method != "POST":
            return redirect(dossier.get_admin_url("changes"))
        if (form := DecisionForm(request.POST)).is_valid():
            try:
                with transaction.atomic():
                    decide(request, lock(dossier), form.cleaned_data)
                return redirect(dossier.get_admin_url("changes"))
            except RevisionError as error:
                form.add_error(None, str(error))
        typed = {name: request.POST.get(name, "") for name in ("message", "earlier")}
        errors = [str(error) for field in form.errors.values() for error in field]
        request.session[f"refused-{dossier.pk}"] = typed, errors
        return redirect(dossier.get_admin_url("changes"))

    return with_editable_dossier(view)


@_decision
def submit(request: HttpRequest, dossier: Dossier, given: dict[str, str]) -> None:
    decisions.submit(dossier, author_of(request), given["message"])
    messages.success(request, _("The editors will see that it is ready for review."))


@for_editors
@_decision
def send_back(request: HttpRequest, dossier: Dossier, given: dict[str, str]) -> None:
    if not given["message"]:
        raise RevisionError(_("Say in a message what is left to do."))
    decisions.send_back(dossier, author_of(request), given["message"])
    messages.success(request, _("It is sent back, with your message."))


@for_editors
@_decision
def publish(request: HttpRequest, dossier: Dossier, given: dict[str, str]) -> None:
    working = dossier.working_copy()
    if not decisions.has_unpublished_work(working):  # a second click, or another tab
        return messages.info(request, _("Nothing is waiting to be published."))
    decisions.check_unchanged(working, given["seen"])
    if not (dossier.is_published or given["earlier"]) and withdrawable(dossier):
        raise RevisionError(_("Say whether its earlier versions return."))
    withdraws = given["earlier"] == "withdraw"
    decisions.approve(dossier, author_of(request), given["message"], withdraws_earlier=withdraws)
    return _say_published(request, dossier)


@for_editors
@_decision
def unpublish(request: HttpRequest, dossier: Dossier, given: dict[str, str]) -> None:
    publishing.unpublish(dossier, author_of(request))
    messages.success(request, _("It is off the site. Only staff can see it."))


@require_POST
@for_editors
@with_editable_dossier
def publish_now(request: HttpRequest, dossier: Dossier) -> HttpResponse:
    if reason := publish_at_once(request, dossier):
        messages.warning(request, f"{_NOT_YET} {reason}")
        return redirect(dossier.get_admin_url("changes"))
    back = request.headers.get("Referer", "")
    is_ours = urlsplit(back).path.startswith(dossier.get_admin_url())
    return redirect(urlsplit(back).path if is_ours else dossier.get_admin_url())


def publish_at_once(request: HttpRequest, dossier: Dossier, *, from_list: bool = False) -> str:
    """Publish without showing that page, or return why it must be shown."""
    author = author_of(request)
    try:
        with transaction.atomic():
            dossier = lock(dossier)
            if decisions.has_unpublished_work(dossier.working_copy()):
                if reason := decisions.reason_to_look_first(dossier, author, from_list=from_list):
                    return reason
                decisions.approve(dossier, author)
    except RevisionError as error:
        return str(error)
    if not from_list:
        _say_published(request, dossier)
    return ""


def _say_published(request: HttpRequest, dossier: Dossier) -> None:
    words = _("Dossier %(number)s is published.") % {"number": dossier.number}
    messages.success(
        request, link_message(words, dossier.get_absolute_url(), str(_("View on the site")))
    )
