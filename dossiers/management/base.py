"""What the album's commands share."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.core.management import BaseCommand, CommandError, call_command
from django.db import OperationalError, connection
from django.utils import translation
from django.utils.translation import gettext as _

_PREPARERS = 0xADE1F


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
            except OperationalError as error:
                message = _("The database does not answer (%(cause)s). Check DATABASE_URL.")
                raise CommandError(message % {"cause": str(error).strip()}) from error


@contextmanager
def migration_lock() -> Iterator[None]:
    """Of servers that start together on one PostgreSQL, one at a time migrates and opens it."""
    if connection.vendor != "postgresql":
        yield
        return
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_lock(%s)", [_PREPARERS])
    yield  # a failure ends the command, and the lock with its connection
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_unlock(%s)", [_PREPARERS])


def _terminal_language() -> str:
    names = ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")
    chosen = next(filter(None, map(os.environ.get, names)), "")
    return "en" if chosen.startswith("en") else "fr"
