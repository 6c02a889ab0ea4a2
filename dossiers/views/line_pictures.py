"""What `static/js/practice/line-picture.js` needs to show one line of a page."""

from typing import Any

from dossiers.records import PageRecord
from dossiers.records.remote_images import RemoteImage
from dossiers.records.shapes import POLYGON, Outline

_MARGIN = 0.8  # of the line's height: ascenders and marks of abbreviation often leave its zone


def line_picture(page: PageRecord, outline: Outline, local_service: str) -> dict[str, Any]:
    """`local_service` serves the page's image, if that is one of the site's."""
    height = min(_height(outline), page.height // 12 + 1)
    box = outline.box_within(page.width, page.height, round(_MARGIN * height) + 2)
    service = local_service if page.digest else page.service_url
    version = 3 if page.digest else RemoteImage(page.image_url, service).version
    region = RemoteImage.served_by(service, version, ",".join(map(str, box)))
    return {
        "shape": outline.shape,
        "coordinates": outline.coordinates,
        "height": height,
        "box": box,
        "image": region.url if service else page.image_url,
        "imageBox": box if service else (0, 0, page.width, page.height),
    }


def _height(outline: Outline) -> int:
    """For a polygon, its area over its length: a sloping line's box is much higher."""
    left, top, right, bottom = outline.bounds
    if outline.shape != POLYGON or left == right:
        return bottom - top
    xs, ys = outline.coordinates[::2], outline.coordinates[1::2]
    area = abs(sum(xs[i - 1] * ys[i] - xs[i] * ys[i - 1] for i in range(len(xs)))) / 2
    return round(area / (right - left)) or bottom - top
