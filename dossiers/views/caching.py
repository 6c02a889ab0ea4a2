"""Caches the pages given to anonymous readers. They never see a draft, so none is cached."""

import hashlib
from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from functools import cache as once
from functools import wraps
from typing import Any

from django.conf import settings
from django.core.cache import cache
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.utils.cache import get_conditional_response, patch_vary_headers
from django.utils.translation import get_language

from dossiers.storage.events import current_stamp
from dossiers.storage.locks import consistent_reads

View = Callable[..., HttpResponseBase]

_LIFETIME = 600  # seconds: only a change of templates waits for it
_LARGEST = 400_000  # bytes


def cache_for_readers(view: View) -> View:
    """Cache the view under the site's latest event, so that any change makes a new key.

    It reads one state of the database, and so never shows half of a change.
    """
    return _cached(view, consistent_reads)


def cache_list_for_readers(view: View) -> View:
    """The same for a list. An older state would make it rebuild the process's catalogue."""
    return _cached(view, nullcontext)


def _cached(view: View, reading: Callable[[], AbstractContextManager[None]]) -> View:
    @wraps(view)
    def cached_view(request: HttpRequest, **kwargs: Any) -> HttpResponseBase:
        is_anonymous = settings.SESSION_COOKIE_NAME not in request.COOKIES
        key = _key(request) if is_anonymous and request.method in ("GET", "HEAD") else None
        if kept := key and cache.get(key):
            response: Any = HttpResponse(kept[0], headers=kept[1])
        else:
            with reading():
                response = view(request, **kwargs)
            if response.status_code != 200 or response.has_header("Cache-Control"):
                return response  # type: ignore[no-any-return]
            response["ETag"] = f'"{hashlib.sha256(response.content).hexdigest()[:20]}"'
            response["Cache-Control"] = "no-cache" if is_anonymous else "no-cache, private"
            patch_vary_headers(response, ["Cookie"])
            if key and len(response.content) <= _LARGEST:
                cache.set(key, (response.content, dict(response.headers)), _LIFETIME)
        return get_conditional_response(request, response["ETag"], response=response) or response

    return cached_view


def _key(request: HttpRequest) -> str:
    asked = f"{_site()} {current_stamp().token} {get_language()} {request.get_full_path()}"
    return f"page:{hashlib.sha256(asked.encode()).hexdigest()}"


@once
def _site() -> str:
    """The release and settings, for the key: a shared cache outlives a change of either."""
    names = ("VERSION", "SITE_URL", "PUBLISHER", "SERIES", "LICENCE_URL")
    return repr([getattr(settings, f"ADELE_{name}") for name in names])
