"""Image files. They are decoded only when a dossier takes them."""

from collections.abc import Iterator

from dossiers.imports.readers.findings import FoundImage
from dossiers.imports.sources.files import Format
from dossiers.imports.sources.opening import OpenFile


def find(file: OpenFile) -> Iterator[FoundImage]:
    if file.format is Format.IMAGE:
        yield FoundImage()
