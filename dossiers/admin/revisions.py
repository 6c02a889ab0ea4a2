"""A revision in the admin: its preview, its conflicts, discarding it and recovering it."""

from typing import Any

from django import forms
from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from dossiers.admin.pages import with_editable_dossier
from dossiers.admin.requests import author_of
from dossiers.admin.toolbars import choices_in
from dossiers.editing.changes import lock
from dossiers.history import revisions
from dossiers.history.revisions import RevisionError
from dossiers.models import Dossier, Revision
from dossiers.reviews.decisions import check_unchanged
from dossiers.storage.fetching import get_dossier
from dossiers.views.options import Options
from dossiers.views.presentation import Presentation


class RevisionForm(forms.Form):
    """Names the revision that the page showed: another may be open by now."""

    revision = forms.ModelChoiceField(Revision.objects.none())

    def __init__(self, data: Any, dossier: Dossier) -> None:
        super().__init__(data)
        self.fields["revision"].queryset = dossier.revisions.all()  # type: ignore[attr-defined]

    def chosen(self) -> Revision:
        if not self.is_valid():
            raise RevisionError(_("This revision has been published or discarded meanwhile."))
        return self.cleaned_data["revision"]  # type: ignore[no-any-return]


@with_editable_dossier
def state(request: HttpRequest, dossier: Dossier) -> HttpResponse:
    """The parts of the workbench that a save may outdate: its state, its progress, its title."""
    context = {"dossier": dossier, "choices": choices_in(dossier.working_copy())}
    return render(request, "admin/dossiers/workbench/state.html", context)


@with_editable_dossier
def preview(request: HttpRequest, dossier: Dossier) -> HttpResponse:
    working, options = get_dossier(dossier.working_copy().pk), Options.of(request.GET)
    if not working.is_revision:
        return redirect(dossier)
    context = {"dossier": working, "options": options, "shown": Presentation(working, options)}
    return render(request, "dossiers/detail.html", context)


@require_POST
@with_editable_dossier
def settle(request: HttpRequest, dossier: Dossier) -> HttpResponse:
    name, keep_public = request.POST.get("field", ""), request.POST.get("keep") == "public"
    try:
        with transaction.atomic():
            working = lock(dossier).working_copy()
            check_unchanged(working, request.POST.get("seen"))
            if not working.is_revision:
                raise RevisionError(_("This conflict has already been settled."))
            revisions.settle(
                working.as_revision, name, keep_public=keep_public, author=author_of(request)
            )
    except RevisionError as error:
        messages.warning(request, str(error))
    return redirect(dossier.get_admin_url("changes"))


@require_POST
@with_editable_dossier
def discard(request: HttpRequest, dossier: Dossier) -> HttpResponse:
    try:
        if not (revision := RevisionForm(request.POST, dossier).chosen()).discarded_at:
            revisions.discard(revision, author_of(request))
        messages.success(request, _("The changes are discarded. They can be recovered."))
    except RevisionError as error:
        messages.warning(request, str(error))
    return redirect(dossier.get_admin_url())


@require_POST
@with_editable_dossier
def recover(request: HttpRequest, dossier: Dossier) -> HttpResponse:
    try:
        revisions.recover_revision(RevisionForm(request.POST, dossier).chosen(), author_of(request))
        messages.success(request, _("The changes are back. Readers do not see them yet."))
    except RevisionError as error:
        messages.warning(request, str(error))
    return redirect(dossier.get_admin_url("changes"))
