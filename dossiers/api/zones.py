"""`/api/dossiers/N/zones/`"""

from typing import Any

from django.db.models import QuerySet
from django.utils.translation import gettext_lazy as _
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from dossiers import limits
from dossiers.api.fields import HtmlField, PassageField, TeiField
from dossiers.api.rows import MarkViewSet, RowSerializer
from dossiers.editing.lines import tie_all, zones_of
from dossiers.editing.marks import is_reading_of_other_words, update_after_placing
from dossiers.models import Zone
from dossiers.records.shapes import MAX_COORDINATE, Outline


class PageField(serializers.IntegerField):
    """A page of the dossier, by its `id`."""

    def run_validation(self, data: Any = serializers.empty) -> Any:
        key = super().run_validation(data)
        if page := self.context["dossier"].pages.filter(key=key).first():
            return page
        raise serializers.ValidationError(_("This dossier has no page %(id)s.") % {"id": key})

    def to_representation(self, value: Any) -> int:
        return int(value.key)


class ZoneSerializer(RowSerializer):
    id = serializers.IntegerField(source="key", read_only=True)
    page = PageField(min_value=1, max_value=10**9)
    kind = serializers.ChoiceField(Zone.Kind.values)
    shape = serializers.ChoiceField(Zone.Form.values)
    coordinates = serializers.ListField(
        child=serializers.FloatField(min_value=-MAX_COORDINATE, max_value=MAX_COORDINATE),
        max_length=2 * limits.POINTS.most,
    )
    position = serializers.IntegerField(min_value=1, max_value=10**9, required=False)
    tei = TeiField()
    html = HtmlField(source="tei")
    passage = PassageField(required=False, allow_null=True)

    def to_representation(self, instance: Zone) -> dict[str, Any]:
        return {**super().to_representation(instance), "coordinates": instance.coordinates}

    def validate_coordinates(self, numbers: list[float]) -> list[int]:
        return [round(number) for number in numbers]

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        shape, coordinates, kind, passage = (
            attrs.get(name, getattr(self.instance, name, None))
            for name in ("shape", "coordinates", "kind", "passage")
        )
        if not Outline(str(shape), tuple(coordinates or ())).is_valid:
            message = _(
                "A rectangle takes x1, y1, x2, y2; a circle, x, y and a radius; a polygon, the x"
                " and y of three corners or more."
            )
            raise serializers.ValidationError({"coordinates": message})
        if passage and kind != Zone.Kind.LINE:
            raise serializers.ValidationError(
                {"passage": _("Only a line is linked to the transcription.")}
            )
        return attrs

    def blank(self) -> Zone:
        return Zone()

    def store(self, row: Zone, values: dict[str, Any]) -> Zone:
        was, now, dossier = row.passage, values.get("passage"), self.context["dossier"]
        if now and row.tei and is_reading_of_other_words(row, dossier, now):
            values = {"tei": "", **values}
        update_after_placing(super().store(row, values), dossier, was)
        return row


class PartingSerializer(serializers.Serializer[Any]):
    lines = serializers.IntegerField()
    zones = serializers.IntegerField()
    line = PassageField(allow_null=True)
    zone = serializers.IntegerField(allow_null=True)


class TiedSerializer(serializers.Serializer[Any]):
    zones = serializers.ListField(child=serializers.IntegerField())
    parting = PartingSerializer(allow_null=True)


class ZoneViewSet(MarkViewSet):
    serializer_class = ZoneSerializer
    lookup_field = "key"

    def get_queryset(self) -> QuerySet[Zone]:
        return zones_of(self.dossier)

    @extend_schema(request=None, responses=TiedSerializer)
    @action(detail=False, methods=["post"], url_path="tie-all")
    def tie_all(self, request: Request, number: int) -> Response:
        """Tie the free lines to the free zones, in order. `parting` is where they differ."""
        with self.changing():
            tied = tie_all(self.dossier)
        return Response(TiedSerializer(tied).data)
