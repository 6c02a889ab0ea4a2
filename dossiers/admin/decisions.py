"""The page that shows what would be published, and the decisions that are taken on it."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django import forms
from django.contrib import messages
from django.contrib.auth.decorators import permission_required
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext_lazy as _

from dossiers.admin.pages import View, admin_page, link_message, with_editable_dossier
from dossiers.admin.requests import author_of
from dossiers.editing import publishing
from dossiers.editing.changes import lock
from dossiers.editing.texts import unsettled_count
from dossiers.history import revisions
from dossiers.history.comparing import differences
from dossiers.history.revisions import RevisionError
from dossiers.history.withdrawing import withdrawable
from dossiers.models import Dossier
from dossiers.reviews import decisions
from dossiers.reviews.comments import unresolved
from dossiers.storage.snapshots import snapshot

for_editors = permission_required("dossiers.publish_dossier", raise_exception=True)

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


def _page(request: HttpRequest, dossier: Dossier, form: DecisionForm) -> HttpResponse:
    working = dossier.working_copy()
    checklist = publishing.checklist(working)
    context: dict[str, Any] = {
        "working": working,
        "has_work": decisions.has_unpublished_work(working),
        "is_submitted": working.submitted_at or dossier.submitted_at,
        "checklist": [(each, _ANCHORS[each.name]) for each in checklist],
        "is_complete": not any(each.blocks for each in checklist),
        "comments": unresolved().filter(dossier=dossier).count(),
        "marks": unsettled_count(working),
        "earlier": not dossier.is_published and withdrawable(dossier).count(),
    }
    if working.is_revision:
        revision, mine = working.as_revision, snapshot(working)
        context["differences"] = revisions.changes_in(revision)
        context["conflicts"] = [
            (name, differences(revisions.with_public_side(revision, [name]), mine))
            for name in revisions.conflicts_of(revision)
        ]
    return admin_page(
        request, "review/changes", _("Publication"), dossier=dossier, form=form, **context
    )


@with_editable_dossier
def changes(request: HttpRequest, dossier: Dossier) -> HttpResponse:
    return _page(request, dossier, DecisionForm())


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
        return _page(request, dossier, form)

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
