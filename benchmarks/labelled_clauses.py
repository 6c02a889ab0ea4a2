"""The calendar on a table of dating clauses with their editors' dates.

    python -m benchmarks.labelled_clauses clauses.tsv [--set-aside] [--list]

The table has the columns `clause`, `date` and `act`. A third of the acts, chosen by a checksum of
their names, is set aside: never tune on it. The style is Easter's, unless the clause names another.
"""

import argparse
import csv
import zlib
from collections import Counter
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from dossiers.dates.clauses import read_clause
from dossiers.dates.converting import convert
from dossiers.messages import InputError


def dates_of(clause: str) -> list[str]:
    """Such as `1248-05-11` or `1248-05`. An Easter year holds some days twice."""
    reading = read_clause(clause)
    question = replace(reading.question, style=reading.question.style or "easter")
    with suppress(InputError):
        answers = [] if reading.is_doubtful else convert(question)[0].answers
        days = [(each.moment.day, each.last) for each in answers]
        return [f"{e.year}-{e.month:02}" + ("" if last else f"-{e.day:02}") for e, last in days]
    return []


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("table", type=Path)
    parser.add_argument("--set-aside", action="store_true", help="measure on that third instead")
    parser.add_argument("--list", action="store_true", help="print each clause that is not right")
    options, counts = parser.parse_args(), Counter[str]()
    lines = options.table.read_text("utf-8").splitlines()
    for row in csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE):
        if (zlib.crc32(row["act"].encode()) % 3 == 0) == options.set_aside:
            dates = dates_of(row["clause"])
            verdict = "right" if row["date"] in dates else "wrong" if dates else "declined"
            counts[verdict] += 1
            if options.list and verdict != "right":
                print(verdict, row["date"], " ".join(dates), row["clause"], sep=" | ")
    print(*(f"{name}: {n} ({n / counts.total():.1%})" for name, n in counts.items()), sep="; ")


if __name__ == "__main__":
    main()
