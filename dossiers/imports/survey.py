"""Sorts the files of an import into one bundle for each dossier, whatever their order."""

import io
import re
from collections import defaultdict
from collections.abc import Callable, Iterable
from contextlib import ExitStack
from dataclasses import dataclass, field
from functools import lru_cache
from operator import eq
from pathlib import PurePath
from typing import IO

from django.utils.translation import gettext
from lxml import etree

from dossiers import limits
from dossiers.images.ingest import digest_of
from dossiers.imports import manifests, xml
from dossiers.imports.acts import Act, acts_in
from dossiers.imports.archives import Archive
from dossiers.imports.charters.remains import tell_remains
from dossiers.imports.files import Format, SourceFile
from dossiers.imports.pages import Slot, slot_named
from dossiers.imports.recognition import is_recognition, read_recognition
from dossiers.imports.report import Entry, Outcome, Report
from dossiers.imports.table_files import TableRow, is_table, read_table
from dossiers.imports.tei import declared_number, dossier_number, is_the_albums
from dossiers.messages import InputError, Notices
from dossiers.messages import gettext_noop as _
from dossiers.records import FACSIMILE
from dossiers.translation import explain, translate
from vocabularies.spreadsheets import TableError, decode

_OURS_BY_NAME = re.compile(r".*\.(xml|tei|cei|json|tsv|csv|xlsx)", re.IGNORECASE)
_OUR_ROOT = re.compile(r"<(\w+:)?(TEI|teiCorpus|cei|chDesc|alto|PcGts)\b")
_OTHER_TABLES = (".xls", ".ods", ".numbers")


@dataclass
class Bundle:
    """All that an import holds for one dossier. With a fault, none of it goes in."""

    number: int | None
    identity: str = ""  # without a number, what a later import knows it by
    tei: SourceFile | None = None
    row: TableRow | None = None
    table: str = ""  # the file that holds its row
    manifest: SourceFile | None = None
    images: dict[Slot, SourceFile] = field(default_factory=dict)
    lines: dict[Slot, SourceFile] = field(default_factory=dict)  # ALTO or PAGE
    faults: list[str] = field(default_factory=list)

    @property
    def main_file(self) -> SourceFile | None:
        return self.tei or next(iter(self.lines.values()), None)


