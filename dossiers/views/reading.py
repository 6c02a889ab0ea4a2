"""The page of one dossier."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.cache import add_never_cache_headers

from dossiers.practice.exercises import exercises_of
from dossiers.storage.fetching import get_dossier_or_404
from dossiers.views.caching import cache_for_readers
from dossiers.views.options import Options
from dossiers.views.presentation import Presentation


@cache_for_readers
def dossier_detail(request: HttpRequest, number: int) -> HttpResponse:
    dossier = get_dossier_or_404(number, request.user)
    options = Options.of(request.GET)
    context = {
        "dossier": dossier,
        "options": options,
        "shown": (shown := Presentation(dossier, options)),
        "exercises": dossier.is_published and exercises_of(shown.record),
        "can_edit": dossier.is_editable_by(request.user),
    }
    response = render(request, "dossiers/detail.html", context)
    if not dossier.is_published:
        add_never_cache_headers(response)
    return response
