"""Streams ZIP archives."""

import io
import zipfile
from collections.abc import Iterable, Iterator

from dossiers.records import DossierRecord, PageRecord
from exports.article.pictures import pictures_of
from exports.article.profiles import export_profile


class _Pipe(io.RawIOBase):
    def __init__(self) -> None:
        self._pieces: list[bytes] = []

    def write(self, data: bytes) -> int:  # type: ignore[override]
        self._pieces.append(bytes(data))
        return len(data)

    def drain(self) -> bytes:
        pieces, self._pieces = self._pieces, []
        return b"".join(pieces)


def zipped(files: Iterable[tuple[str, bytes]]) -> Iterator[bytes]:
    pipe = _Pipe()
    with zipfile.ZipFile(pipe, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in files:
            archive.writestr(name, data)
            yield pipe.drain()
    yield pipe.drain()


def article_files(record: DossierRecord, profile: str) -> Iterator[tuple[str, bytes]]:
    """The article, and its images where it names them."""

    def locate(page: PageRecord) -> str:
        return f"images/{record.number}-{page.key}.jpg" if page.digest else page.image_url

    yield f"{record.number}.xml", export_profile(record, profile, locate)
    pictures = pictures_of(record, 3000)
    yield from ((locate(page), pictures[page.key]) for page in record.pages if page.digest)
