"""Asks the site's own views, as an anonymous reader, so that nothing private can be copied."""

from urllib.parse import urlsplit

from django.conf import settings
from django.contrib.auth.models import AnonymousUser
from django.http import Http404, HttpRequest
from django.test import RequestFactory
from django.urls import resolve


def request_for(url: str) -> HttpRequest:
    request = RequestFactory().get(url, headers={"host": urlsplit(settings.ADELE_SITE_URL).netloc})
    request.user = AnonymousUser()
    return request


def fetch(url: str) -> bytes | None:
    """What the site gives at this address, after any redirection. None if it has nothing there."""
    request = request_for(url)
    view, args, kwargs = resolve(request.path)
    try:
        response = view(request, *args, **kwargs)
    except Http404:
        return None
    if response.has_header("Location"):
        return fetch(response["Location"])
    return bytes(response.content) if response.status_code == 200 else None
