from typing import Any

from django.contrib import admin
from django.http import HttpRequest, HttpResponse

from dossiers.admin.inlines import EditsTei
from dossiers.admin.toolbars import editor_settings
from dossiers.models import SiteText


@admin.register(SiteText)
class SiteTextAdmin(EditsTei, admin.ModelAdmin[SiteText]):
    list_display = ["place", "language", "title"]
    fields = [("place", "language"), "title", "tei"]

    def render_change_form(
        self, request: HttpRequest, context: dict[str, Any], *args: Any, **kwargs: Any
    ) -> HttpResponse:
        context["editor_settings"] = editor_settings(None)
        return super().render_change_form(request, context, *args, **kwargs)
