"""A stored image as a JPEG for the browser: upright, in sRGB, on white."""

import pyvips

from dossiers.models import Image


def jpeg(image: Image, width: int, height: int) -> bytes:
    """No larger than `width` by `height`."""
    with image.file.open("rb") as original:
        fitted = pyvips.Image.thumbnail_buffer(original.read(), width, height=height, size="down")
    fitted = fitted.colourspace("srgb")
    if fitted.hasalpha():
        fitted = fitted.flatten(background=255)
    return bytes(fitted.jpegsave_buffer(Q=85, keep="icc"))
