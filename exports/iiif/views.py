from django.conf import settings
from django.core.paginator import InvalidPage, Paginator
from django.db.models import Exists, OuterRef
from django.http import Http404, HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from dossiers.i18n import explain
from dossiers.messages import InputError
from dossiers.models import Dossier, Page
from dossiers.records import DossierRecord
from dossiers.search.query import read_query
from dossiers.storage.fetching import get_dossier_or_404
from dossiers.storage.snapshots import record_of
from dossiers.views.iiif import for_any_site, json_ld
from exports.iiif import manifests, search

_PAGE_SIZE = 100


def _record(number: int) -> DossierRecord:
    record = record_of(get_dossier_or_404(number))
    if not record.pages:
        raise Http404  # a manifest must have a canvas
    return record


@require_safe
def manifest(request: HttpRequest, number: int) -> HttpResponse:
    return json_ld(request, manifests.CONTEXT, manifests.manifest(_record(number)))


@require_safe
def collection(request: HttpRequest) -> HttpResponse:
    dossiers = Dossier.objects.published().filter(
        Exists(Page.objects.filter(dossier=OuterRef("pk")))
    )
    try:
        page = Paginator(dossiers.only("number", "plain_title"), _PAGE_SIZE).page(
            request.GET.get("page", 1)
        )
    except InvalidPage as error:
        raise Http404 from error
    return json_ld(
        request, manifests.CONTEXT, manifests.collection(page, is_top="page" not in request.GET)
    )


@require_safe
def content_search(request: HttpRequest, number: int) -> HttpResponse:
    record, typed = _record(number), request.GET.get("q", "")
    try:
        query = read_query(typed)
    except InputError as error:
        return for_any_site(HttpResponse(explain(error), "text/plain; charset=utf-8", 400))
    uri = settings.ADELE_SITE_URL + request.get_full_path()
    motivations = request.GET.get("motivation", "").split()
    if typed.strip():
        document = search.results(record, query, motivations, uri)
    else:
        document = search.all_annotations(record, motivations, uri)
    if ignored := [name for name in ("date", "user") if name in request.GET]:
        document["ignored"] = ignored
    return json_ld(request, search.CONTEXT, document)
