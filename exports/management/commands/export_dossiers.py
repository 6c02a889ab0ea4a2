from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import CommandError
from django.utils.translation import gettext as _
from tqdm import tqdm

from dossiers.management.base import AlbumCommand
from dossiers.models import Dossier
from dossiers.snapshots import whole
from exports.folders import write_tei


class Command(AlbumCommand):
    help = "Write each published dossier to DIR/N.xml, with its images."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("folder", metavar="DIR", type=Path)
        parser.add_argument("--format", choices=["tei"], default="tei")
        parser.add_argument("--drafts", action="store_true", help="export the drafts too")

    def handle(self, *args: Any, folder: Path, drafts: bool, **options: Any) -> None:
        dossiers = Dossier.objects.all() if drafts else Dossier.objects.published()
        count = dossiers.count()
        try:
            folder.mkdir(parents=True, exist_ok=True)
            for dossier in tqdm(
                whole(dossiers).iterator(100), total=count, leave=False, disable=None
            ):
                write_tei(dossier, folder, public=not drafts)
        except OSError as error:
            raise CommandError(
                _("The export could not be written (%(cause)s).") % {"cause": error}
            ) from error
        self.stdout.write(
            _("Dossiers written to %(folder)s: %(count)s.") % {"folder": folder, "count": count}
        )
