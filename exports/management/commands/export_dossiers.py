from argparse import ArgumentParser
from functools import partial
from pathlib import Path
from typing import Any

from django.core.management import CommandError
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from tqdm import tqdm

from dossiers.management.base import AlbumCommand
from dossiers.models import Dossier
from dossiers.parallel import cores, in_parallel
from exports.article.profiles import PROFILES
from exports.folders import write_dossiers
from exports.site.writing import write_site
from exports.tables import dossier_rows
from vocabularies.spreadsheets import csv_lines

# The dossiers that a process is given at a time: about half a second's work.
_SHARES = {"tei": 50, "pdf": 1, "site": 1}


class Command(AlbumCommand):
    help = "Write the published dossiers to DIR: as TEI, PDF, Word, a CSV or a static site."

    # Other processes would not see the transaction, or the settings, of a program that calls it.
    _is_from_a_shell = False

    def run_from_argv(self, argv: list[str]) -> None:
        self._is_from_a_shell = True
        super().run_from_argv(argv)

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
        share = _SHARES.get(options["format"], 5)
        processes = cores() if self._is_from_a_shell and count > 8 * share and cores() > 1 else 0
        try:
            folder.mkdir(parents=True, exist_ok=True)
            if options["format"] == "csv":
                with (folder / "dossiers.csv").open("wb") as table:
                    table.writelines(csv_lines(dossier_rows(progress, dossiers)))
            elif options["format"] == "site":
                progress.close()  # it shows its own
                count = write_site(folder, processes)
            else:
                write = partial(
                    write_dossiers,
                    folder=folder,
                    kind=options["format"],
                    public=not drafts,
                    language=get_language(),
                )
                shares = (keys[start : start + share] for start in range(0, count, share))
                for written in in_parallel(write, shares, processes):
                    progress.update(written)
                progress.close()
        except OSError as error:
            raise CommandError(
                _("The export could not be written (%(cause)s).") % {"cause": error}
            ) from error
        self.stdout.write(
            _("Dossiers written to %(folder)s: %(count)s.") % {"folder": folder, "count": count}
        )
