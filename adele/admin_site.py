from typing import Any

from django.conf import settings
from django.contrib import admin
from django.http import HttpRequest
from django.urls import path
from django.utils.translation import gettext_lazy as _

_FIRST = ("dossiers", "dossier", "vocabularies", "actetype", "tradition", "speechparttype", "auth")
_NAMES = {"axes": _("Failed logins")}


class AlbumAdminSite(admin.AdminSite):
    site_header = site_title = settings.ADELE_SERIES
    enable_nav_sidebar = False  # the texts need the width
    index_title = _("Editing the album")

    # Django makes this site before the models' admins, so their modules are imported late.

    def get_urls(self) -> list[Any]:
        from dossiers.admin.guide import guide
        from dossiers.admin.urls import urls_by_number

        own = [path("guide/", self.admin_view(guide), name="guide"), *urls_by_number(self)]
        return [*own, *super().get_urls()]

    def index(self, request: HttpRequest, extra_context: Any = None) -> Any:
        from dossiers.admin.home import home_context

        apps = (app for app in self.get_app_list(request) if app["is_technical"])
        tables = [model for app in apps for model in app["models"] if model["admin_url"]]
        context = {**home_context(request), "technical_tables": tables, **(extra_context or {})}
        return super().index(request, context)

    def app_index(self, request: HttpRequest, app_label: str, extra_context: Any = None) -> Any:
        response = super().app_index(request, app_label, extra_context)
        context: Any = response.context_data
        context["title"] = (extra_context or {}).get("title", context["app_list"][0]["name"])
        return response

    def get_app_list(self, request: HttpRequest, app_label: str | None = None) -> list[Any]:
        """The dossiers come first, and the accounts last. The table of tasks is not listed."""
        apps = super().get_app_list(request, app_label)
        apps = [app for app in apps if app["app_label"] != "django_tasks_database"]
        apps.sort(key=lambda app: _rank(app["app_label"]))
        for app in apps:
            app["is_technical"] = app["app_label"] not in ("dossiers", "vocabularies")
            app["name"] = _NAMES.get(app["app_label"], app["name"])
            app["models"].sort(key=lambda model: _rank(model["object_name"].lower()))
        return apps


def _rank(name: str) -> int:
    return _FIRST.index(name) if name in _FIRST else len(_FIRST)
