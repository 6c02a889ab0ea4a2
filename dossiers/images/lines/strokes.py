"""Measures a picture's pen strokes, and the distance between its lines."""

import numpy as np
import pyvips
from numpy.typing import NDArray

Map = NDArray[np.float32]

_FAINTEST = 0.012  # a weaker edge, against its background, is the grain of the skin
_LEVEL = 0.3  # an edge that slopes less is a fold, or the parchment's own
_CLOSEST = 7  # pixels between two lines


def grey(picture: pyvips.Image, longest_side: int) -> Map:
    if picture.hasalpha():
        picture = picture.flatten(background=255)
    picture = picture.colourspace("b-w")[0]
    if (scale := longest_side / max(picture.width, picture.height)) < 1:
        picture = picture.resize(scale)
    return np.asarray(picture.numpy(), np.float32).reshape(picture.height, picture.width)


def resized(pixels: Map, scale: float) -> Map:
    picture = pyvips.Image.new_from_array(pixels).resize(scale, kernel="cubic")
    return np.asarray(picture.numpy(), np.float32).reshape(picture.height, picture.width)


def averaged(values: Map, size: float, axis: int, passes: int = 1) -> Map:
    """A moving average. Three passes are close to a Gaussian blur."""
    half = max(int(size) // 2, 0)
    moved = np.moveaxis(values, axis, 0)
    for _pass in range(passes if half else 0):
        padding = [(half + 1, half)] + [(0, 0)] * (values.ndim - 1)
        sums = np.pad(moved, padding, "symmetric").cumsum(0, dtype=np.float32)
        moved = (sums[2 * half + 1 :] - sums[: -2 * half - 1]) / (2 * half + 1)
    return np.moveaxis(moved, 0, axis)


def strokes_in(pixels: Map, pitch: float) -> Map:
    """How much each pixel is the edge of an upright stroke. Folds and ruling have none."""
    ground = averaged(averaged(pixels, pitch, 0), pitch, 1)
    ground = (
        np.maximum(ground, 0.7 * float(np.percentile(ground, 80))) + 20
    )  # a dark cloth is no page
    down, across = np.gradient(averaged(pixels, 3, 0))
    edges = np.maximum(np.abs(across) - _LEVEL * np.abs(down), 0) / ground
    edges = np.maximum(edges - max(_FAINTEST, float(np.median(edges))), 0)
    # A blot or a dark border must not count for more than the writing.
    strong = float(np.percentile(edges, 97))
    return np.asarray(np.sqrt(np.minimum(edges, strong or 1)), dtype=np.float32)


def line_pitch(strokes: Map, below: float | None = None) -> float | None:
    """The distance between two lines: the shortest at which narrow strips repeat themselves."""
    height, width = strokes.shape
    strips = np.array_split(strokes, max(1, min(10, width // 60)), axis=1)
    profiles = np.stack([each.mean(1) for each in strips], axis=1)
    profiles = averaged(profiles, 3, 0)
    if float(strokes.mean()) < 0.001:
        return None
    profiles = profiles - averaged(profiles, min(height, below or 121), 0)
    spectrum = np.abs(np.fft.rfft(profiles, 2 * height, axis=0)) ** 2
    echo = np.fft.irfft(spectrum.sum(1))[: int(below or height * 2 // 3)]
    rise = echo - np.minimum.accumulate(echo)
    peaks = [
        lag for lag in range(_CLOSEST, len(echo) - 1) if echo[lag - 1] < echo[lag] >= echo[lag + 1]
    ]
    highest = max((rise[lag] for lag in peaks), default=0)
    if highest < 0.02 * echo[0]:
        return None if below else float(height / 2)  # one line, if any
    return float(next(lag for lag in peaks if rise[lag] >= 0.45 * highest))
