"""What the album's own admin pages share."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib import admin
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.template.response import TemplateResponse

from dossiers.models import Dossier

View = Callable[..., HttpResponse]


def admin_page(request: HttpRequest, name: str, title: Any, **context: Any) -> HttpResponse:
    context = {**admin.site.each_context(request), "opts": Dossier._meta, "title": title, **context}
    return TemplateResponse(request, f"admin/dossiers/{name}.html", context)


def of_a_dossier(view: View) -> View:
    """The view is given the dossier that its URL names, if the user may edit it."""

    @wraps(view)
    def checked(request: HttpRequest, object_id: int, **kwargs: Any) -> HttpResponse:
        dossier = get_object_or_404(Dossier.objects.visible_to(request.user), pk=object_id)
        if not dossier.is_editable_by(request.user):
            raise PermissionDenied
        return view(request, dossier, **kwargs)

    return checked
