"""What lies round the main text: the picture's edges, and glosses in a smaller hand."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from dossiers.images.lines.strokes import Map

SMALLEST_GLOSS, LARGEST_GLOSS = 0.25, 0.75  # of the main text's pitch

_NARROWEST = 2  # pitches of the main text
_FEWEST = 3  # lines in a block: a drawing also gives one or two


@dataclass(frozen=True, eq=False)
class Middle:
    """The middle of a written line, and the distance from it to the next."""

    xs: NDArray[np.float64]
    ys: NDArray[np.float64]
    pitch: float

    @property
    def left(self) -> float:
        return float(self.xs[0])

    @property
    def right(self) -> float:
        return float(self.xs[-1])

    @property
    def y(self) -> float:
        return float(self.ys.mean())


def without_edges(lines: list[Middle], height: int) -> list[Middle]:
    """A line that lies alone along the top or the bottom of the picture is the sheet's edge."""

    def is_edge(line: Middle) -> bool:
        has_neighbour = any(0.5 < abs(each.y - line.y) / line.pitch < 2 for each in lines)
        return min(line.y, height - line.y) < 0.6 * line.pitch and not has_neighbour

    return lines if len(lines) < _FEWEST else [line for line in lines if not is_edge(line)]


def beside(lines: list[Middle], width: int) -> list[tuple[int, int]]:
    """The margins that are wide enough to hold a gloss, each as its left and right."""
    if len(lines) < _FEWEST:
        return []
    usual = np.median([line.right - line.left for line in lines])
    full = [line for line in lines if line.right - line.left > 0.7 * usual]
    left = int(np.percentile([line.left for line in full], 40))
    right = int(np.percentile([line.right for line in full], 60))
    sides = (0, left), (right, width)
    return [(start, end) for start, end in sides if end - start > _NARROWEST * lines[0].pitch]


def on_the_page(glosses: list[Middle], lines: list[Middle], grey: Map) -> list[Middle]:
    """Those whose ground is as light as the main text's: not a cloth, nor a painted border."""

    def ground(line: Middle) -> float:
        rows, columns = (
            np.clip(each.astype(int), 0, size - 1)
            for each, size in zip((line.ys, line.xs), grey.shape, strict=True)
        )
        return float(np.percentile(grey[rows, columns], 70))

    usual = np.median([ground(line) for line in lines])
    return [each for each in glosses if ground(each) > 0.75 * usual]


def in_blocks(lines: list[Middle]) -> list[Middle]:
    """Those that follow one another at their pitch."""
    blocks: list[list[Middle]] = []
    for line in lines:
        if line.right - line.left < 3 * line.pitch:
            continue
        if blocks and 0.6 < (line.y - blocks[-1][-1].y) / line.pitch < 1.5:
            blocks[-1].append(line)
        else:
            blocks.append([line])
    return [line for block in blocks if len(block) >= _FEWEST for line in block]


def cleared(lines: list[Middle], glosses: list[Middle], margin: tuple[int, int]) -> list[Middle]:
    """The main text's lines, less what they had taken of the glosses."""
    kept = []
    for line in lines:
        inside = line.xs < margin[1] if margin[0] == 0 else line.xs > margin[0]
        rest = line.xs[~inside]
        if not (inside.any() and any(abs(each.y - line.y) < line.pitch for each in glosses)):
            kept.append(line)
        elif rest.size and np.ptp(rest) > 2 * line.pitch:
            kept.append(replace(line, xs=rest, ys=line.ys[~inside]))
    return kept
