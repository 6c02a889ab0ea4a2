from argparse import ArgumentParser
from functools import partial
from typing import Any

from django.core.management import CommandError
from django.utils.translation import gettext as _
from tqdm import tqdm

from dossiers.editing.rewording import refresh_outdated
from dossiers.imports.readers.addresses import is_address
from dossiers.imports.report import Outcome
from dossiers.imports.run import Options, import_files
from dossiers.imports.sources.files import find_files
from dossiers.management.base import AlbumCommand


class Command(AlbumCommand):
    help = (
        "Import TEI, tables, images, ALTO, PAGE and IIIF manifests: files, folders, ZIPs or URLs."
    )

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("sources", metavar="SOURCE", nargs="+")
        parser.add_argument("--publish", action="store_true", help="publish the dossiers")
        parser.add_argument(
            "--replace", action="store_true", help="overwrite what was edited since the last import"
        )
        parser.add_argument("--dry-run", action="store_true", help="report, and write nothing")

    def handle(self, *args: Any, sources: list[str], **options: Any) -> None:
        chosen = Options(options["publish"], options["replace"], options["dry_run"])
        progress = partial(
            tqdm, unit="dossier", leave=False, disable=None if options["verbosity"] else True
        )
        report = import_files(
            find_files(each for each in sources if not is_address(each)),
            chosen,
            progress,
            filter(is_address, sources),
        )
        refresh_outdated()
        # Refusals come last, where they are seen.
        for entry in sorted(report.entries, key=lambda entry: entry.outcome is Outcome.REFUSED):
            refused = entry.outcome is Outcome.REFUSED
            if refused or options["verbosity"]:
                heading = f"{entry.subject} — {entry.outcome.label}"
                self.stdout.write(self.style.ERROR(heading) if refused else heading)
                for line in entry.details():
                    self.stdout.write(f"    {line}")
        self.stdout.write(report.summary())
        if not report.entries:
            raise CommandError(_("There was nothing to import."))
        if report.count(Outcome.REFUSED):
            raise CommandError(_("Not everything was imported: see the refusals above."))
