"""The workbench: the dossier's form, laid out in steps beside its facsimile.

Its scripts, in `static/js/workbench/`, save the form one field or one set of rows at a time, by
naming it in `_only`, and get JSON back. Pages, zones and marks go through the API.
"""

from typing import Any

from django.contrib import messages
from django.contrib.admin.utils import flatten_fieldsets
from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.utils.html import conditional_escape

from dossiers.admin.desk import desk_settings
from dossiers.admin.merging import MergingForm
from dossiers.admin.saving import DossierSaving
from dossiers.admin.toolbars import editor_settings
from dossiers.markup import tei_to_html
from dossiers.models import Dossier, Text
from dossiers.reviews.comments import threads, unresolved
from dossiers.reviews.fields import fields_of
from dossiers.storage.snapshots import snapshot
from dossiers.templatetags.staff import saved_as, tab_counts


class Workbench(DossierSaving):
    def only_what_was_sent(self, request: HttpRequest, fieldsets: Any) -> Any:
        if not (only := request.POST.get("_only")):
            return fieldsets
        names = [name for name in flatten_fieldsets(fieldsets) if saved_as(name) == only]
        if not (names or self.get_inlines(request, None)):
            raise BadRequest
        return [(None, {"fields": [*names, "as_shown"]})]

    def get_inlines(self, request: HttpRequest, obj: Dossier | None) -> Any:
        only = request.POST.get("_only")
        return [each for each in self.inlines if not only or getattr(each, "rows", "") == only]

    def render_change_form(
        self, request: HttpRequest, context: dict[str, Any], *args: Any, **kwargs: Any
    ) -> HttpResponse:
        formsets = {each.formset.prefix: each for each in context["inline_admin_formsets"]}
        if "_only" in request.POST:
            return _refusal(context["adminform"].form, [each.formset for each in formsets.values()])
        context |= {"rows": formsets, "form": context["adminform"].form}
        context["editor_settings"] = editor_settings(working := kwargs.get("obj"))
        context.setdefault("step", "notice")
        if working:
            context["original"] = dossier = working.original
            context["counts"] = tab_counts(dossier)
            context["desk_settings"] = desk_settings(request, dossier)
            if comments := unresolved().filter(dossier=dossier).select_related("dossier"):
                context["threads"] = threads(comments, fields_of(snapshot(working)))
        return super().render_change_form(request, context, *args, **kwargs)

    def log_change(self, request: HttpRequest, obj: Dossier, message: Any) -> Any:
        """The history has every save. Django's own log would only swell."""
        return None if "_only" in request.POST else super().log_change(request, obj, message)

    def response_change(self, request: Any, obj: Dossier) -> HttpResponse:
        if "_only" not in request.POST:
            return super().response_change(request, obj)
        form, formsets = request.saved_forms
        stored = type(form)(instance=Dossier.with_revisions.get(pk=obj.pk))
        reply: dict[str, Any] = {
            "url": obj.get_admin_url(),
            "forms": [_saved(form, stored), *(_saved(row) for rows in formsets for row in rows)],
            "messages": [
                conditional_escape(each.message) for each in messages.get_messages(request)
            ],
        }
        if (kind := request.POST["_only"]) in Text.Kind.values:
            reply["text"] = {
                "html": tei_to_html(stored.initial.get(kind, "")),
                "shown": stored.stored_fingerprints()[kind],
                "is_as_sent": kind in form.edited,  # else it may be someone else's change
            }
        return JsonResponse(reply)


def _saved(form: MergingForm, stored: MergingForm | None = None) -> dict[str, Any]:
    """What the page must now send with this form, or this row.

    A field that it did not edit keeps its fingerprint: the page still shows its earlier value.
    """
    if form.cleaned_data.get("DELETE"):
        return {"prefix": form.prefix, "id": "", "shown": {}}
    if not form.instance.pk:  # someone else has deleted it
        return {"prefix": form.prefix, "id": "", "shown": form.shown}
    now = (stored or type(form)(instance=form.instance)).stored_fingerprints()
    shown = {**now, **form.shown, **{name: now[name] for name in form.edited}}
    return {"prefix": form.prefix, "id": form.instance.pk, "shown": shown}


def _refusal(form: MergingForm, formsets: list[Any]) -> JsonResponse:
    """On a conflict, sending `shown` back says that the other version has been seen."""
    forms = [form, *(row for rows in formsets for row in rows)]
    kept = [each for each in forms if not each.cleaned_data.get("DELETE")]
    errors: list[Any] = [
        error for each in kept for field in each.errors.values() for error in field
    ]
    errors += [error for rows in formsets for error in rows.non_form_errors()]
    reply = {
        "errors": list(map(conditional_escape, dict.fromkeys(errors))),
        "is_conflict": any(each.was_overtaken for each in forms),
        "forms": [
            {"prefix": each.prefix, "shown": each.shown, "is_conflict": each.was_overtaken}
            for each in forms
        ],
    }
    return JsonResponse(reply, status=422)
