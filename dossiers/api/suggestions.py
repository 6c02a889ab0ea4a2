"""`/api/dossiers/N/suggestions/`"""

from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from dossiers.api.access import DossierView
from dossiers.api.fields import PassageField
from dossiers.formulas.album import suggestions_for
from dossiers.models import Dossier


class SuggestionSerializer(serializers.Serializer[Any]):
    type = serializers.CharField(help_text="The code of a speech-part type.")
    passage = PassageField()


class Suggestions(DossierView):
    serializer_class = SuggestionSerializer
    has_working_copy = True
    depends_on_others = True

    @extend_schema(responses=SuggestionSerializer(many=True))
    def get(self, request: Request, number: int) -> Response:
        """Speech parts for the words that have none. For staff; it stores nothing."""
        self.check_staff()
        found = suggestions_for(self.dossier, Dossier.objects.visible_to(request.user))
        return Response(SuggestionSerializer(found, many=True).data)
