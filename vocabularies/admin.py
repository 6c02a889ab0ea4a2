from typing import Any

from django import forms
from django.contrib import admin, messages
from django.core.exceptions import PermissionDenied, ValidationError
from django.db import transaction
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.template.response import TemplateResponse
from django.urls import URLPattern, path
from django.utils.http import content_disposition_header
from django.utils.translation import gettext_lazy as _

from vocabularies import models, tables, usage
from vocabularies.models import Entry
from vocabularies.spelling import fold


class TableForm(forms.Form):
    table = forms.FileField(label=_("Table"), help_text=_("CSV or TSV."))


class EntryAdmin(admin.ModelAdmin[Any]):
    list_display = ["label_fr", "label_en", "code", "position"]
    list_editable = ["position"]
    search_fields = ["label_fr", "label_en", "code"]
    actions = ["merge"]
    change_list_template = "admin/vocabularies/entry_list.html"
    view_on_site = False

    def get_readonly_fields(self, request: HttpRequest, obj: Entry | None = None) -> list[str]:
        return ["code"] if obj else []

    def get_search_results(
        self, request: HttpRequest, queryset: QuerySet[Entry], search_term: str
    ) -> tuple[QuerySet[Entry], bool]:
        """Search without accents: SQLite's LIKE does not find `Évêque` from `eveque`."""
        if not (words := fold(search_term).split()):
            return queryset, False
        rows = queryset.values_list("pk", *self.search_fields)
        found = [pk for pk, *names in rows if all(word in fold(" ".join(names)) for word in words)]
        return queryset.filter(pk__in=found), False

    def get_deleted_objects(self, objs: Any, request: HttpRequest) -> Any:
        if obstacles := list(filter(None, map(usage.obstacle_to_deleting, objs))):
            return [], {}, set(), obstacles
        return super().get_deleted_objects(objs, request)

    def get_urls(self) -> list[URLPattern]:
        name, view = f"vocabularies_{self.opts.model_name}", self.admin_site.admin_view
        return [
            path("download/", view(self.download), name=f"{name}_download"),
            path("load/", view(self.load), name=f"{name}_load"),
            *super().get_urls(),
        ]

    def download(self, request: HttpRequest) -> HttpResponse:
        if not self.has_view_permission(request):
            raise PermissionDenied
        disposition = content_disposition_header(True, f"{self.model.vocabulary}.csv")
        return HttpResponse(
            tables.download(self.model),
            content_type="text/csv; charset=utf-8",
            headers={"Content-Disposition": disposition},
        )

    def load(self, request: HttpRequest) -> HttpResponse:
        if not (self.has_change_permission(request) and self.has_add_permission(request)):
            raise PermissionDenied
        form = TableForm(request.POST, request.FILES) if request.method == "POST" else TableForm()
        if form.is_valid():
            try:
                loaded = tables.load(self.model, form.cleaned_data["table"].read())
            except ValidationError as error:
                form.add_error("table", error)
            else:
                self._tell_loaded(request, loaded)
                return redirect(f"admin:vocabularies_{self.opts.model_name}_changelist")
        return self._page(request, "load", _("Load a table"), form=form, columns=self.model.columns)

    def _tell_loaded(self, request: HttpRequest, loaded: tables.Loaded) -> None:
        messages.success(
            request, _("Terms added: %(created)s. Changed: %(changed)s.") % vars(loaded)
        )
        if loaded.ignored_columns:
            names = ", ".join(loaded.ignored_columns)
            messages.warning(
                request, _("Columns that were not read: %(names)s.") % {"names": names}
            )

    @admin.action(description=_("Merge into another term"), permissions=["delete"])
    def merge(self, request: HttpRequest, queryset: QuerySet[Entry]) -> HttpResponse | None:
        form = forms.Form(request.POST if "into" in request.POST else None)
        form.fields["into"] = forms.ModelChoiceField(
            self.model.objects.all(), label=_("Term to keep")
        )
        if form.is_valid():
            kept = form.cleaned_data["into"]
            try:
                with transaction.atomic():
                    for entry in queryset:
                        usage.merge(entry, kept)
            except usage.MergeError as error:
                form.add_error("into", str(error))
            else:
                messages.success(request, _("Merged into “%(term)s”.") % {"term": kept})
                return None
        entries = [(entry, usage.use_count(entry)) for entry in queryset]
        return self._page(
            request, "merge", _("Merge into another term"), form=form, entries=entries
        )

    def _page(self, request: HttpRequest, name: str, title: Any, **context: Any) -> HttpResponse:
        context |= {**self.admin_site.each_context(request), "opts": self.opts, "title": title}
        return TemplateResponse(request, f"admin/vocabularies/{name}.html", context)


@admin.register(models.ActeType, models.Tradition, models.CommentaryType)
class TermAdmin(EntryAdmin):
    list_display = ["label_fr", "code", "definition", "reviewed", "position"]
    list_filter = ["model_written"]
    actions = ["mark_reviewed", "merge"]

    @admin.display(description=_("reviewed"), boolean=True, ordering="-model_written")
    def reviewed(self, term: models.Term) -> bool:
        return not term.model_written

    @admin.action(description=_("Mark the definitions as reviewed"), permissions=["change"])
    def mark_reviewed(self, request: HttpRequest, queryset: QuerySet[models.Term]) -> None:
        count = len(queryset)
        for term in queryset:  # one by one, so that cached pages hear of it
            term.model_written = False
            term.save(update_fields=["model_written"])
        messages.success(
            request, _("Definitions marked as reviewed: %(count)s.") % {"count": count}
        )


@admin.register(models.SpeechPartType)
class SpeechPartTypeAdmin(TermAdmin):
    list_filter = ["section", "model_written"]


@admin.register(models.Institution, models.Collection)
class AuthorityAdmin(EntryAdmin):
    list_display = ["label_fr", "uri"]
    list_editable = []
    exclude = ["code", "position"]


@admin.register(models.Place)
class PlaceAdmin(AuthorityAdmin):
    list_display = ["label_fr", "kind", "uri"]
    list_filter = ["kind"]

    def get_readonly_fields(self, request: HttpRequest, obj: Entry | None = None) -> list[str]:
        used = obj is not None and usage.use_count(obj) > 0
        return [*super().get_readonly_fields(request, obj), *["kind"] * used]


admin.site.register(models.Language, EntryAdmin)
