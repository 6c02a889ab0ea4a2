"""Pairs what the readers find with dossiers: one bundle for each, whatever the files' order."""

from collections.abc import Callable, Iterable, Mapping
from contextlib import ExitStack
from dataclasses import dataclass, field, replace
from pathlib import PurePath

from django.utils.translation import gettext

from dossiers.i18n import explain, translate
from dossiers.images.ingest import digest_of
from dossiers.imports.image_files import ImageFiles, Scan, in_natural_order
from dossiers.imports.pages import Slot, slot_named
from dossiers.imports.readers import findings
from dossiers.imports.readers.documents.acts import read_act as read_document
from dossiers.imports.readers.registry import findings_in
from dossiers.imports.readers.tei import read_act
from dossiers.imports.report import Entry, Outcome, Report
from dossiers.imports.sources.files import SourceFile
from dossiers.imports.sources.opening import open_files
from dossiers.messages import InputError, Notices
from dossiers.messages import gettext_noop as _
from dossiers.records import FACSIMILE, dossier_number

# `20.xml`, `man20.json`, `20-2.jpg`: a fault in such a file keeps dossier 20 out.
_NAMED_FOR_A_DOSSIER = (
    r"(?:man)?([0-9]+)(?:-(?:fax\w*|[0-9]+))?\.(?:xml|json|jpe?g|jp2|png|tiff?|webp|hei[cf])"
)


