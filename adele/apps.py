from importlib import import_module
from typing import Any

from django.apps import AppConfig
from django.conf import settings
from django.core import checks

from adele import assets


def check_browser_libraries(**kwargs: Any) -> list[checks.CheckMessage]:
    if assets.are_in(settings.BASE_DIR / "static"):
        return []
    message = "The browser libraries are missing: pages have no styles, viewer or drawing tools."
    hint = "Run “python -m adele.assets”, then start the server again."
    return [checks.Warning(message, hint, id="adele.W001")]


class AdeleConfig(AppConfig):
    name = "adele"

    def ready(self) -> None:
        checks.register(check_browser_libraries, checks.Tags.staticfiles)
        import_module("adele.worker")  # for its signal receiver
