"""Downloads: of one dossier, of a selection, of a vocabulary."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase, StreamingHttpResponse
from django.shortcuts import get_object_or_404
from django.utils import timezone, translation
from django.utils.cache import add_never_cache_headers
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from dossiers.history.citations import Citation
from dossiers.history.restoring import record_in, with_todays_people
from dossiers.i18n import explain
from dossiers.models import Dossier, Version
from dossiers.records import DossierRecord
from dossiers.search.criteria import Criteria
from dossiers.search.selection import Selection
from dossiers.storage.fetching import get_dossier_or_404, in_batches, with_contents
from dossiers.storage.snapshots import record_of
from dossiers.views.caching import cache_for_readers
from exports import citations, tables, vocabularies
from exports.archives import article_files, zipped
from exports.article.handout import PARTS, handout, has_any, stored_handout
from exports.article.profiles import PROFILES, export_profile
from exports.tei import MEDIA_TYPE, export_tei
from exports.versions import public_tei
from exports.word import MEDIA_TYPE as WORD
from exports.word import MOST_DOSSIERS, export_word
from vocabularies.models import PUBLIC_VOCABULARIES, SpeechPartType
from vocabularies.spreadsheets import csv_lines

_TEI, _CSV = f"{MEDIA_TYPE}; charset=utf-8", "text/csv; charset=utf-8"


def _download(
    content: bytes | Iterable[bytes], media_type: str, name: str, *, is_public: bool = True
) -> HttpResponseBase:
    headers = {
        "Content-Type": media_type,
        "Content-Disposition": content_disposition_header(not name.endswith(".pdf"), name),
    }
    response = (HttpResponse if isinstance(content, bytes) else StreamingHttpResponse)(
        content, headers=headers
    )
    if not is_public:
        add_never_cache_headers(response)
    return response


def _refusal(cause: str) -> HttpResponse:
    return HttpResponse(f"{cause}\n", "text/plain; charset=utf-8", 400)


@dataclass(frozen=True)
class _RequestedDossier:
    """A dossier as it is now, or at `?version=K`. Those who edit it get any version."""

    dossier: Dossier
    version: Version | None

    @classmethod
    def by(cls, request: HttpRequest, number: int) -> "_RequestedDossier":
        dossier = get_dossier_or_404(number, request.user)
        if "version" not in request.GET:
            return cls(dossier, None)
        if not re.fullmatch("[0-9]{1,9}", request.GET["version"]):
            raise Http404
        wanted = cls(
            dossier, get_object_or_404(dossier.versions.all(), number=request.GET["version"])
        )
        if not (wanted.is_public or dossier.is_revisable_by(request.user)):
            raise Http404
        return wanted

    @property
    def is_public(self) -> bool:
        return self.dossier.is_published and (self.version is None or self.version.was_public)

    def record(self) -> DossierRecord:
        if self.version is None or self.version.number == self.dossier.version:
            return record_of(self.dossier, public=self.is_public)
        record = with_todays_people(record_in(self.version))
        return replace(record, updated_on=timezone.localdate(self.version.made_at))

    def tei(self) -> bytes:
        if self.version is None:
            return export_tei(self.record())
        return public_tei(self.version) if self.is_public else self.version.tei


def _unknown(name: str, allowed: Iterable[str]) -> HttpResponse:
    return _refusal(
        _("“%(name)s” takes one of: %(values)s.") % {"name": name, "values": ", ".join(allowed)}
    )


@require_safe
@cache_for_readers
def tei(request: HttpRequest, number: int) -> HttpResponseBase:
    wanted, profile = _RequestedDossier.by(request, number), request.GET.get("profile")
    if profile and profile not in PROFILES:
        return _unknown("profile", PROFILES)
    document = export_profile(wanted.record(), profile) if profile else wanted.tei()
    return _download(document, _TEI, f"{number}.xml", is_public=wanted.is_public)


@require_safe
def article(request: HttpRequest, number: int) -> HttpResponseBase:
    wanted, profile = (
        _RequestedDossier.by(request, number),
        request.GET.get("profile", "openedition"),
    )
    if profile not in PROFILES:
        return _unknown("profile", PROFILES)
    files = article_files(wanted.record(), profile)
    return _download(
        zipped(files), "application/zip", f"{number}-{profile}.zip", is_public=wanted.is_public
    )


@require_safe
def pdf(request: HttpRequest, number: int) -> HttpResponseBase:
    wanted = _RequestedDossier.by(request, number)
    parts = {part for given in request.GET.getlist("parts") for part in given.split(",")} or set(
        PARTS
    )
    if not parts <= set(PARTS):
        return _unknown("parts", PARTS)
    record = wanted.record()
    if parts != set(PARTS) and not has_any(record, parts):
        raise Http404
    return _download(
        (stored_handout if wanted.is_public else handout)(record, parts),
        "application/pdf",
        f"{number}.pdf",
        is_public=wanted.is_public,
    )


@require_safe
def word(request: HttpRequest, number: int) -> HttpResponseBase:
    wanted = _RequestedDossier.by(request, number)
    document = export_word([wanted.record()])
    return _download(document, WORD, f"{number}.docx", is_public=wanted.is_public)


@require_safe
def citation(request: HttpRequest, number: int, extension: str) -> HttpResponseBase:
    wanted, (write, media_type) = (
        _RequestedDossier.by(request, number),
        citations.FORMATS[extension],
    )
    document = write(Citation(wanted.record(), is_pinned=wanted.version is not None)).encode()
    return _download(
        document,
        f"{media_type}; charset=utf-8",
        f"{number}.{extension}",
        is_public=wanted.is_public,
    )


@require_safe
def selected(request: HttpRequest, extension: str) -> HttpResponseBase:
    selection, dossiers = Selection(Criteria.of(request.GET)), Dossier.objects.published()
    if selection.fault:
        return _refusal(explain(selection.fault))
    if extension == "csv":
        return _download(csv_lines(tables.dossier_rows(selection, dossiers)), _CSV, "dossiers.csv")
    if extension == "docx":
        return _selected_as_word(selection)
    files = ((f"{each.number}.xml", export_tei(each)) for each in _public_records(selection))
    return _download(zipped(files), "application/zip", "dossiers.zip")


def _public_records(keys: Iterable[int]) -> Iterator[DossierRecord]:
    dossiers = with_contents(Dossier.objects.published())
    return (record_of(each, public=True) for each in in_batches(keys, dossiers))


def _selected_as_word(selection: Selection) -> HttpResponseBase:
    """The acts of one collection keep their own order, unless another is asked for."""
    if len(selection) > MOST_DOSSIERS:
        cause = _("One Word document holds %(limit)s dossiers at most: narrow the selection.")
        return _refusal(cause % {"limit": MOST_DOSSIERS})
    keys, criteria = list(selection), selection.criteria
    if len(criteria.facets.get("collection", ())) == 1 and not criteria.sort:
        in_order = Dossier.objects.filter(pk__in=keys).in_collection_order()
        keys = list(in_order.values_list("pk", flat=True))
    return _download(export_word(_public_records(keys), picture_side=1400), WORD, "dossiers.docx")


@require_safe
def formulary(request: HttpRequest, code: str) -> HttpResponseBase:
    part_type = get_object_or_404(SpeechPartType, code=code)
    selection = Selection(replace(Criteria.of(request.GET), sort="date"), formulas_of=code)
    if selection.fault:
        return _refusal(explain(selection.fault))
    return _download(csv_lines(tables.formula_rows(selection, part_type)), _CSV, f"{code}.csv")


@require_safe
def vocabulary(request: HttpRequest, name: str, extension: str) -> HttpResponseBase:
    if name not in PUBLIC_VOCABULARIES:
        raise Http404
    write, media_type = (
        (vocabularies.skos, "application/rdf+xml")
        if extension == "rdf"
        else (vocabularies.taxonomy, _TEI)
    )
    with translation.override("fr"):
        return _download(write(PUBLIC_VOCABULARIES[name]), media_type, f"{name}.{extension}")
