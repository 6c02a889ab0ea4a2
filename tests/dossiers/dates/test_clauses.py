"""Dating clauses as scribes wrote them: read rightly, or declined."""

import csv

import pytest

from benchmarks.labelled_clauses import dates_of
from dossiers.dates.numerals import value_of


def test_the_known_faults_are_mended(shared):
    lines = (shared / "cases/clauses.tsv").read_text("utf-8").splitlines()
    rows = list(csv.DictReader(lines, delimiter="\t"))
    assert rows
    for row in rows:
        assert row["date_in_easter_style"] in dates_of(row["clause"]), row["clause"]


@pytest.mark.parametrize(
    ("clause", "dates"),
    [
        ("le xe jour d’avril l’an mil CC XLVII avant Pasques", ["1248-04-10"]),
        (
            "ou mois d’avril l’an mil CC XLVII, et de nostre regne le xxie, après Pasques",
            ["1247-04"],
        ),
        ("l’an mil ccc. lxxv, et de nostre regne le xiie, ou mois de juin", ["1375-06"]),
        ("l’an mil ccc. lxx. et viie de nostre regne, ou mois de juin", ["1370-06"]),
        ("l’an mil cccc, quatre vings et troys, ou mois de juingnet", ["1483-07"]),
        ("l’an mil ccc. lxx. septiesme de nostre regne, en may", ["1370-05"]),
        ("l’an mil ccc. soixante et dix de nostre regne le viie, en may", ["1370-05"]),
        ("l’an M. et CC. et Lxij, en may", ["1262-05"]),
        ("anno MCCC, III idus maii", ["1300-05-13"]),
        ("anno Mo CC o L o Io, die ultima februarii", ["1252-02-29"]),
        ("l’an mil trois cens huit, le samedi après la mi-carême", ["1309-03-08"]),
        ("anno MCCLXX, in festo sancti Martini estivalis", ["1270-07-04"]),
        ("Donné à Saint Denis, le 3e jour de may l’an 1300", ["1300-05-03"]),
    ],
)
def test_a_clause_gives_its_date(clause, dates):
    assert dates_of(clause) == dates


@pytest.mark.parametrize(
    "clause",
    [
        "l’an mil ccc. et zzz, ou mois de may",
        "l’an mil ccc. zzz deux, ou mois de may",
        "anno MCCVI, zzz decimo kalendas maii",
        "par devant Vincent Fictif, l’an mil CC, la veille de saint Inconnu",
        "anno MCCL, in dedicatione sancti Michaelis",
    ],
)
def test_no_date_is_given_past_a_word_that_could_change_it(clause):
    assert dates_of(clause) == []


def test_each_french_ordinal_is_read():
    stems = "un deux trois quatr cinqu six sept huit neuv dix onz douz treiz quatorz quinz seiz"
    assert [value_of(f"{each}ième") for each in stems.split()] == list(range(1, 17))


@pytest.mark.parametrize(
    ("word", "value"),
    [
        ("quatrevinz", 80),
        ("disenuef", 19),
        ("CCºLXºIIº", 262),
        ("iiiiciiiixxi", 481),
        ("VIIIvo", 8),
        *((word, None) for word in ("huic", "illi", "civili", "dicti", "loco", "comili")),
    ],
)
def test_numerals_may_be_run_together_but_a_word_is_none(word, value):
    assert value_of(word) == value
