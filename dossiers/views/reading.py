"""The page of one dossier."""

import re
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.cache import add_never_cache_headers

from dossiers.models import Dossier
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
        "can_edit": (can_edit := dossier.is_revisable_by(request.user)),
        "is_revised": can_edit and dossier.revisions.open().filter(has_changes=True).exists(),
        **_cited(request, dossier),
    }
    response = render(request, "dossiers/detail.html", context)
    if not dossier.is_published:
        add_never_cache_headers(response)
    return response


def _cited(request: HttpRequest, dossier: Dossier) -> dict[str, Any]:
    """The earlier version that `?version=K` names. The page shows the present one, and says so."""
    number = request.GET.get("version", "")
    if not re.fullmatch("[0-9]{1,9}", number) or int(number) == dossier.version:
        return {}
    public = dossier.versions.filter(number=number, was_public=True).defer("compressed")
    return {"cites_another": True, "cited": public.first()}
