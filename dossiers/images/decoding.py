"""Opens an image file, and gives its pixels as a reader should see them."""

import io
from collections.abc import Iterator
from contextlib import contextmanager, suppress

import pillow_heif
import pyvips
from PIL import Image as Pillow

from dossiers import limits
from dossiers.messages import InputError
from dossiers.messages import gettext_noop as _
from dossiers.parallel import reusable

_SIGNATURES = {
    b"\xff\xd8\xff": "jpg",
    b"\x89PNG\r\n\x1a\n": "png",
    **dict.fromkeys([b"II*\0", b"MM\0*", b"II+\0", b"MM\0+"], "tif"),
    **dict.fromkeys([b"\0\0\0\x0cjP  \r\n\x87\n", b"\xff\x4f\xff\x51"], "jp2"),
}

_HEIC_BRANDS = (b"heic", b"heix", b"heim", b"heis", b"hevc", b"hevx", b"mif1", b"msf1")

pyvips.cache_set_max(0)  # no operation is repeated, so the cache would only hold memory
Pillow.MAX_IMAGE_PIXELS = None  # ours is checked instead


def extension_of(head: bytes) -> str | None:
    """The format that a file's first bytes announce."""
    if head[:4] == b"RIFF" and head[8:12] == b"WEBP":
        return "webp"
    if head[4:8] == b"ftyp" and head[8:12] in _HEIC_BRANDS and b"avif" not in head[8:40]:
        return "heic"
    return next((name for start, name in _SIGNATURES.items() if head.startswith(start)), None)


@reusable
def measure(data: bytes) -> tuple[int, int]:
    """The image's size once upright. Raises `InputError` if it is damaged or too large."""
    if extension_of(data) is None:
        raise InputError(_("This is not a JPEG, PNG, TIFF, WebP, HEIC or JPEG 2000 image."))
    limits.FILE.check(len(data))
    with decoding_errors():
        image = _opened(data, "sequential")
        image.avg()  # decodes every pixel, so that a damaged file is refused now
    return (image.height, image.width) if _orientation(image) >= 5 else (image.width, image.height)


@contextmanager
def decoding_errors() -> Iterator[None]:
    """Turns what the libraries raise for a damaged image into an `InputError`."""
    try:
        yield
    except InputError:
        raise
    except (pyvips.Error, OSError, ValueError, EOFError, SyntaxError, RuntimeError) as error:
        cause = str(getattr(error, "detail", "") or error).strip().partition("\n")[0]
        raise InputError(_("The image is damaged (%(cause)s)."), cause=cause) from error


def opened_heic(data: bytes) -> Pillow.Image:
    """Not yet decoded, and already upright."""
    return pillow_heif.HeifImageFile(io.BytesIO(data))  # type: ignore[no-untyped-call]


def upright(data: bytes) -> pyvips.Image:
    """The pixels, turned as the EXIF says, in 8-bit sRGB on white. They can be read once."""
    image = _opened(data, "sequential")
    if _orientation(image) > 1:
        image = _opened(data, "random").autorot()
    if image.get_typeof("icc-profile-data"):
        with suppress(pyvips.Error):  # a profile that does not fit the image
            image = image.icc_transform("srgb", embedded=True)
    image = image.colourspace("srgb")
    return (image.flatten(background=255) if image.hasalpha() else image)[:3].cast("uchar")


def _opened(data: bytes, access: str) -> pyvips.Image:
    if extension_of(data) == "jp2":
        return _by_pillow(Pillow.open(io.BytesIO(data), formats=["JPEG2000"]))
    if extension_of(data) == "heic":
        return _by_pillow(opened_heic(data))
    source = pyvips.Source.new_from_memory(data)
    image = pyvips.Image.new_from_source(source, "", access=access, fail_on="truncated")
    limits.PIXELS.check(image.width * image.height)
    return image


def _by_pillow(image: Pillow.Image) -> pyvips.Image:
    """The libvips on PyPI can read neither JPEG 2000 nor HEIC."""
    with image:
        limits.PIXELS.check(image.width * image.height)
        if image.mode == "I;16":
            grey = pyvips.Image.new_from_memory(image.tobytes(), *image.size, 1, "ushort")
            return grey.copy(interpretation="grey16")
        colour = image.convert("RGBA" if image.has_transparency_data else "RGB")
        pixels = pyvips.Image.new_from_memory(
            colour.tobytes(), *colour.size, len(colour.mode), "uchar"
        )
        pixels = pixels.copy(interpretation="srgb")
        if profile := image.info.get("icc_profile"):
            pixels.set_type(pyvips.GValue.blob_type, "icc-profile-data", profile)
        return pixels


def _orientation(image: pyvips.Image) -> int:
    return int(image.get("orientation")) if image.get_typeof("orientation") else 1
