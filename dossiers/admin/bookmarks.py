"""The dossiers that editors choose for the home page."""

from django.contrib import admin
from django.db.models import QuerySet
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

    @admin.display(description=_("published"), boolean=True)
    def is_shown(self, bookmark: Bookmark) -> bool:
        return bookmark.dossier.is_published
