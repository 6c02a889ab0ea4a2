"""What the album's own admin views share."""

import re
from collections.abc import Callable
from contextlib import suppress
from functools import wraps
from typing import Any

from django.contrib import admin
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect
from django.template.response import TemplateResponse
from django.utils.html import format_html
from django.utils.translation import gettext as _

from dossiers.markup import html_to_tei
from dossiers.markup.source import laid_out
from dossiers.messages import InputError
from dossiers.models import Dossier
from dossiers.models.labels import field_label

View = Callable[..., HttpResponseBase]


def admin_page(request: HttpRequest, name: str, title: Any, **context: Any) -> HttpResponse:
    context = {**admin.site.each_context(request), "opts": Dossier._meta, "title": title, **context}
    return TemplateResponse(request, f"admin/dossiers/{name}.html", context)


def link_message(words: str, url: str, label: str) -> str:
    return format_html('{} <a href="{}">{}</a>', words, url, label)


def with_editable_dossier(view: View) -> View:
    """Pass the view the dossier that its URL names, if the user may work on it."""

    @wraps(view)
    def checked(request: HttpRequest, object_id: int, **kwargs: Any) -> HttpResponseBase:
        dossier = get_object_or_404(Dossier.objects.visible_to(request.user), pk=object_id)
        if dossier.is_revisable_by(request.user):
            return view(request, dossier, **kwargs)
        if request.method == "POST":
            raise PermissionDenied
        return redirect(dossier.get_admin_url())  # where they can read it

    return checked


def by_number(view: View) -> View:
    """Serve a view that takes a dossier's primary key at an address that gives its number."""

    @wraps(view)
    def found(request: HttpRequest, number: int, **kwargs: Any) -> HttpResponseBase:
        # A form says whose it is: its dossier may have been renumbered since it was opened.
        if not re.fullmatch("[0-9]{1,18}", key := request.POST.get("dossier-key", "")):
            key = str(get_object_or_404(Dossier.objects.visible_to(request.user), number=number).pk)
        return view(request, object_id=key, **kwargs)

    return found


def unsaved_form_page(request: HttpRequest) -> HttpResponse:
    """Show the user their texts, when the form's dossier is deleted or no longer theirs to edit."""
    texts = []
    for name in request.POST:
        if (typed := request.POST.get(name.removesuffix("-format"))) and name.endswith("-format"):
            with suppress(InputError):
                typed = laid_out(html_to_tei(typed).tei) if request.POST[name] == "html" else typed
            texts.append((field_label(name.removesuffix("-format").partition("-")[0]), typed))
    response = admin_page(request, "stranded", _("Nothing was saved"), texts=texts)
    response.status_code = 403
    return response
