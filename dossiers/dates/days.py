"""Reads the day of a dating clause: by its month, by a Roman count, or from a feast."""

import re
from typing import Any

from dossiers.dates import words
from dossiers.dates.calendar import days_in_month
from dossiers.dates.feast_phrases import NamedFeast, find_feast, has_an_unknown_word
from dossiers.dates.feasts import FEASTS
from dossiers.dates.scanning import Scanner

_MONTHS = dict(enumerate(words.MONTHS, 1))
_OF_A_MONTH = rf"((mensis|de|d|du|mo[iy]s) )*({words.MONTH})"
_MONDAY, _THURSDAY, _FRIDAY, _SATURDAY, _SUNDAY = 0, 3, 4, 5, 6
_WEEK_LONG_FEASTS = ("easter", "pentecost")


def read_day(clause: Scanner) -> dict[str, Any]:
    """Fields of a `Question`. The clause is marked unclear if a word among them is not known."""
    feast = _numbered_sunday(clause)
    if not feast and clause.match(words.FEAST_WITH_A_MONTH):
        feast = find_feast(clause, None, among=words.FEAST_WITH_A_MONTH)
    weekday, weekday_at = _weekday(clause)
    fields: dict[str, Any] = {"weekday": weekday}
    if not feast and weekday_at and (ranked := _weekday_of_a_month(clause, weekday_at)):
        return fields | ranked
    fields |= _count(clause, weekday_at) | _day_of_the_month(clause)
    month, has_a_day = fields["month"], fields["day"] or fields["marker"]
    is_of_a_feast = (
        feast
        or weekday is not None
        or fields.get("count")
        or clause.match("|".join([words.OF_A_DAY.pattern, *words.SHIFTS.values()]))
    )
    if not month or (is_of_a_feast and not has_a_day):
        feast = feast or find_feast(clause, month)
    elif side := _side_of_easter(clause):
        fields |= {"style": "easter", "side_of_easter": side}
    elif has_a_day and not clause.match(words.DIRECTION) and (feast or find_feast(clause, month)):
        # `le 23 juin, veille de saint Jean`: the day is given, and the feast only describes it.
        feast, _shift = None, clause.first_of(words.SHIFTS)
    before = set(clause.taken)
    fields |= _way_from(clause, feast.name if feast else "", fields)
    if feast:
        clause.is_unclear |= has_an_unknown_word(clause, feast, list(clause.taken - before))
    return fields


def _weekday(clause: Scanner) -> tuple[int | None, range | None]:
    feria = clause.number_after("feria") or clause.number_before(clause.find("feria"))
    if feria and feria <= 7:
        return (feria - 2) % 7, None
    return clause.first_of(dict(enumerate(words.WEEKDAYS)))


def _way_from(clause: Scanner, feast: str, read: dict[str, Any]) -> dict[str, Any]:
    """The feast, and how the day is reached from it."""
    weekday = read["weekday"]
    if weekday is not None and clause.find(words.WITHIN_THE_OCTAVE):
        return {"feast": feast, "direction": "after"}
    shift, direction = clause.first_of(words.SHIFTS)[0], read.get("direction")
    if not direction and (weekday is not None or read.get("count")):
        direction = clause.first_of(words.DIRECTIONS)[0]
    if feast == "easter" and weekday in (_THURSDAY, _FRIDAY, _SATURDAY) and not shift:
        direction = "before" if clause.find(words.HOLY) else direction
    if not (feast and weekday is not None) or direction:
        return {"feast": feast, "shift": shift, "direction": direction}
    when = FEASTS[feast].when
    if feast == "mid-lent" and weekday == _SUNDAY:
        feast = "laetare"
    elif shift == "octave" and isinstance(when, int) and (when + _SUNDAY) % 7 != weekday:
        shift, direction = None, "after"  # `die martis in octabis Penthecostes`
    elif not shift and _is_in_its_week(feast, weekday):
        direction = "after"
    return {"feast": feast, "shift": shift, "direction": direction}


def _is_in_its_week(feast: str, weekday: int) -> bool:
    """As in `le mercredi de Pasques`. Its Saturday may be the eve, so that one is not read."""
    if feast in _WEEK_LONG_FEASTS:
        return weekday <= _FRIDAY
    return feast == "quasimodo" and weekday == _MONDAY


def _numbered_sunday(clause: Scanner) -> NamedFeast | None:
    """Such as `the second Sunday of Lent`."""
    for season, sundays in words.SEASONS.items():
        if found := clause.match(
            rf"({words.WEEKDAYS[_SUNDAY]}|dominicam)( \S+)? (de l |de |in )?({season})"
        ):
            rank = next(
                (each for each in (found[1], found[0] - 1) if 0 < clause.value(each) < 7), 0
            )
            if 0 < clause.value(rank) <= len(sundays):
                clause.taken.update([rank, *found])
                ranks = range(min(rank, found.start), found.stop)
                return NamedFeast(sundays[clause.value(rank) - 1], ranks)
    return None


