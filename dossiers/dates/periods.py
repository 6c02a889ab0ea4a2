"""What a date label means: the days between which the act falls."""

import re
from dataclasses import dataclass

from dossiers.dates.calendar import Day, last_day


@dataclass(frozen=True)
class Period:
    earliest: Day
    latest: Day
    when: str  # where it is filed, as TEI's `@when`: 1248, 1248-05 or 1248-05-11

    @classmethod
    def of(cls, year: int, month: int | None = None, day: int | None = None) -> "Period":
        if month is None:
            return cls(Day(year, 1, 1), last_day(year), f"{year:04}")
        if day is None:
            return cls(Day(year, month, 1), last_day(year, month), f"{year:04}-{month:02}")
        return cls.between(Day(year, month, day), Day(year, month, day))

    @classmethod
    def from_iso(cls, text: str) -> "Period | None":
        found = re.fullmatch(r"([0-9]{4})(?:-([0-9]{2})(?:-([0-9]{2}))?)?", text.strip())
        if not found:
            return None
        year, month, day = (int(part) if part else None for part in found.groups())
        first = Day(year or 0, 1 if month is None else month, 1 if day is None else day)
        return cls.of(first.year, month, day) if first.exists else None

    @classmethod
    def between(cls, earliest: Day, latest: Day) -> "Period":
        """A range is filed under its last year, or under its month if it has only one."""
        if earliest == latest and latest.is_gregorian:
            return cls(earliest, latest, str(latest))
        same_month = (earliest.year, earliest.month) == (latest.year, latest.month)
        return cls(earliest, latest, str(latest)[: 7 if same_month else 4])

    @property
    def is_exact(self) -> bool:
        """False when `when` stands for a range other than its own year, month or day."""
        return self == Period.from_iso(self.when)

    def overlaps(self, other: "Period") -> bool:
        return self.earliest <= other.latest and other.earliest <= self.latest

    def is_finer_than(self, other: "Period") -> bool:
        inside = other.earliest <= self.earliest and self.latest <= other.latest
        return inside and (self.earliest, self.latest) != (other.earliest, other.latest)


@dataclass(frozen=True)
class Dating:
    """A date as the editor words it, and what that means. `s.d.` has a label and no period."""

    label: str = ""
    period: Period | None = None
