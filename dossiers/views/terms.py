"""A term with what uses it: its dossiers or, for a speech-part type, its formulary."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.safestring import SafeString, mark_safe

from dossiers.formulas.comparing import closest
from dossiers.markup import tei
from dossiers.markup.reading_html import Finder, Renderer
from dossiers.models import Dossier, SpeechPart
from dossiers.search.criteria import Criteria
from dossiers.search.results import formulas_in
from dossiers.search.scopes import FORMULAS
from dossiers.search.selection import Selection
from dossiers.views.caching import cache_list_for_readers
from dossiers.views.lists import cards_context, selection_context
from vocabularies.models import ActeType, SpeechPartType
from vocabularies.views import navigation, term_named


@cache_list_for_readers
def term(request: HttpRequest, vocabulary: str, code: str) -> HttpResponse:
    found = term_named(vocabulary, code)
    if found.code != code:
        return redirect(found, permanent=True)
    context: dict[str, Any] = {"term": found, **navigation(vocabulary)}
    if not isinstance(found, SpeechPartType):
        selection = Selection(
            Criteria(facets={"type" if isinstance(found, ActeType) else "tradition": (code,)})
        )
        return render(
            request, "vocabularies/term.html", context | cards_context(request, selection)
        )
    selection = Selection(replace(Criteria.of(request.GET), sort="date"), formulas_of=code)
    context |= selection_context(request, selection, leaving_out="part")
    formulas = formulas_in(context["page"].object_list, found, selection.query, selection)
    return render(
        request,
        "dossiers/formulary.html",
        context | {"formulas": list(_shown(formulas, selection))},
    )


def _shown(
    parts: list[SpeechPart], selection: Selection
) -> Iterator[tuple[SpeechPart, SafeString]]:
    renderer = Renderer(links=False)
    for part in parts:
        if query := selection.query_for(part.dossier_id, FORMULAS):
            renderer.finder = Finder(query.spans)
        yield part, mark_safe(renderer.render(tei.load(part.wording)).html)


def compare(request: HttpRequest, number: int, key: int) -> HttpResponse:
    parts = SpeechPart.objects.filter(dossier__in=Dossier.objects.published()).select_related(
        "dossier", "type"
    )
    part = get_object_or_404(parts, dossier__number=number, key=key)
    return render(request, "dossiers/compare.html", {"part": part, "parallels": closest(part)})
