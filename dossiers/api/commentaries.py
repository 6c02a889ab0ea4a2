"""`/api/dossiers/N/commentaries/`"""

from typing import Any

from django.db.models import QuerySet
from django.utils.translation import gettext_lazy as _
from rest_framework import serializers

from dossiers.api.fields import CodeField, HtmlField, TeiField
from dossiers.api.rows import RowSerializer, RowViewSet
from dossiers.markup import Shape
from dossiers.models import Commentary
from vocabularies.models import CommentaryType


class CommentarySerializer(RowSerializer):
    id = serializers.IntegerField(read_only=True)
    type = CodeField(CommentaryType)
    tei = TeiField(Shape.TEXT)
    html = HtmlField(Shape.TEXT, source="tei")

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        if not attrs.get("tei", getattr(self.instance, "tei", "")):
            raise serializers.ValidationError(_("Give the text as either “tei” or “html”."))
        return attrs

    def blank(self) -> Commentary:
        return Commentary(dossier=self.context["dossier"])


class CommentaryViewSet(RowViewSet):
    serializer_class = CommentarySerializer

    def get_queryset(self) -> QuerySet[Commentary]:
        return self.dossier.commentaries.select_related("type")
