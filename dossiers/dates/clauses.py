"""Reads a dating clause as far as it can, in Latin or in plain French. It guesses nothing."""

import re
from dataclasses import dataclass
from typing import Any

from dossiers.dates import words
from dossiers.dates.calendar import days_in_month
from dossiers.dates.feasts import FEASTS
from dossiers.dates.questions import Question
from dossiers.dates.saints import BY_MONTH
from dossiers.dates.scanning import Scanner
from dossiers.dates.years import read_reign, read_year
from dossiers.parallel import reusable

MAX_LENGTH = 1000

_MONTHS = dict(enumerate(words.MONTHS, 1))
_DIRECTION = "|".join(words.DIRECTIONS.values())


@dataclass(frozen=True)
class Reading:
    """What was read of a clause. It `is_doubtful` if an unread word may change the day."""

    question: Question
    unread: list[str]
    is_doubtful: bool


@reusable
def read_clause(clause: str) -> Reading:
    scanner = Scanner(clause[:MAX_LENGTH])
    fields: dict[str, Any] = {"indiction": scanner.number_after(r"indicc?ion\w*")}
    fields["regnal_year"], fields["ruler"] = read_reign(scanner)
    fields["year"] = read_year(scanner)
    of_the_years = set(scanner.taken)
    if scanner.find("anno (a )?na[ct]iuitat(e|is)( domini| christi)?"):
        fields["style"] = "christmas"  # the clause itself says so
    fields |= _day(scanner)
    question = Question(**{name: value for name, value in fields.items() if value is not None})
    is_doubtful = _is_doubtful(scanner, question, scanner.taken - of_the_years)
    return Reading(question, scanner.unread(), is_doubtful)


def _is_doubtful(clause: Scanner, question: Question, of_the_day: set[int]) -> bool:
    is_plain = (
        question.month and question.weekday is None and not (question.feast or question.marker)
    )

    def may_change_the_date(rank: int) -> bool:
        word, value = clause.word(rank), clause.value(rank)
        if clause.says(rank - 1, "par deuant") or (is_plain and re.fullmatch(_DIRECTION, word)):
            return False  # as in `devant Pontoise`
        months = {month for month, each in _MONTHS.items() if re.fullmatch(each, word)}
        return bool(
            words.CHANGES_THE_DAY.fullmatch(word)
            or (value and {rank - 1, rank + 1} & of_the_day)
            or (not question.day and _names_an_unknown_feast(clause, rank))
            or (value >= 500 and question.year is None)
            or (months - {question.month} and not clause.says(rank - 1, r"sanct\w+|sainc?t"))
        )

    has_an_unread_day = question.is_of_a_month and any(map(words.OF_A_DAY.fullmatch, clause.words))
    return (
        _skips_a_word_before_the_feast(clause, question, of_the_day)
        or clause.has_half_a_number
        or has_an_unread_day
        or any(map(may_change_the_date, clause.left()))
    )


def _skips_a_word_before_the_feast(clause: Scanner, question: Question, day: set[int]) -> bool:
    """An unknown word just after `post` or `avant` may be a way to say the octave, or the eve."""
    directions = [rank for rank in day if re.fullmatch(_DIRECTION, clause.word(rank))]
    if not (question.feast and directions):
        return False
    end = min((rank for rank in day if rank > directions[0]), default=0)
    between = range(directions[0] + 1, end)
    return not all(words.BEFORE_A_FEAST.fullmatch(clause.word(rank)) for rank in between)


def _names_an_unknown_feast(clause: Scanner, rank: int) -> bool:
    is_a_saint = clause.says(rank, words.SAINT) and not {rank + 1, rank + 2} & clause.taken
    before = " ".join(clause.words[max(rank - 3, 0) : rank])
    return is_a_saint and bool(words.ANNOUNCES_A_SAINT.search(before))


def _day(clause: Scanner) -> dict[str, Any]:
    sunday = _numbered_sunday(clause)
    feria = clause.number_after("feria") or clause.number_before(clause.find("feria"))
    weekday, weekday_at = (
        ((feria - 2) % 7, None)
        if feria and feria <= 7
        else clause.first_of(dict(enumerate(words.WEEKDAYS)))
    )
    fields = {"weekday": weekday, **_count(clause, weekday_at), **_day_of_the_month(clause)}
    is_of_a_feast = weekday is not None or clause.match(
        "|".join([words.OF_A_DAY.pattern, *words.SHIFTS.values()])
    )
    month, has_a_day = fields["month"], fields["day"] or fields["marker"]
    if not month or ((sunday or is_of_a_feast) and not has_a_day):
        fields["feast"] = sunday or _feast(clause, month)
    elif side := _side_of_easter(clause):
        fields |= {"style": "easter", "side_of_easter": side}
    elif has_a_day and not clause.match(_DIRECTION):
        _pass_over_its_feast(clause, fields)
    if weekday is not None and clause.find(r"infra octa[ub]\w+"):
        return fields | {"direction": "after"}  # within the week that follows the feast
    fields["shift"] = clause.first_of(words.SHIFTS)[0]
    if weekday is not None or fields.get("count"):
        fields["direction"] = clause.first_of(words.DIRECTIONS)[0]
    if fields.get("feast") in words.WEEK_LONG_FEASTS and weekday in (0, 1) and not fields["shift"]:
        fields["direction"] = fields["direction"] or "after"
    if fields.get("feast") == "easter" and weekday in (3, 4, 5) and clause.find(words.HOLY):
        fields["direction"] = "before"
    return fields


