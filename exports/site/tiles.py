"""An image as a IIIF service of level 0: every tile that the viewer may ask for, as a file."""

import json
from collections.abc import Iterator
from itertools import product
from math import ceil

from dossiers.images.pyramids import TILE
from dossiers.images.rendering import render
from dossiers.images.requests import ImageRequest
from dossiers.models import Image


def tile_files(image: Image) -> Iterator[tuple[str, bytes]]:
    """Each with its path in the service, as `tileUrl` of `static/js/viewer/tiles.js` writes it."""
    width, height = image.width, image.height
    factors = [2**rank for rank in range(((max(width, height) - 1) // TILE).bit_length() + 1)]
    for factor in factors:
        side = TILE * factor
        for x, y in product(range(0, width, side), range(0, height, side)):
            w, h = min(side, width - x), min(side, height - y)
            region = "full" if (w, h) == (width, height) else f"{x},{y},{w},{h}"
            size = ceil(w / factor), ceil(h / factor)
            tile = render(image, ImageRequest((x, y, w, h), size))
            yield f"{region}/{size[0]},{size[1]}/0/default.jpg", tile
    info = {
        "@context": "http://iiif.io/api/image/3/context.json",
        "id": ".",  # the copy does not know where it will be served
        "type": "ImageService3",
        "protocol": "http://iiif.io/api/image",
        "profile": "level0",
        "width": width,
        "height": height,
        "tiles": [{"width": TILE, "scaleFactors": factors}],
    }
    yield "info.json", json.dumps(info).encode()
