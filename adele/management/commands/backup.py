from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import CommandError
from django.utils.translation import gettext as _

from adele.backup.making import back_up, incomplete
from dossiers.i18n import explain
from dossiers.management.base import AlbumCommand
from dossiers.messages import InputError


class Command(AlbumCommand):
    help = "Write the whole site to one archive: data, history, accounts and images."
    needs_database = False  # a backup made before an upgrade must not migrate

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", metavar="FILE", type=Path)

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        try:
            lost = back_up(Path(file))
        except InputError as error:
            raise CommandError(explain(error)) from error
        except OSError as error:
            message = _("%(file)s could not be written (%(cause)s).")
            raise CommandError(
                message % {"file": file, "cause": error.strerror or error}
            ) from error
        if lost:
            message = _("These images are lost or damaged: %(names)s. All the rest is in %(file)s.")
            raise CommandError(
                message
                % {
                    "names": ", ".join(lost[:20]) + "…" * (len(lost) > 20),
                    "file": incomplete(Path(file)),
                }
            )
        self.stdout.write(_("The site is backed up in %(file)s.") % {"file": file})
