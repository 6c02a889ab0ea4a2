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
from lxml import etree

from dossiers.history.citations import dossier_url
from dossiers.markup import tei
from dossiers.markup.tei import TEI_NAMESPACE
from dossiers.models import Dossier
from dossiers.records import DossierRecord
from dossiers.storage.fetching import with_contents
from dossiers.storage.snapshots import record_of
from exports.addresses import absolute
from exports.dts.units import Unit, stretch, units_of
from exports.dublin_core import dublin_core
from exports.tei import MEDIA_TYPE, export_tei, serialised
from exports.tei.elements import add
from exports.tei.header import header
from vocabularies.models import Collection

Json = dict[str, Any]

_NAMESPACE = "https://w3id.org/api/dts#"
_PAGE_SIZE = 100
_PARAMETERS = {
    "collection": ("id", "page,nav"),
    "navigation": ("resource", "ref,start,end,down,tree,page"),
    "document": ("resource", "ref,start,end,tree,mediaType"),
}
_TREE = {
    "@type": "CitationTree",
    "citeStructure": [
        {
            "@type": "CiteStructure",
            "citeType": "text",
            "citeStructure": [{"@type": "CiteStructure", "citeType": "line"}],
        }
    ],
}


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
        "citationTrees": [_TREE],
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
    found["dublinCore"] = dublin_core(record)
    if direction == "parents":
        found["member"] = [
            album,
            *([collections[record.collection.code]] if record.collection else []),
        ]
    return found


def _with_members(
    request: HttpRequest, parent: Json, dossiers: QuerySet[Dossier], first: Sequence[Json] = ()
) -> Json:
    """The collection with one page of its dossiers. The members in `first` open the first page."""
    paginator = Paginator(dossiers.values_list("number", "plain_title", "collection"), _PAGE_SIZE)
    try:
        page = paginator.page(request.GET.get("page", 1))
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


def _named_units(request: HttpRequest, units: list[Unit]) -> dict[str, Unit]:
    names = [name for name in ("ref", "start", "end") if request.GET.get(name)]
    if names not in ([], ["ref"], ["start", "end"]):
        raise _RefusalError(400, "Give either ref, or both start and end.")
    known = {unit.identifier: unit for unit in units}
    if request.GET.get("tree") or any(request.GET[name] not in known for name in names):
        raise _RefusalError(404, "The resource has no such tree or unit.")
    named = {name: known[request.GET[name]] for name in names}
    if "start" in named and not stretch(units, named["start"], named["end"]):
        raise _RefusalError(400, "start comes after end.")
    return named


def _described(unit: Unit) -> Json:
    return {
        "identifier": unit.identifier,
        "@type": "CitableUnit",
        "level": unit.level,
        "parent": unit.parent,
        "citeType": "line" if unit.parent else "text",
    }


@_endpoint
def navigation(request: HttpRequest) -> Json:
    record = _record(request.GET.get("resource"))
    units = list(units_of(record))
    named, down = _named_units(request, units), request.GET.get("down", "")
    if (
        not re.fullmatch("-1|[0-9]{0,4}", down)
        or not (down or named)
        or (down == "0" and "ref" not in named)
    ):
        raise _RefusalError(400, "Give a unit, or down: -1, a depth, or 0 with ref.")
    reply = {
        "@id": settings.ADELE_SITE_URL + request.get_full_path(),
        "@type": "Navigation",
        "resource": _resource(record.number, record.plain_title),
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
    units = list(units_of(record))
    named = list(_named_units(request, units).values())
    content = (
        _fragment(record, stretch(units, named[0], named[-1])) if named else export_tei(record)
    )
    link = f'<{_address("collection", dossier_url(record.number))}>; rel="collection"'
    return HttpResponse(content, f"{MEDIA_TYPE}; charset=utf-8", headers={"Link": link})


def _fragment(record: DossierRecord, units: list[Unit]) -> bytes:
    root = etree.Element(etree.QName(TEI_NAMESPACE, "TEI"), nsmap={None: TEI_NAMESPACE})
    root.append(header(record))
    wrapper = etree.SubElement(root, etree.QName(_NAMESPACE, "wrapper"), nsmap={"dts": _NAMESPACE})
    texts = {unit.identifier for unit in units if not unit.parent}
    for unit in units:
        if unit.parent and unit.parent in texts:
            continue
        # The last text of a range may be wanted only in part.
        held = [each for each in units if each.parent == unit.identifier]
        is_whole = unit.parent or len(held) == sum(
            each.parent == unit.identifier for each in units_of(record)
        )
        content = (
            unit.content if is_whole else tuple(node for each in held for node in each.content)
        )
        tei.write(
            content,
            wrapper if unit.parent else add(wrapper, "div", type=unit.identifier),
            TEI_NAMESPACE,
        )
    return serialised(root)
