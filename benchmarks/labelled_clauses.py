"""The calendar on a table of dating clauses with their editors' dates.

    python -m benchmarks.labelled_clauses clauses.tsv [--set-aside] [--reigns] [--list]

The table has the columns `clause`, `date` and `act`. A third of the acts, chosen by a checksum of
their names, is set aside: never tune on it. The style is Easter's, unless the clause names another.
"""

import argparse
import csv
import zlib
from collections import Counter
from pathlib import Path

from dossiers.dates import Day
from dossiers.dates.clauses import read_clause
from dossiers.dates.reckoning import COUNTRIES
from dossiers.dates.reigns import regnal_years
from dossiers.dates.resolving import resolve


def of_the_date(clause: str, date: str) -> tuple[str, list[str]]:
    dates = resolve(clause, "easter").dates
    return "right" if date in dates else "wrong" if dates else "declined", dates


def of_the_reign(clause: str, date: str) -> tuple[str, list[str]]:
    """Whether the tables put the editor's date in the regnal year that the clause gives."""
    question, france = read_clause(clause).question, COUNTRIES["france"]
    if not (question.regnal_year and question.ruler):
        return "", []
    year, month, *day = map(int, date.split("-"))
    days = [france.number(Day(year, month, each)) for each in day or range(1, 32)]
    years = regnal_years(question, france)
    rulers = [each.ruler.label for each in years if any(number in each.days for number in days)]
    return "right" if rulers else "wrong", rulers


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("table", type=Path)
    parser.add_argument("--set-aside", action="store_true", help="measure on that third instead")
    parser.add_argument("--reigns", action="store_true", help="check the regnal years instead")
    parser.add_argument("--list", action="store_true", help="print each clause that is not right")
    options, counts, several = parser.parse_args(), Counter[str](), 0
    lines = options.table.read_text("utf-8").splitlines()
    for row in csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE):
        if (zlib.crc32(row["act"].encode()) % 3 == 0) == options.set_aside:
            judge = of_the_reign if options.reigns else of_the_date
            verdict, dates = judge(row["clause"], row["date"])
            counts.update([verdict] if verdict else [])
            several += verdict == "right" and len(dates) > 1
            if options.list and verdict not in ("right", ""):
                print(verdict, row["date"], " ".join(dates), row["clause"], sep=" | ")
    print(*(f"{name}: {n} ({n / counts.total():.1%})" for name, n in counts.items()), sep="; ")
    print(f"right, with several {'rulers' if options.reigns else 'dates'}: {several}")


if __name__ == "__main__":
    main()
