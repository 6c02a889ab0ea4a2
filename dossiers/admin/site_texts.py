"""What is common to the site: its own pages, and its imprint."""

from typing import Any

from django.contrib import admin
from django.http import HttpRequest, HttpResponse

from dossiers.admin.inlines import EditsTei
from dossiers.admin.toolbars import editor_settings
from dossiers.models import Imprint, SiteText


class _WithEditors(EditsTei, admin.ModelAdmin[Any]):
    change_form_template = "admin/dossiers/with_editors.html"

    def render_change_form(
        self, request: HttpRequest, context: dict[str, Any], *args: Any, **kwargs: Any
    ) -> HttpResponse:
        context["editor_settings"] = editor_settings(None)
        return super().render_change_form(request, context, *args, **kwargs)


@admin.register(SiteText)
class SiteTextAdmin(_WithEditors):
    list_display = ["place", "language", "title"]
    fields = [("place", "language"), "title", "tei"]


@admin.register(Imprint)
class ImprintAdmin(_WithEditors):
    def has_add_permission(self, request: HttpRequest) -> bool:
        return super().has_add_permission(request) and not Imprint.objects.exists()
