"""Finds the written lines of a page, from its ink alone.

`strokes` measures where there is writing, and how far apart the lines are. `tracing` follows each
line across its column, and `margins` adds the glosses in a smaller hand. `docs/images.md` gives
the method's accuracy and its limits.
"""

import math

import numpy as np
import pyvips

from dossiers.images import pyramids
from dossiers.images.lines import margins, strokes, tracing
from dossiers.images.lines.margins import Middle
from dossiers.models import Image
from dossiers.records.shapes import POLYGON, Outline

Box = tuple[int, int, int, int]

LONGEST_SIDE = 1800  # pixels: a larger image tells no more

_ABOVE, _BELOW = 0.55, 0.45  # of the distance between two lines
_CORNER_EVERY = 6  # such distances


def lines_of_image(image: Image, box: Box) -> list[Outline]:
    """The lines in one box of a stored image, which is read at no more than the size needed."""
    pixels, rank = pyramids.level(image, int(math.log2(max(max(box[2:]) / LONGEST_SIDE, 1))))
    return lines_in_box(pixels, 2**-rank, box)


def lines_in_box(pixels: pyvips.Image, scale: float, box: Box) -> list[Outline]:
    """The lines in one box of a page, of which `pixels` is a picture at this scale."""
    left, top, width, height = (round(each * scale) for each in box)
    width, height = min(width, pixels.width - left), min(height, pixels.height - top)
    return find_lines(pixels.crop(left, top, width, height), box) if min(width, height) > 0 else []


def find_lines(picture: pyvips.Image, box: Box) -> list[Outline]:
    """The lines, in reading order. `box` is the picture's left, top, width and height."""
    grey = strokes.grey(picture, LONGEST_SIDE)
    if (pitch := _pitch_of(grey)) is None:
        return []
    lines = margins.without_edges(_traced(grey, pitch), grey.shape[0])
    body, glosses = lines, list[Middle]()
    for left, right in margins.beside(lines, grey.shape[1]):
        margin = grey[:, left:right]
        smaller = _pitch_of(margin, margins.LARGEST_GLOSS * pitch)
        if smaller and smaller > margins.SMALLEST_GLOSS * pitch:
            found = margins.in_blocks(
                margins.on_the_page(_traced(margin, smaller, left), lines, grey)
            )
            body, glosses = margins.cleared(body, found, (left, right)), glosses + found
    scales = box[2] / grey.shape[1], box[3] / grey.shape[0]
    return [_outline(line, box, scales) for line in body + glosses]


def _pitch_of(grey: strokes.Map, below: float | None = None) -> float | None:
    return strokes.line_pitch(strokes.strokes_in(grey, 20), below) if min(grey.shape) >= 8 else None


def _traced(grey: strokes.Map, pitch: float, left: int = 0) -> list[Middle]:
    scale = min(tracing.PITCH / pitch, 3000 / max(grey.shape))
    writing = strokes.strokes_in(strokes.resized(grey, scale), tracing.PITCH)
    across, down = grey.shape[1] / writing.shape[1], grey.shape[0] / writing.shape[0]
    return [
        Middle(left + across * xs, down * ys, down * tracing.PITCH)
        for xs, ys in tracing.lines_in(writing)
    ]


def _outline(line: Middle, box: Box, scales: tuple[float, float]) -> Outline:
    count = 1 + max(1, round((line.right - line.left) / (_CORNER_EVERY * line.pitch)))
    x = np.linspace(line.left, line.right, count + 1 if count > 2 else 2)
    y = np.interp(x, line.xs, line.ys)
    sides = y - _ABOVE * line.pitch, (y + _BELOW * line.pitch)[::-1]
    corners = np.column_stack([np.concatenate([x, x[::-1]]), np.concatenate(sides)])
    corners = box[:2] + np.clip(corners * scales, 0, box[2:])
    return Outline(POLYGON, tuple(round(each) for each in corners.ravel().tolist()))
