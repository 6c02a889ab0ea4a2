"""A date as an act gives it, and the days that the calendar finds for it."""

from dataclasses import dataclass, field

from dossiers.dates.calendar import Day
from dossiers.dates.reckoning import Country, weekday_of
from dossiers.messages import Message
from dossiers.messages import gettext_noop as _

YEARS = range(326, 2101)
MARKERS = {"kalends": _("kalends"), "nones": _("nones"), "ides": _("ides")}
SHIFTS = {
    "eve": (-1, _("the eve of")),
    "morrow": (1, _("the morrow of")),
    "octave": (7, _("the octave of")),
    "morrow-of-octave": (8, _("the morrow of the octave of")),
    "quindene": (14, _("the quindene of")),
    "three-weeks": (21, _("three weeks from")),
}
DIRECTIONS = {"after": _("after"), "before": _("before")}
UNITS = {"days": _("days"), "nth-day": _("the nth day"), "weeks": _("weeks")}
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
    count: int | None = None  # in that `direction`: of `unit`s, or else of `weekday`s
    unit: str = ""
    regnal_year: int | None = None
    ruler: str = ""  # see `rulers_meant_by`

    @property
    def is_of_a_month(self) -> bool:
        of_a_day = self.marker or self.feast or self.shift or self.direction
        return bool(self.month) and not of_a_day and (self.day, self.weekday) == (None, None)


@dataclass(frozen=True)
class Moment:
    """A day in a message, to be spelt in the reader's language."""

    day: Day
    weekday: int

    @classmethod
    def of(cls, number: int, country: Country) -> "Moment":
        return cls(country.day(number), weekday_of(number))


@dataclass
class Answer:
    number: int
    moment: Moment
    steps: list[Message]
    doubts: list[Message] = field(default_factory=list)
    last: Moment | None = None  # for an act that gives only its month
    is_belied: bool = False  # the act's weekday or month shows that this feast is not the one meant


@dataclass(frozen=True)
class Reckoning:
    style: str  # empty if the act is dated by a reign alone
    span: Message
    answers: list[Answer]  # an Easter year holds some days twice, and others not at all