def _numbered_sunday(clause: Scanner) -> str | None:
    """Such as `the second Sunday of Lent`."""
    for season, sundays in words.SEASONS.items():
        if found := clause.match(
            rf"({words.WEEKDAYS[6]}|dominicam)( \S+)? (de l |de |in )?({season})"
        ):
            rank = next(
                (each for each in (found[1], found[0] - 1) if 0 < clause.value(each) < 7), 0
            )
            if 0 < clause.value(rank) <= len(sundays):
                clause.taken.update([rank, *found])
                return sundays[clause.value(rank) - 1]
    return None


def _count(clause: Scanner, weekday_at: range | None) -> dict[str, Any]:
    """As in `tercia die post`, `huit jours après` or `le second lundi après`."""
    for unit, pattern in words.UNITS.items():
        found = clause.match(rf"({pattern})(?=( \S+)? ({_DIRECTION})(?!\S))")
        if not found or not (clause.value(found.start - 1) or clause.value(found.stop)):
            continue
        if count := clause.take(clause.numerals(found.stop, 1)) or clause.number_before(found):
            clause.taken.update(found)
            return {"count": count, "unit": unit}
    if weekday_at and clause.says(weekday_at.stop, rf"(\S+ )?({_DIRECTION})"):
        after = clause.take(clause.numerals(weekday_at.stop, 1))
        return {"count": after or clause.number_before(weekday_at, over="die")}
    return {}


def _day_of_the_month(clause: Scanner) -> dict[str, Any]:
    month, month_at = clause.first_of(_MONTHS)
    marker, marker_at = clause.first_of(words.MARKERS)
    day = None
    if marker:
        day = 2 if clause.find(words.PRIDIE) else clause.number_before(marker_at, over="diem?|ante")
        if marker_at and day and clause.word(marker_at.start - 1) == "ante":
            clause.taken.add(marker_at.start - 1)
    elif month and (early := clause.first_of(words.LAST_DAYS)[0]) is not None:
        if month == 2:  # whose length depends on the style of the year
            return {"month": 3, "marker": "kalends", "day": 2 + early}
        day = days_in_month(1, month, julian=True) - early
    elif month and month_at:
        day = (
            clause.number_before(month_at, over=words.BEFORE_A_MONTH)
            or clause.number_before(clause.match(words.DAY))
            or clause.number_after("die( uero| autem)?")
        )
        if not day and clause.says(month_at.start - 1, "die"):  # `die novembris septimo`
            day = clause.take(clause.numerals(month_at.stop, 1))
    return {"month": month, "marker": marker, "day": day}


def _side_of_easter(clause: Scanner) -> str | None:
    """`avant Pâques` tells apart the days that an Easter year holds twice."""
    sides = {name: f"({each}) ({words.EASTER})" for name, each in words.DIRECTIONS.items()}
    return clause.first_of(sides)[0]


def _pass_over_its_feast(clause: Scanner, fields: dict[str, Any]) -> None:
    """`le 23 juin, veille de saint Jean`: the day is given, and the feast only describes it."""
    if _feast(clause, fields["month"]):
        clause.first_of(words.SHIFTS)


def _feast(clause: Scanner, month: int | None) -> str | None:
    place = set(clause.find(words.PLACES) or ())
    patterns = {name: feast.pattern for name, feast in FEASTS.items()}
    found = {
        name: ranks
        for name, pattern in [*patterns.items(), *_by_month(month)]
        if (ranks := clause.match(pattern)) and _names_a_feast(clause, ranks.start)
    }
    clause.taken -= place
    # Of two that are named by the same words, that of the act's month is meant.
    near = dict(_by_month(month))
    name = max(found, key=lambda each: (len(found[each]), each in near), default=None)
    clause.taken.update(found[name] if name else ())
    return name


def _by_month(month: int | None) -> list[tuple[str, str]]:
    """The feasts of that month among those of saints who have several, with their patterns."""
    return [
        (feasts[month], f"{FEASTS[feasts[month]].pattern}|{saint}")
        for saint, feasts in BY_MONTH.items()
        if month in feasts and month
    ]


def _names_a_feast(clause: Scanner, rank: int) -> bool:
    """And not a witness who bears a saint's name."""
    before = clause.words[max(rank - 3, 0) : rank]
    opens = not rank or clause.follows_a_comma(rank) or clause.value(rank - 1)
    return bool(opens) or any(map(words.LEADS_TO_A_FEAST.fullmatch, before))
