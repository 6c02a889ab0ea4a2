"""OAI-PMH 2.0."""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from datetime import UTC, datetime
from typing import Any
from urllib.parse import urlsplit

from django.conf import settings
from django.db.models import Min, QuerySet
from django.db.models.signals import pre_save
from django.dispatch import receiver
from django.http import HttpRequest, HttpResponse
from django.utils import timezone
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods
from lxml import etree

from dossiers.models import Dossier, Imprint, Publication
from dossiers.storage.fetching import with_contents
from dossiers.storage.snapshots import record_of
from exports.addresses import absolute
from exports.dublin_core import dublin_core
from exports.tei import serialised
from vocabularies.models import Collection
from vocabularies.spelling import characters

Element = etree._Element
Arguments = dict[str, str]

PAGE_SIZE = 50
_OAI, _OAI_DC = (
    "http://www.openarchives.org/OAI/2.0/",
    "http://www.openarchives.org/OAI/2.0/oai_dc/",
)
_DC, _XSI = "http://purl.org/dc/elements/1.1/", "http://www.w3.org/2001/XMLSchema-instance"
_TIME = "%Y-%m-%dT%H:%M:%SZ"
_TOKEN = re.compile(r"([^,]*),([^,]*),([0-9]{1,9})(?:,(\w+))?")


class _ProtocolError(Exception):
    """Its arguments are the protocol's code, and a sentence."""


def _add(parent: Element, tag: str, text: str = "", /, **attributes: str) -> Element:
    element = etree.SubElement(parent, f"{{{_OAI}}}{tag}", attributes)
    element.text = text or None
    return element


def _stamp(time: datetime) -> str:
    return time.astimezone(UTC).strftime(_TIME)


def _host() -> str:
    return str(urlsplit(settings.ADELE_SITE_URL).hostname)


@csrf_exempt
@require_http_methods(["GET", "HEAD", "POST"])
def endpoint(request: HttpRequest) -> HttpResponse:
    given = request.POST if request.method == "POST" else request.GET
    root = etree.Element(
        f"{{{_OAI}}}OAI-PMH",
        {f"{{{_XSI}}}schemaLocation": f"{_OAI} {_OAI}OAI-PMH.xsd"},
        nsmap={None: _OAI, "xsi": _XSI},
    )
    _add(root, "responseDate", _stamp(timezone.now()))
    echo = _add(root, "request", absolute("exports:oai"))
    try:
        arguments = _checked(dict(given.lists()))
        echo.attrib.update(arguments)
        reply = etree.Element(f"{{{_OAI}}}{arguments['verb']}")
        _VERBS[arguments["verb"]][0](reply, arguments)
        root.append(reply)
    except _ProtocolError as error:
        if error.args[0] == "badArgument":
            echo.attrib.clear()
        _add(root, "error", error.args[1], code=error.args[0])
    return HttpResponse(serialised(root), "text/xml; charset=utf-8")


@receiver(pre_save, sender=Imprint)
def restamp_for_new_licence(instance: Imprint, raw: bool, **kwargs: Any) -> None:
    """The licence is in every record, and harvesters fetch again only those with a new date."""
    if not raw and instance.licence != Imprint.current().licence:
        public = Publication.objects.filter(is_withdrawn=False)
        public.update(changed_at=timezone.now().replace(microsecond=0))


def _checked(given: dict[str, list[str]]) -> Arguments:
    verbs = given.get("verb", [])
    if len(verbs) != 1 or verbs[0] not in _VERBS:
        raise _ProtocolError("badVerb", f"Give one verb of: {', '.join(_VERBS)}.")
    _answer, required, optional = _VERBS[verbs[0]]
    names = given.keys() - {"verb"}
    resumes = names == {"resumptionToken"} and verbs[0] in (
        "ListIdentifiers",
        "ListRecords",
        "ListSets",
    )
    if any(len(values) > 1 for values in given.values()) or not (
        resumes or required <= names <= required | optional
    ):
        raise _ProtocolError(
            "badArgument", f"Required, once each: {sorted(required)}. Optional: {sorted(optional)}."
        )
    return {name: characters(values[0]) for name, values in given.items()}


def _identify(reply: Element, arguments: Arguments) -> None:
    earliest = Publication.objects.aggregate(first=Min("changed_at"))["first"]
    facts = {
        "repositoryName": settings.ADELE_SERIES,
        "baseURL": absolute("exports:oai"),
        "protocolVersion": "2.0",
        "adminEmail": Imprint.current().contact or f"postmaster@{_host()}",
        "earliestDatestamp": _stamp(earliest or timezone.now()),
        "deletedRecord": "persistent",
        "granularity": "YYYY-MM-DDThh:mm:ssZ",
    }
    for name, text in facts.items():
        _add(reply, name, text)


def _formats(reply: Element, arguments: Arguments) -> None:
    if "identifier" in arguments:
        _named(arguments["identifier"])
    offered = _add(reply, "metadataFormat")
    for name, text in (
        ("metadataPrefix", "oai_dc"),
        ("schema", f"{_OAI}oai_dc.xsd"),
        ("metadataNamespace", _OAI_DC),
    ):
        _add(offered, name, text)


