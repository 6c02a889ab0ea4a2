"""Takes in an image file, which is kept as it is."""

import hashlib

import pyvips
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage

from dossiers.messages import InputError
from dossiers.messages import gettext_noop as _
from dossiers.models import Image

MAX_BYTES = 200 * 1000 * 1000
MAX_PIXELS = 400 * 1000 * 1000

_SIGNATURES = {
    b"\xff\xd8\xff": "jpg",
    b"\x89PNG\r\n\x1a\n": "png",
    b"II*\0": "tif",
    b"MM\0*": "tif",
}

pyvips.cache_set_max(0)  # each image is used once, and the cache would only hold memory


def extension_of(head: bytes) -> str | None:
    """The format that a file's first bytes announce."""
    if head[:4] == b"RIFF" and head[8:12] == b"WEBP":
        return "webp"
    return next((name for start, name in _SIGNATURES.items() if head.startswith(start)), None)


def digest_of(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:32]


def ingest(data: bytes, *, keep_file: bool = True) -> Image:
    """The image with this content. A dry run, which is rolled back, does not `keep_file`."""
    digest = digest_of(data)
    image = Image.objects.filter(digest=digest).first()
    if image is None:
        width, height = measure(data)
        name = f"images/{digest[:2]}/{digest}.{extension_of(data)}"
        image = Image.objects.create(digest=digest, file=name, width=width, height=height)
    if keep_file:
        _store(str(image.file.name), data)
    return image


def _store(name: str, data: bytes) -> None:
    if default_storage.exists(name):
        if default_storage.size(name) == len(data):
            return
        default_storage.delete(name)  # left half written by an import that was killed
    default_storage.save(name, ContentFile(data))


def measure(data: bytes) -> tuple[int, int]:
    """Its size once upright. Raises `InputError` for a file that cannot be taken."""
    if extension_of(data) is None:
        raise InputError(_("This is not a JPEG, PNG, TIFF or WebP image."))
    if len(data) > MAX_BYTES:
        raise InputError(_("An image may weigh %(limit)s MB at most."), limit=MAX_BYTES // 10**6)
    try:
        image = pyvips.Image.new_from_buffer(data, "", access="sequential", fail_on="truncated")
        if image.width * image.height > MAX_PIXELS:
            raise InputError(
                _("An image may have %(limit)s megapixels at most."), limit=MAX_PIXELS // 10**6
            )
        image.avg()  # decodes every pixel, so that a damaged file is refused now
    except pyvips.Error as error:
        cause = (error.detail or error.message).strip().splitlines()[0]
        raise InputError(_("The image is damaged (%(cause)s)."), cause=cause) from error
    on_its_side = image.get_typeof("orientation") and image.get("orientation") >= 5
    return (image.height, image.width) if on_its_side else (image.width, image.height)
