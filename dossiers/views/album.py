"""The home page, and the pages that list dossiers."""

from django.core.paginator import Paginator
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render

from dossiers.models import Contributor, Dossier
from dossiers.views.cards import filtered, for_cards

PAGE_SIZE = 24


def home(request: HttpRequest) -> HttpResponse:
    dossiers = Dossier.objects.published()
    context = {
        "dossiers": for_cards(dossiers.order_by("-published_on", "number"))[:6],
        "count": dossiers.count(),
    }
    return render(request, "dossiers/home.html", context)


def dossier_list(request: HttpRequest) -> HttpResponse:
    dossiers = filtered(Dossier.objects.published(), dict(request.GET.lists()))
    return render(request, "dossiers/list.html", _paged(request, dossiers.by_date()))


def contributor(request: HttpRequest, slug: str) -> HttpResponse:
    published = Dossier.objects.published()
    person = get_object_or_404(
        Contributor.objects.filter(credits__dossier__in=published).distinct(), slug=slug
    )
    dossiers = published.filter(pk__in=person.credits.values("dossier")).by_date()
    return render(
        request, "dossiers/contributor.html", {"person": person.person, **_paged(request, dossiers)}
    )


def _paged(request: HttpRequest, dossiers: QuerySet[Dossier]) -> dict[str, object]:
    paginator = Paginator(for_cards(dossiers), PAGE_SIZE)
    page = paginator.get_page(request.GET.get("page"))
    return {
        "page": page,
        "page_numbers": paginator.get_elided_page_range(page.number, on_each_side=1, on_ends=1),
    }
