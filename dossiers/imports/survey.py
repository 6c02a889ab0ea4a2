"""Sorts the files of an import into one bundle for each dossier, whatever their order."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from operator import eq
from pathlib import PurePath

from django.utils.translation import gettext

from dossiers.images.ingest import digest_of
from dossiers.imports import manifests, xml
from dossiers.imports.files import Format, SourceFile
from dossiers.imports.pages import Slot, slot_named
from dossiers.imports.recognition import is_recognition, read_recognition
from dossiers.imports.report import Entry, Outcome, Report
from dossiers.imports.table import TableRow, read_table
from dossiers.imports.tei import declared_number, dossier_number, is_tei
from dossiers.messages import InputError, Notices
from dossiers.messages import gettext_noop as _
from dossiers.records import FACSIMILE
from dossiers.translation import explain, translate
from vocabularies.spreadsheets import TableError, decode

_OURS_BY_NAME = re.compile(r".*\.(xml|json|tsv|csv|jpe?g|jp2|png|tiff?|webp|zip)", re.IGNORECASE)


@dataclass
class Bundle:
    """All that an import holds for one dossier. With a fault, none of it goes in."""

    number: int | None
    tei: SourceFile | None = None
    row: TableRow | None = None
    manifest: SourceFile | None = None
    images: dict[Slot, SourceFile] = field(default_factory=dict)
    lines: dict[Slot, SourceFile] = field(default_factory=dict)  # ALTO or PAGE
    faults: list[str] = field(default_factory=list)

    @property
    def main_file(self) -> SourceFile | None:
        return self.tei or next(iter(self.lines.values()), None)


class Survey:
    def __init__(self, files: Iterable[SourceFile], report: Report) -> None:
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
            self._join_lines(file, image_name)

    @property
    def bundles(self) -> list[Bundle]:
        """Those without a number come last, so that they take none that another has."""
        return [
            *(self._numbered[number] for number in sorted(self._numbered)),
            *self._unnumbered.values(),
        ]

    def _take(self, file: SourceFile, *, in_archive: bool = False) -> None:
        try:
            match file.format():
                case Format.ARCHIVE if not in_archive:
                    for member in file.members():
                        self._take(member, in_archive=True)
                case Format.XML:
                    self._take_xml(file)
                case Format.JSON:
                    self._take_json(file)
                case Format.IMAGE:
                    self._take_image(file)
                case Format.TEXT:
                    self._take_table(file)
                case _:
                    self._set_aside(file)
        except InputError as error:
            self._refuse(file, error)

    def _take_xml(self, file: SourceFile) -> None:
        data = file.read()
        if not re.search(
            b"TEI|alto|PcGts", data.replace(b"\0", b"")
        ) and not file.name.lower().endswith(".xml"):
            return self._set_aside(file)
        root = xml.parse(data)
        if is_recognition(root):
            return self._recognised.append((file, read_recognition(root).image_name))
        if not is_tei(root):
            return self._set_aside(file)
        number = declared_number(root) or _number_in_name(r"([0-9]+)\.\w+", file)
        bundle = (
            self._bundle(number)
            if number
            else self._unnumbered.setdefault(digest_of(data), Bundle(None))
        )
        bundle.tei = self._only(bundle, bundle.tei, file)
        return None

    def _take_json(self, file: SourceFile) -> None:
        number = _number_in_name(r"man([0-9]+)\.json", file)
        document = manifests.parse_json(file.read())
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
            bundle, slot = (
                self._unnumbered.setdefault(digest_of(file.read()), Bundle(None)),
                Slot(FACSIMILE, 1),
            )
            if image:
                bundle.images[slot] = image
                self.unnamed_images.pop(digest_of(image.read()), None)
        bundle.lines[slot] = self._only(bundle, bundle.lines.get(slot), file)

    def _take_table(self, file: SourceFile) -> None:
        notices = Notices()
        try:
            if file.named and (addresses := addresses_in(decode(file.read()))):
                return self.addresses.extend(addresses)
            rows = read_table(file.read(), notices)
        except TableError as error:
            if file.named or _OURS_BY_NAME.fullmatch(file.name):
                raise InputError("%(cause)s", line=error.line, cause=error) from error
            rows = None
        if rows is None:
            return self._set_aside(file)
        if notices:
            self._report.entries.append(
                Entry(file.path, Outcome.READ, notices=tuple(map(translate, notices)))
            )
        for row in rows:
            try:
                bundle = self._bundle(dossier_number(row.number))
            except InputError as error:
                error.line = row.line
                self._report.refuse(file.path, error)
                continue
            if bundle.row and bundle.row.cells != row.cells:
                message = gettext(
                    "%(file)s: lines %(first)s and %(second)s have the same number. Keep only one."
                )
                bundle.faults.append(
                    message % {"file": file.path, "first": bundle.row.line, "second": row.line}
                )
            bundle.row = row
        return None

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
        error = InputError(
            cause
            or _(
                "This is not a TEI file, a table of dossiers, a IIIF manifest, an image or a ZIP"
                " archive."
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


def _stem(name: str) -> str:
    return PurePath(name).stem.lower()


def _number_in_name(pattern: str, file: SourceFile) -> int | None:
    found = re.fullmatch(pattern, file.name, re.IGNORECASE)
    return int(found[1]) or None if found and len(found[1]) <= 9 else None


def _number_claimed_by(file: SourceFile) -> int | None:
    return _number_in_name(
        r"(?:man)?([0-9]+)(?:-(?:fax\w*|[0-9]+))?\.(?:xml|json|jpe?g|jp2|png|tiff?|webp)", file
    )
