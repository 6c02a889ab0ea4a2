"""The parameters of the IIIF Image API 3, at level 2."""

import math
import re
from dataclasses import dataclass

MAX_SIDE = 8000
MAX_AREA = 25 * 1000 * 1000
FORMATS = {"jpg": "image/jpeg", "png": "image/png", "webp": "image/webp"}
QUALITIES = ("default", "color", "gray", "bitonal")

_WHOLE, _DECIMAL = r"([0-9]{1,9})", r"([0-9]{1,9}(?:\.[0-9]{1,20})?)"

Region = tuple[int, int, int, int]  # left, top, width, height


class ImageRequestError(ValueError):
    def __init__(self, cause: str, status: int = 400) -> None:
        super().__init__(cause)
        self.status = status


@dataclass(frozen=True)
class ImageRequest:
    region: Region
    size: tuple[int, int]
    mirrored: bool = False
    degrees: int = 0
    quality: str = "default"
    extension: str = "jpg"


def read_request(
    extent: tuple[int, int], region: str, size: str, rotation: str, quality: str, extension: str
) -> ImageRequest:
    turn = re.fullmatch(rf"(!?){_DECIMAL}", rotation)
    if not turn or float(turn[2]) > 360:
        raise ImageRequestError("The rotation is a number of degrees, from 0 to 360.")
    if float(turn[2]) % 90:
        raise ImageRequestError("Only quarter turns are served.", 501)
    if quality not in QUALITIES or extension not in FORMATS:
        raise ImageRequestError(
            f"Qualities: {', '.join(QUALITIES)}. Formats: {', '.join(FORMATS)}."
        )
    box = _region(region, *extent)
    return ImageRequest(
        box, _size(size, *box[2:]), bool(turn[1]), int(float(turn[2])) % 360, quality, extension
    )


def largest(width: int, height: int) -> tuple[int, int]:
    """The size that is served for the IIIF size `max`."""
    scale = min(1, MAX_SIDE / max(width, height), math.sqrt(MAX_AREA / (width * height)))
    return max(int(width * scale), 1), max(int(height * scale), 1)


def _region(text: str, width: int, height: int) -> Region:
    if text == "full":
        return 0, 0, width, height
    if text == "square":
        side = min(width, height)
        return (width - side) // 2, (height - side) // 2, side, side
    if found := re.fullmatch(",".join([_WHOLE] * 4), text):
        x, y, w, h = map(int, found.groups())
    elif found := re.fullmatch("pct:" + ",".join([_DECIMAL] * 4), text):
        pairs = zip(found.groups(), (width, height) * 2, strict=True)
        x, y, w, h = (round(float(share) * side / 100) for share, side in pairs)
    else:
        raise ImageRequestError("The region is full, square, x,y,w,h or pct:x,y,w,h.")
    if not (w and h and x < width and y < height):
        raise ImageRequestError("The region holds no pixel of the image.")
    return x, y, min(w, width - x), min(h, height - y)


def _size(text: str, width: int, height: int) -> tuple[int, int]:
    if text.startswith("^"):
        raise ImageRequestError("Images are not enlarged.", 501)
    if text in ("max", "full"):  # clients of version 2 say `full`
        return largest(width, height)
    if found := re.fullmatch(f"!{_WHOLE},{_WHOLE}", text):
        scale = min(
            int(found[1]) / width, int(found[2]) / height, largest(width, height)[0] / width
        )
        w, h = width * scale, height * scale
    elif found := re.fullmatch(f"pct:{_DECIMAL}", text):
        w, h = (side * float(found[1]) / 100 for side in (width, height))
    elif (found := re.fullmatch(f"{_WHOLE}?,{_WHOLE}?", text)) and text != ",":
        w = int(found[1]) if found[1] else width * int(found[2]) / height
        h = int(found[2]) if found[2] else height * w / width
    else:
        raise ImageRequestError("The size is max, w, or ,h or w,h or !w,h or pct:n.")
    if not (0 < w < width + 0.5 and 0 < h < height + 0.5):
        raise ImageRequestError(f"The size must lie between one pixel and {width},{height}.")
    size = max(round(w), 1), max(round(h), 1)
    if max(size) > MAX_SIDE or (size[0] - 1) * (size[1] - 1) > MAX_AREA:
        raise ImageRequestError(
            f"A reply is at most {MAX_SIDE} pixels a side, and {MAX_AREA} in all."
        )
    return size
