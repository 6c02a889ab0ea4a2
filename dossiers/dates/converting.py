"""From a date as an act gives it to the day that it means, step by step."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import groupby

from dossiers.dates.calendar import Day
from dossiers.dates.feasts import FEASTS
from dossiers.dates.reckoning import COUNTRIES, STYLES, weekday_of
from dossiers.messages import InputError, Message
from dossiers.messages import gettext_noop as _

YEARS = range(326, 2101)
MARKERS = {"kalends": _("kalends"), "nones": _("nones"), "ides": _("ides")}
SHIFTS = {
    "eve": (-1, _("the eve of")),
    "morrow": (1, _("the morrow of")),
    "octave": (7, _("the octave of")),
    "morrow-of-octave": (8, _("the morrow of the octave of")),
    "quindene": (14, _("the quindene of")),
}
DIRECTIONS = {"after": _("after"), "before": _("before")}
WEEKDAYS = (
    _("Monday"),
    _("Tuesday"),
    _("Wednesday"),
    _("Thursday"),
    _("Friday"),
    _("Saturday"),
    _("Sunday"),
)


@dataclass(frozen=True)
class Question:
    """A date as an act gives it: a feast, a day and a month, or a Roman count to a `marker`."""

    year: int | None = None
    style: str = ""
    country: str = "france"
    day: int | None = None
    marker: str = ""
    month: int | None = None
    feast: str = ""
    shift: str = ""
    weekday: int | None = None  # without a `direction`, it is only checked
    direction: str = ""
    indiction: int | None = None
    side_of_easter: str = ""  # one of `DIRECTIONS`

    @property
    def is_of_a_month(self) -> bool:
        of_a_day = self.marker or self.feast or self.shift or self.direction
        return bool(self.month) and not of_a_day and (self.day, self.weekday) == (None, None)


@dataclass(frozen=True)
class Moment:
    """A day in a message, to be spelt in the reader's language."""

    day: Day
    weekday: int


@dataclass
class Answer:
    number: int
    moment: Moment
    steps: list[Message]
    doubts: list[Message] = field(default_factory=list)
    last: Moment | None = None  # for an act that gives only its month


@dataclass(frozen=True)
class Reckoning:
    style: str
    span: Message
    answers: list[Answer]  # an Easter year holds some days twice, and others not at all


def convert(question: Question) -> list[Reckoning]:
    """The days that the date may mean: in its style of year or, if it has none, in each."""
    if question.year is None or question.year not in YEARS:
        raise InputError(
            _("Give a year from %(first)s to %(last)s."), first=YEARS[0], last=YEARS[-1]
        )
    styles, converter = [question.style] if question.style else STYLES, _Converter(question)
    if question.is_of_a_month:
        return [converter.month_reckoning(question.year, style) for style in styles]
    has_a_day = question.month and (question.day or question.marker)
    if bool(question.feast) == bool(has_a_day) or question.day == 0:
        raise InputError(_("Give a feast, or a day and a month."))
    if question.direction and question.weekday is None:
        raise InputError(_("Say which day of the week comes before or after."))
    answers = [
        answer
        for year in range(question.year - 2, question.year + 3)
        for answer in converter.answers_in(year)
    ]
    return [converter.reckoning(question.year, style, answers) for style in styles]


def indiction_of(year: int) -> int:
    return (year + 2) % 15 + 1


