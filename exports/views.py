from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.utils.cache import add_never_cache_headers
from django.utils.http import content_disposition_header
from django.views.decorators.http import require_safe

from dossiers.models import Dossier
from dossiers.snapshots import record_of, whole
from exports.tei import MEDIA_TYPE, export_tei


@require_safe
def tei(request: HttpRequest, number: int) -> HttpResponse:
    dossier = get_object_or_404(whole(Dossier.objects.visible_to(request.user)), number=number)
    response = HttpResponse(
        export_tei(record_of(dossier, public=dossier.is_published)),
        content_type=f"{MEDIA_TYPE}; charset=utf-8",
        headers={"Content-Disposition": content_disposition_header(True, f"{number}.xml")},
    )
    if not dossier.is_published:
        add_never_cache_headers(response)
    return response
