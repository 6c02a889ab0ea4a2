"""The exercise in dating an act: from its clause to the day as we would write it."""

import re
from contextlib import suppress
from dataclasses import dataclass

from dossiers.dates import Period, read_label
from dossiers.messages import InputError
from dossiers.records import DossierRecord
from dossiers.records.dating_clauses import ReadDate, date_of


@dataclass(frozen=True)
class DateVerdict:
    right: int
    total: int  # the year, and the month and the day where the answer has them
    is_understood: bool


def reckoned_date(record: DossierRecord) -> ReadDate | None:
    """What the calendar makes of its clause, if that is a day or a month and its editors agree."""
    own = record.date.period
    if own and (read := date_of(record)) and read.question and (period := read_label(read.label)):
        return read if period == own or period.is_finer_than(own) else None
    return None


def expected_date(record: DossierRecord) -> str:
    """`1248-05-11`, `1248-05` or `1248`. Empty if the act is undated, or has only a range."""
    read = reckoned_date(record)
    period = read_label(read.label) if read else record.date.period
    return period.when if period and period.is_exact else ""


def _period_in(typed: str) -> Period | None:
    """A regeste gives the place too, before or after the date: `1270, mai, Sommières`."""
    pieces = re.split(r"(?<=[,;.])\s| [-–—] | à ", re.sub(r"(?i)\bpremier\b", "1", typed))
    for start, end in ((0, len(pieces)), (1, len(pieces)), (0, -1)):
        left_out = "".join(pieces[:start] + pieces[end:])
        if not re.search("[0-9]", left_out):
            with suppress(InputError):
                return read_label(" ".join(pieces[start:end]))
    return None


def grade_date(expected: str, typed: str) -> DateVerdict:
    wanted = expected.split("-")
    period = _period_in(typed)
    given = period.when.split("-") if period and period.is_exact else []
    right = [one == other for one, other in zip(wanted, given, strict=False)]
    right[2:] = [all(right[1:])] if len(right) > 2 else []  # a day counts only in its month
    return DateVerdict(sum(right), len(wanted), bool(given))
