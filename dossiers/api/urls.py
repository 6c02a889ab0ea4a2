from django.urls import include, path
from rest_framework.routers import SimpleRouter

from dossiers.api import marks, pages, texts, zones

app_name = "api"

rows = SimpleRouter()
rows.register("speech-parts", marks.SpeechPartViewSet, "speech-part")
rows.register("pages", pages.PageViewSet, "page")
rows.register("zones", zones.ZoneViewSet, "zone")
rows.register("alignments", marks.AlignmentViewSet, "alignment")

urlpatterns = [
    path("dossiers/<int:number>/texts/<slug:kind>/", texts.TextView.as_view(), name="text"),
    path("dossiers/<int:number>/", include(rows.urls)),
]
