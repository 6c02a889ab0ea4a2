"""The desk: pages on which marks are placed. Their scripts, in `static/js/desk/`, use the API."""

from dataclasses import asdict
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.urls import reverse
from django.utils.html import format_html, format_html_join
from django.utils.text import Truncator
from django.utils.translation import gettext as _

from dossiers import limits
from dossiers.admin.pages import admin_page, with_editable_dossier
from dossiers.admin.toolbars import editor_settings
from dossiers.editing.texts import Unsettled
from dossiers.formulas.album import suggestions_for
from dossiers.markup.passages import State
from dossiers.models import Dossier
from vocabularies.models import SpeechPartType

_MOST_LISTED = 6


def desk_page(
    request: HttpRequest, dossier: Dossier, name: str, title: str, **settings: Any
) -> HttpResponse:
    settings |= {
        "api": reverse("api:zone-list", args=[dossier.number]).removesuffix("zones/"),
        "types": [
            {
                "code": each.code,
                "label": each.label,
                "definition": each.definition,
                "example": each.example,
                "section": each.section,
                "sectionLabel": each.get_section_display(),
            }
            for each in SpeechPartType.objects.all()
        ],
    }
    return admin_page(
        request,
        f"desk/{name}",
        title,
        dossier=dossier,
        desk_settings=settings,
        editor_settings=editor_settings(dossier.working_copy()),
    )


@with_editable_dossier
def parts(request: HttpRequest, dossier: Dossier) -> HttpResponse:
    url = dossier.get_admin_url("suggestions")
    return desk_page(request, dossier, "parts", _("Speech parts"), suggestionsUrl=url)


@with_editable_dossier
def suggestions(request: HttpRequest, dossier: Dossier) -> HttpResponse:
    found = suggestions_for(dossier.working_copy(), Dossier.objects.visible_to(request.user))
    return JsonResponse({"suggestions": [asdict(each) for each in found]})


@with_editable_dossier
def alignment(request: HttpRequest, dossier: Dossier) -> HttpResponse:
    return desk_page(request, dossier, "alignment", _("Alignment"))


@with_editable_dossier
def mending(request: HttpRequest, dossier: Dossier) -> HttpResponse:
    return desk_page(request, dossier, "mending", _("Marks to mend"))


@with_editable_dossier
def facsimile(request: HttpRequest, dossier: Dossier) -> HttpResponse:
    most = {"megabytes": limits.FILE.most // 10**6, "megapixels": limits.PIXELS.most // 10**6}
    return desk_page(request, dossier, "facsimile", _("Facsimile"), user=request.user.pk, **most)


def warn_about_marks(request: HttpRequest, dossier: Dossier, marks: list[Unsettled]) -> None:
    states = {State.CHECK: _("to check"), State.LOST: _("lost")}
    listed = (
        (
            each.mark._meta.verbose_name,
            Truncator(each.passage.text).chars(50),
            states[each.passage.state],
        )
        for each in marks[:_MOST_LISTED]
    )
    message = format_html(
        '{} {}{} <a href="{}">{}</a>',
        _("Your edit touched these marks:"),
        format_html_join(" · ", "{} <q>{}</q> ({})", listed),
        f" (+{len(marks) - _MOST_LISTED})." if len(marks) > _MOST_LISTED else ".",
        dossier.get_admin_url("mending"),
        _("Mend them"),
    )
    messages.warning(request, message)
