"""The list of dossiers, and what the pages that show a selection share."""

from dataclasses import replace
from typing import Any

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext_lazy as _

from dossiers.i18n import explain
from dossiers.models import Paradigm
from dossiers.search.criteria import RELEVANCE, Criteria
from dossiers.search.results import respelt_searches, results
from dossiers.search.scopes import Scope
from dossiers.search.selection import Selection
from dossiers.views.caching import cache_list_for_readers
from dossiers.views.filters import Filters

PAGE_SIZE = 24
_SORTS = {
    RELEVANCE: _("Relevance"),
    "date": _("Oldest"),
    "-date": _("Latest"),
    "number": _("Number"),
    "title": _("Title"),
}


def paged(request: HttpRequest, rows: Any, size: int = PAGE_SIZE) -> dict[str, Any]:
    paginator = Paginator(rows, size)
    page = paginator.get_page(request.GET.get("page"))
    return {
        "page": page,
        "page_numbers": list(
            paginator.get_elided_page_range(page.number, on_each_side=1, on_ends=1)
        ),
    }


def selection_context(
    request: HttpRequest, selection: Selection, leaving_out: str = ""
) -> dict[str, Any]:
    criteria = selection.criteria
    return {
        "criteria": criteria,
        "more_with_forms": selection.more_with_forms,  # called only by the pages that say it
        "url_with_forms": replace(criteria, forms=True).url,
        "lacks_lexicon": criteria.forms and not Paradigm.objects.exists(),
        "filters": Filters(selection, leaving_out=leaving_out),
        "fault": explain(selection.fault) if selection.fault else "",
        **paged(request, selection),
    }


def cards_context(request: HttpRequest, selection: Selection) -> dict[str, Any]:
    context = selection_context(request, selection)
    return context | {"results": results(context["page"].object_list, selection)}


@cache_list_for_readers
def dossier_list(request: HttpRequest) -> HttpResponse:
    criteria = Criteria.of(request.GET)
    selection = Selection(criteria)
    sort = criteria.sort or (RELEVANCE if criteria.q else "date")
    context = cards_context(request, selection) | {
        "scopes": Scope.choices,
        "sorts": [
            (label, replace(criteria, sort=name).url, name == sort)
            for name, label in _SORTS.items()
            if criteria.q or name != RELEVANCE
        ],
        "views": [
            (label, replace(criteria, view=name).url, name == criteria.view)
            for name, label in (("", _("Cards")), ("table", _("Table")))
        ],
        "near": respelt_searches(criteria) if selection.query and not len(selection) else [],
    }
    return render(request, "dossiers/list.html", context)
