"""Stores an image file, unchanged, under the hash of its content."""

import hashlib

from django.core.files.base import ContentFile
from django.core.files.storage import default_storage

from dossiers.images.decoding import extension_of, measure
from dossiers.models import Image


def digest_of(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:32]


def ingest(data: bytes, *, keep_file: bool = True) -> Image:
    """The saved image with this content. A dry run, which is rolled back, does not `keep_file`."""
    return save(prepare(data, keep_file=keep_file))


def prepare(data: bytes, *, keep_file: bool = True) -> Image:
    """Decode the image and store its file, which is slow. A new image's row is left to `save`."""
    digest = digest_of(data)
    if (image := Image.objects.filter(digest=digest).first()) is None:
        width, height = measure(data)
        name = f"images/{digest[:2]}/{digest}.{extension_of(data)}"
        image = Image(digest=digest, file=name, width=width, height=height)
    if keep_file:  # first: a row without its file would spoil every backup
        _store(str(image.file.name), data)
    return image


def save(image: Image) -> Image:
    if image.pk is None:  # someone else may be sending the same one
        columns = {"file": image.file.name, "width": image.width, "height": image.height}
        image, _created = Image.objects.get_or_create(digest=image.digest, defaults=columns)
    return image


def _store(name: str, data: bytes) -> None:
    if default_storage.exists(name):
        if default_storage.size(name) == len(data):
            return
        default_storage.delete(name)  # left half written by an import that was killed
    default_storage.save(name, ContentFile(data))
