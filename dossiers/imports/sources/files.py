"""Finds the files in what the user named, and tells their formats by their content."""

import io
import os
import re
import unicodedata
import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from enum import Enum, auto
from functools import partial
from lzma import LZMAError
from pathlib import Path, PurePosixPath
from typing import IO

from django.core.files.uploadedfile import TemporaryUploadedFile, UploadedFile

from dossiers import disk, limits
from dossiers.images.decoding import extension_of
from dossiers.messages import InputError
from dossiers.messages import gettext_noop as _
from vocabularies.encodings import marked_encoding

_CLUTTER = {"__macosx", "thumbs.db", "ehthumbs.db", "desktop.ini", "icon\r", "$recycle.bin"}
_BACKUPS = ("~", "#", ".bak", ".old", ".orig", ".swo", ".swp", ".tmp")
OLE = b"\xd0\xcf\x11\xe0"  # the container of Office's older formats


class Format(Enum):
    XML = auto()
    JSON = auto()
    IMAGE = auto()
    PDF = auto()
    ARCHIVE = auto()
    TEXT = auto()
    OTHER = auto()


@dataclass(frozen=True)
class SourceFile:
    """A file that is read only when it is needed, so that a large import stays small."""

    path: str  # as the user knows it
    opener: Callable[[], IO[bytes]]
    named: bool = False  # on its own, not found in a folder or an archive
    size: int = 0  # if it is known without reading

    @classmethod
    def holding(cls, name: str, data: bytes) -> "SourceFile":
        return cls(name, partial(io.BytesIO, data), named=True, size=len(data))

    @classmethod
    def uploaded(cls, upload: "UploadedFile[bytes]") -> "SourceFile":
        if isinstance(upload, TemporaryUploadedFile):
            opener = partial(_open, Path(upload.temporary_file_path()))
            return cls(upload.name or "", opener, named=True, size=upload.size or 0)
        return cls.holding(upload.name or "", upload.read())

    @property
    def name(self) -> str:
        return unicodedata.normalize("NFC", PurePosixPath(self.path.replace("\\", "/")).name)

    def number_in_name(self, pattern: str) -> int | None:
        """The dossier number that the first group of `pattern` finds in its name."""
        found = re.fullmatch(pattern, self.name, re.IGNORECASE)
        return int(found[1]) or None if found and len(found[1]) <= 9 else None

    def read(self, limit: limits.Limit = limits.FILE) -> bytes:
        limit.check(self.size)
        data = self.head((self.size or limit.most) + 1)
        limit.check(len(data))
        return data

    def head(self, size: int = 4096) -> bytes:
        with read_errors(), self.opener() as stream:
            return stream.read(size)

    def opening(self) -> str:
        """Its first characters, roughly decoded."""
        head = self.head()
        return head.decode(marked_encoding(head) or "utf-8", "ignore").lstrip().lstrip("\ufeff")

    def format(self) -> Format:
        head = self.head()
        if extension_of(head):
            return Format.IMAGE
        if head.startswith((b"PK\x03\x04", b"PK\x05\x06")):
            return Format.ARCHIVE
        if head.startswith(b"%PDF"):
            return Format.PDF
        text = self.opening()
        if not text or "\0" in text or head.startswith((OLE, b"{\\rtf")):
            return Format.OTHER
        return {"<": Format.XML, "{": Format.JSON}.get(text[0], Format.TEXT)


def find_files(paths: Iterable[str | Path]) -> Iterator[SourceFile]:
    for given in paths:
        path = Path(given)
        yield from _files_in(path) if path.is_dir() else [_file_at(path, named=True)]


def _files_in(folder: Path) -> Iterator[SourceFile]:
    try:
        entries = sorted(os.scandir(folder), key=lambda entry: entry.name)
    except OSError:
        yield _file_at(folder)  # which will be reported as unreadable
        return
    for entry in entries:
        if is_clutter(entry.name):
            continue
        if entry.is_dir(follow_symlinks=False):
            yield from _files_in(Path(entry))
        elif entry.is_file():
            yield _file_at(Path(entry))


def _file_at(path: Path, *, named: bool = False) -> SourceFile:
    try:
        size = path.stat().st_size
    except OSError:
        size = 0
    shown = unicodedata.normalize("NFC", os.fsencode(path).decode(errors="replace"))
    return SourceFile(shown, partial(_open, path), named, size)


def _open(path: Path) -> IO[bytes]:
    return path.open("rb")


def is_clutter(name: str) -> bool:
    hidden = name.startswith((".", "~$")) and name not in (".", "..")
    return hidden or name.lower() in _CLUTTER or name.lower().endswith(_BACKUPS)


@contextmanager
def read_errors() -> Iterator[None]:
    """Turns what a disk or a damaged archive raises into an `InputError`."""
    try:
        yield
    except InputError:
        raise
    except FileNotFoundError as error:
        raise InputError(_("There is no such file or folder.")) from error
    except (
        OSError,
        EOFError,
        ValueError,
        RuntimeError,
        zipfile.BadZipFile,
        zlib.error,
        LZMAError,
    ) as error:
        if disk.is_full(error):  # which is not the file's fault
            raise
        cause = getattr(error, "strerror", None) or error
        raise InputError(_("The file cannot be read (%(cause)s)."), cause=cause) from error
