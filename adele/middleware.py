"""Security headers, and the reply while the database is down or the disk full."""

import logging
from collections.abc import Callable
from typing import Any

from django.db import InterfaceError, OperationalError
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.http.request import split_domain_port
from django.middleware import security
from django.template.loader import render_to_string
from django.utils.translation import gettext as _

from adele import errors
from dossiers import disk

logger = logging.getLogger(__name__)

_LOOPBACK = ("127.0.0.1", "localhost", "[::1]")
# A page may show the images of any IIIF server, and ask it their size.
_POLICY = (
    "default-src 'self'; img-src * data: blob:; connect-src *; object-src 'none';"
    " base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
)
# TinyMCE, Ace and Swagger UI write style sheets of their own. No page writes a script.
_STYLED_INLINE = ("/admin/", "/api/docs/")


class SecurityMiddleware(security.SecurityMiddleware):
    """Django's, with a Content Security Policy."""

    def process_request(self, request: HttpRequest) -> HttpResponse | None:  # type: ignore[override]
        """Redirect to HTTPS, except on loopback, which has none."""
        if self.redirect and split_domain_port(request.get_host())[0] in _LOOPBACK:
            return None
        return super().process_request(request)

    def process_response(self, request: HttpRequest, response: HttpResponse) -> HttpResponse:
        # A browser's PDF reader would be bound by the policy too, and a 304 replaces what is kept.
        if response.get("Content-Type", "application/pdf") != "application/pdf":
            is_styled = request.path.startswith(_STYLED_INLINE)
            policy = _POLICY + "; style-src 'self' 'unsafe-inline'" * is_styled
            response.headers.setdefault("Content-Security-Policy", policy)
        return super().process_response(request, response)


class OutageMiddleware:
    """Answers 503, with a time to retry, while the database is down; 507 if the disk is full."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self._get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        return self._get_response(request)

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if disk.is_full(error):
            return errors.full_disk(request)
        if not isinstance(error, OperationalError | InterfaceError):
            return None
        logger.error("The database did not answer: %s", error)
        later: dict[str, Any] = {"status": 503, "headers": {"Retry-After": "5"}}
        if request.path.startswith("/api/"):
            return JsonResponse({"detail": _("The album is unavailable")}, **later)
        return HttpResponse(render_to_string("503.html"), **later)
