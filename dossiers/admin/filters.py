from typing import Any

from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from dossiers.models.dossier import REQUIRED, DossierQuerySet


class MissingFilter(admin.SimpleListFilter):
    title = _("what is missing")
    parameter_name = "missing"

    def lookups(self, request: HttpRequest, model_admin: Any) -> list[tuple[str, Any]]:
        return [*REQUIRED.items(), ("size", _("an image, or its size"))]

    def queryset(self, request: HttpRequest, queryset: QuerySet[Any]) -> QuerySet[Any]:
        assert isinstance(queryset, DossierQuerySet)
        name = self.value()
        if name == "size":
            return queryset.filter(pages__provisional=True).distinct()
        return queryset.lacking(name) if name in REQUIRED else queryset
