import re

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.utils.cache import add_never_cache_headers
from django.utils.http import content_disposition_header
from django.views.decorators.http import require_safe

from dossiers.models import Dossier
from dossiers.snapshots import record_of, whole
from exports.tei import MEDIA_TYPE, export_tei
from exports.versions import public_tei


@require_safe
def tei(request: HttpRequest, number: int) -> HttpResponse:
    dossiers = Dossier.objects.visible_to(request.user)
    if "version" in request.GET:
        dossier = get_object_or_404(dossiers, number=number)
        document, is_public = _version(request, dossier)
    else:
        dossier = get_object_or_404(whole(dossiers), number=number)
        is_public = dossier.is_published
        document = export_tei(record_of(dossier, public=is_public))
    response = HttpResponse(
        document,
        content_type=f"{MEDIA_TYPE}; charset=utf-8",
        headers={"Content-Disposition": content_disposition_header(True, f"{number}.xml")},
    )
    if not is_public:
        add_never_cache_headers(response)
    return response


def _version(request: HttpRequest, dossier: Dossier) -> tuple[bytes, bool]:
    """Its TEI, and whether it is public. Those who edit the dossier get the others too."""
    if not re.fullmatch("[0-9]{1,9}", request.GET["version"]):
        raise Http404
    version = get_object_or_404(dossier.versions.all(), number=request.GET["version"])
    if version.was_public and dossier.is_published:
        return public_tei(version), True
    if not dossier.is_editable_by(request.user):
        raise Http404
    return version.tei, False
