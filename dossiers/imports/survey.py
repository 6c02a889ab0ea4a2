"""Hands each file to the readers, and sorts what they find, whatever the files' order."""

from collections.abc import Callable, Iterable, Mapping
from contextlib import ExitStack

from django.utils.translation import gettext

from dossiers.i18n import explain, translate
from dossiers.images.ingest import digest_of
from dossiers.imports.image_files import Scan
from dossiers.imports.pairing import Bundle, Pairing, one_of
from dossiers.imports.readers import findings
from dossiers.imports.readers.registry import findings_in
from dossiers.imports.report import Entry, Outcome, Report
from dossiers.imports.sources.files import SourceFile
from dossiers.imports.sources.opening import open_files
from dossiers.messages import InputError, Notices
from dossiers.messages import gettext_noop as _
from dossiers.records import dossier_number

__all__ = ["Bundle", "Survey"]

# `20.xml`, `man20.json`, `20-2.jpg`: a fault in such a file keeps dossier 20 out.
_NAMED_FOR_A_DOSSIER = (
    r"(?:man)?([0-9]+)(?:-(?:fax\w*|[0-9]+))?\.(?:xml|json|jpe?g|jp2|png|tiff?|webp|hei[cf])"
)
# So does a damaged one of these, but not one that is merely of no use, such as a handout.
_DOCUMENT = r"([0-9]{1,5})\.(?:pdf|docx|odt)"


class Survey:
    """The bundles that some files make. The files can be read until `resources` is closed."""

    def __init__(
        self,
        files: Iterable[SourceFile],
        report: Report,
        resources: ExitStack,
        on_file: Callable[[], None],
        *,
        together: bool = False,
        answers: Mapping[str, str] | None = None,
    ) -> None:
        """With `together`, the images and lines that no act names make one dossier."""
        self.images: dict[str, SourceFile] = {}  # all of them, by the hash of their content
        self.manifests: list[SourceFile] = []  # those that join no dossier
        self.addresses: list[str] = []  # from lists of manifests
        self._report = report
        self._pairing = Pairing(report)
        self.unnamed_images = self._pairing.unnamed_images
        self._lines: list[tuple[SourceFile, str]] = []  # with the name of each one's image
        self._acts: list[tuple[SourceFile, findings.FoundAct]] = []
        for file in open_files(files, resources, self._refuse, answers or {}):
            on_file()
            try:
                for finding in findings_in(file):
                    self._add(file.source, finding)
            except InputError as error:
                self._refuse(file.source, error)
        self._pairing.add_acts(self._acts)
        if together:
            self._pairing.add_scans_together(self._lines)
        else:
            self._pairing.add_scans_by_name(self._lines, self._refuse)

    @property
    def bundles(self) -> list[Bundle]:
        return self._pairing.bundles

    def _add(self, file: SourceFile, finding: findings.Finding) -> None:
        match finding:
            case findings.FoundAct():
                self._acts.append((file, finding))
            case findings.FoundDocument():
                self._pairing.add_document(finding)
            case findings.FoundTable(rows, notices):
                self._add_table(file, rows, notices)
            case findings.FoundImage(pages):
                self.images[digest := digest_of(file.read())] = file
                self._pairing.image_files.add(Scan(file, digest, pages or [file]))
            case findings.FoundManifest():
                self._add_manifest(file)
            case findings.FoundLines(image_name):
                self._lines.append((file, image_name))
            case findings.FoundAddresses(addresses):
                self.addresses += addresses
            case findings.Summary(message, remarks):
                entry = Entry(file.path, Outcome.READ, cause=translate(message))
                self._report.entries.append(entry.with_remarks(remarks))
            case findings.Unusable(cause):
                self._set_aside(file, InputError(cause))

    def _add_manifest(self, file: SourceFile) -> None:
        if number := file.number_in_name(r"man([0-9]+)\.json"):
            bundle = self._pairing.numbered(number)
            bundle.manifest = one_of(bundle, bundle.manifest, file)
        else:
            self.manifests.append(file)

    def _add_table(
        self, file: SourceFile, rows: Iterable[findings.TableRow], notices: Notices
    ) -> None:
        for row in rows:
            try:
                self._add_row(file, row, notices)
            except InputError as error:
                error.line = row.line
                self._report.refuse(file.path, error)
        if notices:
            self._report.entries.append(Entry(file.path, Outcome.READ).with_remarks(notices))

    def _add_row(self, file: SourceFile, row: findings.TableRow, notices: Notices) -> None:
        if not row.number:
            raise InputError(_("This row has no number."))
        bundle = self._pairing.numbered(dossier_number(row.number))
        if bundle.row and bundle.row.cells != row.cells:
            message = gettext(
                "%(first)s, line %(first_line)s, and %(second)s, line %(line)s, have the same"
                " number. Keep only one."
            )
            places = {"first": bundle.table, "first_line": bundle.row.line, "second": file.path}
            bundle.faults.append(message % {**places, "line": row.line})
        elif bundle.row:
            notices.add(_("Rows that repeat an earlier one, number included, were read once."))
        bundle.row, bundle.table = row, file.path

    def _set_aside(self, file: SourceFile, error: InputError) -> None:
        """Skip the file, unless the user named it or its name says that it is a dossier's."""
        if file.number_in_name(_NAMED_FOR_A_DOSSIER):
            self._refuse(file, error)
        elif file.named:
            self._report.refuse(file.path, error)
        else:
            self._report.entries.append(Entry(file.path, Outcome.SKIPPED, cause=explain(error)))

    def _refuse(self, file: SourceFile, error: InputError) -> None:
        number = file.number_in_name(_NAMED_FOR_A_DOSSIER) or file.number_in_name(_DOCUMENT)
        if number:
            self._pairing.numbered(number).faults.append(f"{file.path}: {explain(error)}")
        else:
            self._report.refuse(file.path, error)
