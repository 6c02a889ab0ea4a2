"""Reads date labels as French historians write them. What it cannot read, it refuses."""

import re
import unicodedata
from dataclasses import dataclass, replace

from dossiers.dates.calendar import Day, easter, last_day
from dossiers.dates.periods import Period
from dossiers.messages import InputError
from dossiers.messages import gettext_noop as _

UNDATED = "s.d."
MAX_LABEL_LENGTH = 200
LAST_YEAR = 2100
_ABOUT_YEARS = 10

_MONTH_NAMES = (
    "janvier janv january jan",
    "fevrier fevr fev february feb",
    "mars march",
    "avril avr april apr",
    "mai may",
    "juin june",
    "juillet juil july",
    "aout august aug",
    "septembre sept september",
    "octobre oct october",
    "novembre nov november",
    "decembre dec december",
)
# fmt: off
MONTHS = ("janvier", "février", "mars", "avril", "mai", "juin", "juillet", "août", "septembre",
          "octobre", "novembre", "décembre")
# fmt: on
_MONTHS = {name: number for number, names in enumerate(_MONTH_NAMES, 1) for name in names.split()}
_UNITS = ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")
_CENTURIES = {"x" * (number // 10) + _UNITS[number % 10]: number for number in range(1, 22)}
_CENTURY_PARTS = {
    "": (1, 100),
    "debut": (1, 25),
    "milieu": (26, 75),
    "fin": (76, 100),
    **dict.fromkeys(["premiere moitie", "1re moitie", "1ere moitie"], (1, 50)),
    **dict.fromkeys(["seconde moitie", "deuxieme moitie", "2e moitie", "2nde moitie"], (51, 100)),
    **dict.fromkeys(["premier tiers", "1er tiers"], (1, 33)),
    **dict.fromkeys(["deuxieme tiers", "second tiers", "2e tiers"], (34, 66)),
    **dict.fromkeys(["dernier tiers", "troisieme tiers", "3e tiers"], (67, 100)),
    **dict.fromkeys(["premier quart", "1er quart"], (1, 25)),
    **dict.fromkeys(["deuxieme quart", "second quart", "2e quart"], (26, 50)),
    **dict.fromkeys(["troisieme quart", "3e quart"], (51, 75)),
    **dict.fromkeys(["dernier quart", "quatrieme quart", "4e quart"], (76, 100)),
}

_NO_DATE = re.compile(r"s\.? ?d\.?|sans date|non datee?|n\.? ?d\.?|undated")
_OLD_STYLE = re.compile(r"\b(?:[av]\. ?st?|[av] st|ancien style|vieux style)\b\.?")
_NEW_STYLE = re.compile(r"\b(?:n\. ?st?|n st|nouveau style)\b\.?")
_CONVERTED_YEAR = re.compile(rf"\( ?([0-9]{{3,4}}),? ?{_NEW_STYLE.pattern} ?\)")
_BOUND_IN_BRACKETS = re.compile(r"\((?:apres|avant) [0-9]{3,4}\)")
_ABOUT = re.compile(r"\b(?:vers|environ|env|circa|ca|c|v)\b\.?(?! ?e\b)")
_WEEKDAY = re.compile(r"\b(?:(?:lun|mar|mercre|jeu|vendre|same)di|dimanche)(?= [0-9])")
_ISO = re.compile(r"\b([0-9]{4})-(0[1-9]|1[0-2])(?:-([0-9]{2}))?\b")
_YEAR_FIRST = re.compile(r"\b([0-9]{4})([/.])([0-9]{1,2})\2([0-9]{1,2})\b")
_DAY_FIRST = re.compile(r"\b([0-9]{1,2})([/.-])([0-9]{1,2})\2([0-9]{3,4})\b")
_RANGE = re.compile(r"[-–—×/]|\b(?:x|et|ou|a|au)\b")
_CENTURY = re.compile(
    r"(?P<part>.*?) ?(?:du |de )?\b(?P<number>[ivx]+|[0-9]{1,2}) ?(?:e|eme|er)(?P<word>"
    r" siecles?| s)?"
)


@dataclass(frozen=True)
class _Written:
    """One date as it is written. In a range, it may leave parts to the other."""

    year: int | None = None
    month: int | None = None
    day: int | None = None


def read_label(label: str) -> Period | None:
    """The period that `label` stands for; None if it says that there is no date."""
    if len(label) > MAX_LABEL_LENGTH:
        raise InputError(_("A date has at most %(limit)s characters."), limit=MAX_LABEL_LENGTH)
    text = _simplified(label)
    if (span := span_like_a_month(label)) and label.strip().startswith("["):
        text = "{}-{}".format(*span)  # editors bracket the spans that they have worked out
    if not text or _NO_DATE.fullmatch(text):
        return None
    if text.startswith("s") and (undated := _NO_DATE.match(text)) and text[undated.end()] in " ,":
        text = text[undated.end() :]  # "s.d. [vers 1200]"
    converted = _CONVERTED_YEAR.search(text)
    text = _BOUND_IN_BRACKETS.sub(" ", _CONVERTED_YEAR.sub(" ", text))
    text, old_style = _OLD_STYLE.subn(" ", _NEW_STYLE.sub(" ", text))
    text = _WEEKDAY.sub(" ", text)
    text, about = _ABOUT.subn(" ", text)
    text = _YEAR_FIRST.sub(lambda date: _spelt(label, date[1], date[3], date[4]), text)
    text = _DAY_FIRST.sub(lambda date: _spelt(label, date[4], date[3], date[1]), text)
    text = _ISO.sub(lambda date: _spelt(label, *date.groups()), text)
    sides = [
        " ".join(re.sub(r"[(),.?]|\b(?:entre|le)\b", " ", side).split())
        for side in _RANGE.split(text)
    ]
    if len(sides) > 2:
        raise _unreadable(label)
    if centuries := _centuries(sides):
        return centuries
    dates = _completed([_written(side, label) for side in sides], label)
    if converted:
        dates, old_style = [replace(date, year=int(converted[1])) for date in dates], 0
    periods = [_old_style(date) if old_style else _new_style(date) for date in dates]
    if len(periods) == 2:
        return _range(periods[0].earliest, periods[1].latest)
    return _roughly(periods[0]) if about and dates[0].month is None else periods[0]


def span_like_a_month(label: str) -> tuple[int, int] | None:
    """The two years of a label such as `1210-11`, which may also be November 1210."""
    found = re.fullmatch(r"\[?([0-9]{2})([0-9]{2}) ?[-–/] ?(0[1-9]|1[0-2])\]?", label.strip())
    if found and int(found[3]) > int(found[2]):
        return int(found[1] + found[2]), int(found[1] + found[3])
    return None


def _simplified(label: str) -> str:
    """Lower case, without accents, and without the brackets round what an editor supplied."""
    letters = unicodedata.normalize("NFKD", label).lower()
    kept = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return " ".join(re.sub(r"[\[\]]", " ", kept).split())


def _spelt(label: str, year: str, month: str, day: str | None) -> str:
    if not 1 <= int(month) <= 12:
        raise _unreadable(label)
    return f" {day or ''} {_MONTH_NAMES[int(month) - 1].split()[0]} {year} "


def _unreadable(label: str) -> InputError:
    return InputError(
        _(
            "“%(label)s” cannot be read as a date. Write, for instance, “1248, 11 mai”, "
            "“[1165-1172]”, “vers 1200”, “fin du XIIIe siècle” or “s.d.”."
        ),
        label=label,
    )


def _centuries(sides: list[str]) -> Period | None:
    years: list[int] = []
    for side in sides:
        found = _CENTURY.fullmatch(side)
        if not found or found["part"] not in _CENTURY_PARTS:
            return None
        number = found["number"]
        century = int(number) if number.isdigit() else _CENTURIES.get(number, 0)
        if not 1 <= century <= 21 or (side is sides[-1] and number.isdigit() and not found["word"]):
            return None
        years += [100 * (century - 1) + year for year in _CENTURY_PARTS[found["part"]]]
    return _range(Day(years[0], 1, 1), last_day(years[-1]))


def _written(text: str, label: str) -> _Written:
    parts: dict[str, int] = {}
    for word in text.replace("1 er", "1er").split():
        if word in _MONTHS:
            name, value = "month", _MONTHS[word]
        elif re.fullmatch("[0-9]{3,4}", word):
            name, value = "year", int(word)
        elif re.fullmatch("[0-9]{1,2}|1er", word):
            name, value = "day", int(word.removesuffix("er"))
        else:
            raise _unreadable(label)
        if name in parts:
            raise _unreadable(label)
        parts[name] = value
    if not parts:
        raise _unreadable(label)
    return _Written(**parts)


def _completed(dates: list[_Written], label: str) -> list[_Written]:
    """Fill in each side of a range from the other, as in "28 et 30 janvier 1261"."""
    first, last = dates[0], dates[-1]
    if first.year and not first.month and last == _Written(day=last.day) and not first.day:
        dates[-1] = last = _Written(first.year // 100 * 100 + (last.day or 0))  # 1165-72
    completed = [
        _Written(date.year or other.year, date.month or (date.day and other.month), date.day)
        for date, other in zip(dates, (last, first), strict=False)
    ]
    for date in completed:
        if not date.year or date.year > LAST_YEAR or (date.day is not None and not date.month):
            raise _unreadable(label)
    return completed


def _new_style(date: _Written) -> Period:
    assert date.year
    if date.month and date.day is not None and not Day(date.year, date.month, date.day).exists:
        raise InputError(
            _("There is no day %(day)s in that month, which has %(days)s days."),
            day=date.day,
            days=last_day(date.year, date.month).day,
        )
    return Period.of(date.year, date.month, date.day)


def _old_style(date: _Written) -> Period:
    """The period of a date in the Easter style, whose year has some days twice or never."""
    assert date.year
    first, last = easter(date.year), easter(date.year + 1).eve()
    if date.month is None:
        return Period(first, last, f"{date.year:04}")
    if date.month < 3:
        return _new_style(replace(date, year=date.year + 1))
    year = Period.between(first, last)
    candidates = (_new_style(date), _new_style(replace(date, year=date.year + 1)))
    held = [period for period in candidates if period.overlaps(year)]
    if not held:
        raise InputError(
            _(
                "That day is not in the Easter year %(year)s, which runs from %(first)s to"
                " %(last)s."
            ),
            year=date.year,
            first=first,
            last=last,
        )
    return Period.between(max(held[0].earliest, first), min(held[-1].latest, last))


def _range(earliest: Day, latest: Day) -> Period:
    if latest < earliest:
        raise InputError(_("This range of dates ends before it begins."))
    return Period.between(earliest, latest)


def _roughly(period: Period) -> Period:
    first, last = period.earliest.year - _ABOUT_YEARS, period.latest.year + _ABOUT_YEARS
    return Period(Day(max(first, 1), 1, 1), last_day(last), period.when)
