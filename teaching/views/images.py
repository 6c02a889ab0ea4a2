"""An assignment's images, for its class alone: they may be those of a draft."""

from typing import Any

from django.db.models import Q
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.utils.cache import patch_cache_control
from django.views.decorators.http import require_safe

from dossiers.models import Image
from dossiers.records import PageRecord
from dossiers.records.remote_images import RemoteImage
from dossiers.views import images
from teaching.models import Assignment
from teaching.views import access

_WIDTH = 2000  # pixels
_LIFETIME = 600  # seconds


def service_path(assignment: Assignment, page: PageRecord) -> str:
    return reverse("teaching:image-info", args=[assignment.pk, page.key]).removesuffix("/info.json")


def picture_url(assignment: Assignment, page: PageRecord) -> str:
    if page.digest:
        return f"{service_path(assignment, page)}/full/{min(page.width, _WIDTH)},/0/default.jpg"
    return RemoteImage(page.image_url, page.service_url).at_width(min(page.width, _WIDTH))


def pages_for_scripts(assignment: Assignment) -> list[dict[str, Any]]:
    """As `static/js/viewer/stage.js` takes them."""
    return [
        {
            "key": page.key,
            "width": page.width,
            "height": page.height,
            "provisional": page.provisional,
            "service": service_path(assignment, page) if page.digest else page.service_url,
            "url": picture_url(assignment, page) if page.digest else page.image_url,
        }
        for page in assignment.material.pages
    ]


def _found(request: HttpRequest, assignment: int, key: int) -> Image:
    student = access.student_of(request)
    own = (
        access.opened_to(student)
        if student
        else Assignment.objects.filter(classroom__in=access.taught_by(request))
    )
    # An archive may have asked for its version to be withdrawn.
    shown = own.filter(Q(version=None) | Q(version__withdrawn_at=None), pk=assignment)
    for pages in shown.values_list("stored_material__pages", flat=True):
        for page in (each for each in pages if each["key"] == key):
            return get_object_or_404(Image, digest=page["digest"])
    raise Http404


@access.logged_in
@require_safe
def info(request: HttpRequest, assignment: int, page: int) -> HttpResponse:
    return images.info_of(
        request, _found(request, assignment, page), request.path.removesuffix("/info.json")
    )


@access.logged_in
@require_safe
def image(request: HttpRequest, assignment: int, page: int, **parameters: str) -> HttpResponse:
    response = images.picture_of(_found(request, assignment, page), **parameters)
    patch_cache_control(response, private=True, max_age=_LIFETIME)
    return response
