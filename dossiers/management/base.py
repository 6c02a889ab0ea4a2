"""What the album's commands share."""

import os
from contextlib import AbstractContextManager
from typing import Any

from django.core.management import BaseCommand, CommandError, call_command
from django.db import OperationalError
from django.utils import translation
from django.utils.translation import gettext as _

from dossiers import disk
from dossiers.i18n import translate
from dossiers.storage.locks import named_lock


class AlbumCommand(BaseCommand):
    """A command that answers in the terminal's language, and migrates the database first."""

    needs_database = True

    def execute(self, *args: Any, **options: Any) -> str | None:
        with translation.override(_terminal_language()):
            try:
                if self.needs_database:
                    with migration_lock():
                        call_command("migrate", interactive=False, verbosity=0)
                return super().execute(*args, **options)
            except Exception as error:
                if disk.is_full(error):
                    said = f"{error} " if isinstance(error, CommandError) else ""
                    raise CommandError(said + translate(disk.FULL)) from error
                if not isinstance(error, OperationalError):
                    raise
                message = _("The database does not answer (%(cause)s). Check DATABASE_URL.")
                raise CommandError(message % {"cause": str(error).strip()}) from error


def migration_lock() -> AbstractContextManager[bool]:
    """Makes servers that start together migrate the database one after the other."""
    return named_lock("migration", wait=True)


def _terminal_language() -> str:
    names = ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")
    chosen = next(filter(None, map(os.environ.get, names)), "")
    return "en" if chosen.startswith("en") else "fr"