class _Converter:
    def __init__(self, question: Question) -> None:
        self._asked, self._country = question, COUNTRIES[question.country]

    def _moment(self, number: int) -> Moment:
        return Moment(self._country.day(number), weekday_of(number))

    def _bounds(self, year: int, style: str) -> list[int]:
        """The first day of the year in this style, and that of the next year."""
        return [STYLES[style].first_day(each, self._country) for each in (year, year + 1)]

    def reckoning(self, year: int, style: str, answers: list[Answer]) -> Reckoning:
        first, end = self._bounds(year, style)
        span = Message.of(
            _("In this style, the year %(year)s runs from %(first)s to %(last)s."),
            year=year,
            first=self._moment(first),
            last=self._moment(end - 1),
        )
        found = [each for each in answers if first <= each.number < end]
        if style == "easter" and (side := self._asked.side_of_easter):
            found = [each for each in found if (each.moment.day.year > year) == (side == "before")]
        if self._asked.feast:  # its month tells which, of one that the year holds twice
            found = [each for each in found if each.moment.day.month == self._asked.month] or found
        reform = self._country.number(self._country.last_julian) or 0
        if not found and first <= reform < end:
            span = Message.of(
                _("%(span)s By the Gregorian reform, %(last)s was followed by %(next)s."),
                span=span,
                last=self._moment(reform),
                next=self._moment(reform + 1),
            )
        return Reckoning(style, span, found)

    def month_reckoning(self, year: int, style: str) -> Reckoning:
        """The span of a month. The one in which the year begins has a part at each end."""
        first, end = self._bounds(year, style)
        own = (
            each for each in range(first, end) if self._country.day(each).month == self._asked.month
        )
        answers = []
        for _year, run in groupby(own, lambda number: self._country.day(number).year):
            numbers = list(run)
            opening, last = self._moment(numbers[0]), self._moment(numbers[-1])
            step = Message.of(
                _("Within that year, this month runs from %(first)s to %(last)s."),
                first=opening,
                last=last,
            )
            answers.append(self._with_doubts(Answer(numbers[0], opening, [step], last=last)))
        return self.reckoning(year, style, answers)

    def answers_in(self, year: int) -> Iterator[Answer]:
        for number, steps in self._starting_points(year):
            asked = self._asked
            if asked.shift:
                number += SHIFTS[asked.shift][0]
                steps.append(
                    Message.of(
                        _("Then %(shift)s that day is %(day)s."),
                        shift=Message(SHIFTS[asked.shift][1]),
                        day=self._moment(number),
                    )
                )
            if asked.direction and asked.weekday is not None:
                way = 1 if asked.direction == "after" else -1
                number += way * ((way * (asked.weekday - weekday_of(number)) - 1) % 7 + 1)
                words = {
                    "weekday": Message(WEEKDAYS[asked.weekday]),
                    "direction": Message(DIRECTIONS[asked.direction]),
                }
                steps.append(
                    Message.of(
                        _("The %(weekday)s %(direction)s it is %(day)s."),
                        day=self._moment(number),
                        **words,
                    )
                )
            yield self._with_doubts(Answer(number, self._moment(number), steps))

    def _starting_points(self, year: int) -> Iterator[tuple[int, list[Message]]]:
        asked = self._asked
        if asked.feast:
            feast = FEASTS[asked.feast]
            steps = []
            if isinstance(feast.when, int) and feast.when:
                easter = self._moment(self._country.easter(year))
                steps.append(
                    Message.of(
                        _(
                            "Easter falls on %(day)s; this feast comes %(count)s days"
                            " %(direction)s it."
                        ),
                        direction=Message(DIRECTIONS["after" if feast.when > 0 else "before"]),
                        day=easter,
                        count=abs(feast.when),
                    )
                )
            if number := feast.number(year, self._country):
                yield (
                    number,
                    [
                        *steps,
                        Message.of(
                            _("%(feast)s: %(day)s."),
                            feast=Message(feast.label),
                            day=self._moment(number),
                        ),
                    ],
                )
        elif asked.marker:
            yield from self._roman(year, asked.month or 1, asked.day or 1)
        elif number := self._country.number(Day(year, asked.month or 1, asked.day or 1)):
            yield (
                number,
                [Message.of(_("Within that year, this day is %(day)s."), day=self._moment(number))],
            )

    def _roman(self, year: int, month: int, count: int) -> Iterator[tuple[int, list[Message]]]:
        marker = self._asked.marker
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
        if not (number := self._country.number(Day(year, month, day))):
            return
        steps = [
            Message.of(
                _("The %(marker)s fall on %(day)s."),
                marker=Message(MARKERS[marker]),
                day=self._moment(number),
            )
        ]
        counts = [count]
        if (
            (marker, month) == ("kalends", 3)
            and count >= 6
            and self._country.number(Day(year, 2, 29))
        ):
            counts = [7, 6] if count == 6 else [count + 1]
            steps.append(
                Message(
                    _("In a leap year, the sixth day before the kalends of March is counted twice.")
                )
            )
        for each in counts:
            # By the days' names, since a reform may have taken some out in between.
            earlier = (month - 2) % 12 + 1
            days = length + (earlier == 2 and bool(self._country.number(Day(year, 2, 29))))
            named = (
                Day(year, month, day - each + 1)
                if each <= day
                else Day(year - (month == 1), earlier, days + 2 - each)
            )
            if not (found := self._country.number(named)):
                continue
            step = Message.of(
                _("Counting back %(count)s, that day included, gives %(day)s."),
                count=count,
                day=self._moment(found),
            )
            yield found, [*steps, *[step] * (count > 1)]

    def _with_doubts(self, answer: Answer) -> Answer:
        asked, day = self._asked, answer.moment.day
        own = indiction_of(day.year)
        answer.steps.append(
            Message.of(
                _("The indiction of %(year)s is %(indiction)s."), year=day.year, indiction=own
            )
        )
        # Many chanceries begin the next indiction in September.
        if asked.indiction and asked.indiction not in (
            own,
            indiction_of(day.year + (day.month >= 9)),
        ):
            answer.doubts.append(
                Message.of(
                    _("The act gives the indiction %(indiction)s, which does not agree."),
                    indiction=asked.indiction,
                )
            )
        if asked.feast and day.year < FEASTS[asked.feast].since:
            answer.doubts.append(
                Message.of(
                    _("This feast was not kept before %(year)s."), year=FEASTS[asked.feast].since
                )
            )
        if asked.feast and asked.month not in (None, day.month):
            answer.doubts.append(Message(_("The act names another month.")))
        if asked.weekday is not None and asked.weekday != answer.moment.weekday:
            answer.doubts.append(
                Message.of(
                    _("The act says %(weekday)s, which does not agree."),
                    weekday=Message(WEEKDAYS[asked.weekday]),
                )
            )
        return answer
