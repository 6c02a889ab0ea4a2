"""JSON views for the form's scripts. None of them changes anything."""

from django.http import HttpRequest, JsonResponse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from dossiers import markup
from dossiers.dates import read_label
from dossiers.i18n import explain, spelt_date, translate
from dossiers.markup import Shape, source
from dossiers.messages import InputError
from dossiers.models import Dossier
from dossiers.search.names import known_names, known_uris
from vocabularies.spelling import one_line


def read_date(request: HttpRequest) -> JsonResponse:
    try:
        period = read_label(request.GET.get("label", ""))
    except InputError as error:
        return JsonResponse({"reading": explain(error), "understood": False})
    if period is None:
        reading = _("Undated: listed last.")
    elif period.earliest == period.latest:
        reading = _("Read as %(day)s.") % {"day": spelt_date(str(period.earliest))}
    else:
        reading = _("Read as from %(earliest)s to %(latest)s; filed under %(when)s.") % {
            name: spelt_date(str(getattr(period, name))) for name in ("earliest", "latest", "when")
        }
    return JsonResponse({"reading": reading, "understood": True})


@require_POST
def convert(request: HttpRequest) -> JsonResponse:
    """Convert the editor's `html` or the source tab's `tei` into both, or say what is wrong."""
    shape = Shape.__members__.get(request.POST.get("shape", ""), Shape.TEXT)
    try:
        if "tei" in request.POST:
            converted = markup.Converted(source.checked(request.POST["tei"], shape), ())
        else:
            converted = markup.html_to_tei(request.POST.get("html", ""), shape)
    except InputError as error:
        return JsonResponse({"error": explain(error), "line": error.line})
    return JsonResponse(
        {
            "tei": source.laid_out(converted.tei),
            "html": markup.tei_to_html(converted.tei),
            "notices": [translate(notice) for notice in converted.notices],
        }
    )


def names(request: HttpRequest) -> JsonResponse:
    """The URIs already given to persons, places or works; and the entries that have a name."""
    kind, words = (one_line(request.GET.get(name, ""))[:200] for name in ("kind", "words"))
    dossiers = Dossier.objects.visible_to(request.user)
    found = {
        "names": known_uris(dossiers, kind, words),
        "entries": known_names(dossiers, kind, words),
    }
    return JsonResponse(found)
