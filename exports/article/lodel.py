"""Header values as OpenEdition's manual wants them for an import into Lodel."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from dossiers.dates import Period
from dossiers.i18n import spelt_date
from dossiers.records import EDITOR, DossierRecord, Person
from dossiers.views.filters import century_numeral
from exports.article.simplifying import Run

# Those who wrote none of the article's words. Its notice names them, with their roles.
_NOT_AUTHORS = ("translation", "encoding", "review", "supervision", "other")
# A stop that belongs to an ellipsis or an abbreviation: `etc.`, `XIIe s.`, `s.d.`, `J.-C.`
_ABBREVIATED = "etc|s|st|env|av|apr|janv|févr?|avr|juill?|sept|oct|nov|déc"
_NEEDED_STOP = re.compile(rf"(?:\.|(?:^|[\s.])(?:{_ABBREVIATED})|\b\w\.[\s-]?\w)\.\s*$")


def header_values(record: DossierRecord) -> dict[str, Any]:
    day = record.published_on.split("-")
    is_whole = len(day) == 3
    return {
        "authors": _people(record, lambda role: role not in _NOT_AUTHORS),
        "scientific_editors": _people(record, lambda role: role == EDITOR),
        "translators": _people(record, lambda role: role == "translation"),
        # JJ/MM/AAAA is the only form allowed, and no day is made up: a month or a year is in words.
        "publication_day": "/".join(reversed(day)) if is_whole else "",
        "publication_period": spelt_date(record.published_on) if day[0] and not is_whole else "",
        "centuries": _centuries(record.date.period),
    }


def as_title(runs: Sequence[Run]) -> list[Run]:
    """A title on one line, with no final stop."""
    title = [replace(run, text=" ") if run.text == "\n" else run for run in runs]
    written = [rank for rank, run in enumerate(title) if run.text.strip()]
    if written and not _NEEDED_STOP.search("".join(run.text for run in title)):
        last = title[written[-1]]
        title[written[-1]] = replace(last, text=re.sub(r"\s*\.\s*$", "", last.text))
    return title


def _people(record: DossierRecord, has_role: Callable[[str], bool]) -> list[Person]:
    return list(dict.fromkeys(each.person for each in record.credits if has_role(each.role)))


def _centuries(period: Period | None) -> list[str]:
    """Each century in which the act may fall, as the list's filter counts them."""
    if period is None:
        return []
    first, last = ((day.year + 99) // 100 for day in (period.earliest, period.latest))
    return [
        f"{century_numeral(century)}{'er' if century == 1 else 'e'} siècle"
        for century in range(first, last + 1)
    ]
