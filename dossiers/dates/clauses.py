"""Reads a dating clause as far as it can, in Latin or in plain French. It guesses nothing."""

import re
from dataclasses import dataclass
from typing import Any

from dossiers.dates import words
from dossiers.dates.days import read_day
from dossiers.dates.questions import Question
from dossiers.dates.scanning import Scanner
from dossiers.dates.years import pass_over_the_passion, read_reign, read_style, read_year
from dossiers.parallel import reusable

MAX_LENGTH = 1000

_MONTHS = dict(enumerate(words.MONTHS, 1))


@dataclass(frozen=True)
class Reading:
    """What was read of a clause. It `is_doubtful` if an unread word may change the day."""

    question: Question
    unread: list[str]
    is_doubtful: bool


@reusable
def read_clause(clause: str) -> Reading:
    scanner = Scanner(clause[:MAX_LENGTH])
    fields: dict[str, Any] = {"style": read_style(scanner)}
    fields["indiction"] = scanner.number_after(r"indicc?ion\w*")
    fields["regnal_year"], fields["ruler"] = read_reign(scanner)
    fields["year"] = read_year(scanner)
    if fields["year"] and fields["regnal_year"]:
        pass_over_the_passion(scanner, fields["year"], fields["regnal_year"], fields["ruler"])
    of_the_years = set(scanner.taken)
    fields |= read_day(scanner)
    question = Question(**{name: value for name, value in fields.items() if value is not None})
    is_doubtful = _is_doubtful(scanner, question, scanner.taken - of_the_years)
    return Reading(question, scanner.unread(), is_doubtful)


def _is_doubtful(clause: Scanner, question: Question, of_the_day: set[int]) -> bool:
    is_plain = (
        question.month and question.weekday is None and not (question.feast or question.marker)
    )

    def may_change_the_date(rank: int) -> bool:
        word, value = clause.word(rank), clause.value(rank)
        if clause.says(rank - 1, "par deuant") or (
            is_plain and re.fullmatch(words.DIRECTION, word)
        ):
            return False  # as in `devant Pontoise`
        months = {month for month, each in _MONTHS.items() if re.fullmatch(each, word)}
        return bool(
            words.CHANGES_THE_DAY.fullmatch(word)
            or clause.says(rank, words.OF_A_STYLE)
            or (value and {rank - 1, rank + 1} & of_the_day)
            or (value and _may_end_the_year(clause, rank))
            or (not question.day and _names_an_unknown_feast(clause, rank))
            or (value >= 500 and question.year is None)
            or (months - {question.month} and not clause.says(rank - 1, r"sanct\w+|sainc?t"))
        )

    has_an_unread_day = question.is_of_a_month and any(map(words.OF_A_DAY.fullmatch, clause.words))
    return clause.is_unclear or has_an_unread_day or any(map(may_change_the_date, clause.left()))


def _may_end_the_year(clause: Scanner, rank: int) -> bool:
    """As in `millesimo CCL, tercio, mense maio`."""
    before = clause.value(rank - 1) if rank - 1 in clause.taken else 0
    return before % 10 == 0 and clause.value(rank) < before


def _names_an_unknown_feast(clause: Scanner, rank: int) -> bool:
    is_a_saint = clause.says(rank, words.SAINT) and not {rank + 1, rank + 2} & clause.taken
    before = " ".join(clause.words[max(rank - 3, 0) : rank])
    return is_a_saint and bool(words.ANNOUNCES_A_SAINT.search(before))
