"""Saves the dossier's form: into a draft, or into a published dossier's revision."""

import re
from collections.abc import Mapping, Sequence
from contextlib import ExitStack, nullcontext, suppress
from typing import Any, cast

from django.contrib import messages
from django.contrib.admin.options import IS_POPUP_VAR
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.template.response import TemplateResponse
from django.urls import reverse
from django.utils.translation import gettext as _

from dossiers.admin.comments import read_only_page
from dossiers.admin.decisions import publish_now
from dossiers.admin.desk import warn_about_marks
from dossiers.admin.listing import DossierListing
from dossiers.admin.pages import link_message, unsaved_form_page
from dossiers.admin.requests import author_of
from dossiers.editing import publishing, texts
from dossiers.editing.changes import changing
from dossiers.editing.texts import Unsettled
from dossiers.editing.typed_lines import following_lines
from dossiers.history.revisions import RevisionError, copy_to_edit
from dossiers.i18n import translate
from dossiers.models import Dossier, Text
from dossiers.reviews import decisions
from dossiers.storage.locks import take_write_lock

_MONTH = 30 * 24 * 3600


class DossierSaving(DossierListing):
    def get_object(self, request: HttpRequest, object_id: str, from_field: Any = None) -> Any:
        """The form edits the working copy, which `changeform_view` has chosen."""
        working = getattr(request, "working_copy", None)
        return working or super().get_object(request, object_id, from_field)

    def changeform_view(self, request: Any, *args: Any, **kwargs: Any) -> HttpResponse:
        """After a save, a cookie tells `drafts.js` to forget its copy of the form."""
        object_id = str((args[0] if args else kwargs.get("object_id")) or "")
        if request.method != "POST":
            if dossier := object_id and self.get_object(request, object_id):
                if not self.has_view_permission(request, dossier):
                    raise PermissionDenied
                if not dossier.is_revisable_by(request.user):
                    return read_only_page(request, dossier)
                request.working_copy = dossier.working_copy()
            return super().changeform_view(request, *args, **kwargs)
        token = request.POST.get("draft-token", "")  # reads the body before the lock is taken
        with transaction.atomic(), ExitStack() as request.saving:
            take_write_lock()  # what the form is checked against must not change before it is saved
            if dossier := object_id and self.get_object(request, object_id):
                if not dossier.is_revisable_by(request.user):
                    return unsaved_form_page(request)
                earlier = list(dossier.revisions.values_list("pk", flat=True))
                request.working_copy = copy_to_edit(dossier, request.user)
            elif object_id:
                return unsaved_form_page(request)
            response = super().changeform_view(request, *args, **kwargs)
            if isinstance(response, TemplateResponse):
                response.render()  # while the copy's rows are there
            if dossier:  # a revision opens only with a change
                dossier.revisions.exclude(pk__in=earlier).filter(copy__versions=None).delete()
        if getattr(request, "saved_forms", None) and re.fullmatch("[0-9a-z]{1,40}", token):
            response.set_cookie(
                f"saved-{token}", "1", _MONTH, path=reverse("admin:index"), samesite="Lax"
            )
        return response

    def save_model(self, request: Any, obj: Dossier, form: Any, change: bool) -> None:
        """Opens the `changing()` block that `save_related` closes: the two make one version."""
        block = changing(obj, author=author_of(request), reread=False)
        before = request.saving.enter_context(block).before
        if (
            "number" in form.fields and change
        ):  # it is left to `publishing`, once the rows are saved
            obj.number = before.number
        obj.save()

    def save_related(self, request: Any, form: Any, formsets: Sequence[Any], change: bool) -> None:
        dossier = form.instance
        with request.saving:
            if "assignees" in form.cleaned_data:  # they are not content, so need no publishing
                dossier.original.assignees.set(form.cleaned_data.pop("assignees"))
            super().save_related(request, form, formsets, change)
            unsettled = _write_texts(request, dossier, form.cleaned_data)
            is_editor = self.has_publish_permission(request)
            if not (change or is_editor):
                dossier.assignees.add(author_of(request))
            if change and "number" in form.fields:
                number = form.cleaned_data["number"]
                publishing.renumber(dossier, number or Dossier.objects.next_number())
        request.saved_forms = form, formsets
        if unsettled and "_only" not in request.POST:  # the workbench counts them itself
            warn_about_marks(request, dossier, unsettled)
        for each in (form, *(inline for formset in formsets for inline in formset)):
            for field in each.fields.values():
                for notice in getattr(field, "notices", ()):
                    messages.warning(request, f"{field.label} — {translate(notice)}")

    def log_change(self, request: HttpRequest, obj: Dossier, message: Any) -> Any:
        return super().log_change(request, obj.original, message)

    def response_add(self, request: Any, obj: Dossier, post_url_continue: Any = None) -> Any:
        if IS_POPUP_VAR in request.POST or "_addanother" in request.POST:
            return super().response_add(request, obj, post_url_continue)
        return self._after_saving(request, obj)

    def response_change(self, request: HttpRequest, obj: Dossier) -> HttpResponse:
        if IS_POPUP_VAR in request.POST:
            return super().response_change(request, obj.original)
        return self._after_saving(request, obj.original)

    def _after_saving(self, request: HttpRequest, dossier: Dossier) -> HttpResponse:
        """Do what the button that was pressed adds to saving."""
        changes_url, is_editor = (
            dossier.get_admin_url("changes"),
            self.has_publish_permission(request),
        )
        if "_publish" in request.POST and is_editor:
            return cast(HttpResponse, publish_now(request, object_id=dossier.pk))
        saved = _("Dossier %(number)s is saved.") % {"number": dossier.number}
        with suppress(RevisionError):  # what the form of release 0.1 could also send
            if request.POST.get("is_published") and is_editor and not dossier.is_published:
                self.publish(request, Dossier.objects.filter(pk=dossier.pk))
            elif "_submit" in request.POST:
                decisions.submit(dossier, author_of(request))
            elif "_send_back" in request.POST and is_editor:
                decisions.send_back(dossier, author_of(request))
        if dossier.revisions.open().filter(has_changes=True).exists():
            words = saved + " " + _("Readers do not see these changes yet.")
            saved = link_message(words, changes_url, _("See the changes"))
        messages.success(request, saved)
        if "_continue" in request.POST:
            return redirect(dossier.get_admin_url())
        return self.response_post_save_change(request, dossier)


def _write_texts(
    request: HttpRequest, dossier: Dossier, given: Mapping[str, Any]
) -> list[Unsettled]:
    """`_ties` says that the transcription is being typed line by line."""
    unsettled = []
    for kind in (kind for kind in Text.Kind.values if kind in given):
        lines = following_lines(dossier, ties_new="_ties" in request.POST)
        with lines if kind == Text.Kind.TRANSCRIPTION else nullcontext():
            unsettled += texts.write_text(dossier, kind, given[kind] or "")
    return unsettled
