import re
from collections.abc import Callable, Sequence
from functools import wraps
from typing import Any
from urllib.parse import quote

from django.conf import settings
from django.core.paginator import InvalidPage, Paginator
from django.db.models import Count, QuerySet
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.views.decorators.http import require_safe

from dossiers.history.citations import dossier_url
from dossiers.models import Dossier
from dossiers.records import DossierRecord
from dossiers.storage.fetching import with_contents
from dossiers.storage.snapshots import record_of
from exports.addresses import absolute
from exports.dts.documents import excerpt, whole_document
from exports.dts.units import Unit, stretch, units_of, written_lines_of
from exports.dublin_core import dublin_core
from exports.tei import MEDIA_TYPE
from vocabularies.models import Collection

Json = dict[str, Any]

_PAGE_SIZE = 100
_PARAMETERS = {
    "collection": ("id", "page,nav"),
    "navigation": ("resource", "ref,start,end,down,tree,page"),
    "document": ("resource", "ref,start,end,tree,mediaType"),
}
_LINES = "lines"
_UNITS = {"": units_of, _LINES: written_lines_of}  # by the identifier of their tree
_URI = re.compile(r"https?://\S+")


def _tree(*cite_types: str) -> Json:
    below = [{"@type": "CiteStructure", "citeType": each} for each in cite_types]
    text = {"@type": "CiteStructure", "citeType": "text", "citeStructure": below}
    return {"@type": "CitationTree", "citeStructure": [text]}


_TREES = [
    _tree("line", "item"),
    _tree("line")
    | {"identifier": _LINES, "description": "The lines as the dossier's page numbers them."},
]


class _RefusalError(Exception):
    """Its arguments are a status and a sentence."""


def _endpoint(
    view: Callable[[HttpRequest], Json | HttpResponse],
) -> Callable[[HttpRequest], HttpResponse]:
    @require_safe
    @wraps(view)
    def answering(request: HttpRequest) -> HttpResponse:
        try:
            reply = view(request)
        except _RefusalError as refusal:
            return JsonResponse(
                {"statusCode": refusal.args[0], "description": refusal.args[1]},
                status=refusal.args[0],
            )
        if isinstance(reply, HttpResponse):
            return reply
        head = {"@context": "https://dtsapi.org/context/v1.0.json", "dtsVersion": "1.0"}
        return JsonResponse(head | reply, content_type="application/ld+json")

    return answering


def _address(name: str, identifier: str) -> str:
    return f"{absolute(f'exports:dts-{name}')}?{_PARAMETERS[name][0]}={quote(identifier, safe='')}"


def _template(name: str, identifier: str) -> str:
    return f"{_address(name, identifier)}{{&{_PARAMETERS[name][1]}}}"


def _album() -> Json:
    uri = absolute("dossiers:list")
    return {
        "@id": uri,
        "@type": "Collection",
        "title": settings.ADELE_SERIES,
        "totalParents": 0,
        "totalChildren": _collections().count() + Dossier.objects.published().count(),
        "collection": _template("collection", uri),
    }


def _collections() -> QuerySet[Collection]:
    published = Collection.objects.filter(dossiers__is_published=True)
    return published.annotate(size=Count("dossiers")).order_by("code")


def _collection(found: Any) -> Json:
    uri = absolute("dossiers:collection", found.code)
    return {
        "@id": uri,
        "@type": "Collection",
        "title": found.label_fr,
        "totalParents": 1,
        "totalChildren": found.size,
        "collection": _template("collection", uri),
    }


def _resource(number: int | None, title: str, collection: object = None) -> Json:
    """The act of a collection has two parents: every dossier is also a member of the album."""
    uri = dossier_url(number)
    return {
        "@id": uri,
        "@type": "Resource",
        "title": title,
        "totalParents": 2 if collection else 1,
        "totalChildren": 0,
        **{name: _template(name, uri) for name in _PARAMETERS},
        "download": absolute("exports:tei", number),
        "citationTrees": _TREES,
        "mediaTypes": [MEDIA_TYPE],
    }


def _record(identifier: str | None) -> DossierRecord:
    """The published dossier that a resource names, by its address or its number."""
    if not identifier:
        raise _RefusalError(400, "Name a resource.")
    number = re.fullmatch("([0-9]{1,9})/?", identifier.removeprefix(absolute("dossiers:list")))
    if number and (
        dossier := with_contents(Dossier.objects.published()).filter(number=number[1]).first()
    ):
        return record_of(dossier, public=True)
    raise _RefusalError(404, "There is no such resource.")


@_endpoint
def entry(request: HttpRequest) -> Json:
    templates = {
        name: f"{absolute(f'exports:dts-{name}')}{{?{','.join(each)}}}"
        for name, each in _PARAMETERS.items()
    }
    return {"@id": absolute("exports:dts"), "@type": "EntryPoint", **templates}


@_endpoint
def collection(request: HttpRequest) -> Json:
    album, direction = _album(), request.GET.get("nav", "children")
    if direction not in ("children", "parents"):
        raise _RefusalError(400, "nav is children or parents.")
    wanted, dossiers = request.GET.get("id") or album["@id"], Dossier.objects.published()
    collections = {each.code: _collection(each) for each in _collections()}
    if wanted == album["@id"]:
        if direction == "parents":
            return album | {"member": []}
        return _with_members(request, album, dossiers, list(collections.values()))
    for code, found in collections.items():
        if wanted == found["@id"]:
            acts = dossiers.filter(collection__code=code).in_collection_order()
            is_upwards = direction == "parents"
            return (
                found | {"member": [album]} if is_upwards else _with_members(request, found, acts)
            )
    record = _record(wanted)
    found = _resource(record.number, record.plain_title, record.collection)
    found["dublinCore"] = {name: _values(name, each) for name, each in dublin_core(record).items()}
    if direction == "parents":
        found["member"] = [
            album,
            *([collections[record.collection.code]] if record.collection else []),
        ]
    return found


