"""The home page, and the page about the album."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from dossiers.models import Bookmark, SiteText
from dossiers.search.criteria import Criteria
from dossiers.search.facets import FACETS
from dossiers.search.results import results
from dossiers.search.selection import Selection
from dossiers.views.filters import Filters
from vocabularies.models import SpeechPartType

_SHOWN, _WAYS = 6, 9


def home(request: HttpRequest) -> HttpResponse:
    album = Selection(Criteria(sort="date"))
    filters, facets = Filters(album), {facet.name: facet for facet in FACETS}
    chosen = Bookmark.objects.filter(dossier__is_published=True).values_list("dossier", flat=True)
    parts = album.counts("part")
    labels = album.catalogue.labels(facets["part"])
    context = {
        "own": SiteText.of(SiteText.Place.HOME),
        "count": len(album),
        "results": results(list(chosen) or _fullest(album)),
        "histogram": filters.histogram,
        "types": filters.values(facets["type"])[:_WAYS],
        "parts": [
            (code, labels.get(code, code), parts[code])
            for code in sorted(parts, key=lambda code: -parts[code])
            if code != SpeechPartType.TODO
        ][:_WAYS],
    }
    return render(request, "dossiers/home.html", context)


def _fullest(album: Selection) -> list[int]:
    """A few of the fullest dossiers, from one end of the album's span to the other."""
    fullest = list(Selection(Criteria(sort="date", facets={"commentary": ("diplomatic",)})))
    keys = fullest if len(fullest) >= _SHOWN else list(album)
    return keys[:: max(len(keys) // _SHOWN, 1)][:_SHOWN]


def about(request: HttpRequest) -> HttpResponse:
    return render(request, "dossiers/about.html", {"own": SiteText.of(SiteText.Place.ABOUT)})
