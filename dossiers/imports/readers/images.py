"""Image files, and scans of several pages. They are decoded only when a dossier takes them."""

import io
from collections.abc import Iterator
from functools import partial

from dossiers.images import scans
from dossiers.images.decoding import extension_of
from dossiers.imports.readers.findings import Finding, FoundImage, Unusable
from dossiers.imports.sources.files import Format, SourceFile
from dossiers.imports.sources.opening import OpenFile


def find(file: OpenFile) -> Iterator[Finding]:
    if file.format not in (Format.IMAGE, Format.PDF):
        return
    is_pdf = file.format is Format.PDF
    may_hold_several = is_pdf or extension_of(file.source.head()) in ("tif", "heic")
    indexes = scans.page_indexes(file.content()) if may_hold_several else [0]
    if not indexes:
        yield Unusable(scans.TYPESET)
    elif is_pdf or len(indexes) > 1:
        yield FoundImage(
            [
                SourceFile(f"{file.source.path} #{rank}", partial(_open_page, file, index))
                for rank, index in enumerate(indexes, 1)
            ]
        )
    else:
        yield FoundImage()


def _open_page(file: OpenFile, index: int) -> io.BytesIO:
    return io.BytesIO(scans.page_at(file.content(), index))