def _values(name: str, values: list[str]) -> list[str] | list[Json]:
    """An element's values as DTS allows them: all URIs, or each with its language.

    `zxx` is BCP 47's tag for what is in no language.
    """
    if all(map(_URI.fullmatch, values)):
        return values
    language = {"date": "zxx", "language": "zxx", "type": "en"}.get(name, "fr")
    return [{"lang": "zxx" if _URI.fullmatch(each) else language, "value": each} for each in values]


def _with_members(
    request: HttpRequest, parent: Json, dossiers: QuerySet[Dossier], first: Sequence[Json] = ()
) -> Json:
    """The collection with the members in `first`, then its dossiers.

    It is paged only if a page is asked for, since ThunderDots follows no link to a next one.
    """
    rows = dossiers.values_list("number", "plain_title", "collection")
    if "page" not in request.GET:
        return parent | {"member": [*first, *(_resource(*each) for each in rows)]}
    paginator = Paginator(rows, _PAGE_SIZE)
    try:
        page = paginator.page(request.GET["page"])
    except InvalidPage as error:
        raise _RefusalError(404, "There is no such page.") from error
    if page.has_other_pages():
        numbers = {
            "@id": page.number,
            "first": 1,
            "previous": page.number - 1,
            "next": page.number + 1,
            "last": paginator.num_pages,
        }
        links = {
            name: f"{_address('collection', parent['@id'])}&page={each}"
            for name, each in numbers.items()
            if each in paginator.page_range
        }
        parent["view"] = {"@type": "Pagination", **links}
    members = [*(first if page.number == 1 else ()), *(_resource(*each) for each in page)]
    return parent | {"member": members}


def _references(request: HttpRequest) -> list[str]:
    """The names of the parameters that cite a unit."""
    names = [name for name in ("ref", "start", "end") if request.GET.get(name)]
    if names not in ([], ["ref"], ["start", "end"]):
        raise _RefusalError(400, "Give either ref, or both start and end.")
    return names


def _cited(request: HttpRequest, record: DossierRecord) -> tuple[list[Unit], dict[str, Unit]]:
    """All the units of the tree that is asked for, and the one that each parameter names."""
    names, tree = _references(request), request.GET.get("tree", "")
    if tree not in _UNITS:
        raise _RefusalError(404, f"There is no such tree. Give none, or {_LINES}.")
    units = list(_UNITS[tree](record))
    known = {unit.identifier: unit for unit in units}
    if any(request.GET[name] not in known for name in names):
        raise _RefusalError(404, "The tree has no such unit.")
    named = {name: known[request.GET[name]] for name in names}
    if "start" in named and not stretch(units, named["start"], named["end"]):
        raise _RefusalError(400, "start comes after end.")
    return units, named


def _described(unit: Unit) -> Json:
    return {
        "identifier": unit.identifier,
        "@type": "CitableUnit",
        "level": unit.level,
        "parent": unit.parent,
        "citeType": unit.cite_type,
    }


@_endpoint
def navigation(request: HttpRequest) -> Json:
    record = _record(request.GET.get("resource"))
    units, named = _cited(request, record)
    down = request.GET.get("down", "")
    if (
        not re.fullmatch("-1|[0-9]{0,4}", down)
        or not (down or named)
        or (down == "0" and "ref" not in named)
    ):
        raise _RefusalError(400, "Give a unit, or down: -1, a depth, or 0 with ref.")
    reply = {
        "@id": settings.ADELE_SITE_URL + request.get_full_path(),
        "@type": "Navigation",
        "resource": _resource(record.number, record.plain_title, record.collection),
        **{name: _described(unit) for name, unit in named.items()},
    }
    if down:
        reply["member"] = list(map(_described, _members(units, list(named.values()), int(down))))
    return reply


def _members(units: list[Unit], named: list[Unit], down: int) -> list[Unit]:
    if down == 0 and named:
        return [unit for unit in units if unit.parent == named[0].parent]
    within = stretch(units, named[0], named[-1]) if named else units
    top = max((unit.level for unit in named), default=0)
    return [unit for unit in within if down < 0 or unit.level <= top + down]


@_endpoint
def document(request: HttpRequest) -> HttpResponse:
    record = _record(request.GET.get("resource"))
    if request.GET.get("mediaType", MEDIA_TYPE).replace(" ", "+") != MEDIA_TYPE:
        raise _RefusalError(404, f"The only media type is {MEDIA_TYPE}.")
    if _references(request):
        units, named = _cited(request, record)
        ends = list(named.values())
        content = excerpt(record, stretch(units, ends[0], ends[-1]), units)
    else:  # here alone, `tree` must have no effect
        content = whole_document(record)
    link = f'<{_address("collection", dossier_url(record.number))}>; rel="collection"'
    return HttpResponse(content, f"{MEDIA_TYPE}; charset=utf-8", headers={"Link": link})
