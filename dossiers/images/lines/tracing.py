"""Follows the lines of a page's strokes, which have been scaled to `PITCH`."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from dossiers.images.lines.strokes import Map, averaged

PITCH = 24  # pixels between two lines
Line = tuple[NDArray[np.float64], NDArray[np.float64]]  # the x and y of its middle

_STEP = 6  # pixels across, for one column of the maps below
_PER_PITCH = PITCH // _STEP
_SIDE = 10  # pixels from a line's middle to the blank beside it
_LOPSIDED = 0.15  # the edge of a picture has a blank on one side only
_STEEPEST = 0.2
_BLANK = 0.015  # a column whose usual ridge is weaker holds only grain and stains
_SEED, _FOLLOW, _INK = 0.3, 0.06, 0.17  # shares of what a usual line gives
_LONGEST_GAP = 5 * _PER_PITCH


def lines_in(strokes: Map) -> list[Line]:
    height, width = strokes.shape[0], strokes.shape[1] // _STEP
    if width < 4:
        return []
    cells = strokes[:, : width * _STEP].reshape(height, width, _STEP).mean(2)
    slope = _slope(cells)
    level, shifts = _levelled(cells, slope)
    bodies = _bodies(level)
    lines = []
    for left, right in _columns(bodies):
        found = _traced(bodies[:, left:right])
        lines += [
            ((xs + left + 0.5) * _STEP, ys - np.interp(xs + left, np.arange(width), shifts))
            for xs, ys in _in_order(found)
        ]
    return lines


def _bodies(cells: Map) -> Map:
    """How much more is written at each height than both above and below it."""
    middle = averaged(cells, PITCH / 4, 0, 2)
    side = np.pad(averaged(averaged(cells, PITCH / 3, 0), 5, 1), [(_SIDE, _SIDE), (0, 0)])
    above, below = side[: -2 * _SIDE], side[2 * _SIDE :]
    bodies: Map = middle - (above + below) / 2 - _LOPSIDED * np.abs(above - below)
    return bodies


def _levelled(cells: Map, slope: float) -> tuple[Map, NDArray[np.int_]]:
    """The map sheared so that lines of this slope lie flat, and how far each column went down."""
    height, width = cells.shape
    shifts = np.round(-slope * _STEP * np.arange(width)).astype(int)
    shifts -= shifts.min()
    level = np.zeros((height + shifts.max(), width), np.float32)
    level[np.arange(height)[:, None] + shifts, np.arange(width)] = cells
    return level, shifts


def _slope(cells: Map) -> float:
    bodies = averaged(cells, PITCH / 4, 0) - averaged(cells, PITCH, 0)

    def sharpness(slope: float) -> float:
        return float(np.square(_levelled(bodies, slope)[0].sum(1)).sum())

    return float(max(np.linspace(-_STEEPEST, _STEEPEST, 81), key=sharpness))


def _columns(bodies: Map) -> list[tuple[int, int]]:
    """The page, cut where a blank runs down between two wide blocks of writing."""
    weight = np.maximum(averaged(bodies, 3, 1), 0).mean(0)
    is_written = weight > 0.4 * np.percentile(weight, 75)
    blocks = [run for run in _runs(is_written, gap=2) if run[1] - run[0] >= 5 * _PER_PITCH]
    gutters = [
        one[1] + int(weight[one[1] : other[0]].argmin())
        for one, other in pairwise(blocks)
        if other[0] - one[1] < 6 * _PER_PITCH
    ]
    return list(pairwise([0, *gutters, len(weight)]))


def _runs(flags: NDArray[np.bool_], gap: int) -> list[tuple[int, int]]:
    """The stretches that are true, with gaps of up to this length closed."""
    if not len(places := np.flatnonzero(flags)):
        return []
    groups = np.split(places, np.flatnonzero(np.diff(places) > gap + 1) + 1)
    return [(int(each[0]), int(each[-1]) + 1) for each in groups]


def _traced(bodies: Map) -> Iterator[Line]:
    """Start from the strongest ridge, follow it both ways, put it aside, and go on."""
    ridges = averaged(bodies, 3 * _PER_PITCH, 1, 2)
    is_crest = (ridges > np.roll(ridges, 1, 0)) & (ridges >= np.roll(ridges, -1, 0))
    if not (crests := ridges[is_crest & (ridges > 0)]).size:
        return
    usual = float(np.percentile(crests[crests > 0.25 * np.percentile(crests, 98)], 60))
    if usual < _BLANK:
        return
    ink = averaged(bodies, 3, 1)
    taken = np.zeros(ridges.shape, bool)
    seeds = np.argwhere(is_crest & (ridges > _SEED * usual))
    tried = taken.copy()
    for y, x in seeds[np.argsort(-ridges[seeds[:, 0], seeds[:, 1]])].tolist():
        if taken[y, x] or tried[y, x]:
            continue
        left, right = (_followed(ridges, taken, y, x, way, _FOLLOW * usual) for way in (-1, 1))
        ys = np.array([*left[::-1], y, *right], np.float32)
        xs = np.arange(len(ys)) + x - len(left)
        rows = ys.astype(int)
        for offset in range(-2, 3):
            tried[np.clip(rows + offset, 0, len(taken) - 1), xs] = True
        start, end = _written_part(ink[rows, xs] / usual, len(left))
        xs, rows = xs[start:end], rows[start:end]
        if not _is_a_line(ridges[rows, xs] / usual):
            continue
        for offset in range(-PITCH * 6 // 10, PITCH * 6 // 10 + 1):
            taken[np.clip(rows + offset, 0, len(taken) - 1), xs] = True
        middle = averaged(ys[start:end], 3 * _PER_PITCH, 0)
        yield (
            np.concatenate([[xs[0] - 1.5], xs, [xs[-1] + 1.5]]),
            np.pad(middle, 1, "edge").astype(float),
        )


def _followed(
    ridges: Map, taken: NDArray[np.bool_], y: int, x: int, way: int, faintest: float
) -> list[int]:
    """The ridge's height at each step. Over a hole or a blank, it goes straight on."""
    path: list[int] = []
    gap = 0
    while 0 <= (x := x + way) < ridges.shape[1] and gap < _LONGEST_GAP:
        top = max(y - 1, 0)
        best = top + int(ridges[top : y + 2, x].argmax())
        y, gap = (best, 0) if ridges[best, x] > faintest else (y, gap + 1)
        if taken[y, x]:
            break
        path.append(y)
    return path


def _written_part(ink: Map, seed: int) -> tuple[int, int]:
    """The stretch round the seed in which the ink outweighs the blanks."""
    gain = np.minimum(ink, 0.8) - _INK
    before, after = gain[seed::-1].cumsum(), gain[seed:].cumsum()
    return seed - int(before.argmax()), seed + int(after.argmax()) + 1


def _is_a_line(strength: Map) -> bool:
    """A short one must be as plain as the others: it may be a stain, or part of a drawing."""
    length = len(strength) / _PER_PITCH
    return length >= 1.5 and float(strength.mean()) > 0.25 + 0.6 / length


def _in_order(lines: Iterator[Line]) -> list[Line]:
    """From the top; from the left, for those that stand side by side."""
    rows: list[list[Line]] = []
    for line in sorted(lines, key=lambda line: float(line[1].mean())):
        if rows and line[1].mean() - rows[-1][0][1].mean() < PITCH / 2:
            rows[-1].append(line)
        else:
            rows.append([line])
    return [line for row in rows for line in sorted(row, key=lambda line: float(line[0][0]))]
