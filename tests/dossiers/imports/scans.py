"""Files of several scanned pages."""

import io

import pillow_heif
import pypdfium2 as pdfium
from PIL import Image

from tests.factories import image


def sheets(*sizes):
    return [Image.new("RGB", size, (200, 40 * rank, 0)) for rank, size in enumerate(sizes)]


def tiff(*sizes):
    first, *others = sheets(*sizes)
    first.save(
        written := io.BytesIO(), "TIFF", save_all=True, append_images=others, compression="tiff_lzw"
    )
    return written.getvalue()


def heic(*sizes):
    file = pillow_heif.HeifFile()
    for sheet in sheets(*sizes):
        file.add_from_pillow(sheet)
    file.save(written := io.BytesIO())
    return written.getvalue()


def pdf(*jpegs, rotation=0):
    """Each image is drawn on a page of 300 × 200 points. `None` gives a blank page."""
    document = pdfium.PdfDocument.new()
    for jpeg in jpegs or [image(900, 600)]:
        page = document.new_page(300, 200)
        if jpeg:
            picture = pdfium.PdfImage.new(document)
            picture.load_jpeg(io.BytesIO(jpeg), inline=True)
            picture.set_matrix(pdfium.PdfMatrix().scale(300, 200))
            page.insert_obj(picture)
            page.gen_content()
        page.set_rotation(rotation)
    document.save(written := io.BytesIO())
    return written.getvalue()