def _sets(reply: Element, arguments: Arguments) -> None:
    """Each collection that has had a published act is a set."""
    if "resumptionToken" in arguments:
        raise _ProtocolError("badResumptionToken", "This token did not come from here.")
    _check_there_are_sets()
    for collection in _collections():
        described = _add(reply, "set")
        _add(described, "setSpec", collection.code)
        _add(described, "setName", collection.label_fr)


def _collections() -> QuerySet[Collection]:
    return Collection.objects.filter(code__in=Publication.objects.values("collection"))


def _check_there_are_sets() -> None:
    if not _collections().exists():
        raise _ProtocolError("noSetHierarchy", "The album has no sets.")


def _record(reply: Element, arguments: Arguments) -> None:
    _check_format(arguments)
    _write_records(reply, [_named(arguments["identifier"])])


def _list(reply: Element, arguments: Arguments) -> None:
    """One page of a list. Its token holds the bounds, the last number and the set."""
    if "resumptionToken" in arguments:
        token = _TOKEN.fullmatch(arguments["resumptionToken"])
        if not token or any(bound and not _time(bound, "") for bound in token.groups()[:2]):
            raise _ProtocolError("badResumptionToken", "This token did not come from here.")
        since, until, after, within = token[1], token[2], int(token[3]), token[4]
    else:
        since, until, after = arguments.get("from", ""), arguments.get("until", ""), 0
        _check_format(arguments)
        if (within := arguments.get("set")) is not None:
            _check_there_are_sets()
    rows = Publication.objects.filter(**_bounds(since, until))
    rows = rows if within is None else rows.filter(collection=within).exclude(collection="")
    page = list(rows.filter(number__gt=after)[: PAGE_SIZE + 1])
    if not page:
        raise _ProtocolError("noRecordsMatch", "No dossier changed in that time.")
    if arguments["verb"] == "ListRecords":
        _write_records(reply, page[:PAGE_SIZE])
    else:
        for each in page[:PAGE_SIZE]:
            _write_header(reply, each)
    if after or len(page) > PAGE_SIZE:
        following = f"{since},{until},{page[PAGE_SIZE - 1].number}" if len(page) > PAGE_SIZE else ""
        following += f",{within}" if following and within else ""
        _add(reply, "resumptionToken", following, completeListSize=str(rows.count()))


def _time(text: str, time_of_day: str) -> datetime | None:
    with suppress(ValueError):
        if re.fullmatch(r"[0-9]{4}(-[0-9]{2}){2}(T[0-9:]{8}Z)?", text):
            whole_text = text if "T" in text else f"{text}T{time_of_day or '00:00:00'}Z"
            return datetime.strptime(whole_text, _TIME).replace(tzinfo=UTC)
    return None


def _bounds(since: str, until: str) -> dict[str, datetime]:
    first, last = _time(since, "00:00:00"), _time(until, "23:59:59")
    if (
        (since and not first)
        or (until and not last)
        or (first and last and (len(since) != len(until) or first > last))
    ):
        raise _ProtocolError(
            "badArgument", "Give from and until in order, both as days or both as UTC times."
        )
    return {
        name: time for name, time in (("changed_at__gte", first), ("changed_at__lte", last)) if time
    }


def _check_format(arguments: Arguments) -> None:
    if arguments["metadataPrefix"] != "oai_dc":
        raise _ProtocolError("cannotDisseminateFormat", "The only format is oai_dc.")


def _named(identifier: str) -> Publication:
    number = re.fullmatch(rf"oai:{re.escape(_host())}:([0-9]{{1,9}})", identifier)
    if number and (found := Publication.objects.filter(number=number[1]).first()):
        return found
    raise _ProtocolError("idDoesNotExist", "No dossier has this identifier.")


def _write_header(parent: Element, publication: Publication) -> None:
    header = _add(parent, "header", **({"status": "deleted"} if publication.is_withdrawn else {}))
    _add(header, "identifier", f"oai:{_host()}:{publication.number}")
    _add(header, "datestamp", _stamp(publication.changed_at))
    if publication.collection:
        _add(header, "setSpec", publication.collection)


def _write_records(parent: Element, publications: Sequence[Publication]) -> None:
    dossiers = with_contents(Dossier.objects.published()).in_bulk(
        [each.number for each in publications], field_name="number"
    )
    imprint = Imprint.current()
    for publication in publications:
        _write_header(record := _add(parent, "record"), publication)
        if dossier := dossiers.get(publication.number):
            location = {f"{{{_XSI}}}schemaLocation": f"{_OAI_DC} {_OAI}oai_dc.xsd"}
            core = etree.SubElement(
                _add(record, "metadata"),
                f"{{{_OAI_DC}}}dc",
                location,
                nsmap={"oai_dc": _OAI_DC, "dc": _DC},
            )
            for name, values in dublin_core(record_of(dossier, public=True), imprint).items():
                for value in values:
                    etree.SubElement(core, f"{{{_DC}}}{name}").text = value


# With the arguments that each requires, and those that it allows.
_VERBS: dict[str, tuple[Callable[[Element, Arguments], None], set[str], set[str]]] = {
    "Identify": (_identify, set(), set()),
    "ListMetadataFormats": (_formats, set(), {"identifier"}),
    "ListSets": (_sets, set(), set()),
    "GetRecord": (_record, {"identifier", "metadataPrefix"}, set()),
    "ListIdentifiers": (_list, {"metadataPrefix"}, {"from", "until", "set"}),
    "ListRecords": (_list, {"metadataPrefix"}, {"from", "until", "set"}),
}