class Survey:
    """Its files can be read until `resources` is closed."""

    def __init__(
        self,
        files: Iterable[SourceFile],
        report: Report,
        resources: ExitStack,
        on_file: Callable[[], None],
    ) -> None:
        self._resources, self._on_file = resources, on_file
        self._acts_of = lru_cache(maxsize=1)(lambda file: acts_in(xml.parse(file.read())))
        self.images: dict[str, SourceFile] = {}  # all of them, by the hash of their content
        self.unnamed_images: dict[str, SourceFile] = {}  # those whose name gives no dossier
        self._report = report
        self._numbered: dict[int, Bundle] = {}
        self._unnumbered: dict[str, Bundle] = {}
        self.manifests: list[SourceFile] = []  # those that join no dossier
        self.addresses: list[str] = []  # from lists of manifests
        self._recognised: list[tuple[SourceFile, str]] = []  # with the name of each one's image
        self._images_by_name: dict[str, list[SourceFile]] = defaultdict(list)
        for file in files:
            self._take(file)
        for file, image_name in self._recognised:
            try:
                self._join_lines(file, image_name)
            except InputError as error:
                self._refuse(file, error)

    @property
    def bundles(self) -> list[Bundle]:
        """Those without a number come last, so that they take none that another has."""
        return [
            *(self._numbered[number] for number in sorted(self._numbered)),
            *self._unnumbered.values(),
        ]

    def _take(self, file: SourceFile, within: Archive | None = None) -> None:
        self._on_file()
        try:
            match file.format():
                case Format.ARCHIVE:
                    self._take_archive(file, Archive(file, self._resources, within))
                case Format.XML:
                    self._take_xml(file)
                case Format.JSON if _is_expected(file) or "iiif" in file.opening().lower():
                    self._take_json(file)
                case Format.IMAGE:
                    self._take_image(file)
                case Format.TEXT:
                    self._take_table(file)
                case _:
                    self._set_aside(file)
        except InputError as error:
            self._refuse(file, error)

    def _take_archive(self, file: SourceFile, archive: Archive) -> None:
        if archive.is_workbook:
            self._take_table(file)
        elif archive.is_document:
            self._set_aside(file)
        else:
            for member in archive.members():
                self._take(member, archive)

    def _take_xml(self, file: SourceFile) -> None:
        is_ours = _is_expected(file) or _OUR_ROOT.search(file.opening())
        if not is_ours or file.name.lower().endswith(".odd"):  # a schema, written in TEI
            return self._set_aside(file)
        root = xml.parse(file.read(limits.DOCUMENT))
        if is_recognition(root):
            return self._recognised.append((file, read_recognition(root).image_name))
        if not (acts := acts_in(root)):
            return self._set_aside(file)
        for rank, act in enumerate(acts):
            source = file if act.is_the_whole_file else self._act_file(file, rank, len(acts))
            number = declared_number(act.element)
            if len(acts) == 1 and not number:
                # Other projects name a file after its date: `12460517.xml`.
                digits = "+" if is_the_albums(act.element) else "{1,5}"
                number = _number_in_name(rf"([0-9]{digits})\.\w+", file)
            bundle = self._bundle(number) if number else self._unnumbered_bundle(act.identity)
            bundle.tei = self._only(bundle, bundle.tei, source)
        if len(acts) > 1 or acts[0].element.xpath("ancestor::group | ancestor::teiCorpus"):
            told = gettext("Acts in this file: %(count)s.") % {"count": len(acts)}
            self._report.entries.append(
                Entry(file.path, Outcome.READ, cause=told, notices=_between_acts(root, acts))
            )
        return None

    def _act_file(self, file: SourceFile, rank: int, count: int) -> SourceFile:
        def opener() -> IO[bytes]:
            return io.BytesIO(
                etree.tostring(self._acts_of(file)[rank].document(), encoding="utf-8")
            )

        return SourceFile(f"{file.path} #{rank + 1}" if count > 1 else file.path, opener)

    def _unnumbered_bundle(self, identity: str) -> Bundle:
        return self._unnumbered.setdefault(identity, Bundle(None, identity))

    def _take_json(self, file: SourceFile) -> None:
        number = _number_in_name(r"man([0-9]+)\.json", file)
        document = manifests.parse_json(file.read(limits.DOCUMENT))
        if manifests.is_collection(document):
            self._set_aside(
                file,
                _(
                    "Importing files never uses the network: give this collection's address"
                    " instead."
                ),
            )
        elif not manifests.is_manifest(document):
            self._set_aside(file)
        elif number is None:
            self.manifests.append(file)
        else:
            bundle = self._bundle(number)
            bundle.manifest = self._only(bundle, bundle.manifest, file)

    def _take_image(self, file: SourceFile) -> None:
        digest = digest_of(file.read())
        self.images[digest] = file
        self._images_by_name[_stem(file.name)].append(file)
        named = None if file.name.startswith(digest) else slot_named(file.name)
        if named is None or len(named[0]) > 9:
            self.unnamed_images[digest] = file
            return
        bundle, slot = self._bundle(dossier_number(named[0])), named[1]
        bundle.images[slot] = self._only(bundle, bundle.images.get(slot), file)

    def _join_lines(self, file: SourceFile, image_name: str) -> None:
        """To the dossier that their image is named for, else to a new one, with that image."""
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
        bundle.lines[slot] = self._only(bundle, bundle.lines.get(slot), file)

    def _take_table(self, file: SourceFile) -> None:
        notices = Notices()
        try:
            data = file.read(limits.DOCUMENT)
            if file.named and is_address(file.opening()):
                return self.addresses.extend(addresses_in(decode(data)))
            rows = read_table(data, notices)
        except (TableError, InputError) as error:
            if not (_is_expected(file) or is_table(file.opening())):
                return self._set_aside(file)
            if isinstance(error, TableError):
                raise InputError("%(cause)s", line=error.line, cause=error) from error
            raise
        if rows is None:
            return self._set_aside(file)
        if not rows:
            notices.add(_("The table has no row below its header."))
        for row in rows:
            try:
                self._take_row(row, file, notices)
            except InputError as error:
                error.line = row.line
                self._report.refuse(file.path, error)
        if notices:
            self._report.entries.append(
                Entry(file.path, Outcome.READ, notices=tuple(map(translate, notices)))
            )
        return None

    def _take_row(self, row: TableRow, file: SourceFile, notices: Notices) -> None:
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

    def _only(self, bundle: Bundle, known: SourceFile | None, file: SourceFile) -> SourceFile:
        if known and known.read() != file.read():
            message = gettext(
                "%(first)s and %(second)s differ, but claim the same place. Keep only one."
            )
            bundle.faults.append(message % {"first": known.path, "second": file.path})
        return known or file

    def _set_aside(self, file: SourceFile, cause: str = "") -> None:
        """Skipped, unless it was asked for, or its name says that it is a dossier's file."""
        if file.name.lower().endswith(_OTHER_TABLES):
            cause = _("This kind of table is not read: save it as XLSX or CSV.")
        elif not file.head(1):
            cause = _("The file is empty.")
        elif file.name.lower().endswith((".csv", ".tsv", ".xlsx")):
            cause = _(
                "No row heads its columns with “N°” and at least one other name that is known, such"
                " as “Titre”."
            )
        error = InputError(
            cause
            or _(
                "This is not a TEI or CEI file, a table of dossiers, a IIIF manifest, an image or a"
                " ZIP archive."
            )
        )
        if file.named or _number_claimed_by(file):
            self._refuse(file, error)
        else:
            self._report.entries.append(Entry(file.path, Outcome.SKIPPED, cause=explain(error)))

    def _refuse(self, file: SourceFile, error: InputError) -> None:
        if number := _number_claimed_by(file):
            self._bundle(number).faults.append(f"{file.path}: {explain(error)}")
        else:
            self._report.refuse(file.path, error)


