"""The dossier's form in the admin: its fields, and who sees which."""

import re
from copy import deepcopy
from typing import Any

from django.contrib import admin
from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import URLPattern, path
from django.utils.html import format_html
from django.utils.translation import gettext_lazy as _

from dossiers.admin.forms import DossierForm
from dossiers.admin.inlines import CommentaryInline, CreditInline, EditsTei, PressmarkInline
from dossiers.admin.requests import author_of
from dossiers.admin.untyped_parts import parts_to_classify
from dossiers.admin.urls import VIEWS
from dossiers.admin.workbench import Workbench
from dossiers.editing import changes, publishing
from dossiers.models import Dossier
from dossiers.specimens import specimens
from dossiers.storage.snapshots import HEADER_FIELDS

_TRADITION = ("witnesses", "printed_editions", "mentioned_in")


@admin.register(Dossier)
class DossierAdmin(EditsTei, Workbench):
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
        "collection",
        "related",
    ]
    # The workbench shows these as its notice, but for the last, whose texts have their own steps.
    fieldsets = [
        (
            None,
            {
                "fields": [
                    "title",
                    ("date_label", "place_of_issue"),
                    ("date_override", "as_shown"),
                    "regeste",
                    ("acte_types", "traditions", "languages"),
                ]
            },
        ),
        (None, {"fields": ["institution"], "classes": ["with-pressmarks"]}),
        (_("Table of tradition"), {"fields": _TRADITION}),
        (_("Collection"), {"fields": ["collection", ("collection_number", "collection_rank")]}),
        (
            _("Other titles, dates and places"),
            {
                "fields": [
                    "subtitle",
                    "other_title",
                    ("copy_label", "copy_override"),
                    ("countries", "districts"),
                    "related",
                ]
            },
        ),
        (
            _("Source and edition"),
            {
                "fields": [
                    "source_description",
                    "facsimile_pressmark",
                    "facsimile",
                    "hands",
                    "editorial_principles",
                    "credit_note",
                ]
            },
        ),
        (
            _("Fuller header"),
            {"fields": [each for each in HEADER_FIELDS if each not in _TRADITION]},
        ),
        (_("Team and settings"), {"fields": ["assignees", "number", "has_practice", "difficulty"]}),
        (None, {"fields": ["transcription", "translation", "speech"], "classes": ["own-step"]}),
    ]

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

    def history_view(
        self, request: HttpRequest, object_id: str, extra_context: Any = None
    ) -> HttpResponse:
        if not re.fullmatch("[0-9]+", object_id):
            raise Http404
        return redirect("admin:dossiers_dossier_versions", object_id)

    def view_on_site(self, dossier: Dossier) -> str:
        return dossier.get_absolute_url()

    def get_readonly_fields(self, request: HttpRequest, obj: Dossier | None = None) -> list[str]:
        return ["fixed_number"]

    def get_fieldsets(self, request: HttpRequest, obj: Dossier | None = None) -> Any:
        is_editor = self.has_publish_permission(request)
        is_fixed = not is_editor or (obj and not publishing.can_be_renumbered(obj))
        fieldsets: list[Any] = deepcopy(list(self.fieldsets or ()))
        for _title, options in fieldsets:
            options["fields"] = [
                "fixed_number" if line == "number" and is_fixed else line
                for line in options["fields"]
                if is_editor or line != "assignees"
            ]
        return self.only_what_was_sent(request, fieldsets)

    @admin.display(description=_("number"))
    def fixed_number(self, dossier: Dossier) -> str:
        reason = _("It is fixed, since it may be cited.") if dossier.published_on else ""
        return format_html('{} <span class="quiet">{}</span>', dossier.public_number or "—", reason)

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