def _weekday_of_a_month(clause: Scanner, weekday_at: range) -> dict[str, Any]:
    """`le second dimanche de juin` is the second after the eve of that month's kalends."""
    has_die = clause.says(weekday_at.start - 1, "die")
    rank = weekday_at.start - 1 - has_die
    count, is_last = clause.value(rank), clause.says(rank, words.LAST_DAYS[0])
    if (
        rank in clause.taken
        or not (is_last or 0 < count <= 5)
        or clause.value(rank - 1) in (10, 20, 30)
        or not clause.says(weekday_at.stop, _OF_A_MONTH)
    ):
        return {}
    # `quarta die lune maii` may be Monday the 4th, and a fifth Monday may fall in June.
    clause.is_unclear |= count == 5 or (has_die and count > 1)
    clause.taken.add(rank)
    month = clause.first_of(_MONTHS)[0] or 0
    if is_last:
        return {"month": month % 12 + 1, "marker": "kalends", "direction": "before"}
    return {"month": month, "marker": "kalends", "day": 2, "direction": "after", "count": count}


def _count(clause: Scanner, weekday_at: range | None) -> dict[str, Any]:
    """As in `tercia die post`, `le second lundi après` or `le tiers jour de Noël`."""
    for unit, pattern in words.UNITS.items():
        found = clause.match(rf"({pattern})(?=( \S+)? ({words.DIRECTION})(?!\S))")
        if not found or not (clause.value(found.start - 1) or clause.value(found.stop)):
            continue
        if count := clause.take(clause.numerals(found.stop, 1)) or clause.number_before(found):
            clause.taken.update(found)
            return {"count": count, "unit": unit}
    if weekday_at and clause.says(weekday_at.stop, rf"(\S+ )?({words.DIRECTION})"):
        after = clause.take(clause.numerals(weekday_at.stop, 1))
        return {"count": after or clause.number_before(weekday_at, over="die")}
    feasts = "|".join(FEASTS[name].pattern for name in (*_WEEK_LONG_FEASTS, "christmas"))
    if found := clause.match(rf"({words.UNITS['nth-day']})(?= (de )?({feasts})(?!\S))"):
        ranks = clause.numerals(found.start - 1, -1)
        if 1 < (clause.total(ranks) or 0) < 8:  # the feast is the first of its days
            return {"count": (clause.take(ranks) or 0) - 1, "unit": "days", "direction": "after"}
    return {}


def _day_of_the_month(clause: Scanner) -> dict[str, Any]:
    marker, marker_at = clause.first_of(words.MARKERS)
    if marker and marker_at:
        return {"marker": marker, **_roman_day(clause, marker, marker_at)}
    month, month_at = clause.first_of(_MONTHS)
    fields: dict[str, Any] = {"month": month, "marker": None, "day": None}
    if not (month and month_at):
        return fields
    before = set(clause.taken)
    early, day = clause.first_of(words.LAST_DAYS)[0], None
    if early is None:
        day = _number_of_the_day(clause, month_at)
        if day and clause.find(words.FROM_THE_END):
            early = day - 1
        elif day:
            clause.find(words.FROM_THE_START)
    clause.is_unclear |= _has_an_unknown_word(clause, month_at.start, clause.taken - before)
    if early is None:
        return fields | {"day": day}
    if month == 2:  # whose length depends on the style of the year
        clause.is_unclear |= early > 3  # the kalends count the leap day twice
        return {"month": 3, "marker": "kalends", "day": 2 + early}
    return fields | {"day": max(days_in_month(1, month, julian=True) - early, 0)}


def _number_of_the_day(clause: Scanner, month_at: range) -> int | None:
    day = (
        clause.number_before(month_at, over=words.BEFORE_A_MONTH)
        or clause.number_before(clause.match(words.DAY))
        or clause.number_after("die( uero| autem)?")
    )
    if not day and clause.says(month_at.start - 1, "die"):  # `die novembris septimo`
        day = clause.take(clause.numerals(month_at.stop, 1))
    return day


def _has_an_unknown_word(clause: Scanner, month_at: int, of_the_day: set[int]) -> bool:
    """Between a day's number and its month, or between any number and a month alone."""
    if not of_the_day:
        is_counted = clause.value(month_at - 2) and month_at - 2 not in clause.taken
        return bool(is_counted) and clause.may_be_a_numeral(month_at - 1)
    for rank in range(min(of_the_day), month_at):
        if rank in of_the_day:
            continue
        if rank in clause.taken or clause.follows_a_comma(rank) or clause.says(rank, "anno|l an"):
            break
        if not re.fullmatch(words.WITHIN_A_DAY, clause.word(rank)):
            return True
    return False


def _roman_day(clause: Scanner, marker: str, marker_at: range) -> dict[str, Any]:
    day = 2 if clause.find(words.PRIDIE) else clause.number_before(marker_at, over="diem?|ante")
    if day and clause.word(marker_at.start - 1) == "ante":
        clause.taken.add(marker_at.start - 1)
    month, month_at = clause.first_of(_MONTHS)
    if month and month_at and month_at.start < marker_at.start and marker == "kalends" and day:
        # In `mense aprili, V kalendas maii`, the first month is the day's, not that of the kalends.
        following = words.MONTHS[month % 12]
        if clause.says(marker_at.stop, following) and clause.find(following):
            month = month % 12 + 1
        elif clause.says(month_at.start - 1, "mense") and day > 1:
            clause.is_unclear |= not clause.says(marker_at.stop, _OF_A_MONTH)
    return {"month": month, "day": day}


def _side_of_easter(clause: Scanner) -> str | None:
    """`avant Pâques` tells apart the days that an Easter year holds twice."""
    sides = {name: f"({each}) ({words.EASTER})" for name, each in words.DIRECTIONS.items()}
    return clause.first_of(sides)[0]
