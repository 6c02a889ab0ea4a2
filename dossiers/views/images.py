import re

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.utils.cache import add_never_cache_headers, patch_cache_control
from django.views.decorators.http import require_safe

from dossiers.images.rendering import jpeg
from dossiers.models import Dossier, Image

_LIFETIME = 30 * 24 * 3600  # an image's address holds its hash, so it never changes


@require_safe
def image(request: HttpRequest, digest: str, size: str, **others: str) -> HttpResponse:
    """The whole image, at its full size or within a box."""
    found = get_object_or_404(Image, digest=digest)
    is_public = found.is_public()
    box = re.fullmatch(r"max|!([1-9][0-9]{0,3}),([1-9][0-9]{0,3})", size)
    if (
        not (
            is_public
            or found.pages.filter(dossier__in=Dossier.objects.visible_to(request.user)).exists()
        )
        or not box
    ):
        raise Http404
    if others != {"region": "full", "rotation": "0", "quality": "default", "extension": "jpg"}:
        raise Http404
    data = jpeg(found, int(box[1] or found.width), int(box[2] or found.height))
    response = HttpResponse(data, content_type="image/jpeg")
    if is_public:
        patch_cache_control(response, public=True, max_age=_LIFETIME, immutable=True)
    else:
        add_never_cache_headers(response)
    return response
