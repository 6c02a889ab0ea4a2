from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import CommandError
from django.utils.translation import gettext as _
from tqdm import tqdm

from dossiers.management.base import AlbumCommand
from dossiers.models import Dossier
from dossiers.storage.fetching import in_batches, with_contents
from exports.article.profiles import PROFILES
from exports.folders import write_dossier
from exports.site.writing import write_site
from exports.tables import dossier_rows
from vocabularies.spreadsheets import csv_lines


class Command(AlbumCommand):
    help = "Write the published dossiers to DIR: as TEI, PDF, Word, a CSV or a static site."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("folder", metavar="DIR", type=Path)
        parser.add_argument(
            "--format", choices=["tei", *PROFILES, "pdf", "docx", "csv", "site"], default="tei"
        )
        parser.add_argument("--drafts", action="store_true", help="export the drafts too")

    def handle(self, *args: Any, folder: Path, drafts: bool, **options: Any) -> None:
        if drafts and options["format"] == "site":
            raise CommandError(_("A static copy is public, so it holds no draft: omit --drafts."))
        dossiers = Dossier.objects.all() if drafts else Dossier.objects.published()
        keys = list(dossiers.values_list("pk", flat=True))
        count, progress = len(keys), tqdm(keys, leave=False, disable=None)
        try:
            folder.mkdir(parents=True, exist_ok=True)
            if options["format"] == "csv":
                with (folder / "dossiers.csv").open("wb") as table:
                    table.writelines(csv_lines(dossier_rows(progress, dossiers)))
            elif options["format"] == "site":
                progress.close()  # it shows its own
                count = write_site(folder)
            else:
                for dossier in in_batches(progress, with_contents(dossiers)):
                    write_dossier(dossier, folder, options["format"], public=not drafts)
        except OSError as error:
            raise CommandError(
                _("The export could not be written (%(cause)s).") % {"cause": error}
            ) from error
        self.stdout.write(
            _("Dossiers written to %(folder)s: %(count)s.") % {"folder": folder, "count": count}
        )
