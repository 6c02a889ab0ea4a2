"""Replies that name their cause: a full disk, or a request that is over a limit."""

import logging
import sys

from django.conf import settings
from django.core.exceptions import RequestDataTooBig, TooManyFieldsSent, TooManyFilesSent
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string
from django.utils.formats import number_format
from django.utils.translation import gettext as _
from django.views import defaults

from dossiers import disk
from dossiers.i18n import translate

logger = logging.getLogger(__name__)


def full_disk(request: HttpRequest) -> HttpResponse:
    logger.error("%s %s: %s", request.method, request.path, disk.FULL)
    for handler in request.upload_handlers:  # a half-spooled file holds the last of the room
        with disk.unless_full():
            handler.upload_interrupted()
    return _reply(request, 507, translate(disk.FULL))


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    if disk.is_full(exception):  # Django takes a session that it cannot save for a deleted one
        return full_disk(request)
    return _reply(request, 400, _cause_of(exception))


def server_error(request: HttpRequest) -> HttpResponse:
    """An upload is spooled to the disk before its view is called, so its fault arrives here."""
    return full_disk(request) if disk.is_full(sys.exception()) else defaults.server_error(request)


def _cause_of(exception: Exception) -> str:
    match exception:
        case TooManyFilesSent():
            cause = _("You may send %(limit)s files at most at once: put them in a ZIP archive.")
            limit = settings.DATA_UPLOAD_MAX_NUMBER_FILES
        case TooManyFieldsSent():
            cause = _("A form may have %(limit)s fields at most.")
            limit = settings.DATA_UPLOAD_MAX_NUMBER_FIELDS
        case RequestDataTooBig():
            cause = _("What is sent at once may weigh %(limit)s MB at most, files apart.")
            limit = settings.DATA_UPLOAD_MAX_MEMORY_SIZE // 2**20
        case _other:
            return _("The server cannot read this request.")
    return cause % {"limit": number_format(limit, force_grouping=True)}


def _reply(request: HttpRequest, status: int, cause: str) -> HttpResponse:
    """JSON for the API and for the pages' scripts, which alone send their token as a header."""
    if request.path.startswith("/api/") or "X-CSRFToken" in request.headers:
        return JsonResponse({"detail": cause}, status=status)
    context = {"cause": cause, "was_sending": request.method == "POST"}
    return HttpResponse(render_to_string(f"{status}.html", context), status=status)
