"""Regnal years: the days that one covers, and whether it agrees with a date."""

from dataclasses import dataclass

from dossiers.dates.calendar import Day
from dossiers.dates.questions import Answer, Moment, Question
from dossiers.dates.reckoning import Country, number_of
from dossiers.dates.rulers import POPE, Ruler, rulers_meant_by
from dossiers.messages import Message
from dossiers.messages import gettext_noop as _

_NEWS_OF_A_DEATH = 60  # days during which a scribe may still date by a dead ruler


@dataclass(frozen=True)
class RegnalYear:
    ruler: Ruler
    days: range  # Julian day numbers
    step: Message


def _number(day: Day, country: Country) -> int:
    return number_of(day, julian=day <= country.last_julian)


def regnal_years(asked: Question, country: Country) -> list[RegnalYear]:
    """One for each ruler who is meant and reached that year, and each way of counting."""
    years, count = [], asked.regnal_year or 0
    for ruler in rulers_meant_by(asked.ruler) if count > 0 else ():
        for start in ruler.starts:
            first, end = (
                _number(Day(start.year + each, start.month, start.day), country)
                for each in (count - 1, count)
            )
            if days := range(first, min(end, _number(ruler.end, country) + _NEWS_OF_A_DEATH)):
                step = Message.of(
                    _("Counted from %(start)s, the year %(count)s of %(ruler)s begins on %(day)s."),
                    start=Moment.of(_number(start, country), country),
                    count=count,
                    ruler=ruler.label,
                    day=Moment.of(first, country),
                )
                years.append(RegnalYear(ruler, days, step))
    return years


def check_the_reign(answer: Answer, asked: Question, country: Country) -> bool:
    """Say in the answer's steps or doubts whether the regnal year agrees with it."""
    last = answer.number + (answer.last.day.day - answer.moment.day.day if answer.last else 0)
    years = regnal_years(asked, country)
    for year in years:
        if year.days.start <= last and answer.number < year.days.stop:
            answer.steps += [year.step, Message(_("The regnal year agrees."))]
            return True
    if not asked.ruler or asked.ruler == POPE:  # a bishop speaks of his pontificate too
        answer.steps.append(Message(_("The regnal year is not that of a known king or pope.")))
        return False
    day = answer.moment.day
    near = [each for each in years if min(each.ruler.starts) <= day <= each.ruler.end]
    answer.steps += [each.step for each in near[:1]]
    answer.doubts.append(
        Message.of(
            _("The act gives the regnal year %(count)s, which does not agree."),
            count=asked.regnal_year,
        )
    )
    return False
