"""The page of a collection: its acts, under their own numbers and in their own order."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render

from dossiers.models import Dossier
from dossiers.views.caching import cache_list_for_readers
from dossiers.views.lists import paged
from vocabularies.models import Collection

_PAGE_SIZE = 200


@cache_list_for_readers
def collection(request: HttpRequest, code: str) -> HttpResponse:
    """It is a 404 while all of its acts are drafts."""
    found = get_object_or_404(Collection, code=code)
    acts = Dossier.objects.published().filter(collection=found).in_collection_order()
    shown = acts.only("number", "title", "plain_title", "date_label", "collection_number")
    context = paged(request, shown, _PAGE_SIZE)
    if not context["page"].paginator.count:
        raise Http404
    return render(request, "dossiers/collection.html", context | {"collection": found})
