"""The date that a dating clause means."""

from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from dossiers.dates.clauses import MAX_LENGTH
from dossiers.dates.reckoning import COUNTRIES, STYLES
from dossiers.dates.resolving import resolve
from dossiers.views.calendar import translated


class ClauseSerializer(serializers.Serializer[Any]):
    clause = serializers.CharField(max_length=MAX_LENGTH)
    style = serializers.ChoiceField(list(STYLES), default="", allow_blank=True)  # type: ignore[assignment]
    country = serializers.ChoiceField(list(COUNTRIES), default="france")


class DatesSerializer(serializers.Serializer[Any]):
    dates = serializers.ListField(child=serializers.CharField())
    unread = serializers.ListField(child=serializers.CharField())
    steps = serializers.ListField(child=serializers.CharField())
    doubts = serializers.ListField(child=serializers.CharField())


class Calendar(APIView):
    @extend_schema(
        operation_id="calendar", parameters=[ClauseSerializer], responses=DatesSerializer
    )
    def get(self, request: Request) -> Response:
        asked = ClauseSerializer(data=request.query_params)
        asked.is_valid(raise_exception=True)
        found = resolve(**asked.validated_data)
        return Response(
            {
                "dates": found.dates,
                "unread": found.unread,
                "steps": list(map(translated, found.steps)),
                "doubts": [translated(each) for answer in found.answers for each in answer.doubts],
            }
        )
