"""From a date as an act gives it to the day that it means, step by step."""

from collections.abc import Iterator
from itertools import groupby

from dossiers.dates.calendar import Day
from dossiers.dates.feasts import FEASTS
from dossiers.dates.questions import (
    DIRECTIONS,
    SHIFTS,
    WEEKDAYS,
    YEARS,
    Answer,
    Moment,
    Question,
    Reckoning,
)
from dossiers.dates.reckoning import COUNTRIES, STYLES, weekday_of
from dossiers.dates.reigns import check_the_reign, regnal_years
from dossiers.dates.roman import roman_days
from dossiers.dates.rulers import KING, POPE
from dossiers.messages import InputError, Message
from dossiers.messages import gettext_noop as _

_COUNTED_BOTH_WAYS = (8, 15)  # `huit jours` is often a week, and `quinze jours` two


def convert(question: Question) -> list[Reckoning]:
    """The days that the date may mean: in its style of year or, if it has none, in each.

    With no year but a ruler's, there is one reckoning, which has no style.
    """
    is_by_a_reign = question.year is None and question.regnal_year
    if not is_by_a_reign and question.year not in YEARS:
        raise InputError(
            _("Give a year from %(first)s to %(last)s."), first=YEARS[0], last=YEARS[-1]
        )
    has_a_day = question.month and (question.day or question.marker)
    if not question.is_of_a_month and (
        bool(question.feast) == bool(has_a_day) or question.day == 0
    ):
        raise InputError(_("Give a feast, or a day and a month."))
    if question.count is not None and not (question.direction and 0 < question.count <= 60):
        raise InputError(_("Give a count from 1 to 60, and say if it goes before or after."))
    if question.direction and question.weekday is None and not question.count:
        raise InputError(_("Say which day of the week comes before or after."))
    converter = _Converter(question)
    if question.year is None:
        return [converter.by_the_reign()]
    styles = [question.style] if question.style else STYLES
    return [converter.reckoning(question.year, style) for style in styles]


def indiction_of(year: int) -> int:
    return (year + 2) % 15 + 1