def addresses_in(text: str) -> list[str]:
    """Its lines, if it is a list of web addresses."""
    lines = [line.strip() for line in text.splitlines() if line.strip()]
    return lines if lines and is_address(lines[0]) else []


def is_address(text: str) -> bool:
    return text.strip().lower().startswith(("http://", "https://"))


def _is_expected(file: SourceFile) -> bool:
    """Whether a fault in it is to be refused; any other file is only skipped."""
    return file.named or bool(_OURS_BY_NAME.fullmatch(file.name))


def _between_acts(root: xml.Element, acts: Iterable[Act]) -> tuple[str, ...]:
    """What a volume holds besides its acts, such as a preface. `root` loses them."""
    for act in acts:
        if act.element.tag in ("text", "div") and not act.is_cei:  # its header goes to each of them
            for header in xml.select(act.element, "ancestor::*[teiHeader][1]/teiHeader"):
                header.clear()
        xml.detach(act.element)
    tell_remains(root, notices := Notices())
    return tuple(map(translate, notices))


def _stem(name: str) -> str:
    return PurePath(name).stem.lower()


def _number_in_name(pattern: str, file: SourceFile) -> int | None:
    found = re.fullmatch(pattern, file.name, re.IGNORECASE)
    return int(found[1]) or None if found and len(found[1]) <= 9 else None


def _number_claimed_by(file: SourceFile) -> int | None:
    return _number_in_name(
        r"(?:man)?([0-9]+)(?:-(?:fax\w*|[0-9]+))?\.(?:xml|json|jpe?g|jp2|png|tiff?|webp)", file
    )
