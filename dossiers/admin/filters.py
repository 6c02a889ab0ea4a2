from typing import Any

from django.contrib import admin
from django.db.models import Exists, OuterRef, Q, QuerySet
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from dossiers.models.dossier import REQUIRED, DossierQuerySet


class UsedFilter(admin.RelatedFieldListFilter):
    """Offers the entries that are in use. Django's own reads every dossier to find them."""

    def field_choices(self, field: Any, request: HttpRequest, model_admin: Any) -> list[Any]:
        uses = model_admin.get_queryset(request).filter(**{self.field_path: OuterRef("pk")})
        return [(each.pk, str(each)) for each in field.related_model.objects.filter(Exists(uses))]


class StatusFilter(admin.SimpleListFilter):
    title = _("status")
    parameter_name = "status"
    labels = {"draft": _("draft"), "review": _("to review"), "published": _("published")}

    def lookups(self, request: HttpRequest, model_admin: Any) -> list[tuple[str, Any]]:
        return list(self.labels.items())

    def queryset(self, request: HttpRequest, queryset: QuerySet[Any]) -> QuerySet[Any]:
        conditions = {
            "draft": Q(is_published=False),
            "review": Q(submitted_at__isnull=False),
            "published": Q(is_published=True),
        }
        return queryset.filter(conditions.get(self.value() or "", Q()))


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