class _Converter:
    def __init__(self, question: Question) -> None:
        self._asked, self._country = question, COUNTRIES[question.country]

    def _moment(self, number: int) -> Moment:
        return Moment.of(number, self._country)

    def by_the_reign(self) -> Reckoning:
        if self._asked.ruler in ("", KING, POPE):
            raise InputError(_("The act is dated by a reign alone: say whose it is."))
        if not (years := regnal_years(self._asked, self._country)):
            raise InputError(_("That reign did not reach that year."))
        found = {
            (year.ruler.label, answer.number): (year, answer)
            for year in reversed(years)  # so that the usual way of counting has the last word
            for answer in self._answers_within(year.days)
        }
        # The indiction and the day of the week tell namesakes apart.
        pairs = [each for each in found.values() if not each[1].doubts] or list(found.values())
        pairs.sort(key=lambda pair: years.index(pair[0]))
        if len(rulers := dict.fromkeys(year.ruler.label for year, _answer in pairs)) > 1:
            raise InputError(
                _("Several reigns fit: %(rulers)s. Say whose it is."), rulers=", ".join(rulers)
            )
        for year, answer in pairs:
            answer.steps.insert(0, year.step)
        span = Message(_("The act gives no year but that of the reign."))
        return Reckoning("", span, [answer for _year, answer in pairs])

    def reckoning(self, year: int, style: str) -> Reckoning:
        first, end = (STYLES[style].first_day(each, self._country) for each in (year, year + 1))
        span = Message.of(
            _("In this style, the year %(year)s runs from %(first)s to %(last)s."),
            year=year,
            first=self._moment(first),
            last=self._moment(end - 1),
        )
        found = self._answers_within(range(first, end))
        if style == "easter" and (side := self._asked.side_of_easter):
            found = [each for each in found if (each.moment.day.year > year) == (side == "before")]
        if self._asked.feast:  # its month tells which, of one that the year holds twice
            found = [each for each in found if each.moment.day.month == self._asked.month] or found
        if self._asked.regnal_year:  # and so does the reign
            agreed = [each for each in found if check_the_reign(each, self._asked, self._country)]
            found = agreed or found
        reform = self._country.number(self._country.last_julian) or 0
        if not found and first <= reform < end:
            span = Message.of(
                _("%(span)s By the Gregorian reform, %(last)s was followed by %(next)s."),
                span=span,
                last=self._moment(reform),
                next=self._moment(reform + 1),
            )
        return Reckoning(style, span, found)

    def _answers_within(self, days: range) -> list[Answer]:
        if self._asked.is_of_a_month:
            return self._months_within(days)
        first, last = (self._country.day(each).year for each in (days[0], days[-1]))
        answers = (each for year in range(first - 1, last + 2) for each in self._answers_in(year))
        return [each for each in answers if each.number in days]

    def _months_within(self, days: range) -> list[Answer]:
        """The span of a month. The one in which the year begins has a part at each end."""
        own = (each for each in days if self._country.day(each).month == self._asked.month)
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
        return answers

    def _answers_in(self, year: int) -> Iterator[Answer]:
        for number, steps in self._starting_points(year):
            asked, start = self._asked, number
            if asked.shift:
                number += SHIFTS[asked.shift][0]
                steps.append(
                    Message.of(
                        _("Then %(shift)s that day is %(day)s."),
                        shift=Message(SHIFTS[asked.shift][1]),
                        day=self._moment(number),
                    )
                )
            way = 1 if asked.direction == "after" else -1
            if asked.count and (asked.unit or asked.weekday is None):
                for day, step in self._counted_from(number, way):
                    yield self._with_doubts(Answer(day, self._moment(day), [*steps, step]), start)
                continue
            if asked.direction and asked.weekday is not None:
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
                if weeks := (asked.count or 1) - 1:
                    number, step = self._moved(number, way * 7 * weeks)
                    steps.append(step)
            yield self._with_doubts(Answer(number, self._moment(number), steps), start)

    def _moved(self, number: int, days: int) -> tuple[int, Message]:
        return number + days, Message.of(
            _("Counting %(count)s days %(direction)s it gives %(day)s."),
            count=abs(days),
            direction=Message(DIRECTIONS["after" if days > 0 else "before"]),
            day=self._moment(number + days),
        )

    def _counted_from(self, number: int, way: int) -> Iterator[tuple[int, Message]]:
        """`The third day after` may count the feast itself, as Romans did, or leave it out."""
        asked, count = self._asked, self._asked.count or 0
        days = [self._moved(number, way * count * (7 if asked.unit == "weeks" else 1))]
        is_ordinal = asked.unit == "nth-day" and count > 1
        if is_ordinal or (asked.unit != "weeks" and count in _COUNTED_BOTH_WAYS):
            day = number + way * (count - 1)
            step = _("If the scribe counts the first day too, as many did, it is %(day)s.")
            days.append((day, Message.of(step, day=self._moment(day))))
        yield from [each for each in days if weekday_of(each[0]) == asked.weekday] or days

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
            yield from roman_days(asked, year, self._country)
        elif number := self._country.number(Day(year, asked.month or 1, asked.day or 1)):
            yield (
                number,
                [Message.of(_("Within that year, this day is %(day)s."), day=self._moment(number))],
            )

    def _with_doubts(self, answer: Answer, start: int = 0) -> Answer:
        """`start` is the day from which that of the answer was counted."""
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
            answer.is_belied = asked.month != self._country.day(start).month
        if asked.weekday is not None and asked.weekday != answer.moment.weekday:
            answer.is_belied |= bool(asked.feast)
            answer.doubts.append(
                Message.of(
                    _("The act says %(weekday)s, which does not agree."),
                    weekday=Message(WEEKDAYS[asked.weekday]),
                )
            )
        return answer
