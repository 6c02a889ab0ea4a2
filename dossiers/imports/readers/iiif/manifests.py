"""Reads IIIF Presentation 2 and 3. Only what the document says is read: no server is contacted."""

import json
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from dossiers import markup
from dossiers.markup import Shape, values
from dossiers.messages import InputError, Notices
from dossiers.messages import gettext_noop as _
from dossiers.records.remote_images import RemoteImage
from vocabularies.spelling import fold
from vocabularies.spreadsheets import decode

_REGION = re.compile(r"(?:xywh=(?:pixel:)?)?((?:pct:)?[0-9.]+(?:,[0-9.]+){3}|square)")


@dataclass(frozen=True)
class Canvas:
    """One page of a manifest. Its size is not read: in the album's manifests it is false."""

    image: RemoteImage
    label: str = ""
    rights: str = ""
    attribution: str = ""


@dataclass(frozen=True)
class Manifest:
    id: str
    label: str
    canvases: tuple[Canvas, ...]
    metadata: Mapping[str, str] = field(default_factory=dict)  # by folded label, in any language


def parse_json(data: bytes) -> Any:
    try:
        return json.loads(decode(data))
    except json.JSONDecodeError as error:
        raise InputError(
            _("The JSON is not well formed (%(cause)s)."), line=error.lineno, cause=error.msg
        ) from error
    except (ValueError, RecursionError) as error:
        raise InputError(_("The JSON is not well formed (%(cause)s)."), cause=error) from error


def is_manifest(document: Any) -> bool:
    return _type(document) == "Manifest"


def is_collection(document: Any) -> bool:
    return _type(document) == "Collection"


def members_of(collection: Any) -> list[str]:
    """The addresses of its manifests, of the collections that it holds, and of its next page."""
    names = ("items", "members", "manifests", "collections", "first", "next")
    addresses = (_id(member) for name in names for member in _all(collection, name))
    return list(dict.fromkeys(filter(None, addresses)))


def read_manifest(document: Any, notices: Notices) -> Manifest:
    given = _all(_first(document, "sequences"), "canvases") or _all(document, "items")
    canvases = []
    for canvas in given:
        images = list(_images(canvas))
        if len(images) != 1:
            notices.add(
                _("Of a canvas that has several images, the first was taken.")
                if images
                else _("Canvases that have no image were left out.")
            )
        if images:
            rights, attribution = (
                read(canvas) or read(document) for read in (_rights, _attribution)
            )
            canvases.append(
                Canvas(images[0], _plain(_get(canvas, "label"))[:300], rights, attribution)
            )
    if not canvases:
        raise InputError(_("This manifest has no image."))
    metadata = {
        fold(label): _plain(_get(entry, "value"))
        for entry in reversed(_all(document, "metadata"))
        for label in _strings(_get(entry, "label"))
    }
    return Manifest(_id(document), _plain(_get(document, "label")), tuple(canvases), metadata)


def _rights(node: Any) -> str:
    return _plain(_get(node, "license", "rights"))[:1000]


def _attribution(node: Any) -> str:
    return _plain(_get(node, "attribution") or _get(_first(node, "requiredStatement"), "value"))[
        :2000
    ]


def _images(canvas: Any) -> Iterator[RemoteImage]:
    annotations = _all(canvas, "images") or [
        each for page in _all(canvas, "items") for each in _all(page, "items")
    ]
    for annotation in annotations:
        for body in _all(annotation, "resource", "body"):
            for choice in (
                (*_all(body, "default"), *_all(body, "item", "items"))
                if _type(body) == "Choice"
                else [body]
            ):
                if image := _image(choice):
                    yield image


def _image(body: Any) -> RemoteImage | None:
    region = "full"
    if _type(body) == "SpecificResource":
        found = _REGION.fullmatch(_text(_get(_first(body, "selector"), "region", "value")))
        region, body = found[1] if found else region, _first(body, "source", "full")
    if _type(body) not in ("Image", ""):
        return None
    for service in _all(body, "service"):
        if (address := _id(service).removesuffix("/info.json").rstrip("/")) and (
            version := _version(service)
        ):
            return RemoteImage.served_by(address, version, region)
    return RemoteImage(address) if (address := _id(body)) else None


def _version(service: Any) -> int | None:
    """The service's version of the Image API. None for a service of another kind."""
    said = " ".join(
        _strings([_get(service, name) for name in ("type", "@type", "@context", "profile")])
    )
    if found := re.search(r"(?:ImageService|api/image/|image-api/)([123])", said):
        return int(found[1])
    return 2 if not said or "level" in said else None


def _get(node: Any, *names: str) -> Any:
    return (
        next((node[name] for name in names if name in node), None)
        if isinstance(node, dict)
        else None
    )


def _all(node: Any, *names: str) -> list[Any]:
    """The property as a list: IIIF allows a list, or its one item, nearly everywhere."""
    value = _get(node, *names)
    return value if isinstance(value, list) else [value] if value else []


def _first(node: Any, *names: str) -> Any:
    return next(iter(_all(node, *names)), None)


def _type(node: Any) -> str:
    return _text(_get(node, "@type", "type")).rpartition(":")[2]


def _id(node: Any) -> str:
    address = values.url(node if isinstance(node, str) else _text(_get(node, "@id", "id"))) or ""
    return address if address.lower().startswith("http") else ""


def _strings(value: Any) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, list | dict):
        members = (
            value
            if isinstance(value, list)
            else [value["@value"]]
            if "@value" in value
            else value.values()
        )
        for member in members:
            yield from _strings(member)


def _text(value: Any) -> str:
    """The value's text: in French, else in no language, else in English, else the first."""
    if isinstance(value, list):  # version 2
        languages: dict[str, list[Any]] = {}
        for each in value:
            languages.setdefault(str(_get(each, "@language") or "none"), []).append(each)
        value = languages
    if isinstance(value, dict) and "@value" not in value:
        ranks = {"fr": 0, "none": 1, "en": 2}
        value = value.get(
            min(value, key=lambda code: ranks.get(code.partition("-")[0], 3), default=None)
        )
    return " ; ".join(_strings(value))


def _plain(value: Any) -> str:
    """The value's text, without the tags of any HTML."""
    text = _text(value).strip()
    is_html = re.search(r"</\w+>|<br\b|^<\w.*>$", text, re.DOTALL)
    return markup.plain_line(
        markup.html_to_tei(text, Shape.LINE).tei if is_html else markup.text_to_tei(text)
    )
