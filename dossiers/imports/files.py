"""Finds the files in what the user named, and tells their formats by their content."""

import codecs
import io
import unicodedata
import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from enum import Enum, auto
from functools import partial
from pathlib import Path, PurePosixPath
from typing import IO

from django.core.files.uploadedfile import TemporaryUploadedFile, UploadedFile

from dossiers.images.decoding import MAX_BYTES, extension_of
from dossiers.messages import InputError
from dossiers.messages import gettext_noop as _

_CLUTTER = {"__macosx", "thumbs.db", "desktop.ini"}
_BACKUPS = ("~", ".bak", ".swp", ".orig")
_READ_ERRORS = (
    OSError,
    EOFError,
    RuntimeError,
    NotImplementedError,
    zipfile.BadZipFile,
    zlib.error,
)


class Format(Enum):
    XML = auto()
    JSON = auto()
    IMAGE = auto()
    ARCHIVE = auto()
    TEXT = auto()
    OTHER = auto()


@dataclass(frozen=True)
class SourceFile:
    """A file that is read only when it is needed, so that a large import stays small."""

    path: str  # as the user knows it
    opener: Callable[[], IO[bytes]]
    named: bool = False  # on its own, not found in a folder or an archive

    @classmethod
    def holding(cls, name: str, data: bytes) -> "SourceFile":
        return cls(name, partial(io.BytesIO, data), named=True)

    @classmethod
    def uploaded(cls, upload: "UploadedFile[bytes]") -> "SourceFile":
        if isinstance(upload, TemporaryUploadedFile):
            opener = partial(_open, Path(upload.temporary_file_path()))
            return cls(upload.name or "", opener, named=True)
        return cls.holding(upload.name or "", upload.read())

    @property
    def name(self) -> str:
        return unicodedata.normalize("NFC", PurePosixPath(self.path.replace("\\", "/")).name)

    def read(self, size: int = MAX_BYTES + 1) -> bytes:
        try:
            with self.opener() as stream:
                data = stream.read(size)
        except _READ_ERRORS as error:
            raise _unreadable(error) from error
        if len(data) > MAX_BYTES:
            raise InputError(_("A file may weigh %(limit)s MB at most."), limit=MAX_BYTES // 10**6)
        return data

    def format(self) -> Format:
        head = self.read(4096)
        if extension_of(head):
            return Format.IMAGE
        if head.startswith(b"PK\x03\x04"):
            return Format.ARCHIVE
        wide = head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
        text = head.decode("utf-16" if wide else "utf-8-sig", "ignore").lstrip()
        if "\0" in text or not text:
            return Format.OTHER
        return {"<": Format.XML, "{": Format.JSON}.get(text[0], Format.TEXT)

    def members(self) -> Iterator["SourceFile"]:
        """The files of an archive. Nothing is unpacked on disk."""
        try:
            archive = zipfile.ZipFile(self.opener())
        except _READ_ERRORS as error:
            raise _unreadable(error) from error
        for member in sorted(archive.infolist(), key=lambda member: member.filename):
            if not member.is_dir() and not any(map(_is_clutter, member.filename.split("/"))):
                yield SourceFile(f"{self.path}/{member.filename}", partial(archive.open, member))


def find_files(paths: Iterable[str | Path]) -> Iterator[SourceFile]:
    for given in paths:
        path = Path(given)
        if path.is_dir():
            yield from _files_in(path)
        else:
            yield SourceFile(str(given), partial(_open, path), named=True)


def _files_in(folder: Path) -> Iterator[SourceFile]:
    for path in sorted(folder.iterdir()):
        if _is_clutter(path.name):
            continue
        if path.is_file():
            yield SourceFile(str(path), partial(_open, path))
        elif path.is_dir() and not path.is_symlink():
            yield from _files_in(path)


def _open(path: Path) -> IO[bytes]:
    return path.open("rb")


def _is_clutter(name: str) -> bool:
    hidden = name.startswith((".", "~$")) and name not in (".", "..")
    return hidden or name.lower() in _CLUTTER or name.lower().endswith(_BACKUPS)


def _unreadable(error: Exception) -> InputError:
    if isinstance(error, FileNotFoundError):
        return InputError(_("There is no such file or folder."))
    cause = getattr(error, "strerror", None) or error
    return InputError(_("The file cannot be read (%(cause)s)."), cause=cause)
