"""The date converter."""

from dataclasses import asdict, replace
from typing import Any

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.dates import MONTHS
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from dossiers.dates import Day
from dossiers.dates.clauses import MAX_LENGTH, read_clause
from dossiers.dates.converting import convert
from dossiers.dates.feasts import FEASTS
from dossiers.dates.numerals import read_number
from dossiers.dates.questions import (
    DIRECTIONS,
    MARKERS,
    SHIFTS,
    UNITS,
    WEEKDAYS,
    Answer,
    Moment,
    Question,
)
from dossiers.dates.reckoning import COUNTRIES, STYLES, day_of
from dossiers.dates.rulers import KING, POPE, RULERS
from dossiers.i18n import explain, spelt_date, translate
from dossiers.messages import InputError, Message
from vocabularies.spelling import one_line


class NumberField(forms.CharField):
    def __init__(self, label: Any) -> None:
        super().__init__(label=label, required=False, max_length=100)

    def clean(self, value: Any) -> int | None:
        text = super().clean(value)
        if text and read_number(text) is None:
            raise forms.ValidationError(
                _("Write it in figures, in Roman numerals or in Latin words.")
            )
        return read_number(text)


def _choice(label: Any, labels: dict[Any, Any], blank: Any = "—", coerce: Any = str) -> forms.Field:
    def choices() -> list[tuple[Any, Any]]:
        return [
            *[("", blank)] * bool(blank),
            *(
                (key, gettext(each) if isinstance(each, str) else each)
                for key, each in labels.items()
            ),
        ]

    return forms.TypedChoiceField(
        label=label, choices=choices, required=False, coerce=coerce, empty_value=None
    )


def _rulers() -> list[tuple[str, Any]]:
    """For each office: whoever held it, each holder, then whoever bore a name."""
    groups: list[tuple[str, Any]] = [("", "—")]
    for office, heading, anyone, named in (
        (KING, _("Kings of France"), _("The king of that time"), _("A king named %(name)s")),
        (POPE, _("Popes"), _("The pope of that time"), _("A pope named %(name)s")),
    ):
        rulers = [each for each in RULERS if each.office == office]
        names = {f"{office}-{each.name}": each.label.split()[0] for each in rulers}
        choices = [
            (office, anyone),
            *((each.key, f"{each.label} ({each.starts[0].year})") for each in rulers),
            *((key, named % {"name": name}) for key, name in sorted(names.items())),
        ]
        groups.append((str(heading), choices))
    return groups


class QuestionForm(forms.Form):
    year = NumberField(_("Year, as the act gives it"))
    style = _choice(
        _("The year begins at"),
        {name: each.label for name, each in STYLES.items()},
        _("I do not know"),
    )
    country = _choice(
        _("Gregorian reform"), {name: each.label for name, each in COUNTRIES.items()}, None
    )
    day = NumberField(_("Day, or Roman count"))
    marker = _choice(_("before the"), MARKERS)
    month = _choice(_("Month"), MONTHS, coerce=int)
    feast = _choice(_("Or a feast"), {name: each.label for name, each in FEASTS.items()})
    weekday = _choice(_("Day of the week"), dict(enumerate(WEEKDAYS)), coerce=int)
    direction = _choice(_("before or after"), DIRECTIONS)
    shift = _choice(
        _("Eve, morrow, octave"), {name: label for name, (_days, label) in SHIFTS.items()}
    )
    count = NumberField(_("How many before or after"))
    unit = _choice(_("counted in"), UNITS)
    side_of_easter = _choice(_("Before or after Easter"), DIRECTIONS)
    indiction = NumberField(_("Indiction"))
    regnal_year = NumberField(_("Regnal year"))
    ruler = forms.ChoiceField(label=_("of the reign of"), choices=_rulers, required=False)


def _spelt(day: Day, weekday: int) -> str:
    return f"{gettext(WEEKDAYS[weekday])} {spelt_date(str(day))}"


def translated(message: Message) -> str:
    """A step of the reckoning, in the reader's language."""

    def worded(value: object) -> object:
        if isinstance(value, Moment):
            return _spelt(value.day, value.weekday)
        return translated(value) if isinstance(value, Message) else value

    values = tuple((name, worded(value)) for name, value in message.values)
    return translate(replace(message, values=values))


def _shown(answer: Answer, country: str) -> dict[str, Any]:
    is_julian = COUNTRIES[country].is_julian(answer.number)
    day, other = answer.moment.day, day_of(answer.number, julian=not is_julian)
    return {
        "day": spelt_date(str(day)[:7]) if answer.last else _spelt(day, answer.moment.weekday),
        "is_julian": is_julian,
        "other": "" if answer.last else spelt_date(str(other)),
        "steps": list(map(translated, answer.steps)),
        "doubts": list(map(translated, answer.doubts)),
    }


def outcomes_of(question: Question) -> list[dict[str, Any]]:
    """The results, with the styles that give the same days grouped together."""
    outcomes: dict[tuple[object, ...], dict[str, Any]] = {}
    for each in convert(question):
        answers = [_shown(answer, question.country) for answer in each.answers]
        outcome = outcomes.setdefault(
            tuple((answer.number, answer.last) for answer in each.answers),
            {"answers": answers, "styles": []},
        )
        label = gettext(STYLES[each.style].label) if each.style else gettext("By the reign")
        outcome["styles"].append((label, translated(each.span)))
    return list(outcomes.values())


def calendar(request: HttpRequest) -> HttpResponse:
    given: Any = request.GET
    clause = one_line(given.get("clause", ""))[:MAX_LENGTH]
    context: dict[str, Any] = {"clause": clause}
    is_doubtful = False
    if clause:
        reading = read_clause(clause)
        given, context["unread"] = asdict(reading.question), reading.unread
        is_doubtful = reading.is_doubtful
    context["form"] = form = QuestionForm(given or None, label_suffix="")
    if is_doubtful:
        context["fault"] = gettext(
            "Words that were not read may change the day. Complete the form, then convert."
        )
    elif form.is_valid():
        question = Question(
            **{name: value for name, value in form.cleaned_data.items() if value is not None}
        )
        try:
            has_style = bool(question.style) or question.year is None
            context |= {"outcomes": outcomes_of(question), "has_style": has_style}
        except InputError as error:
            context["fault"] = explain(error)
    return render(request, "dossiers/calendar.html", context)
