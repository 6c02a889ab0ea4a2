"""The editor's guide, `docs/guide.md`, as a page of the admin."""

from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext as _

from dossiers.admin.pages import admin_page
from dossiers.views.guides import rendered_guide


def guide(request: HttpRequest) -> HttpResponse:
    html, contents = rendered_guide("guide.md")
    return admin_page(request, "guide", _("Editor’s guide"), html=html, contents=contents)
