from typing import Any

from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest

from dossiers.models import Contributor
from vocabularies.spelling import fold


@admin.register(Contributor)
class ContributorAdmin(admin.ModelAdmin[Contributor]):
    list_select_related = ["account"]
    search_fields = ["folded_name"]
    view_on_site = False

    def get_search_results(
        self, request: HttpRequest, queryset: QuerySet[Contributor], search_term: str
    ) -> tuple[QuerySet[Contributor], bool]:
        return super().get_search_results(request, queryset, fold(search_term))

    def has_change_permission(self, request: HttpRequest, obj: Contributor | None = None) -> bool:
        """Everyone may edit their own contributor."""
        is_own = obj is not None and obj.account_id == request.user.pk
        return is_own or super().has_change_permission(request, obj)

    def get_list_display(self, request: HttpRequest) -> list[Any]:
        private = self.get_exclude(request)
        return [
            name
            for name in ("surname", "forename", "affiliation", "account")
            if name not in private
        ]

    def get_exclude(self, request: HttpRequest, obj: Contributor | None = None) -> list[str]:
        """Hide `account` unless the user may change contributors: it gives rights on drafts."""
        return [] if request.user.has_perm("dossiers.change_contributor") else ["account"]
