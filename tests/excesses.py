"""For each limit, a file that is just past it."""

import io
import struct
import zipfile
import zlib
from collections.abc import Callable, Iterable

from dossiers import limits
from dossiers.imports.readers.tables.workbooks import blank_workbook
from tests.dossiers.imports import documents, scans
from tests.factories import image

_SHEET = "xl/worksheets/sheet1.xml"


def _tei(body: str) -> bytes:
    return (
        "<TEI><teiHeader><idno"
        f' type="numero">7</idno></teiHeader><text><body>{body}</body></text></TEI>'.encode()
    )


def _zones(*outlines: str) -> bytes:
    segs = "".join(f'<seg rend="{outline}">a</seg>' for outline in outlines)
    return _tei(f'<div type="facsimile">{segs}</div>')


def _zip(members: Iterable[tuple[str, bytes]], declared_size: int = 0) -> bytes:
    with zipfile.ZipFile(
        written := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1
    ) as archive:
        for name, data in members:
            archive.writestr(name, data)
        archive.filelist[-1].file_size = declared_size or archive.filelist[-1].file_size
    return written.getvalue()


def _workbook(rows: int, declared_size: int = 0) -> bytes:
    blank = zipfile.ZipFile(io.BytesIO(blank_workbook(["N°", "Titre"])))
    parts = {name: blank.read(name) for name in blank.namelist()}
    parts[_SHEET] = parts[_SHEET].replace(
        b"</sheetData>", b"<row><c><v>1</v></c></row>" * rows + b"</sheetData>"
    )
    return _zip(parts.items(), declared_size)


def _nested(depth: int) -> bytes:
    return _zip([("a.zip", _nested(depth - 1) if depth > 1 else b"a")])


def _png(width: int, height: int) -> bytes:
    chunks = (
        b"IHDR" + struct.pack(">IIBBBBB", width, height, 1, 0, 0, 0, 0),
        b"IDAT" + zlib.compress(bytes(999)),
        b"IEND",
    )
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk))
        for chunk in chunks
    )


def _declared_jpeg(width: int, height: int) -> bytes:
    start, frame, rest = image(9, 9).partition(b"\xff\xc0\x00\x11\x08")
    return start + frame + struct.pack(">HH", height, width) + rest[4:]


def _declared_heic(width: int, height: int) -> bytes:
    start, box, rest = scans.heic((64, 64)).partition(b"ispe\0\0\0\0")
    return start + box + struct.pack(">II", width, height) + rest[8:]


# By the file's name. Each is given the first value that is too great.
EXCESSES: dict[str, tuple[limits.Limit, Callable[[int], bytes]]] = {
    "file.jpg": (limits.FILE, lambda size: b"\xff\xd8\xff".ljust(size)),
    "document.xml": (limits.DOCUMENT, lambda size: _tei("").ljust(size)),
    "elements.xml": (limits.ELEMENTS, lambda count: _tei("<p/>" * count)),
    "text.xml": (limits.TEXT, lambda size: _tei(f"<p>{('et ' * size)[:size]}</p>")),
    "depth.xml": (limits.DEPTH, lambda depth: _tei("<hi>" * depth + "a" + "</hi>" * depth)),
    "rows.csv": (limits.ROWS, lambda count: b"No,Titre\n" + b"1,a\n" * count),
    "rows.xlsx": (limits.ROWS, _workbook),
    "workbook.xlsx": (limits.WORKBOOK, lambda size: _workbook(1, size)),
    "members.zip": (limits.MEMBERS, lambda count: _zip((str(rank), b"") for rank in range(count))),
    "unpacked.zip": (limits.UNPACKED, lambda size: _zip([("a", b"a")], size)),
    "archives.zip": (limits.ARCHIVES, _nested),
    "pixels.zip": (
        limits.PIXELS,
        lambda count: _zip([("7.xml", _tei("")), ("7.png", _png(20_000, count // 20_000 + 1))]),
    ),
    "unpacked.docx": (
        limits.OFFICE,
        lambda size: _zip([("[Content_Types].xml", b""), ("word/document.xml", b"<a/>")], size),
    ),
    "elements.docx": (
        limits.ELEMENTS,
        lambda count: documents.docx(f"<w:p>{'<w:r/>' * count}</w:p>"),
    ),
    "paragraphs.docx": (
        limits.PARAGRAPHS,
        lambda count: documents.docx(f"<w:p></w:p>{'<w:p/>' * count}"),
    ),
    "paragraphs.odt": (limits.PARAGRAPHS, lambda count: documents.odt("<p/>" * count)),
    "paragraphs.txt": (limits.PARAGRAPHS, lambda count: b"Ego dedi.\n" * count),
    "text.odt": (limits.TEXT, lambda size: documents.odt(f"<p>{('et ' * size)[:size]}a</p>")),
    "pages.pdf": (limits.PAGES, lambda count: scans.pdf(*[None] * count)),
    "pages.tif": (limits.PAGES, lambda count: scans.tiff(*[(1, 1)] * count)),
    "pixels-pdf.zip": (
        limits.PIXELS,
        lambda count: _zip(
            [("7.xml", _tei("")), ("7.pdf", scans.pdf(_declared_jpeg(20_000, count // 20_000 + 1)))]
        ),
    ),
    "pixels-heic.zip": (
        limits.PIXELS,
        lambda count: _zip(
            [("7.xml", _tei("")), ("7.heic", _declared_heic(20_000, count // 20_000 + 1))]
        ),
    ),
    "points.xml": (limits.POINTS, lambda count: _zones("1,2," * count)),
    "marks.xml": (limits.MARKS, lambda count: _zones(*["1,2,3,4"] * count)),
}
