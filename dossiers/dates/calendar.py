"""Days and months. They are Julian before the reform, so `datetime.date` cannot hold them."""

import re
from dataclasses import dataclass

from dateutil import easter as computus

# Countries left the Julian calendar between 1582 and 1923.
_REFORM_YEAR, _LAST_JULIAN_YEAR = 1582, 1923


@dataclass(frozen=True, order=True)
class Day:
    year: int
    month: int
    day: int

    @classmethod
    def from_key(cls, key: int) -> "Day":
        return cls(key // 10_000, key // 100 % 100, key % 100)

    @classmethod
    def from_iso(cls, text: str) -> "Day | None":
        found = re.fullmatch(r"([0-9]{4})-([0-9]{2})-([0-9]{2})", text.strip())
        day = cls(*map(int, found.groups())) if found else None
        return day if day and day.exists else None

    @property
    def key(self) -> int:
        """An integer that sorts as the days do: 12480511."""
        return self.year * 10_000 + self.month * 100 + self.day

    @property
    def exists(self) -> bool:
        """Whether some country's calendar had this day."""
        if self.year < 1 or not 1 <= self.month <= 12:
            return False
        julian = self.year <= _LAST_JULIAN_YEAR
        return 1 <= self.day <= days_in_month(self.year, self.month, julian=julian)

    @property
    def is_gregorian(self) -> bool:
        """False for the Julian leap days that `xsd:date` refuses, such as 29 February 1300."""
        return self.day <= days_in_month(self.year, self.month, julian=False)

    def eve(self) -> "Day":
        if self.day > 1:
            return Day(self.year, self.month, self.day - 1)
        return last_day(self.year, self.month - 1) if self.month > 1 else Day(self.year - 1, 12, 31)

    def __str__(self) -> str:
        return f"{self.year:04}-{self.month:02}-{self.day:02}"


def days_in_month(year: int, month: int, *, julian: bool) -> int:
    if month == 2:
        leap = year % 4 == 0 and (julian or year % 100 != 0 or year % 400 == 0)
        return 29 if leap else 28
    return 30 if month in (4, 6, 9, 11) else 31


def last_day(year: int, month: int = 12) -> Day:
    return Day(year, month, days_in_month(year, month, julian=year <= _REFORM_YEAR))


def easter(year: int) -> Day:
    """Easter Sunday, in the calendar that Rome and France then used."""
    sunday = computus.easter(
        year, computus.EASTER_JULIAN if year <= _REFORM_YEAR else computus.EASTER_WESTERN
    )
    return Day(year, sunday.month, sunday.day)
