"""A text file that lists the addresses of manifests, one to a line."""

from collections.abc import Iterator

from dossiers.imports.readers.findings import FoundAddresses
from dossiers.imports.sources.files import Format
from dossiers.imports.sources.opening import OpenFile
from dossiers.messages import InputError
from vocabularies.spreadsheets import TableError, decode


def find(file: OpenFile) -> Iterator[FoundAddresses]:
    """Only a list that the user named: one inside a folder or an archive is never fetched."""
    if file.format is Format.TEXT and file.source.named and is_address(file.source.opening()):
        try:
            yield FoundAddresses(addresses_in(file.parsed(decode)))
        except TableError as error:
            raise InputError("%(cause)s", line=error.line, cause=error) from error


def addresses_in(text: str) -> list[str]:
    """The lines of the text, if it is a list of web addresses."""
    lines = [line.strip() for line in text.splitlines() if line.strip()]
    return lines if lines and is_address(lines[0]) else []


def is_address(text: str) -> bool:
    return text.strip().lower().startswith(("http://", "https://"))
