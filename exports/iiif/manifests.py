"""A dossier's manifest, and the album's collection."""

import re

from django.conf import settings
from django.core.paginator import Page

from dossiers.history.citations import dossier_url
from dossiers.images.requests import largest, read_request
from dossiers.markup import plain_line
from dossiers.models import Dossier
from dossiers.models.facsimile import THUMBNAIL_SIZE, image_path, service_path
from dossiers.records import FACSIMILE, DossierRecord, PageRecord
from dossiers.records.remote_images import RemoteImage
from exports.addresses import absolute, iiif_uri, image_uri
from exports.iiif.annotations import Json, annotation, canvas_uri
from exports.tei import MEDIA_TYPE

CONTEXT = "http://iiif.io/api/presentation/3/context.json"

# IIIF takes no other statement of rights, and wants these with `http`.
_RIGHTS = re.compile(
    r"https?(://(?:creativecommons\.org/(?:licenses|publicdomain)|rightsstatements\.org/vocab)/\S*)"
)


def _language_map(text: str) -> Json:
    """A IIIF language map. A value between `<` and `>` is kept from being taken for HTML."""
    return {"fr": [f"{text} " if text.endswith(">") else text]}


def _entry(french: str, english: str, value: str) -> Json:
    return {"label": {"fr": [french], "en": [english]}, "value": _language_map(value)}


def manifest(record: DossierRecord) -> Json:
    title = _language_map(record.plain_title)
    facts = (
        ("Date", "Date", record.date.label),
        (
            "Lieu de conservation",
            "Repository",
            record.institution.label if record.institution else "",
        ),
        ("Cote", "Shelfmark", " ; ".join(each.label for each in record.pressmarks)),
        ("Langue", "Language", ", ".join(each.label for each in record.languages)),
        ("Type d’acte", "Acte type", " ; ".join(each.label for each in record.acte_types)),
    )
    document = {
        "id": iiif_uri(record.number, "manifest.json"),
        "type": "Manifest",
        "label": title,
        "summary": _language_map(plain_line(record.subtitle)) if record.subtitle else None,
        "metadata": [_entry(*fact) for fact in facts if fact[2]],
        **_credits(record.pages),
        "provider": _provider(),
        "thumbnail": _thumbnail(record.pages),
        "homepage": [
            {
                "id": dossier_url(record.number),
                "type": "Text",
                "label": title,
                "format": "text/html",
            }
        ],
        "seeAlso": [
            {"id": absolute("exports:tei", record.number), "type": "Dataset", "format": MEDIA_TYPE}
        ],
        "partOf": [{"id": absolute("exports:collection"), "type": "Collection"}],
        "service": [{"id": iiif_uri(record.number, "search"), "type": "SearchService2"}],
        "items": [_canvas(record, page, rank) for rank, page in enumerate(record.pages, 1)],
    }
    return {name: value for name, value in document.items() if value}


def _provider() -> list[Json]:
    """The publisher, who is identified by the site's home page."""
    home, name = f"{settings.ADELE_SITE_URL}/", _language_map(settings.ADELE_PUBLISHER)
    page = {
        "id": home,
        "type": "Text",
        "label": _language_map(settings.ADELE_SERIES),
        "format": "text/html",
    }
    return [{"id": home, "type": "Agent", "label": name, "homepage": [page]}]


def _thumbnail(pages: tuple[PageRecord, ...]) -> list[Json]:
    """The picture that the list shows: it prefers a local image, then a facsimile."""
    shown = [page for page in pages if image_uri(page)]
    if not shown:
        return []
    page = min(shown, key=lambda page: (not page.digest, page.kind != FACSIMILE))
    if not page.digest:
        small = RemoteImage(page.image_url, page.service_url).at_width(min(page.width, 600))
        return [_image(page) | {"id": small}]
    request = read_request((page.width, page.height), "full", THUMBNAIL_SIZE, "0", "default", "jpg")
    small = settings.ADELE_SITE_URL + image_path(page.digest, THUMBNAIL_SIZE)
    return [_image(page) | {"id": small, "width": request.size[0], "height": request.size[1]}]


def _credits(pages: tuple[PageRecord, ...]) -> Json:
    rights = {page.rights for page in pages}
    known = _RIGHTS.fullmatch(next(iter(rights))) if len(rights) == 1 else None
    words = (text for page in pages for text in (page.attribution, "" if known else page.rights))
    statement = " ; ".join(dict.fromkeys(filter(None, words)))
    credits: Json = {"rights": f"http{known[1]}"} if known else {}
    return credits | (
        {"requiredStatement": _entry("Crédits", "Attribution", statement)} if statement else {}
    )


def _canvas(record: DossierRecord, page: PageRecord, rank: int) -> Json:
    uri = canvas_uri(record, page)
    canvas = {
        "id": uri,
        "type": "Canvas",
        "label": _language_map(page.label or str(rank)),
        "width": page.width,
        "height": page.height,
        **_credits((page,)),
    }
    painting = {
        "id": f"{uri}/image",
        "type": "Annotation",
        "motivation": "painting",
        "body": _image(page),
        "target": uri,
    }
    canvas["items"] = [
        {
            "id": f"{uri}/images",
            "type": "AnnotationPage",
            "items": [painting] if image_uri(page) else [],
        }
    ]
    if page.zones:
        zones = [annotation(record, page, zone) for zone in page.zones]
        canvas["annotations"] = [{"id": f"{uri}/zones", "type": "AnnotationPage", "items": zones}]
    return canvas


def _image(page: PageRecord) -> Json:
    image: Json = {"id": image_uri(page), "type": "Image"}
    if page.digest:
        width, height = largest(page.width, page.height)
        service = {
            "id": settings.ADELE_SITE_URL + service_path(page.digest),
            "type": "ImageService3",
            "profile": "level2",
        }
        return image | {
            "format": "image/jpeg",
            "width": width,
            "height": height,
            "service": [service],
        }
    if page.service_url:
        version = RemoteImage(page.image_url, page.service_url).version
        at = "" if version == 3 else "@"
        image["service"] = [
            {
                f"{at}id": page.service_url,
                f"{at}type": f"ImageService{version}",
                "profile": "level1",
            }
        ]
    return image


def collection(page: "Page[Dossier]", *, is_top: bool) -> Json:
    """One page of the album's collection. Presentation 3 has no paging, so pages are nested."""
    uri, pages = absolute("exports:collection"), page.paginator.page_range

    def part(number: int) -> Json:
        return {
            "id": f"{uri}?page={number}",
            "type": "Collection",
            "label": _language_map(f"{settings.ADELE_SERIES}, {number}"),
        }

    top = {"id": uri, "type": "Collection", "label": _language_map(settings.ADELE_SERIES)}
    provided = {"provider": _provider()}
    if is_top and len(pages) > 1:
        return top | provided | {"items": [part(number) for number in pages]}
    items = [
        {
            "id": iiif_uri(each.number, "manifest.json"),
            "type": "Manifest",
            "label": _language_map(each.plain_title),
        }
        for each in page
    ]
    return (top if is_top else part(page.number) | {"partOf": [top]}) | provided | {"items": items}
