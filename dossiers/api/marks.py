"""`/api/dossiers/N/speech-parts/` and `…/alignments/`"""

from typing import Any

from django.db.models import QuerySet
from django.utils.translation import gettext_lazy as _
from drf_spectacular.utils import OpenApiExample, extend_schema, extend_schema_serializer
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from dossiers.api.fields import CodeField, HtmlField, PassageField, TeiField
from dossiers.api.rows import MarkViewSet, RowSerializer
from dossiers.editing.marks import align_lines, not_yet_aligned, update_after_placing
from dossiers.editing.texts import read_text
from dossiers.markup import plain_text
from dossiers.markup.sentences import propose
from dossiers.models import Alignment, SpeechPart
from vocabularies.models import SpeechPartType


@extend_schema_serializer(
    examples=[
        OpenApiExample(
            "A greeting", {"type": "salut", "passage": {"start": 0, "end": 9}}, request_only=True
        )
    ]
)
class SpeechPartSerializer(RowSerializer):
    id = serializers.IntegerField(source="key", read_only=True)
    type = CodeField(SpeechPartType)
    wording = TeiField()
    wording_html = HtmlField(source="wording")
    note = TeiField()
    note_html = HtmlField(source="note")
    passage = PassageField(required=False, allow_null=True)

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        if not any(
            attrs.get(name, getattr(self.instance, name, None)) for name in ("passage", "wording")
        ):
            raise serializers.ValidationError(_("A speech part needs a passage or a wording."))
        return attrs

    def blank(self) -> SpeechPart:
        return SpeechPart(dossier=self.context["dossier"])

    def store(self, row: SpeechPart, values: dict[str, Any]) -> SpeechPart:
        was = row.passage
        update_after_placing(super().store(row, values), row.dossier, was)
        return row


class SpeechPartViewSet(MarkViewSet):
    serializer_class = SpeechPartSerializer
    lookup_field = "key"

    def get_queryset(self) -> QuerySet[SpeechPart]:
        return self.dossier.speech_parts.select_related("type")


class AlignmentSerializer(RowSerializer):
    id = serializers.IntegerField(read_only=True)
    transcription = PassageField(source="passage")
    translation = PassageField(kind="translation")

    def blank(self) -> Alignment:
        return Alignment(dossier=self.context["dossier"])


class ProposedAlignmentSerializer(serializers.Serializer[Any]):
    transcription = PassageField()
    translation = PassageField(kind="translation")


class AlignmentViewSet(MarkViewSet):
    serializer_class = AlignmentSerializer

    def get_queryset(self) -> QuerySet[Alignment]:
        return self.dossier.alignments.all()

    @extend_schema(responses=ProposedAlignmentSerializer(many=True))
    @action(detail=False)
    def proposed(self, request: Request, number: int) -> Response:
        """Sentence by sentence, where nothing is linked yet. For staff; it stores nothing."""
        self.check_staff()
        texts = (
            plain_text(read_text(self.dossier, kind)) for kind in ("transcription", "translation")
        )
        pairs = [
            {"transcription": left, "translation": right}
            for left, right in not_yet_aligned(self.dossier, propose(*texts))
        ]
        return Response(ProposedAlignmentSerializer(pairs, many=True).data)

    @extend_schema(request=None, responses=AlignmentSerializer(many=True))
    @action(detail=False, methods=["post"], url_path="by-line")
    def by_line(self, request: Request, number: int) -> Response:
        """Link the lines, or else the stanzas, that are not linked yet."""
        with self.changing():
            if align_lines(self.dossier) is None:
                message = _(
                    "The two texts have neither as many lines nor as many stanzas. Link their"
                    " passages one by one."
                )
                raise serializers.ValidationError({"detail": message})
        return self.list(request)
