"""The base of the routes for a dossier's rows. Each write is one `changing()` block."""

from collections.abc import Mapping
from typing import Any

from django.shortcuts import get_object_or_404
from drf_spectacular.utils import OpenApiParameter, extend_schema, extend_schema_view
from rest_framework import serializers, viewsets
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from dossiers import limits
from dossiers.api.access import DossierView
from dossiers.api.fields import HtmlField
from dossiers.i18n import explain
from dossiers.models import Dossier

with_id = extend_schema(parameters=[OpenApiParameter("id", int, "path")])


class RowSerializer(serializers.Serializer[Any]):
    """Sets what was given on a row, which `blank` makes and `store` saves."""

    def blank(self) -> Any:
        raise NotImplementedError

    def store(self, row: Any, values: dict[str, Any]) -> Any:
        for name, value in values.items():
            setattr(row, name, value)
        row.save()
        return row

    def create(self, validated_data: dict[str, Any]) -> Any:
        return self.store(self.blank(), validated_data)

    def update(self, instance: Any, validated_data: dict[str, Any]) -> Any:
        return self.store(instance, validated_data)

    def to_internal_value(self, data: Any) -> Any:
        """Ignore an HTML field that comes back unedited, so that an edited TEI field wins."""
        if isinstance(data, dict) and self.instance:
            data = {
                name: value
                for name, value in data.items()
                if not isinstance(field := self.fields.get(name), HtmlField)
                or value != field.to_representation(field.get_attribute(self.instance) or "")
            }
        return super().to_internal_value(data)


@extend_schema_view(**dict.fromkeys(["retrieve", "update", "partial_update", "destroy"], with_id))
class RowViewSet(DossierView, viewsets.ModelViewSet[Any]):
    lookup_url_kwarg = "id"
    lookup_value_regex = "[0-9]{1,9}"
    has_working_copy = True

    moved_ids: Mapping[int, int] = {}

    def move_to(self, copy: Dossier) -> None:
        """A row that has no key has another id on the copy, but the same rank."""
        if self.lookup_field != "pk" or copy == self.dossier:
            return super().move_to(copy)
        earlier = [row.pk for row in self.get_queryset()]
        super().move_to(copy)
        self.moved_ids = dict(zip(earlier, (row.pk for row in self.get_queryset()), strict=True))
        return None

    def row(self, id: int) -> Any:
        id = self.moved_ids.get(id, id)
        return get_object_or_404(self.get_queryset(), **{self.lookup_field: id})

    def get_object(self) -> Any:
        return self.row(int(self.kwargs["id"]))

    def get_serializer_context(self) -> dict[str, Any]:
        self.notices: list[str] = []
        is_described = getattr(self, "swagger_fake_view", False)  # for OpenAPI, with no dossier
        return {"dossier": None if is_described else self.dossier, "notices": self.notices}

    def create(self, request: Request, *args: Any, **kwargs: Any) -> Response:
        with self.changing() as change:
            if change.before.mark_count >= limits.MARKS.most:
                raise serializers.ValidationError(explain(limits.MARKS.error()))
            return self._with_notices(super().create(request, *args, **kwargs))

    def update(self, request: Request, *args: Any, **kwargs: Any) -> Response:
        with self.changing():
            return self._with_notices(super().update(request, *args, **kwargs))

    def destroy(self, request: Request, *args: Any, **kwargs: Any) -> Response:
        with self.changing():
            return super().destroy(request, *args, **kwargs)

    def _with_notices(self, response: Response) -> Response:
        if self.notices:
            response.data["notices"] = self.notices
        return response


class BatchSerializer(serializers.Serializer[Any]):
    """`change` holds each row's `id` with its new values."""

    add = serializers.ListField(child=serializers.DictField(), default=list)
    change = serializers.ListField(child=serializers.DictField(), default=list)
    remove = serializers.ListField(child=serializers.IntegerField(), default=list)


class MarkViewSet(RowViewSet):
    @extend_schema(request=BatchSerializer)
    @action(detail=False, methods=["post"])
    def batch(self, request: Request, number: int) -> Response:
        """Add, change and remove rows as one version, or not at all. Gives the added ones."""
        (given := BatchSerializer(data=request.data)).is_valid(raise_exception=True)
        add, change, remove = (given.validated_data[name] for name in ("add", "change", "remove"))
        with self.changing() as running:
            count = running.before.mark_count + len(add) - len(remove)
            if max(count if add else 0, len(change), len(remove)) > limits.MARKS.most:
                raise serializers.ValidationError(explain(limits.MARKS.error()))
            for id in set(remove):
                self.row(id).delete()
            for values in change:
                row = self.row(serializers.IntegerField().run_validation(values.get("id")))
                self._saved(self.get_serializer(row, values, partial=True))
            added = [self._saved(self.get_serializer(data=values)) for values in add]
        return Response(added)

    def _saved(self, serializer: Any) -> Any:
        serializer.is_valid(raise_exception=True)
        serializer.save()
        return serializer.data
