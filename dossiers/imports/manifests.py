"""IIIF manifests. Only what the file says is read: no server is contacted."""

import json
from dataclasses import dataclass
from typing import Any

from dossiers import markup
from dossiers.markup import Shape, values
from dossiers.messages import InputError
from dossiers.messages import gettext_noop as _


@dataclass(frozen=True)
class RemoteImage:
    url: str
    service: str


@dataclass(frozen=True)
class Manifest:
    """Canvas sizes and labels are left out: those of the album's manifests are all false."""

    images: tuple[RemoteImage, ...]
    rights: str
    attribution: str


def parse_json(data: bytes) -> Any:
    try:
        return json.loads(data)
    except json.JSONDecodeError as error:
        raise InputError(
            _("The JSON is not well formed (%(cause)s)."), line=error.lineno, cause=error.msg
        ) from error
    except (UnicodeDecodeError, RecursionError) as error:
        raise InputError(_("The JSON is not well formed (%(cause)s)."), cause=error) from error


def is_manifest(document: Any) -> bool:
    return _text(_get(document, "@type", "type")) in ("sc:Manifest", "Manifest")


def read_manifest(document: Any) -> Manifest:
    canvases = _get(_get(document, "sequences"), "canvases") or _get(document, "items")
    attribution = _get(document, "attribution") or _get(
        _get(document, "requiredStatement"), "value"
    )
    return Manifest(
        images=tuple(map(_image, canvases if isinstance(canvases, list) else [])),
        rights=_plain(_get(document, "license", "rights")),
        attribution=_plain(attribution),
    )


def _image(canvas: Any) -> RemoteImage:
    annotation = _get(canvas, "images") or _get(_get(canvas, "items"), "items")
    resource = _get(annotation, "resource", "body")
    url, service = (
        values.url(_text(_get(each, "@id", "id"))) or ""
        for each in (resource, _get(resource, "service"))
    )
    if not url.startswith("http"):
        raise InputError(_("A canvas of the manifest has no image."))
    return RemoteImage(url, service if service.startswith("http") else "")


def _get(node: Any, *names: str) -> Any:
    """A property of `node`, or of its first item: IIIF allows a list nearly everywhere."""
    node = node[0] if isinstance(node, list) and node else node
    return (
        next((node[name] for name in names if name in node), None)
        if isinstance(node, dict)
        else None
    )


def _text(value: Any) -> str:
    if isinstance(value, dict):
        return _text(value.get("@value") or value.get("fr") or list(value.values()))
    if isinstance(value, list):
        return _text(value[0]) if value else ""
    return value if isinstance(value, str) else ""


def _plain(value: Any) -> str:
    text = _text(value)
    is_html = text.startswith("<") and text.endswith(">")
    return markup.plain_line(
        markup.html_to_tei(text, Shape.LINE).tei if is_html else markup.text_to_tei(text)
    )
