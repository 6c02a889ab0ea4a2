"""Files that hold several scanned pages: PDF, TIFF and HEIC."""

import io
import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager
from typing import Any

import pypdfium2 as pdfium
import pyvips
from PIL import Image as Pillow
from PIL import ImageSequence
from pypdfium2 import raw

from dossiers import limits
from dossiers.images.decoding import decoding_errors, extension_of, opened_heic
from dossiers.messages import InputError
from dossiers.messages import gettext_noop as _

TYPESET = _("This PDF is typeset, not scanned. To import its text, save it as DOCX or ODT.")

_SUBFILE_TYPE, _NOT_A_PAGE = 254, 0b101  # a TIFF's reduced copies and masks
_LEAST_COVER = 0.5  # of a page that also has text, for its image to be a scan
_WHOLE_COVER = 0.9
_PLAIN_SCALE = 200 / 72  # pixels to a point, for a page that has no image

_pdfium_lock = threading.Lock()  # PDFium must not be entered by two threads at once


def is_pdf(data: bytes) -> bool:
    return data.startswith(b"%PDF")


def page_indexes(data: bytes) -> list[int]:
    """The pages that `page_at` can give. A PDF that is typeset, not scanned, has none."""
    if is_pdf(data):
        with _pdf(data) as document:
            count = len(document)
            typeset = sum(_is_typeset(document, index) for index in range(count))
        return list(range(count)) if 2 * typeset <= count and typeset < count else []
    if extension_of(data) not in ("tif", "heic"):
        return [0]
    with decoding_errors():
        if extension_of(data) == "tif":
            return list(_tiff_pages(data))
        with opened_heic(data) as image:
            limits.PAGES.check(count := getattr(image, "n_frames", 1))
            return [image.tell(), *(index for index in range(count) if index != image.tell())]


def pages_in(data: bytes) -> Iterator[bytes]:
    if not (indexes := page_indexes(data)):
        raise InputError(TYPESET)
    return (page_at(data, index) for index in indexes)


def page_at(data: bytes, index: int) -> bytes:
    """One page as an image file, with all its pixels. That of an image's first page is the file."""
    if is_pdf(data):
        with _pdf(data) as document, closing(document[index]) as page:
            return _pdf_page(page)
    with decoding_errors():
        if extension_of(data) == "tif":
            if not index:
                return data
            page = pyvips.Image.new_from_buffer(data, "", page=index, fail_on="truncated")
            limits.PIXELS.check(page.width * page.height)
            return bytes(page.tiffsave_buffer(compression="deflate"))
        if extension_of(data) != "heic":
            return data
        with opened_heic(data) as image:
            if index == image.tell():
                return data
            image.seek(index)
            limits.PIXELS.check(image.width * image.height)
            return _png(image)


def _tiff_pages(data: bytes) -> Iterator[int]:
    """Pillow reads a directory without decoding it, but cannot open every kind that vips can."""
    count = pyvips.Image.new_from_buffer(data, "").get_n_pages()
    limits.PAGES.check(count)
    try:
        with Pillow.open(io.BytesIO(data), formats=["TIFF"]) as image:
            frames: Any = ImageSequence.Iterator(image) if count > 1 else ()
            kinds = [frame.tag_v2.get(_SUBFILE_TYPE, 0) for frame in frames]
    except (OSError, SyntaxError, TypeError, ValueError, KeyError):
        kinds = []
    for index in range(count):
        is_a_copy = (
            0 < index < len(kinds) and isinstance(kinds[index], int) and kinds[index] & _NOT_A_PAGE
        )
        if not is_a_copy:
            yield index


@contextmanager
def _pdf(data: bytes) -> Iterator[Any]:
    try:
        with _pdfium_lock, closing(pdfium.PdfDocument(data)) as document:
            limits.PAGES.check(len(document))
            yield document
    except pdfium.PdfiumError as error:
        if error.err_code == raw.FPDF_ERR_PASSWORD:
            message = _("The document is protected by a password: save it again without.")
            raise InputError(message) from error
        raise InputError(_("The PDF is damaged (%(cause)s)."), cause=error) from error


def _images(page: Any) -> list[Any]:
    return list(page.get_objects([raw.FPDF_PAGEOBJ_IMAGE]))


def _cover(page: Any, image: Any) -> float:
    """The share of the page that the image takes."""
    left, bottom, right, top = image.get_bounds()
    return float((right - left) * (top - bottom) / max(page.get_width() * page.get_height(), 1))


def _visible(page: Any) -> list[Any]:
    """What is drawn besides images. The text that recognition lays over a scan is invisible."""
    return [
        each
        for each in page.get_objects([raw.FPDF_PAGEOBJ_TEXT, raw.FPDF_PAGEOBJ_PATH])
        if raw.FPDFTextObj_GetTextRenderMode(each.raw) != raw.FPDF_TEXTRENDERMODE_INVISIBLE
    ]


def _is_typeset(document: Any, index: int) -> bool:
    with closing(document[index]) as page:
        images = _images(page)
        has_text = any(each.type == raw.FPDF_PAGEOBJ_TEXT for each in _visible(page))
        is_covered = sum(_cover(page, each) for each in images) >= _LEAST_COVER
        return not images or (has_text and not is_covered and images[0].level == 0)


def _pdf_page(page: Any) -> bytes:
    """A page's only image as it is embedded; else the page, drawn as finely as its largest."""
    images = _images(page)
    for image in images:
        width, height = image.get_px_size()
        limits.PIXELS.check(width * height)
    if len(images) == 1 and _stands_alone(page, images[0]):
        image = images[0]
        if image.get_filters(skip_simple=True) == [
            "DCTDecode"
        ] and image.get_metadata().bits_per_pixel in (8, 24):
            return _without_exif(bytes(image.get_data(decode_simple=True)))
        return _png(image.get_bitmap(render=False).to_pil())
    scale = _PLAIN_SCALE
    if images:
        largest = max(images, key=lambda each: each.get_px_size()[0] * each.get_px_size()[1])
        width, height = largest.get_px_size()
        share = _cover(page, largest) if largest.level == 0 else 1  # else a form has scaled it
        area = page.get_width() * page.get_height()
        scale = (width * height / max(area * share, 1)) ** 0.5 if share > 0.05 else scale
    limits.PIXELS.check(int(page.get_width() * scale) * int(page.get_height() * scale))
    return _png(page.render(scale=scale).to_pil())


def _stands_alone(page: Any, image: Any) -> bool:
    """Whether the image is upright, and is all that matters on its page."""
    matrix = image.get_matrix()
    is_upright = matrix.a > 0 and matrix.d > 0 and not (matrix.b or matrix.c or page.get_rotation())
    is_all = not _visible(page) or _cover(page, image) >= _WHOLE_COVER
    is_picture = image.get_metadata().colorspace != raw.FPDF_COLORSPACE_UNKNOWN  # not a stencil
    return bool(
        is_upright and is_all and is_picture and image.level == 0 and _cover(page, image) < 1.05
    )


def _without_exif(jpeg: bytes) -> bytes:
    """A PDF ignores the turn that a photograph's EXIF asks for, so its page must too."""
    with decoding_errors(), Pillow.open(io.BytesIO(jpeg), formats=["JPEG"]) as image:
        return jpeg if image.getexif().get(0x0112, 1) == 1 else _png(image)


def _png(image: Pillow.Image) -> bytes:
    image.save(written := io.BytesIO(), "PNG", compress_level=3)
    return written.getvalue()
