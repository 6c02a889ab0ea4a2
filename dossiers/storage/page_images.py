"""Joins the pages of a record to stored images. Our TEI names an image only by its hash."""

import re
from dataclasses import replace

from dossiers.models import Image
from dossiers.records import PageRecord

_OUR_IMAGE_URL = re.compile(r".*/iiif/images/(?P<digest>[0-9a-f]{16,64})/full/max/0/default\.jpg")


def exported_digest(page: PageRecord) -> str | None:
    """The hash of the local image that an exported page names, if it names one."""
    found = _OUR_IMAGE_URL.fullmatch(page.image_url)
    return found["digest"] if found else None


def with_local_image(page: PageRecord, image: Image) -> PageRecord:
    """The page with this local image, in place of any other."""
    return replace(
        page,
        digest=image.digest,
        width=image.width,
        height=image.height,
        provisional=False,
        image_url="",
        service_url="",
    )
