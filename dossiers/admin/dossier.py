"""The dossier's form in the admin."""

import re
from collections.abc import Sequence
from contextlib import ExitStack
from typing import Any

from django.contrib import admin, messages
from django.db import transaction
from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import URLPattern, path, reverse
from django.utils.html import format_html
from django.utils.translation import gettext_lazy as _

from dossiers.admin.desk import warn_about_marks
from dossiers.admin.forms import DossierForm
from dossiers.admin.inlines import (
    CommentaryInline,
    CreditInline,
    EditsTei,
    PressmarkInline,
)
from dossiers.admin.listing import DossierListing
from dossiers.admin.pages import unsaved_form_page
from dossiers.admin.requests import author_of
from dossiers.admin.toolbars import editor_settings
from dossiers.admin.untyped_parts import parts_to_classify
from dossiers.admin.urls import VIEWS
from dossiers.editing import changes, publishing, texts
from dossiers.editing.changes import changing
from dossiers.editing.credits import UNNAMED
from dossiers.i18n import translate
from dossiers.models import Contributor, Dossier, Text
from dossiers.specimens import specimens
from dossiers.storage.locks import take_write_lock
from dossiers.storage.snapshots import HEADER_FIELDS

_MONTH = 30 * 24 * 3600


@admin.register(Dossier)
class DossierAdmin(EditsTei, DossierListing):
    form = DossierForm
    inlines = [PressmarkInline, CreditInline, CommentaryInline]
    autocomplete_fields = [
        "acte_types",
        "traditions",
        "languages",
        "countries",
        "districts",
        "place_of_issue",
        "institution",
        "related",
    ]
    fieldsets = [
        (
            _("Identity"),
            {
                "fields": [
                    ("number", "is_published", "as_shown"),
                    "missing",
                    "title",
                    "subtitle",
                    "other_title",
                ]
            },
        ),
        (_("Texts"), {"fields": ["transcription", "translation", "regeste"], "classes": ["texts"]}),
        (
            _("Date and place"),
            {
                "fields": [
                    ("date_label", "date_override"),
                    ("copy_label", "copy_override"),
                    "place_of_issue",
                    "countries",
                    "districts",
                ]
            },
        ),
        (
            _("Classification"),
            {"fields": ["acte_types", "traditions", "languages", "related", "has_practice"]},
        ),
        (_("Source"), {"fields": ["institution", "facsimile_pressmark", "source_description"]}),
        (
            _("Further notes"),
            {
                "fields": ["speech", "facsimile", "editorial_principles", "hands", "credit_note"],
                "classes": ["collapse", "texts"],
            },
        ),
        (_("Fuller header"), {"fields": HEADER_FIELDS, "classes": ["collapse"]}),
    ]
    save_on_top = True

    def get_urls(self) -> list[URLPattern]:
        own = [
            path(
                f"{route}/",
                self.admin_site.admin_view(view),
                name=f"dossiers_dossier_{route.rpartition('/')[2].replace('-', '_')}",
            )
            for route, view in VIEWS.items()
        ]
        return [*own, *super().get_urls()]

    def changelist_view(
        self, request: HttpRequest, extra_context: dict[str, Any] | None = None
    ) -> HttpResponse:
        context = {
            "has_specimens": bool(specimens()),
            "unclassified": parts_to_classify(request).count(),
        }
        return super().changelist_view(request, {**context, **(extra_context or {})})

    def changeform_view(self, request: Any, *args: Any, **kwargs: Any) -> HttpResponse:
        """After a save, a cookie tells `drafts.js` to forget its copy of the form."""
        if request.method != "POST":
            return super().changeform_view(request, *args, **kwargs)
        object_id = str(args[0] if args else kwargs.get("object_id") or "")
        token = request.POST.get("draft-token", "")  # reads the body before the lock is taken
        with transaction.atomic(), ExitStack() as request.saving:
            take_write_lock()  # what the form is checked against must not change before it is saved
            editable = Dossier.objects.editable_by(request.user)
            if (
                re.fullmatch("[0-9]{1,18}", object_id)
                and not editable.filter(pk=object_id).exists()
            ):
                return unsaved_form_page(request)
            response = super().changeform_view(request, *args, **kwargs)
        if getattr(request, "saved_dossier", False) and re.fullmatch("[0-9a-z]{1,40}", token):
            response.set_cookie(
                f"saved-{token}", "1", _MONTH, path=reverse("admin:index"), samesite="Lax"
            )
        return response

    def history_view(
        self, request: HttpRequest, object_id: str, extra_context: Any = None
    ) -> HttpResponse:
        if not re.fullmatch("[0-9]+", object_id):
            raise Http404
        return redirect("admin:dossiers_dossier_versions", object_id)

    def render_change_form(
        self, request: HttpRequest, context: dict[str, Any], *args: Any, **kwargs: Any
    ) -> HttpResponse:
        context["editor_settings"] = editor_settings(kwargs.get("obj"))
        return super().render_change_form(request, context, *args, **kwargs)

    def view_on_site(self, dossier: Dossier) -> str:
        return dossier.get_absolute_url()

    def get_readonly_fields(self, request: HttpRequest, obj: Dossier | None = None) -> list[str]:
        is_editor = self.has_publish_permission(request)
        is_fixed = not is_editor or (obj is not None and not publishing.can_be_renumbered(obj))
        return ["missing", *["number"] * is_fixed, *["is_published"] * (not is_editor)]

    def get_fieldsets(self, request: HttpRequest, obj: Dossier | None = None) -> Any:
        if not self.has_publish_permission(request):
            return self.fieldsets
        return [*self.fieldsets, (_("Team"), {"fields": ["assignees"], "classes": ["collapse"]})]

    def get_form(
        self, request: HttpRequest, obj: Dossier | None = None, change: bool = False, **kwargs: Any
    ) -> Any:
        form: Any = super().get_form(request, obj, change, **kwargs)
        if related := form.base_fields.get("related"):
            visible = Dossier.objects.visible_to(request.user)
            related.queryset = (
                visible | Dossier.objects.filter(pk__in=obj.related.all()) if obj else visible
            )
        if assignees := form.base_fields.get("assignees"):
            assignees.label_from_instance = lambda user: user.get_full_name() or user.username
        return form

    def save_model(self, request: Any, obj: Dossier, form: Any, change: bool) -> None:
        """Opens the `changing()` block that `save_related` closes: the two make one version."""
        block = changing(obj, author=author_of(request), reread=False)
        before = request.saving.enter_context(block).before
        # These two are left to `publishing`, once the rows are saved.
        form.number, form.is_published = obj.number, obj.is_published
        obj.number, obj.is_published = before.number or obj.number, before.is_published
        obj.save()

    def save_related(self, request: Any, form: Any, formsets: Sequence[Any], change: bool) -> None:
        dossier = form.instance
        with request.saving:
            super().save_related(request, form, formsets, change)
            unsettled = [
                mark
                for kind in Text.Kind.values
                for mark in texts.write_text(dossier, kind, form.cleaned_data[kind] or "")
            ]
            if not (change or self.has_publish_permission(request)):
                dossier.assignees.add(author_of(request))
            if change:
                publishing.renumber(dossier, form.number or Dossier.objects.next_number())
            if form.is_published:
                self.try_to_publish(request, dossier)
            else:
                publishing.unpublish(dossier)
        request.saved_dossier = True
        if "_submit" in request.POST:
            publishing.submit(dossier)
            messages.success(request, _("The editors will see that it is ready for review."))
        if "_send_back" in request.POST and self.has_publish_permission(request):
            publishing.send_back(dossier)
        if unsettled:
            warn_about_marks(request, dossier, unsettled)
        self._ask_for_a_name(request)
        for each in (form, *(inline for formset in formsets for inline in formset)):
            for field in each.fields.values():
                for notice in getattr(field, "notices", ()):
                    messages.warning(request, f"{field.label} — {translate(notice)}")

    def _ask_for_a_name(self, request: HttpRequest) -> None:
        if unnamed := Contributor.objects.filter(
            account=author_of(request), surname=UNNAMED
        ).first():
            url = reverse("admin:dossiers_contributor_change", args=[unnamed.pk])
            words = (
                _("Your work is credited without a name."),
                url,
                _("Give the name that readers will see"),
            )
            messages.info(request, format_html('{} <a href="{}">{}</a>', *words))

    def get_deleted_objects(self, objs: Any, request: HttpRequest) -> Any:
        """List only the dossiers, not their hundreds of zones."""
        return (
            [str(dossier) for dossier in objs],
            {self.opts.verbose_name_plural: len(objs)},
            set(),
            [],
        )

    def delete_model(self, request: HttpRequest, obj: Dossier) -> None:
        changes.delete(obj, author_of(request))

    def delete_queryset(self, request: HttpRequest, queryset: QuerySet[Dossier]) -> None:
        for dossier in queryset.filter(pk__in=Dossier.objects.editable_by(request.user)):
            changes.delete(dossier, author_of(request))
