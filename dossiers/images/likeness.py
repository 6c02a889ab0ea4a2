"""Whether two images show the same page, though scanned at another size, tone or framing."""

from itertools import product

import numpy as np
from numpy.typing import NDArray
from PIL import Image as Pillow
from PIL import ImageFilter

from dossiers.images.decoding import upright

_SIDE = 96  # pixels along the longer side, at which the two are compared
_SCALES = tuple(1.03**power for power in range(-8, 9))
_LEAST_DETAIL = 0.6  # in grey levels: below it, a picture is blank
ALIKE = 0.45  # `benchmarks.likeness` gives the scores on both sides of it

Pixels = NDArray[np.float32]


def show_one_page(first: bytes, second: bytes) -> bool:
    return likeness(reduced(first), reduced(second)) >= ALIKE


def reduced(data: bytes) -> Pillow.Image:
    image = upright(data).thumbnail_image(3 * _SIDE).colourspace("b-w")
    return Pillow.frombytes("L", (image.width, image.height), bytes(image.write_to_memory()))


def likeness(first: Pillow.Image, second: Pillow.Image) -> float:
    """The best correlation of their details, up to 1, over shifts, scales and quarter turns."""
    one = _details(first, 1)
    if max(one.std(), _details(second, 1).std()) < _LEAST_DETAIL:  # two blank sheets
        return float(abs(first.width * second.height / (first.height * second.width) - 1) < 0.03)
    turns = [second.rotate(angle, expand=True) for angle in (0, 90, 180, 270)]
    return max(_correlation(one, _details(turn, scale)) for turn, scale in product(turns, _SCALES))


def _details(image: Pillow.Image, scale: float) -> Pixels:
    """Its words and stains, without its lighting, its edges or the mere rhythm of its lines."""
    factor = scale * _SIDE / max(image.size)
    size = max(round(image.width * factor), 4), max(round(image.height * factor), 4)
    small = image.resize(size, Pillow.Resampling.LANCZOS)
    sharp, blurred = (
        np.asarray(small.filter(ImageFilter.GaussianBlur(radius)), np.float32)
        for radius in (0.6, 2)
    )
    details = sharp - blurred
    details -= details.mean(axis=0) + details.mean(axis=1, keepdims=True) - details.mean()
    limit = 2 * np.median(np.abs(details)) + 1  # so that no seal or border outweighs the writing
    return np.asarray(np.clip(details, -limit, limit), np.float32)


def _correlation(one: Pixels, other: Pixels) -> float:
    shape = (2 * _SIDE, 2 * _SIDE)
    shifts = np.fft.irfft2(np.fft.rfft2(one, shape) * np.conj(np.fft.rfft2(other, shape)), shape)
    return float(shifts.max() / max(float(np.linalg.norm(one) * np.linalg.norm(other)), 1e-6))
