"""The calendar on the dating clauses of the site that the settings name.

A dossier counts if its date, or the head of its regeste, has a day. Its clause is its last part
typed as a date, else the last sentence of its transcription in which a year or a day is read. The
style is the one that the clause names, else that of Easter until 1566, then 1 January, as at the
French court.
"""

import os
import re
from collections import Counter
from contextlib import suppress
from dataclasses import replace

import django

from dossiers.dates import read_label
from dossiers.dates.clauses import read_clause
from dossiers.dates.converting import convert
from dossiers.markup import plain_line
from dossiers.messages import InputError
from dossiers.records import DossierRecord


def _known_day(record: DossierRecord) -> str | None:
    head = re.match(
        r".{0,25}?[0-9]+(?:er)? [a-zéû]{3,}", plain_line(record.texts.get("regeste", ""))
    )
    for label in (record.date.label, head[0] if head else ""):
        with suppress(InputError):
            if (period := read_label(label)) and period.earliest == period.latest:
                return str(period.earliest)
    return None


def _clause(record: DossierRecord) -> str:
    if marked := [part.wording for part in record.speech_parts if part.type.code == "date"]:
        return plain_line(marked[-1])
    sentences = re.split(
        r"(?<=[a-z°]{3})\. |(?=\b(?:Datum|Actum|Donné)\b)",
        plain_line(record.texts.get("transcription", "")),
    )
    read = (
        (sentence[-250:], read_clause(sentence[-250:]).question) for sentence in reversed(sentences)
    )
    return next(
        (text for text, question in read if question.year or (question.month and question.day)), ""
    )


def main() -> None:
    from dossiers.models import Dossier
    from dossiers.models.dossier import SPECIMEN_NUMBERS
    from dossiers.storage.fetching import with_contents
    from dossiers.storage.snapshots import record_of

    counts: Counter[str] = Counter()
    for record in map(
        record_of, with_contents(Dossier.objects.exclude(number__in=SPECIMEN_NUMBERS))
    ):
        if known := _known_day(record):
            clause, days = _clause(record), []
            reading = read_clause(clause)
            question = (
                replace(reading.question, year=None) if reading.is_doubtful else reading.question
            )
            style = question.style or ("easter" if (question.year or 0) < 1567 else "january")
            with suppress(InputError):
                days = [
                    str(each.moment.day)
                    for each in convert(replace(question, style=style))[0].answers
                    if not each.last
                ]
            verdict = "right" if known in days else "wrong" if days else "declined"
            counts[verdict] += 1
            if verdict != "right" or len(days) > 1:
                print(record.number, verdict, known, days, clause[-140:], sep=" | ")
    print(dict(counts))


if __name__ == "__main__":
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "adele.settings")
    django.setup()
    main()
