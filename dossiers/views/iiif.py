"""How IIIF documents are sent."""

from typing import Any

from django.http import HttpRequest, HttpResponse, JsonResponse


def for_any_site(response: HttpResponse) -> HttpResponse:
    """Allow any origin, even if the request names none, so that a shared cache has one reply."""
    response["Access-Control-Allow-Origin"] = "*"
    return response


def json_ld(request: HttpRequest, context: str, document: dict[str, Any]) -> HttpResponse:
    is_plain = request.headers.get("Accept") == "application/json"
    response = JsonResponse(
        {"@context": context, **document},
        content_type="application/json" if is_plain else f'application/ld+json;profile="{context}"',
        json_dumps_params={"ensure_ascii": False},
        headers={"Vary": "Accept"},
    )
    return for_any_site(response)
