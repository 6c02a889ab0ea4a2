"""Pairs what the readers find with dossiers: one bundle for each, whatever the files' order."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from contextlib import ExitStack
from dataclasses import dataclass, field
from operator import eq
from pathlib import PurePath

from django.utils.translation import gettext

from dossiers.i18n import explain, translate
from dossiers.images.ingest import digest_of
from dossiers.imports.pages import Slot, slot_named
from dossiers.imports.readers import findings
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
    r"(?:man)?([0-9]+)(?:-(?:fax\w*|[0-9]+))?\.(?:xml|json|jpe?g|jp2|png|tiff?|webp)"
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

    @property
    def main_file(self) -> SourceFile | None:
        return self.tei or next(iter(self.lines.values()), None)


class Survey:
    """The bundles that some files make. The files can be read until `resources` is closed."""

    def __init__(
        self,
        files: Iterable[SourceFile],
        report: Report,
        resources: ExitStack,
        on_file: Callable[[], None],
    ) -> None:
        self.images: dict[str, SourceFile] = {}  # all of them, by the hash of their content
        self.unnamed_images: dict[str, SourceFile] = {}  # those whose name gives no dossier
        self.manifests: list[SourceFile] = []  # those that join no dossier
        self.addresses: list[str] = []  # from lists of manifests
        self._report = report
        self._numbered: dict[int, Bundle] = {}
        self._unnumbered: dict[str, Bundle] = {}
        self._lines: list[tuple[SourceFile, str]] = []  # with the name of each one's image
        self._images_by_name: dict[str, list[SourceFile]] = defaultdict(list)
        for file in open_files(files, resources, self._refuse):
            on_file()
            try:
                for finding in findings_in(file):
                    self._add(file.source, finding)
            except InputError as error:
                self._refuse(file.source, error)
        for source, image_name in self._lines:  # last, since their images may come after them
            try:
                self._add_lines(source, image_name)
            except InputError as error:
                self._refuse(source, error)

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
                self._add_act(finding)
            case findings.FoundTable(rows, notices):
                self._add_table(file, rows, notices)
            case findings.FoundImage():
                self._add_image(file)
            case findings.FoundManifest():
                self._add_manifest(file)
            case findings.FoundLines(image_name):
                self._lines.append((file, image_name))
            case findings.FoundAddresses(addresses):
                self.addresses += addresses
            case findings.Summary(message, remarks):
                lines = tuple(map(translate, remarks))
                entry = Entry(file.path, Outcome.READ, cause=translate(message), notices=lines)
                self._report.entries.append(entry)
            case findings.Unusable(cause):
                self._set_aside(file, InputError(cause))

    def _add_act(self, act: findings.FoundAct) -> None:
        if act.number:
            bundle = self._bundle(act.number)
        else:
            bundle = self._unnumbered_bundle(act.identity or digest_of(act.file.read()))
        if bundle.tei == act.file and bundle.read_act != act.read:
            raise ValueError("A reader must give each act of a file its own `SourceFile`.")
        bundle.tei, bundle.read_act = _one_of(bundle, bundle.tei, act.file), act.read

    def _add_manifest(self, file: SourceFile) -> None:
        if number := file.number_in_name(r"man([0-9]+)\.json"):
            bundle = self._bundle(number)
            bundle.manifest = _one_of(bundle, bundle.manifest, file)
        else:
            self.manifests.append(file)

    def _add_image(self, file: SourceFile) -> None:
        digest = digest_of(file.read())
        self.images[digest] = file
        self._images_by_name[_stem(file.name)].append(file)
        named = None if file.name.startswith(digest) else slot_named(file.name)
        if named is None or len(named[0]) > 9:
            self.unnamed_images[digest] = file
            return
        bundle, slot = self._bundle(dossier_number(named[0])), named[1]
        bundle.images[slot] = _one_of(bundle, bundle.images.get(slot), file)

    def _add_lines(self, file: SourceFile, image_name: str) -> None:
        """Lines go to the dossier that their image is named for, else to a new one."""
        images = self._images_by_name[_stem(image_name)] or self._images_by_name[_stem(file.name)]
        image = max(
            images,
            key=lambda each: sum(map(eq, PurePath(each.path).parts, PurePath(file.path).parts)),
            default=None,
        )
        named = slot_named(image.name if image else image_name)
        if named and len(named[0]) <= 5:  # a longer one is a scanner's, not a dossier's
            bundle, slot = self._bundle(dossier_number(named[0])), named[1]
        else:
            bundle, slot = self._unnumbered_bundle(digest_of(file.read())), Slot(FACSIMILE, 1)
            if image:
                bundle.images[slot] = image
                self.unnamed_images.pop(digest_of(image.read()), None)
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
            lines = tuple(map(translate, notices))
            self._report.entries.append(Entry(file.path, Outcome.READ, notices=lines))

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


def _stem(name: str) -> str:
    return PurePath(name).stem.lower()
