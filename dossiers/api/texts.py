"""`/api/dossiers/N/texts/KIND/`"""

from typing import Any

from django.http import Http404
from django.utils.translation import gettext_lazy as _
from drf_spectacular.utils import OpenApiExample, OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from dossiers import markup
from dossiers.api.access import DossierView
from dossiers.api.fields import HtmlField, PassageField, TeiField
from dossiers.editing.texts import Unsettled, read_text, write_text
from dossiers.markup import Shape
from dossiers.markup.lines import written_lines
from dossiers.models import Text


class UnsettledSerializer(serializers.Serializer[Unsettled]):
    mark = serializers.CharField(source="kind")
    id = serializers.IntegerField(source="key")
    passage = PassageField()


class TextSerializer(serializers.Serializer[Any]):
    tei = TeiField(Shape.TEXT)
    html = HtmlField(Shape.TEXT)
    plain = serializers.CharField(read_only=True)
    lines = PassageField(many=True, read_only=True)
    notices = serializers.ListField(child=serializers.CharField(), read_only=True)
    unsettled = UnsettledSerializer(many=True, read_only=True)

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        """Take `tei` or `html`. If both are sent, take the one that was edited."""
        given = set(attrs.values())
        edited = given - {self.context["stored"]} or given
        if len(edited) != 1:
            raise serializers.ValidationError(_("Give the text as either “tei” or “html”."))
        return {"tei": edited.pop()}


def text_values(tei: str) -> dict[str, object]:
    """What `TextSerializer` reads."""
    return {
        "tei": tei,
        "html": tei,
        "plain": markup.plain_text(tei),
        "lines": written_lines(markup.tei.load(tei)),
        "notices": [],
        "unsettled": [],
    }


@extend_schema(
    parameters=[OpenApiParameter("kind", str, "path", enum=Text.Kind.values)],
    examples=[
        OpenApiExample(
            "A line", {"tei": "<l>Om<ex>n</ex>ib<ex>us</ex> salutem</l>"}, request_only=True
        )
    ],
)
class TextView(DossierView):
    serializer_class = TextSerializer
    has_working_copy = True

    def get(self, request: Request, number: int, kind: str) -> Response:
        return self._reply(self._stored(kind))

    def put(self, request: Request, number: int, kind: str) -> Response:
        notices: list[str] = []
        with self.changing():
            context = {"stored": self._stored(kind), "notices": notices}
            given = TextSerializer(data=request.data, context=context)
            given.is_valid(raise_exception=True)
            unsettled = write_text(self.dossier, kind, given.validated_data["tei"])
        return self._reply(self._stored(kind), notices=notices, unsettled=unsettled)

    def _stored(self, kind: str) -> str:
        if kind not in Text.Kind.values:
            raise Http404
        return read_text(self.dossier, kind)

    def _reply(self, tei: str, **outcome: object) -> Response:
        return Response(TextSerializer(text_values(tei) | outcome).data)
