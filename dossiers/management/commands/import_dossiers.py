from argparse import ArgumentParser, FileType
from functools import partial
from typing import Any

from django.core.management import CommandError
from django.utils.translation import gettext as _
from tqdm import tqdm

from dossiers import disk
from dossiers.editing.rewording import refresh_outdated
from dossiers.i18n import translate
from dossiers.imports.readers.addresses import is_address
from dossiers.imports.remarks import in_full, kinds_of
from dossiers.imports.report import Outcome, Report
from dossiers.imports.run import Options, import_files
from dossiers.imports.sources.files import find_files
from dossiers.management.base import AlbumCommand

_FLAGS = ("publish", "replace", "dry_run", "new", "together")


class Command(AlbumCommand):
    help = (
        "Import TEI, Word, ODT, text, tables, scans, ALTO, PAGE and IIIF manifests: files, folders,"
        " ZIPs or URLs."
    )

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("sources", metavar="SOURCE", nargs="+")
        parser.add_argument("--publish", action="store_true", help="publish the dossiers")
        parser.add_argument(
            "--replace", action="store_true", help="overwrite what was edited since the last import"
        )
        parser.add_argument(
            "--new", action="store_true", help="make a new dossier of an act that resembles one"
        )
        parser.add_argument(
            "--together", action="store_true", help="make one dossier of the images and their lines"
        )
        parser.add_argument(
            "--report",
            metavar="FILE",
            type=FileType("w", encoding="utf-8"),
            help="write every remark there",
        )
        parser.add_argument("--dry-run", action="store_true", help="report, and write nothing")

    def handle(self, *args: Any, sources: list[str], **options: Any) -> None:
        chosen = Options(**{name: options[name] for name in _FLAGS})
        progress = partial(
            tqdm, unit="dossier", leave=False, disable=None if options["verbosity"] else True
        )
        report = import_files(
            find_files(each for each in sources if not is_address(each)),
            chosen,
            progress,
            filter(is_address, sources),
        )
        with disk.unless_full():  # the worker will do it
            refresh_outdated()
        if options["verbosity"]:
            self._write_remarks(report, is_whole=options["verbosity"] > 1)
        for entry in report.entries:  # refusals come last, where they are seen
            if entry.outcome is Outcome.REFUSED:
                self.stdout.write(self.style.ERROR(f"{entry.subject} — {entry.outcome.label}"))
                self.stdout.write(f"    {entry.cause}")
        self.stdout.write(report.summary())
        if file := options["report"]:
            with file:
                file.writelines(
                    in_full((e.subject, e.outcome.label, e.details()) for e in report.entries)
                )
        if report.ran_out_of_room:
            raise CommandError(translate(disk.FULL))
        if not report.entries:
            raise CommandError(_("There was nothing to import."))
        if report.count(Outcome.REFUSED):
            raise CommandError(_("Not everything was imported: see the refusals above."))

    def _write_remarks(self, report: Report, *, is_whole: bool) -> None:
        left_out = (Outcome.REFUSED,) if is_whole else (Outcome.REFUSED, Outcome.SKIPPED)
        lines = (
            (each.subject, each.outcome.label, each.details() if is_whole else each.outline())
            for each in report.entries
            if each.outcome not in left_out
        )
        self.stdout.write("".join(in_full(lines)), ending="")
        for kind in (kinds := [] if is_whole else kinds_of(report)):
            self.stdout.write(f"\n{self.style.WARNING(kind.heading)}")
            for example in kind.examples:
                self.stdout.write(f"    {example.words}\n        {example.subjects}")
        if kinds:
            self.stdout.write("\n" + _("For every remark, add --report FILE or --verbosity 2."))
