"""From a dating clause to its dates, in one call."""

from dataclasses import dataclass, field, replace

from dossiers.dates.clauses import read_clause
from dossiers.dates.converting import convert
from dossiers.dates.questions import Answer
from dossiers.messages import InputError, Message
from dossiers.messages import gettext_noop as _


@dataclass(frozen=True)
class Resolution:
    """With no answer, the last of `steps` says why."""

    unread: list[str]
    steps: list[Message]
    answers: list[Answer] = field(default_factory=list)

    @property
    def dates(self) -> list[str]:
        """ISO days, or months for an act that gives no day."""
        days = (str(each.moment.day)[: 7 if each.last else None] for each in self.answers)
        return list(dict.fromkeys(days))


def resolve(clause: str, style: str = "", country: str = "france") -> Resolution:
    """A style that the clause names wins over `style`. With neither, every style is tried."""
    reading = read_clause(clause)
    if reading.is_doubtful:
        return Resolution(
            reading.unread, [Message(_("Words that were not read may change the day."))]
        )
    question = replace(reading.question, style=reading.question.style or style, country=country)
    try:
        reckonings = convert(question)
    except InputError as error:
        return Resolution(reading.unread, [error.message])
    answers = {answer.number: answer for each in reckonings for answer in each.answers}
    steps = [reckonings[0].span] if len(reckonings) == 1 else []
    steps += [step for answer in answers.values() for step in (*answer.steps, *answer.doubts)]
    steps += [Message(_("That year has no such day"))] * (not answers)
    return Resolution(
        reading.unread, steps, [each for each in answers.values() if not each.is_belied]
    )
