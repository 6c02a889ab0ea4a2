"""Health checks for a load balancer."""

from django.db import Error
from django.http import HttpRequest, HttpResponse
from django.views.decorators.cache import never_cache

from dossiers import disk
from dossiers.storage.events import current_stamp


def health(request: HttpRequest) -> HttpResponse:
    return HttpResponse("ok\n", "text/plain")


@never_cache
def ready(request: HttpRequest) -> HttpResponse:
    """A full disk still serves readers, so it fails the check only for who asks `?writes`."""
    try:
        current_stamp()
    except Error:
        return HttpResponse("The database does not answer.\n", "text/plain", 503)
    if disk.has_no_room():
        status = 503 if "writes" in request.GET else 200
        return HttpResponse(f"Readers only. {disk.FULL}\n", "text/plain; charset=utf-8", status)
    return HttpResponse("ready\n", "text/plain")
