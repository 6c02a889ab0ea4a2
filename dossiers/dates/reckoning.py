"""Days counted through both calendars, by their Julian day number."""

from dataclasses import dataclass

from dateutil import easter as computus

from dossiers.dates.calendar import Day, days_in_month
from dossiers.messages import gettext_noop as _


def number_of(day: Day, *, julian: bool) -> int:
    year, month = day.year + 4800 - (day.month < 3), (day.month + 9) % 12  # from March
    days = day.day + (153 * month + 2) // 5 + 365 * year + year // 4
    return days - 32083 if julian else days - year // 100 + year // 400 - 32045


def day_of(number: int, *, julian: bool) -> Day:
    year = (number - 1721058) * 4 // 1461 + 1
    while number_of(Day(year, 1, 1), julian=julian) > number:
        year -= 1
    month = max(
        each for each in range(1, 13) if number_of(Day(year, each, 1), julian=julian) <= number
    )
    return Day(year, month, number - number_of(Day(year, month, 1), julian=julian) + 1)


def weekday_of(number: int) -> int:
    """Monday is 0."""
    return number % 7


@dataclass(frozen=True)
class Country:
    label: str
    last_julian: Day

    def day(self, number: int) -> Day:
        return day_of(number, julian=self.is_julian(number))

    def is_julian(self, number: int) -> bool:
        return number <= number_of(self.last_julian, julian=True)

    def number(self, day: Day) -> int | None:
        """The day's Julian day number. None for a day that this country never had."""
        julian = day <= self.last_julian
        if not 1 <= day.day <= days_in_month(day.year, day.month, julian=julian):
            return None
        number = number_of(day, julian=julian)
        return number if self.is_julian(number) == julian else None

    def on_or_after(self, day: Day) -> int:
        """The day's number, or the first Gregorian day's if the reform dropped it."""
        return self.number(day) or number_of(self.last_julian, julian=True) + 1

    def easter(self, year: int) -> int:
        julian = Day(year, 3, 22) <= self.last_julian
        sunday = computus.easter(
            year, computus.EASTER_JULIAN if julian else computus.EASTER_WESTERN
        )
        return number_of(Day(year, sunday.month, sunday.day), julian=julian)


COUNTRIES = {
    "france": Country(_("France (1582)"), Day(1582, 12, 9)),
    "rome": Country(_("Italy, Spain, Portugal, Poland (1582)"), Day(1582, 10, 4)),
    "holland": Country(_("Holland, Brabant (1582)"), Day(1582, 12, 14)),
    "bohemia": Country(_("Bohemia (1584)"), Day(1584, 1, 6)),
    "hungary": Country(_("Hungary (1587)"), Day(1587, 10, 21)),
    "germany": Country(_("Protestant Germany, Denmark (1700)"), Day(1700, 2, 18)),
    "england": Country(_("England (1752)"), Day(1752, 9, 2)),
    "russia": Country(_("Russia (1918)"), Day(1918, 1, 31)),
}


@dataclass(frozen=True)
class Style:
    """Where a year begins: at Easter, or on a day of this modern year or of the one before."""

    label: str
    start: tuple[int, int, int] | None = None  # years to add, month, day

    def first_day(self, year: int, country: Country) -> int:
        if self.start is None:
            return country.easter(year)
        return country.on_or_after(Day(year + self.start[0], *self.start[1:]))


STYLES = {
    "easter": Style(_("Easter")),
    "florence": Style(_("Annunciation, as in Florence"), (0, 3, 25)),
    "pisa": Style(_("Annunciation, as in Pisa"), (-1, 3, 25)),
    "christmas": Style(_("Christmas"), (-1, 12, 25)),
    "march": Style(_("1 March"), (0, 3, 1)),
    "january": Style(_("1 January"), (0, 1, 1)),
}
