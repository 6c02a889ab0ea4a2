"""The IIIF Image API."""

from django.conf import settings
from django.db.models import Q
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseRedirect
from django.urls import reverse
from django.utils.cache import add_never_cache_headers, patch_cache_control
from django.views.decorators.http import require_safe

from dossiers.images import requests
from dossiers.images.pyramids import TILE
from dossiers.images.rendering import render
from dossiers.models import Dossier, Image
from dossiers.views.iiif import for_any_site, json_ld

_LIFETIME = 365 * 24 * 3600  # an image's address holds its hash, so it never changes
_IN_A_PROXY = 3600  # but it may be withdrawn


def _found(request: HttpRequest, digest: str) -> tuple[Image, bool]:
    """The image, and whether it is public."""
    if image := Image.objects.public(digest):
        return image, True
    shown = Q(pages__dossier__in=Dossier.objects.visible_to(request.user))
    shown |= Q(pages__dossier__as_revision__dossier__in=Dossier.objects.revisable_by(request.user))
    if image := Image.objects.filter(shown, digest=digest).first():
        return image, False
    raise Http404


def _cached(response: HttpResponse, is_public: bool) -> HttpResponse:
    if is_public:
        patch_cache_control(
            response, public=True, max_age=_LIFETIME, s_maxage=_IN_A_PROXY, immutable=True
        )
    else:
        add_never_cache_headers(response)
    return for_any_site(response)


@require_safe
def service(request: HttpRequest, digest: str) -> HttpResponse:
    _found(request, digest)
    return for_any_site(
        HttpResponseRedirect(reverse("dossiers:image-info", args=[digest]), status=303)
    )


@require_safe
def info(request: HttpRequest, digest: str) -> HttpResponse:
    found, is_public = _found(request, digest)
    return _cached(
        info_of(request, found, reverse("dossiers:image-service", args=[digest])), is_public
    )


def info_of(request: HttpRequest, found: Image, service_path: str) -> HttpResponse:
    levels = ((max(found.width, found.height) - 1) // TILE).bit_length()
    document = {
        "id": settings.ADELE_SITE_URL + service_path,
        "type": "ImageService3",
        "protocol": "http://iiif.io/api/image",
        "profile": "level2",
        "width": found.width,
        "height": found.height,
        "maxWidth": requests.MAX_SIDE,
        "maxHeight": requests.MAX_SIDE,
        "maxArea": requests.MAX_AREA,
        "tiles": [{"width": TILE, "scaleFactors": [2**rank for rank in range(levels + 1)]}],
        "extraFormats": ["webp"],
        "extraQualities": ["color", "gray", "bitonal"],
        "extraFeatures": ["mirroring"],
    }
    return json_ld(request, "http://iiif.io/api/image/3/context.json", document)


@require_safe
def image(request: HttpRequest, digest: str, **parameters: str) -> HttpResponse:
    found, is_public = _found(request, digest)
    response = picture_of(found, **parameters)
    return _cached(response, is_public) if response.status_code == 200 else for_any_site(response)


def picture_of(found: Image, **parameters: str) -> HttpResponse:
    try:
        wanted = requests.read_request((found.width, found.height), **parameters)
    except requests.ImageRequestError as error:
        return HttpResponse(f"{error}\n", "text/plain", error.status)
    return HttpResponse(render(found, wanted), requests.FORMATS[wanted.extension])
