"""Days counted back from the kalends, nones and ides."""

from collections.abc import Iterator

from dossiers.dates.calendar import Day
from dossiers.dates.questions import MARKERS, Moment, Question
from dossiers.dates.reckoning import Country
from dossiers.messages import InputError, Message
from dossiers.messages import gettext_noop as _


def roman_days(asked: Question, year: int, country: Country) -> Iterator[tuple[int, list[Message]]]:
    """The Julian day numbers that the count gives in this year, each with its steps."""
    marker, month, count = asked.marker, asked.month or 1, asked.day or 1
    nones, earlier_nones = (7 if each in (3, 5, 7, 10) else 5 for each in (month, month - 1))
    length = (31, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30)[month - 1]  # of the month before
    day, most = {
        "kalends": (1, length - earlier_nones - 7),
        "nones": (nones, nones - 1),
        "ides": (nones + 8, 8),
    }[marker]
    if not 1 <= count <= most:
        raise InputError(
            _("The count before these %(marker)s goes no higher than %(most)s."),
            marker=Message(MARKERS[marker]),
            most=most,
        )
    if not (number := country.number(Day(year, month, day))):
        return
    steps = [
        Message.of(
            _("The %(marker)s fall on %(day)s."),
            marker=Message(MARKERS[marker]),
            day=Moment.of(number, country),
        )
    ]
    counts = [count]
    if (marker, month) == ("kalends", 3) and count >= 6 and country.number(Day(year, 2, 29)):
        counts = [7, 6] if count == 6 else [count + 1]
        steps.append(
            Message(
                _("In a leap year, the sixth day before the kalends of March is counted twice.")
            )
        )
    for each in counts:
        # By the days' names, since a reform may have taken some out in between.
        earlier = (month - 2) % 12 + 1
        days = length + (earlier == 2 and bool(country.number(Day(year, 2, 29))))
        named = (
            Day(year, month, day - each + 1)
            if each <= day
            else Day(year - (month == 1), earlier, days + 2 - each)
        )
        if not (found := country.number(named)):
            continue
        step = Message.of(
            _("Counting back %(count)s, that day included, gives %(day)s."),
            count=count,
            day=Moment.of(found, country),
        )
        yield found, [*steps, *[step] * (count > 1)]
