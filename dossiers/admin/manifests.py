"""From a list of manifests to drafts. The page's script sends the lines one by one."""

from typing import Any

from django.contrib.auth.decorators import permission_required
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.utils.translation import gettext as _

from dossiers import limits
from dossiers.admin.pages import admin_page
from dossiers.admin.requests import author_of
from dossiers.i18n import explain
from dossiers.imports import remote
from dossiers.imports.bundles import Options
from dossiers.imports.readers.iiif import manifests
from dossiers.imports.report import Entry
from dossiers.imports.sources.files import SourceFile
from dossiers.messages import InputError
from dossiers.models import Dossier

_LONG = 12  # pages, above which the editor picks those to keep
_SECONDS_FOR_SIZES = 15


@permission_required("dossiers.add_dossier", raise_exception=True)
def submit(request: HttpRequest) -> HttpResponse:
    if request.method != "POST":
        limit = {"most": limits.MANIFESTS.most, "too_many": explain(limits.MANIFESTS.error())}
        title = _("Dossiers from IIIF manifests")
        return admin_page(request, "manifests", title, long=_LONG, **limit)
    try:
        return JsonResponse(_outcome(request))
    except InputError as error:
        return JsonResponse({"outcome": "refused", "details": [explain(error)]})


def _outcome(request: HttpRequest) -> dict[str, Any]:
    """Import one `address` or `file`. `pages` picks canvases; `again` allows a duplicate."""
    fetcher, upload = remote.fetcher(), request.FILES.get("file")
    subject = request.POST.get("address", "").strip()
    document = remote.read_document(
        SourceFile.uploaded(upload).read() if upload else fetcher.get(subject)
    )
    if manifests.is_collection(document):
        limits.MANIFESTS.check(len(members := manifests.members_of(document)))
        return {"outcome": "read", "members": members}
    found = remote.submission(subject, document, is_fetched=upload is None)
    if "again" not in request.POST and (known := found.known()):
        return _as_json(request, known)
    canvases = found.manifest.canvases
    if "pages" in request.POST:
        ranks = request.POST["pages"].split(",")
        found = found.keeping(int(rank) for rank in ranks if rank.isdecimal() and len(rank) < 9)
    elif len(canvases) > (1 if "pick" in request.POST else _LONG):
        pages = [{"label": each.label, "thumbnail": each.image.at_width(200)} for each in canvases]
        return {"outcome": "pick", "title": found.manifest.label, "pages": pages}
    return _as_json(
        request, found.take(Options(author=author_of(request)), fetcher, _SECONDS_FOR_SIZES)
    )


def _as_json(request: HttpRequest, entry: Entry) -> dict[str, Any]:
    reply: dict[str, Any] = {"outcome": entry.outcome.value, "details": entry.details()}
    if dossier := Dossier.objects.visible_to(request.user).filter(number=entry.number or 0).first():
        link = dossier.get_admin_url("facsimile")
        reply |= {"title": str(dossier), "link": link, "details": list(entry.notices)}
    return reply
