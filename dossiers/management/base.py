"""What the album's commands share."""

import os
from typing import Any

from django.core.management import BaseCommand, call_command
from django.utils import translation


class AlbumCommand(BaseCommand):
    """Speaks the terminal's language, and works on a site that has never been served."""

    needs_database = True

    def execute(self, *args: Any, **options: Any) -> str | None:
        if self.needs_database:
            call_command("migrate", interactive=False, verbosity=0)
        with translation.override(_terminal_language()):
            return super().execute(*args, **options)


def _terminal_language() -> str:
    names = ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")
    chosen = next(filter(None, map(os.environ.get, names)), "")
    return "en" if chosen.startswith("en") else "fr"
