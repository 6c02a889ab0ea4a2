"""The addresses of the album's earlier application."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.cache import cache_control
from django.views.decorators.http import require_safe

from dossiers.models import Dossier, EarlierDocument


@require_safe
@cache_control(private=True, max_age=3600)  # a draft's number may yet change
def document(request: HttpRequest, number: str) -> HttpResponse:
    """Until the earlier database is imported, a document is the dossier of its number."""
    dossiers = Dossier.objects.visible_to(request.user)
    if EarlierDocument.objects.exists():
        dossiers = dossiers.filter(earlier_document__number=number)
    else:
        dossiers = dossiers.filter(number=number)
    if (dossier := dossiers.last()) is None:
        raise Http404
    return redirect(dossier, permanent=True)


def documents(request: HttpRequest) -> HttpResponse:
    return redirect("dossiers:list", permanent=True)
