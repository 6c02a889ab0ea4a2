"""The dossiers that editors choose for the home page."""

from typing import Any

from django.contrib import admin
from django.db.models import F, QuerySet
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from dossiers.models import Bookmark


@admin.register(Bookmark)
class BookmarkAdmin(admin.ModelAdmin[Bookmark]):
    autocomplete_fields = ["dossier"]
    list_display = ["dossier", "position", "is_shown"]
    list_editable = ["position"]

    def get_queryset(self, request: HttpRequest) -> QuerySet[Bookmark]:
        return Bookmark.objects.select_related("dossier")

    def save_model(self, request: HttpRequest, obj: Bookmark, form: Any, change: bool) -> None:
        """A new one takes the position that it is given, and the others move down."""
        if not change and Bookmark.objects.filter(position=obj.position).exists():
            Bookmark.objects.filter(position__gte=obj.position).update(position=F("position") + 1)
        super().save_model(request, obj, form, change)

    @admin.display(description=_("published"), boolean=True)
    def is_shown(self, bookmark: Bookmark) -> bool:
        return bookmark.dossier.is_published
