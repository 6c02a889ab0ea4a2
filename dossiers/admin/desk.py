"""The workbench's steps, each at its own address, and what their scripts ask of the admin."""

from dataclasses import asdict
from typing import Any

from django.contrib import admin, messages
from django.contrib.auth.decorators import permission_required
from django.db import transaction
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.html import format_html, format_html_join
from django.utils.text import Truncator
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from dossiers import limits
from dossiers.admin.pages import View, with_editable_dossier
from dossiers.admin.requests import author_of
from dossiers.editing.changes import changing
from dossiers.editing.copies import stale_copies
from dossiers.editing.texts import Unsettled
from dossiers.formulas.album import suggestions_for
from dossiers.markup import plain_line
from dossiers.markup.passages import State
from dossiers.models import Dossier
from dossiers.models.dossier import edits_everything
from dossiers.records import DossierRecord
from dossiers.storage.locks import take_write_lock
from dossiers.storage.snapshots import snapshot
from vocabularies.models import SpeechPartType

_MOST_LISTED = 6


def desk_settings(request: HttpRequest, dossier: Dossier) -> dict[str, Any]:
    return {
        "api": reverse("api:zone-list", args=[dossier.number]).removesuffix("zones/"),
        "url": dossier.get_admin_url(),
        "key": dossier.pk,
        "suggestionsUrl": dossier.get_admin_url("suggestions"),
        "megabytes": limits.FILE.most // 10**6,
        "megapixels": limits.PIXELS.most // 10**6,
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


def desk_page(
    request: HttpRequest, dossier: Dossier, name: str, title: str = "", **settings: Any
) -> HttpResponse:
    """The workbench, open at the step of this name."""
    form = admin.site.get_model_admin(Dossier).change_view
    return form(request, str(dossier.pk), extra_context={"step": name, **settings})


def _step(name: str) -> View:
    def view(request: HttpRequest, dossier: Dossier) -> HttpResponse:
        return desk_page(request, dossier, name)

    return with_editable_dossier(view)


facsimile, translation, alignment, parts, commentaries, mending = map(
    _step, ("facsimile", "translation", "alignment", "parts", "commentaries", "mending")
)


@permission_required("dossiers.add_dossier", raise_exception=True)
@require_POST
def start(request: HttpRequest) -> HttpResponse:
    """Open a new draft: or the last one that this user started, if it is still empty."""
    author = author_of(request)
    with transaction.atomic():
        take_write_lock()
        drafts = Dossier.objects.filter(versions__author=author, is_published=False, title="")
        dossier = drafts.filter(version=1).last()
        if not (dossier and snapshot(dossier) == DossierRecord(dossier.number)):
            with changing(dossier := Dossier(), author=author):
                dossier.save()
                if not edits_everything(author):
                    dossier.assignees.add(author)
    return redirect(dossier.get_admin_url())


@with_editable_dossier
def suggestions(request: HttpRequest, dossier: Dossier) -> HttpResponse:
    found = suggestions_for(dossier.working_copy(), Dossier.objects.visible_to(request.user))
    return JsonResponse({"suggestions": [asdict(each) for each in found]})


@require_POST
@with_editable_dossier
def copies(request: HttpRequest, dossier: Dossier) -> HttpResponse:
    """The retyped wordings that lack a correction made since the text was `earlier`."""
    found = stale_copies(dossier.working_copy(), request.POST.get("earlier", ""))
    rows = [
        {
            "route": "zones" if each.column == "tei" else "speech-parts",
            "values": {"id": each.mark.key, each.column: each.wording},
            "before": plain_line(getattr(each.mark, each.column)),
            "after": plain_line(each.wording),
        }
        for each in found
    ]
    return JsonResponse({"copies": rows})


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