@dataclass
class Bundle:
    """All that an import holds for one dossier. With a fault, none of it goes in."""

    number: int | None
    identity: str = ""  # without a number, what a later import knows it by
    tei: SourceFile | None = None  # the act itself, in whatever format `read_act` reads
    row: findings.TableRow | None = None
    table: str = ""  # the file that holds its row
    manifest: SourceFile | None = None
    images: dict[Slot, SourceFile] = field(default_factory=dict)
    lines: dict[Slot, SourceFile] = field(default_factory=dict)  # ALTO or PAGE
    faults: list[str] = field(default_factory=list)
    read_act: findings.ActReader = read_act
    act: findings.FoundAct | None = None  # what else its reader says of `tei`
    notices: Notices = field(default_factory=Notices)

    @property
    def main_file(self) -> SourceFile | None:
        scans = () if self.number else self.images.values()
        return self.tei or next(iter((*self.lines.values(), *scans)), None)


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
        self.unnamed_images: dict[str, SourceFile] = {}  # those whose name gives no dossier
        self.manifests: list[SourceFile] = []  # those that join no dossier
        self.addresses: list[str] = []  # from lists of manifests
        self._report = report
        self._numbered: dict[int, Bundle] = {}
        self._unnumbered: dict[str, Bundle] = {}
        self._lines: list[tuple[SourceFile, str]] = []  # with the name of each one's image
        self._acts: list[tuple[SourceFile, findings.FoundAct]] = []
        self._image_files = ImageFiles()
        self._taken: set[SourceFile] = set()  # the images that another file has named
        for file in open_files(files, resources, self._refuse, answers or {}):
            on_file()
            try:
                for finding in findings_in(file):
                    self._add(file.source, finding)
            except InputError as error:
                self._refuse(file.source, error)
        self._pair_acts()
        if together:
            self._pair_together()
        else:
            self._pair_by_names()

    @property
    def bundles(self) -> list[Bundle]:
        """The bundles by number, then the unnumbered ones, which so take no other's number."""
        return [
            *(self._numbered[number] for number in sorted(self._numbered)),
            *self._unnumbered.values(),
        ]

    def _add(self, file: SourceFile, finding: findings.Finding) -> None:
        match finding:
            case findings.FoundAct():
                self._acts.append((file, finding))
            case findings.FoundTable(rows, notices):
                self._add_table(file, rows, notices)
            case findings.FoundImage(pages):
                self.images[digest := digest_of(file.read())] = file
                self._image_files.add(Scan(file, digest, pages or [file]))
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

    def _pair_acts(self) -> None:
        """A document is skipped beside a TEI file of its name, or another format of itself."""
        firsts: dict[PurePath, SourceFile] = {}
        yielding: dict[SourceFile, SourceFile] = {}
        for file, act in self._acts:
            if act.read is not read_document:
                firsts[_without_suffix(file)] = file
        for file, act in self._acts:
            first = firsts.setdefault(_without_suffix(file), file)
            if act.read is read_document and first.name != file.name:
                yielding[file] = first
            else:
                self._add_act(file, act)
        for file, first in yielding.items():
            cause = gettext("%(name)s, which has the same name, was read instead.") % {
                "name": first.name
            }
            self._report.entries.append(Entry(file.path, Outcome.SKIPPED, cause=cause))

    def _add_act(self, file: SourceFile, act: findings.FoundAct) -> None:
        if act.number:
            bundle = self._bundle(act.number)
        else:
            bundle = self._unnumbered_bundle(act.identity or digest_of(act.file.read()))
        if bundle.tei == act.file and bundle.read_act != act.read:
            raise ValueError("A reader must give each act of a file its own `SourceFile`.")
        bundle.tei, bundle.read_act = _one_of(bundle, bundle.tei, act.file), act.read
        if bundle.act:
            return
        bundle.act = replace(act, within=file)
        for name in act.image_names:
            if scan := self._image_files.named(name, file):
                self._add_pages(bundle, Slot(FACSIMILE, len(bundle.images) + 1), scan)
            else:
                message = _("The image “%(name)s”, which it names, is not among the files.")
                bundle.notices.add_loss(message, name=name[:200])

    def _add_manifest(self, file: SourceFile) -> None:
        if number := file.number_in_name(r"man([0-9]+)\.json"):
            bundle = self._bundle(number)
            bundle.manifest = _one_of(bundle, bundle.manifest, file)
        else:
            self.manifests.append(file)

    def _pair_by_names(self) -> None:
        for file, image_name in self._lines:
            try:
                self._add_lines(file, image_name)
            except InputError as error:
                self._refuse(file, error)
        for scan in self._image_files.scans:
            try:
                if scan.file not in self._taken:
                    self._add_image(scan)
            except InputError as error:
                self._refuse(scan.file, error)

    def _pair_together(self) -> None:
        """One page for each image, in the order of their names, each with its lines."""
        lines = {file: self._image_of(file, name) for file, name in self._lines}
        scans = [each for each in self._image_files.scans if each.file not in self._taken]
        sheets: dict[SourceFile, Scan | None] = {each.file: each for each in scans}
        sheets |= {file: None for file, scan in lines.items() if scan not in scans}
        if not (files := sorted(sheets, key=in_natural_order)):
            return
        digests = "".join(digest_of(each.read()) for each in files)
        bundle, rank = self._unnumbered_bundle(digest_of(digests.encode())), 1
        for file in files:
            slot, scan = Slot(FACSIMILE, rank), sheets[file]
            for own in [each for each in lines if each == file or (scan and lines[each] == scan)]:
                bundle.lines[slot] = _one_of(bundle, bundle.lines.get(slot), own)
            if scan:
                self._add_pages(bundle, slot, scan)
            rank += len(scan.pages) if scan else 1

    def _add_image(self, scan: Scan) -> None:
        named = None if scan.file.name.startswith(scan.digest) else slot_named(scan.file.name)
        if named is None or len(named[0]) > 9:
            self.unnamed_images[scan.digest] = scan.file
        else:
            self._add_pages(self._bundle(dossier_number(named[0])), named[1], scan)

    def _add_pages(self, bundle: Bundle, first: Slot, scan: Scan) -> None:
        self._taken.add(scan.file)
        for rank, page in enumerate(scan.pages, first.rank):
            slot = Slot(first.kind, rank)
            bundle.images[slot] = _one_of(bundle, bundle.images.get(slot), page)

    def _image_of(self, lines: SourceFile, image_name: str) -> Scan | None:
        return self._image_files.named(image_name, lines) or self._image_files.named(
            lines.name, lines
        )

    def _add_lines(self, file: SourceFile, image_name: str) -> None:
        """Lines go to the act that names their image, or the dossier that it is named for."""
        scan = self._image_of(file, image_name)
        named = slot_named(scan.file.name if scan else image_name)
        places = (
            (bundle, slot)
            for bundle in (self.bundles if scan and scan.file in self._taken else ())
            for slot, image in bundle.images.items()
            if scan and bundle.act and image == scan.pages[0]
        )
        if place := next(places, None):
            bundle, slot = place
        elif named and len(named[0]) <= 5:  # a longer one is a scanner's, not a dossier's
            bundle, slot = self._bundle(dossier_number(named[0])), named[1]
        else:
            bundle, slot = self._unnumbered_bundle(digest_of(file.read())), Slot(FACSIMILE, 1)
            if scan:
                self._add_pages(bundle, slot, scan)
        bundle.lines[slot] = _one_of(bundle, bundle.lines.get(slot), file)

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
        bundle = self._bundle(dossier_number(row.number))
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

    def _bundle(self, number: int) -> Bundle:
        return self._numbered.setdefault(number, Bundle(number))

    def _unnumbered_bundle(self, identity: str) -> Bundle:
        return self._unnumbered.setdefault(identity, Bundle(None, identity))

    def _set_aside(self, file: SourceFile, error: InputError) -> None:
        """Skip the file, unless the user named it or its name says that it is a dossier's."""
        if file.named or file.number_in_name(_NAMED_FOR_A_DOSSIER):
            self._refuse(file, error)
        else:
            self._report.entries.append(Entry(file.path, Outcome.SKIPPED, cause=explain(error)))

    def _refuse(self, file: SourceFile, error: InputError) -> None:
        if number := file.number_in_name(_NAMED_FOR_A_DOSSIER):
            self._bundle(number).faults.append(f"{file.path}: {explain(error)}")
        else:
            self._report.refuse(file.path, error)


def _one_of(bundle: Bundle, known: SourceFile | None, file: SourceFile) -> SourceFile:
    """The file for a place that may be taken. Two that differ are a fault of the bundle."""
    if known and known.read() != file.read():
        message = gettext(
            "%(first)s and %(second)s differ, but claim the same place. Keep only one."
        )
        bundle.faults.append(message % {"first": known.path, "second": file.path})
    return known or file


def _without_suffix(file: SourceFile) -> PurePath:
    path = PurePath(file.path)
    return path.parent / path.stem
