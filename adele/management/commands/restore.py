from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import CommandError
from django.utils.translation import gettext as _

from adele.backup.restoring import restore
from dossiers.i18n import explain
from dossiers.management.base import AlbumCommand
from dossiers.messages import InputError
from dossiers.models import Dossier


class Command(AlbumCommand):
    help = "Make this site what an archive of `backup` holds, on SQLite or PostgreSQL."
    needs_database = False  # nothing is touched before the archive has been checked

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", metavar="FILE", type=Path)
        parser.add_argument("--replace", action="store_true", help="erase what the site holds")

    def handle(self, *args: Any, file: Path, replace: bool, **options: Any) -> None:
        try:
            restore(Path(file), replace=replace)
        except InputError as error:
            raise CommandError(f"{file}: {explain(error)}") from error
        self.stdout.write(
            _("The site is restored. Dossiers: %(count)s.") % {"count": Dossier.objects.count()}
        )
