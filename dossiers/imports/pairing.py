"""Gathers acts, images and recognised lines in bundles: one for each dossier."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import PurePath

from django.utils.translation import gettext

from dossiers.images.ingest import digest_of
from dossiers.imports.image_files import ImageFiles, Scan, in_natural_order
from dossiers.imports.pages import Slot, slot_named
from dossiers.imports.readers import findings
from dossiers.imports.readers.tei import read_act
from dossiers.imports.report import Entry, Outcome, Report
from dossiers.imports.sources.files import SourceFile
from dossiers.messages import InputError, Notices
from dossiers.messages import gettext_noop as _
from dossiers.records import FACSIMILE, dossier_number

Lines = Sequence[tuple[SourceFile, str]]  # each ALTO or PAGE file, with the name of its image
Refuse = Callable[[SourceFile, InputError], None]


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
    document: findings.FoundDocument | None = None  # the run finds its number

    @property
    def main_file(self) -> SourceFile | None:
        if self.document:
            return self.document.file
        scans = () if self.number else self.images.values()
        return self.tei or next(iter((*self.lines.values(), *scans)), None)


class Pairing:
    """Give it every image first: an act or a page of lines may name any of them."""

    def __init__(self, report: Report) -> None:
        self.image_files = ImageFiles()
        self.unnamed_images: dict[str, SourceFile] = {}  # those whose name gives no dossier
        self._report = report
        self._numbered: dict[int, Bundle] = {}
        self._unnumbered: dict[str, Bundle] = {}
        self._documents: dict[int, Bundle] = {}
        self._taken: set[SourceFile] = set()  # the images that are in a bundle

    @property
    def bundles(self) -> list[Bundle]:
        """The bundles by number, then the unnumbered ones, which so take no other's number.

        The earlier application's documents follow the acts, and precede files that may join them.
        """
        numbered = [self._numbered[number] for number in sorted(self._numbered)]
        joining = {each.number for each in numbered if not (each.tei or each.row)} & {
            *self._documents
        }
        return [
            *(each for each in numbered if each.number not in joining),
            *(self._documents[number] for number in sorted(self._documents)),
            *(each for each in numbered if each.number in joining),
            *self._unnumbered.values(),
        ]

    def add_document(self, found: findings.FoundDocument) -> None:
        bundle = self._documents.setdefault(found.number, Bundle(None, document=found))
        if bundle.document and bundle.document.rows != found.rows:
            message = gettext(
                "%(first)s and %(second)s differ on document %(number)s. Keep only one."
            )
            names = {"first": bundle.document.file.path, "second": found.file.path}
            bundle.faults.append(message % {**names, "number": found.number})

    def numbered(self, number: int) -> Bundle:
        return self._numbered.setdefault(number, Bundle(number))

    def _unnumbered_bundle(self, identity: str) -> Bundle:
        return self._unnumbered.setdefault(identity, Bundle(None, identity))

    def add_acts(self, acts: Sequence[tuple[SourceFile, findings.FoundAct]]) -> None:
        """A document is skipped beside a TEI file of its name, or another format of itself."""
        firsts: dict[PurePath, SourceFile] = {}
        yielding: dict[SourceFile, SourceFile] = {}
        for file, act in acts:
            if act.slot == findings.TEI:
                firsts[_without_suffix(file)] = file
        for file, act in acts:
            first = firsts.setdefault(_without_suffix(file), file)
            if act.slot != findings.TEI and first.name != file.name:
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
            bundle = self.numbered(act.number)
        else:
            bundle = self._unnumbered_bundle(act.identity or digest_of(act.file.read()))
        if bundle.tei == act.file and bundle.read_act != act.read:
            raise ValueError("A reader must give each act of a file its own `SourceFile`.")
        bundle.tei, bundle.read_act = one_of(bundle, bundle.tei, act.file), act.read
        if bundle.act:
            return
        bundle.act = replace(act, within=file)
        for name in act.image_names:
            if scan := self.image_files.named(name, file):
                self._add_pages(bundle, Slot(FACSIMILE, len(bundle.images) + 1), scan)
                if not PurePath(scan.file.path).is_relative_to(PurePath(file.path).parent):
                    message = _("The image “%(name)s” was taken from another folder: %(path)s.")
                    bundle.notices.add(message, name=name[:200], path=scan.file.path)
            else:
                message = _("The image “%(name)s”, which it names, is not among the files.")
                bundle.notices.add_loss(message, name=name[:200])

    def add_scans_by_name(self, lines: Lines, refuse: Refuse) -> None:
        for file, image_name in lines:
            try:
                self._add_lines(file, image_name)
            except InputError as error:
                refuse(file, error)
        for scan in self.image_files.scans:
            try:
                if scan.file not in self._taken:
                    self._add_image(scan)
            except InputError as error:
                refuse(scan.file, error)

    def add_scans_together(self, found: Lines) -> None:
        """One page for each image, in the order of their names, each with its lines."""
        lines = {file: self._image_of(file, name) for file, name in found}
        scans = [each for each in self.image_files.scans if each.file not in self._taken]
        sheets: dict[SourceFile, Scan | None] = {each.file: each for each in scans}
        sheets |= {file: None for file, scan in lines.items() if scan not in scans}
        if not (files := sorted(sheets, key=in_natural_order)):
            return
        digests = "".join(digest_of(each.read()) for each in files)
        bundle, rank = self._unnumbered_bundle(digest_of(digests.encode())), 1
        for file in files:
            slot, scan = Slot(FACSIMILE, rank), sheets[file]
            for own in [each for each in lines if each == file or (scan and lines[each] == scan)]:
                bundle.lines[slot] = one_of(bundle, bundle.lines.get(slot), own)
            if scan:
                self._add_pages(bundle, slot, scan)
            rank += len(scan.pages) if scan else 1

    def _add_image(self, scan: Scan) -> None:
        named = None if scan.file.name.startswith(scan.digest) else slot_named(scan.file.name)
        if named is None or len(named[0]) > 9:
            self.unnamed_images[scan.digest] = scan.file
        else:
            self._add_pages(self.numbered(dossier_number(named[0])), named[1], scan)

    def _add_pages(self, bundle: Bundle, first: Slot, scan: Scan) -> None:
        self._taken.add(scan.file)
        for rank, page in enumerate(scan.pages, first.rank):
            slot = Slot(first.kind, rank)
            bundle.images[slot] = one_of(bundle, bundle.images.get(slot), page)

    def _image_of(self, lines: SourceFile, image_name: str) -> Scan | None:
        return self.image_files.named(image_name, lines) or self.image_files.named(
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
            bundle, slot = self.numbered(dossier_number(named[0])), named[1]
        else:
            bundle, slot = self._unnumbered_bundle(digest_of(file.read())), Slot(FACSIMILE, 1)
            if scan:
                self._add_pages(bundle, slot, scan)
        bundle.lines[slot] = one_of(bundle, bundle.lines.get(slot), file)


def one_of(bundle: Bundle, known: SourceFile | None, file: SourceFile) -> SourceFile:
    """The file for a place that may be taken. Two that differ are a fault of the bundle."""
    if known and known.read() != file.read():
        message = gettext(
            "%(first)s and %(second)s differ, but claim the same place. Keep only one or, if"
            " they are two volumes, import one after the other."
        )
        bundle.faults.append(message % {"first": known.path, "second": file.path})
    return known or file


def _without_suffix(file: SourceFile) -> PurePath:
    path = PurePath(file.path)
    return path.parent / path.stem
