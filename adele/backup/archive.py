"""The archive: a ZIP whose manifest gives its format, its schema and the hash of each member."""

import hashlib
import json
import re
import zipfile
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from pathlib import Path, PurePosixPath
from typing import IO, cast

from dossiers.imports.sources.files import read_errors
from dossiers.messages import InputError
from dossiers.messages import gettext_noop as _

FORMAT = 1
TABLES, IMAGES, TEMPLATES = "tables/", "images/", "templates/"
_MANIFEST = "adele-backup.json"
_MEMBER = re.compile(r"(tables|images|templates)(/[^./\\:\0][^/\\:\0]*)+")


@dataclass(frozen=True)
class Manifest:
    release: str
    made_at: str
    migrations: list[list[str]]  # each an app and a name: the schema that the tables have
    members: dict[str, str] = field(default_factory=dict)  # their SHA-256
    format: int = FORMAT


def is_backup(path: Path) -> bool:
    with suppress(zipfile.BadZipFile), zipfile.ZipFile(path) as archive:
        return _MANIFEST in archive.NameToInfo
    return False


def is_member(name: str) -> bool:
    return bool(_MEMBER.fullmatch(name))


def is_named_by(image: str, sha256: str) -> bool:
    return sha256.startswith(PurePosixPath(image).stem)


class Writer:
    def __init__(self, file: IO[bytes], manifest: Manifest) -> None:
        self._zip, self._manifest = zipfile.ZipFile(file, "w"), manifest

    def add(self, name: str, pieces: Iterable[bytes]) -> str:
        """Add a member, and return its hash."""
        digest = hashlib.sha256()
        self._zip.compression = (
            zipfile.ZIP_STORED if name.startswith(IMAGES) else zipfile.ZIP_DEFLATED
        )
        with self._zip.open(name, "w", force_zip64=True) as member:
            for piece in pieces:
                digest.update(piece)
                member.write(piece)
        self._manifest.members[name] = digest.hexdigest()
        return digest.hexdigest()

    def close(self) -> None:
        self._zip.writestr(_MANIFEST, json.dumps(asdict(self._manifest), indent=1))
        self._zip.close()

    def abandon(self) -> None:
        """Let go of the file, even after a failed write: `zipfile` would try again at exit."""
        with suppress(OSError):
            self._zip.close()


class Reader:
    """An archive open for reading. The constructor checks all of it, and raises `InputError`."""

    def __init__(self, path: Path) -> None:
        with read_errors():
            self._zip = zipfile.ZipFile(path)
            self.manifest = self._read_manifest()
            for name, digest in self.manifest.members.items():
                if not (
                    is_member(name)
                    and name in self._zip.NameToInfo
                    and self._digest(name) == digest
                ):
                    raise damaged(name)

    def names(self, folder: str) -> list[str]:
        return [name for name in self.manifest.members if name.startswith(folder)]

    def open(self, name: str) -> IO[bytes]:
        return self._zip.open(name)

    def size(self, name: str) -> int:
        return self._zip.getinfo(name).file_size

    def close(self) -> None:
        self._zip.close()

    def _digest(self, name: str) -> str:
        with self.open(name) as member:
            return hashlib.file_digest(cast(zipfile.ZipExtFile, member), "sha256").hexdigest()

    def _read_manifest(self) -> Manifest:
        try:
            said = json.loads(self._zip.read(_MANIFEST))
            if said["format"] > FORMAT:
                raise too_recent(said.get("release", "?"))
            migrations = [[str(app), str(name)] for app, name in said["migrations"]]
            return Manifest(
                said["release"], said["made_at"], migrations, dict(said["members"]), said["format"]
            )
        except (KeyError, TypeError) as error:
            raise InputError(_("This is not an archive made by “adele backup”.")) from error


def damaged(member: str) -> InputError:
    return InputError(_("The backup is damaged: %(name)s is missing or altered."), name=member)


def too_recent(release: str) -> InputError:
    return InputError(
        _("The backup was made by a later release (%(release)s): upgrade ADELE first."),
        release=release,
    )
