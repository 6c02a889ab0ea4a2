from django.urls import include, path
from drf_spectacular.views import SpectacularJSONAPIView, SpectacularSwaggerSplitView
from rest_framework.routers import SimpleRouter

from dossiers.api import (
    album,
    calendar,
    commentaries,
    contents,
    dossiers,
    marks,
    pages,
    revisions,
    suggestions,
    texts,
    versions,
    zones,
)

app_name = "api"

rows = SimpleRouter()
rows.register("speech-parts", marks.SpeechPartViewSet, "speech-part")
rows.register("alignments", marks.AlignmentViewSet, "alignment")
rows.register("commentaries", commentaries.CommentaryViewSet, "commentary")
rows.register("pages", pages.PageViewSet, "page")
rows.register("zones", zones.ZoneViewSet, "zone")

common = SimpleRouter()
common.register("contributors", album.ContributorViewSet, "contributor")
common.register("vocabularies/(?P<vocabulary>[a-z-]+)", album.EntryViewSet, "entry")

# `DossierView` knows from this namespace that it must work on the revision.
of_the_revision = [
    path("", revisions.RevisionDetail.as_view(), name="notice"),
    path("changes/", revisions.Changes.as_view(), name="changes"),
    path("conflicts/", revisions.Conflicts.as_view(), name="conflicts"),
    path("publish/", revisions.Publish.as_view(), name="publish"),
    path("discarded/", revisions.Discarded.as_view(), name="discarded"),
    path("discarded/<int:id>/recover/", revisions.Recover.as_view(), name="recover"),
    path("texts/<slug:kind>/", texts.TextView.as_view(), name="text"),
    path("suggestions/", suggestions.Suggestions.as_view(), name="suggestions"),
    *rows.urls,
]

urlpatterns = [
    path("", album.Root.as_view(), name="root"),
    path("schema/", SpectacularJSONAPIView.as_view(), name="schema"),
    path("docs/", SpectacularSwaggerSplitView.as_view(url_name="api:schema"), name="docs"),
    path("calendar/", calendar.Calendar.as_view(), name="calendar"),
    path("dossiers/", dossiers.DossierList.as_view(), name="dossiers"),
    path("dossiers/facets/", dossiers.Facets.as_view(), name="facets"),
    path("dossiers/<int:number>/", dossiers.DossierDetail.as_view(), name="dossier"),
    path("dossiers/<int:number>/texts/<slug:kind>/", texts.TextView.as_view(), name="text"),
    path("dossiers/<int:number>/contents/", contents.ContentsView.as_view(), name="contents"),
    path(
        "dossiers/<int:number>/suggestions/", suggestions.Suggestions.as_view(), name="suggestions"
    ),
    path("dossiers/<int:number>/", include(rows.urls)),
    path("dossiers/<int:number>/revision/", include((of_the_revision, "revision"))),
    path(
        "dossiers/<int:number>/versions/<int:version>/withdraw/",
        versions.Withdraw.as_view(),
        name="withdraw",
    ),
    path("vocabularies/", album.Vocabularies.as_view(), name="vocabularies"),
    *common.urls,
]
