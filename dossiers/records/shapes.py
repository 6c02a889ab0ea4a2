"""The outline of a zone, in pixels of its page's image."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import cycle

RECTANGLE, CIRCLE, POLYGON = "rectangle", "circle", "polygon"
MAX_COORDINATE = 1_000_000


@dataclass(frozen=True)
class Outline:
    """A rectangle is `x1, y1, x2, y2`; a circle, `x, y, radius`; a polygon, `x1, y1, x2, y2…`."""

    shape: str
    coordinates: tuple[int, ...]

    @classmethod
    def of(cls, numbers: Sequence[int]) -> "Outline":
        """The outline with these coordinates: three make a circle, four a rectangle."""
        return cls({3: CIRCLE, 4: RECTANGLE}.get(len(numbers), POLYGON), tuple(numbers))

    @property
    def is_valid(self) -> bool:
        count = len(self.coordinates)
        if any(type(n) is not int or abs(n) > MAX_COORDINATE for n in self.coordinates):
            return False
        if self.shape == POLYGON:
            return count >= 6 and count % 2 == 0
        if self.shape == CIRCLE:
            return count == 3 and self.coordinates[2] >= 0
        return self.shape == RECTANGLE and count == 4

    @property
    def bounds(self) -> tuple[int, int, int, int]:
        """Left, top, right, bottom."""
        if self.shape == CIRCLE:
            x, y, radius = self.coordinates
            return x - radius, y - radius, x + radius, y + radius
        xs, ys = self.coordinates[::2], self.coordinates[1::2]
        return min(xs), min(ys), max(xs), max(ys)

    @property
    def points(self) -> str:
        """A polygon's corners, as both TEI and SVG write them."""
        pairs = zip(self.coordinates[::2], self.coordinates[1::2], strict=False)
        return " ".join(f"{x},{y}" for x, y in pairs)

    def box_within(self, width: int, height: int, margin: int = 0) -> tuple[int, int, int, int]:
        """Left, top, width and height of its box, cut to the image: at least one pixel."""
        left, top, right, bottom = self.bounds
        x, y = min(max(left - margin, 0), width - 1), min(max(top - margin, 0), height - 1)
        return (
            x,
            y,
            max(min(right + margin, width) - x, 1),
            max(min(bottom + margin, height) - y, 1),
        )

    def scaled(self, across: float, down: float) -> "Outline":
        factors = zip(self.coordinates, cycle((across, down)))
        limited = (max(-MAX_COORDINATE, min(n * factor, MAX_COORDINATE)) for n, factor in factors)
        return Outline(self.shape, tuple(map(round, limited)))

    def __str__(self) -> str:
        return ",".join(map(str, self.coordinates))
