"""Cuts what a request asks for out of an image's pyramid."""

import math

import pyvips

from dossiers.images import pyramids
from dossiers.images.requests import ImageRequest
from dossiers.models import Image


def render(image: Image, request: ImageRequest) -> bytes:
    pixels = _scaled_region(image, request)
    if request.mirrored:
        pixels = pixels.fliphor()
    if request.degrees:
        pixels = pixels.rot(f"d{request.degrees}")
    if request.quality in ("gray", "bitonal"):
        pixels = pixels.colourspace("b-w")
    if request.quality == "bitonal":
        pixels = pixels > 127
    options = {} if request.extension == "png" else {"Q": 85}
    return bytes(pixels.write_to_buffer(f".{request.extension}", keep="none", **options))


def _scaled_region(image: Image, request: ImageRequest) -> pyvips.Image:
    (x, y, w, h), (width, height) = request.region, request.size
    # A viewer rounds the size of an edge tile up, which must not cost a whole level.
    shrink = min(w / max(width - 1, 1), h / max(height - 1, 1))
    level, rank = pyramids.level(image, int(math.log2(max(shrink, 1))))
    left, top = min(x >> rank, level.width - 1), min(y >> rank, level.height - 1)
    across, down = (max(round(side / 2**rank), 1) for side in (w, h))
    cut = level.crop(left, top, min(across, level.width - left), min(down, level.height - top))
    if (cut.width, cut.height) == request.size:
        return cut
    resized = cut.resize(width / cut.width, vscale=height / cut.height)
    return resized.gravity("north-west", width, height, extend="copy")
