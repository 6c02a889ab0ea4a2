"""ZIP archives. No member is written under its own name, or read before its size is checked."""

import re
import shutil
import stat
import tempfile
import unicodedata
import zipfile
from contextlib import ExitStack
from functools import partial

from dossiers import limits
from dossiers.imports.sources.files import SourceFile, is_clutter, read_errors
from dossiers.messages import InputError
from dossiers.messages import gettext_noop as _

_ENCRYPTED, _UTF_8_NAME = 0x1, 0x800
_CLIMBS_OUT = re.compile(r"^/|^[A-Za-z]:|(^|/)\.\.(/|$)")


class Archive:
    """A ZIP, open until `resources` closes. A nested one counts towards the outer's limits."""

    def __init__(self, file: SourceFile, resources: ExitStack, within: "Archive | None") -> None:
        self._path = file.path
        self._outermost: Archive = within._outermost if within else self
        self._depth: int = within._depth + 1 if within else 1
        self._count = self._size = 0
        limits.ARCHIVES.check(self._depth)
        with read_errors():
            stream = resources.enter_context(file.opener())
            if within:  # a packed stream would be unpacked again at each step back
                limits.FILE.check(file.size)
                packed, stream = stream, resources.enter_context(tempfile.TemporaryFile())  # noqa: SIM115
                shutil.copyfileobj(packed, stream)
            self._zip = zipfile.ZipFile(stream)

    @property
    def is_workbook(self) -> bool:
        return "xl/workbook.xml" in self._zip.NameToInfo

    @property
    def is_document(self) -> bool:
        """Whether it is a Word, LibreOffice or EPUB file, which must not be unpacked."""
        return not {"[Content_Types].xml", "mimetype"}.isdisjoint(self._zip.NameToInfo)

    def parts(self) -> dict[str, SourceFile]:
        """The parts of a Word or LibreOffice file, by their names."""
        entries = self._zip.infolist()
        self._outermost._check_limits(entries)
        limits.OFFICE.check(sum(entry.file_size for entry in entries))
        return {entry.filename: self._file(entry.filename, entry) for entry in entries}

    def members(self) -> list[SourceFile]:
        entries = [entry for entry in self._zip.infolist() if not entry.filename.endswith("/")]
        self._outermost._check_limits(entries)
        named = sorted(((_name_of(entry), entry) for entry in entries), key=lambda pair: pair[0])
        for name, entry in named:
            if _CLIMBS_OUT.search(name):
                raise InputError(
                    _("The path “%(path)s” climbs out of the archive."), path=name[:200]
                )
            if entry.flag_bits & _ENCRYPTED:
                raise InputError(
                    _("The archive is protected by a password: make it again without.")
                )
        return [
            self._file(name, entry)
            for name, entry in named
            if not (
                any(map(is_clutter, name.split("/"))) or stat.S_ISLNK(entry.external_attr >> 16)
            )
        ]

    def _file(self, name: str, entry: zipfile.ZipInfo) -> SourceFile:
        opener = partial(self._zip.open, entry)
        return SourceFile(f"{self._path}/{name}", opener, size=entry.file_size)

    def _check_limits(self, entries: list[zipfile.ZipInfo]) -> None:
        """Check the limits against the declared sizes: `zipfile` reads nothing beyond them."""
        self._count += len(entries)
        self._size += sum(entry.file_size for entry in entries)
        limits.MEMBERS.check(self._count)
        limits.UNPACKED.check(self._size)


def _name_of(entry: zipfile.ZipInfo) -> str:
    """The member's name. A Mac writes UTF-8 without saying so; Windows, its old code page."""
    name = entry.filename
    if not entry.flag_bits & _UTF_8_NAME and not name.isascii():
        written = name.encode("cp437", "replace")
        try:
            name = written.decode()
        except UnicodeDecodeError:
            name = written.decode("cp850")
    return unicodedata.normalize("NFC", name.replace("\\", "/"))
