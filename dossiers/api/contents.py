"""`/api/dossiers/N/contents/`"""

from typing import Any

from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from dossiers.api.access import DossierView
from dossiers.api.marks import AlignmentSerializer, SpeechPartSerializer
from dossiers.api.pages import PageSerializer
from dossiers.api.texts import TextSerializer, text_values
from dossiers.api.zones import ZoneSerializer
from dossiers.editing.lines import zones_of
from dossiers.editing.texts import read_text


class ContentsSerializer(serializers.Serializer[Any]):
    transcription = TextSerializer()
    translation = TextSerializer()
    pages = PageSerializer(many=True)
    zones = ZoneSerializer(many=True)
    parts = SpeechPartSerializer(many=True)
    alignments = AlignmentSerializer(many=True)


class ContentsView(DossierView):
    serializer_class = ContentsSerializer
    has_working_copy = True

    def get(self, request: Request, number: int) -> Response:
        """The two texts, the pages and the marks, in one reply. For staff."""
        self.check_staff()
        dossier = self.dossier
        contents = {
            "transcription": text_values(read_text(dossier, "transcription")),
            "translation": text_values(read_text(dossier, "translation")),
            "pages": dossier.pages.select_related("image"),
            "zones": zones_of(dossier),
            "parts": dossier.speech_parts.select_related("type"),
            "alignments": dossier.alignments.all(),
        }
        return Response(ContentsSerializer(contents).data)
