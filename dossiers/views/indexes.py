"""Indexes of persons, places, institutions, collections and contributors, and their entries."""

from dataclasses import dataclass
from typing import Any
from urllib.parse import urlencode

from django.db.models import Case, Count, Min, OuterRef, Q, Subquery, When
from django.db.models.functions import Coalesce
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from dossiers.models import Contributor, Dossier, Mention
from dossiers.search.criteria import Criteria
from dossiers.search.results import results
from dossiers.search.selection import Selection
from dossiers.views.caching import cache_list_for_readers
from dossiers.views.lists import cards_context, paged
from vocabularies.models import Authority, Collection, Institution
from vocabularies.spelling import fold, one_line

INDEXES = {
    "persons": _("Persons"),
    "places": _("Places"),
    "institutions": _("Institutions"),
    "collections": _("Collections"),
    "contributors": _("Contributors"),
}
_KINDS = {"persons": "person", "places": "place"}
_LISTS: dict[str, tuple[type[Authority], str]] = {
    "institutions": (Institution, "institution"),
    "collections": (Collection, "collection"),
}
_PAGE_SIZE = 300


@dataclass(frozen=True)
class Line:
    label: str
    url: str
    count: int

    @property
    def initial(self) -> str:
        return fold(self.label)[:1].upper()


@cache_list_for_readers
def index(request: HttpRequest, name: str = "persons") -> HttpResponse:
    if name not in INDEXES:
        raise Http404
    if name in _KINDS:
        context = paged(request, _names(name), _PAGE_SIZE)
        url = reverse("dossiers:name", args=[name])
        lines = [
            Line(each["label"], f"{url}?{urlencode({'key': each['key']})}", each["count"])
            for each in context["page"]
        ]
    else:
        entries = _entries(*_LISTS[name]) if name in _LISTS else _contributors()
        context = paged(request, entries, _PAGE_SIZE)
        lines = list(context["page"])
    return render(
        request,
        "dossiers/index.html",
        context | {"indexes": INDEXES, "name": name, "title": INDEXES[name], "lines": lines},
    )


def _mentions(name: str) -> Any:
    """The names that published texts mention, keyed by URI, else by usual name, else by spelling.

    A usual name that has a URI anywhere has it everywhere.
    """
    mentions = Mention.objects.filter(kind=_KINDS[name], dossier__is_published=True)
    uris = mentions.filter(folded_name=OuterRef("folded_name")).exclude(uri="").order_by("uri")
    by_name = Coalesce(Subquery(uris.values("uri")[:1]), "folded_name")
    key = Case(When(~Q(uri=""), then="uri"), When(folded_name="", then="folded"), default=by_name)
    return mentions.annotate(key=key)


def _names(name: str) -> Any:
    def first(usual: str, spelt: str) -> Coalesce:
        return Coalesce(Min(usual, filter=~Q(usual_name="")), Min(spelt))

    groups = _mentions(name).values("key")
    return groups.annotate(
        label=first("usual_name", "spelling"),
        rank=first("folded_name", "folded"),
        count=Count("dossier", distinct=True),
    ).order_by("rank", "key")


def _entries(model: type[Authority], facet: str) -> list[Line]:
    counts = Selection(Criteria()).counts(facet)
    used = (each for each in model.objects.all() if each.code in counts)
    lines = (
        Line(each.label, reverse(f"dossiers:{facet}", args=[each.code]), counts[each.code])
        for each in used
    )
    return sorted(lines, key=lambda line: fold(line.label))


def _contributors() -> list[Line]:
    counts = Selection(Criteria()).counts("contributor")
    lines = (
        Line(
            ", ".join(filter(None, (each.surname, each.forename))),
            each.get_absolute_url(),
            counts[each.slug],
        )
        for each in Contributor.objects.all()
        if each.slug in counts
    )
    return sorted(lines, key=lambda line: fold(line.label))


def named(request: HttpRequest, name: str) -> HttpResponse:
    key = one_line(request.GET.get("key", ""))
    mentions: Any = _mentions(name).filter(key=key) if name in _KINDS else Mention.objects.none()
    spellings = list(
        mentions.order_by("spelling").values_list("spelling", flat=True).distinct()[:30]
    )
    if not spellings:
        raise Http404
    dossiers = Dossier.objects.filter(pk__in=mentions.values("dossier")).by_date()
    context = paged(request, dossiers.values_list("pk", flat=True))
    title = (
        mentions.exclude(usual_name="").aggregate(name=Min("usual_name"))["name"] or spellings[0]
    )
    context |= {
        "results": results(list(context["page"])),
        "title": title,
        "lede": " · ".join(each for each in spellings if each != title),
    }
    return _entry(
        request,
        name,
        context | {"links": list(mentions.exclude(uri="").values_list("uri", flat=True)[:1])},
    )


def institution(request: HttpRequest, code: str) -> HttpResponse:
    found = get_object_or_404(Institution, code=code)
    return _entry(
        request,
        "institutions",
        _having(request, "institution", code)
        | {"title": found.label, "links": filter(None, [found.uri])},
    )


def contributor(request: HttpRequest, slug: str) -> HttpResponse:
    person = get_object_or_404(Contributor, slug=slug).person
    links = filter(None, [person.orcid and f"https://orcid.org/{person.orcid}", person.uri])
    context = _having(request, "contributor", slug) | {
        "title": person.name,
        "lede": person.affiliation,
        "links": links,
    }
    return _entry(request, "contributors", context)


def _having(request: HttpRequest, facet: str, code: str) -> dict[str, Any]:
    """The published dossiers with this facet value. It is a 404 if only drafts have it."""
    selection = Selection(Criteria(facets={facet: (code,)}))
    if not len(selection):
        raise Http404
    return cards_context(request, selection)


def _entry(request: HttpRequest, name: str, context: dict[str, Any]) -> HttpResponse:
    return render(request, "dossiers/entry.html", context | {"name": name, "index": INDEXES[name]})
