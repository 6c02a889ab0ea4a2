import csv
from pathlib import Path

import pytest

from dossiers.dates import read_label
from dossiers.messages import InputError

ROWS = list(
    csv.DictReader(
        Path(__file__).with_name("labels.tsv").read_text("utf-8").splitlines(), delimiter="\t"
    )
)


@pytest.mark.parametrize("row", ROWS, ids=[row["label"] for row in ROWS])
def test_a_label_gives_its_bounds_and_where_it_is_filed(row):
    period = read_label(row["label"])
    assert (str(period.earliest), str(period.latest), period.when) == (
        row["earliest"],
        row["latest"],
        row["when"],
    )


@pytest.mark.parametrize("label", ["s.d.", "S. d.", "[s.d.]", "sans date", ""])
def test_an_undated_act_has_no_period(label):
    assert read_label(label) is None


@pytest.mark.parametrize(
    ("label", "cause"),
    [
        ("1248, 31 avril", "30 days"),
        ("1301, 29 février", "28 days"),
        ("1215-1180", "ends before"),
        ("1248 (a. st.), 10 avril", "not in the Easter year"),
        ("après 1248", "cannot be read"),
        ("05/13/1248", "cannot be read"),
        ("11 mai", "cannot be read"),
        ("1248, 11", "cannot be read"),
        ("0000", "cannot be read"),
    ],
)
def test_what_is_impossible_or_unclear_is_refused_with_its_cause(label, cause):
    with pytest.raises(InputError, match=cause):
        read_label(label)
