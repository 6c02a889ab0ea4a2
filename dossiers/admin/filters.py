from typing import Any

from django.contrib import admin
from django.db.models import Exists, OuterRef, Q, QuerySet
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from dossiers.admin.requests import author_of
from dossiers.models import Page
from dossiers.models.dossier import REQUIRED, DossierQuerySet
from dossiers.reviews import states
from dossiers.reviews.comments import unresolved


class UsedFilter(admin.RelatedFieldListFilter):
    """Offers the entries that are in use. Django's own reads every dossier to find them."""

    def field_choices(self, field: Any, request: HttpRequest, model_admin: Any) -> list[Any]:
        uses = model_admin.get_queryset(request).filter(**{self.field_path: OuterRef("pk")})
        return [(each.pk, str(each)) for each in field.related_model.objects.filter(Exists(uses))]


class StatusFilter(admin.SimpleListFilter):
    title = _("status")
    parameter_name = "status"
    labels = states.LABELS

    def lookups(self, request: HttpRequest, model_admin: Any) -> list[tuple[str, Any]]:
        return list(self.labels.items())

    def queryset(self, request: HttpRequest, queryset: QuerySet[Any]) -> QuerySet[Any]:
        if (name := self.value() or "") not in self.labels:
            return queryset
        return queryset.filter(states.in_state(name))


class WorkFilter(admin.SimpleListFilter):
    title = _("to do")
    parameter_name = "work"
    labels = {
        "mine": _("my dossiers"),
        "comments": _("unresolved comments"),
        "conflicts": _("conflicts to settle"),
        "marks": _("marks to mend"),
    }

    def lookups(self, request: HttpRequest, model_admin: Any) -> list[tuple[str, Any]]:
        return list(self.labels.items())

    def queryset(self, request: HttpRequest, queryset: QuerySet[Any]) -> QuerySet[Any]:
        name = self.value() or ""
        return with_work(request, queryset, name) if name in self.labels else queryset


def with_work(request: HttpRequest, dossiers: Any, name: str) -> Any:
    """Those of the dossiers that the user may work on, for a key of `WorkFilter.labels`."""
    conditions = {
        "mine": states.worked_on_by(author_of(request)),
        "comments": Q(pk__in=unresolved().values("dossier")),
        "conflicts": states.has_conflicts(),
        "marks": states.has_marks_to_mend(),
    }
    return dossiers.revisable_by(request.user).filter(conditions[name])


def lacking(dossiers: DossierQuerySet, name: str) -> DossierQuerySet:
    """For a key of `MissingFilter.labels`."""
    if name == "size":
        return dossiers.filter(pk__in=Page.objects.filter(provisional=True).values("dossier"))
    return dossiers.lacking(name)


class MissingFilter(admin.SimpleListFilter):
    title = _("what is missing")
    parameter_name = "missing"
    labels = {**REQUIRED, "size": _("image (or its size)")}

    def lookups(self, request: HttpRequest, model_admin: Any) -> list[tuple[str, Any]]:
        return list(self.labels.items())

    def queryset(self, request: HttpRequest, queryset: QuerySet[Any]) -> QuerySet[Any]:
        assert isinstance(queryset, DossierQuerySet)
        name = self.value() or ""
        return lacking(queryset, name) if name in self.labels else queryset
