"""Tables as spreadsheets save them, and as people type them."""

import csv
import datetime
import io
import unicodedata
from pathlib import Path

import openpyxl
import pytest

from dossiers.models import Dossier
from tests.factories import read_as, record, refusal, run_import, told, workbook

pytestmark = pytest.mark.django_db

HEADER = ["N°", "title", "creation_label", "langCodes", "institution", "pressmark"]
ROWS = [
    ["20", 'L’évêque, à Noël ; une "vente"', "1248, 11 mai", "lat", "Archives de l’Été", "H 1"],
    ["21", "Œuvre « fictive »", "1251", "lat", "", "H 2"],
]


def table(rows=(HEADER, *ROWS), delimiter="\t", end="\n"):
    csv.writer(text := io.StringIO(), delimiter=delimiter, lineterminator=end).writerows(rows)
    return text.getvalue()


def padded(line):
    return " ; ".join('"' + cell.replace('"', '""') + '"' if ";" in cell else cell for cell in line)


FORMS = {
    "comma": table(delimiter=",").encode(),
    "semicolon": table(delimiter=";").encode(),
    **{
        name: table().encode(name)
        for name in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252", "mac_roman")
    },
    "decomposed": unicodedata.normalize("NFD", table()).encode(),
    "crlf": table(end="\r\n").encode(),
    "cr": table(end="\r").encode("mac_roman"),
    "sep": ("sep=|\r\n" + table(delimiter="|")).encode("utf-8-sig"),
    "title": ("Album, fictif, 2024\n\n" + table(delimiter=";")).encode(),
    "empty rows and columns": table(
        [[], *(["", *row[:2], "", *row[2:], ""] for row in (HEADER, [""] * 6, *ROWS))], ";"
    ).encode(),
    "padded": "\n".join(f" {padded(row)} " for row in (HEADER, *ROWS)).encode(),
    "unquoted": "\n".join(map("\t".join, (HEADER, *ROWS))).encode(),
    "a second header": table([HEADER, ROWS[0], HEADER[::-1], ROWS[1][::-1]]).encode(),
    "reordered": table([row[::-1] for row in (HEADER, *ROWS)]).encode(),
    "french": table(
        [["NUMÉRO", "Titre", "Date de l’acte", "Langue(s)", "Lieu de conservation", "Cotes"], *ROWS]
    ).encode(),
    "english": table(
        [["Number", "Title", "Date", "Language", "Repository", "Shelfmark"], *ROWS]
    ).encode(),
    "decimals": table(
        [HEADER, ["2.00E+01", *ROWS[0][1:]], ["21.0", ROWS[1][1], "1251.0", *ROWS[1][3:]]]
    ).encode(),
    "exponent": table([HEADER, ["2E+01", *ROWS[0][1:]], ROWS[1]]).encode(),
    "xlsx": workbook([HEADER, *ROWS]),
    "xlsx with numbers": workbook(
        [["Album"], [], HEADER, [20.0, *ROWS[0][1:]], [], [21, ROWS[1][1], 1251, *ROWS[1][3:]]]
    ),
    "xlsx in sheets": workbook([["Lisez-moi"]], [HEADER, ROWS[0]], [HEADER, ROWS[1]]),
}


@pytest.mark.parametrize("form", FORMS)
def test_a_table_gives_what_the_clean_one_gives(form):
    assert read_as({"TABLE.CSV": FORMS[form]}) == read_as({"table.tsv": table().encode()})


def test_a_table_starts_an_album_of_drafts_and_an_empty_cell_erases_nothing():
    run_import({"a.tsv": table().encode()})
    run_import({"b.csv": "N°,Titre,Cote,Lieu\n20,,H 9,Senlis".encode()})
    assert not Dossier.objects.published().exists()
    found = record(20)
    assert (found.title, found.pressmarks[0].label, found.place_of_issue.label) == (
        ROWS[0][1],
        "H 9",
        "Senlis",
    )


def test_dates_are_read_as_they_are_typed():
    lines = (Path(__file__).parents[1] / "dates/labels.tsv").read_text().splitlines()[1:]
    cases = [line.split("\t") for line in lines]
    records = read_as(
        {
            "t.xlsx": workbook(
                [["N°", "Date"], *([rank, case[0]] for rank, case in enumerate(cases, 1))]
            )
        }
    )
    assert [each.date.period.when if each.date.period else "" for each in records] == [
        case[3] for case in cases
    ]


def test_a_date_that_a_spreadsheet_has_taken_over_is_still_that_day():
    sheet = workbook(
        [
            ["N°", "Date"],
            [1, datetime.datetime(1905, 3, 4)],
            [2, "1248-05-11 00:00:00"],
            [3, "1248/05/11"],
        ]
    )
    assert [each.date.period.when for each in read_as({"t.xlsx": sheet})] == [
        "1905-03-04",
        "1248-05-11",
        "1248-05-11",
    ]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"No,Titre\n1,a\n1,b", "line 2, and t.csv, line 3, have the same number"),
        (b"No,Titre,Title\n1,a,b", "“Titre” and “Title” mean the same"),
        (b"Titre,Date,Cote\na,1248,b", "no column of dossier numbers"),
        (b"No,Titre\n,a", "Line 2: This row has no number"),
        (b"No,Date\n1,05/11/1248\n2,05/23/1248", "Line 3: “05/23/1248” has its month first"),
        (b"No,Titre,Cote\n1,a,\n2,b, c,", "Line 3: This row has more cells"),
        ("No,Titre\n1,é\n2,".encode() + b"\xe9t", "Line 3: A character is not in"),
        ("No,Titre\n1,Грамота".encode("cp1251"), "encoding of this file cannot be told"),
        (workbook([HEADER])[:-200], "cannot be read"),
        (b'No\tCote\n1\t"\n2\t"\n', "Line 2: A cell's quotation marks"),
        (b"", "empty"),
    ],
    ids=range(11),
)
def test_an_ambiguous_table_is_refused_with_its_cause(data, cause):
    assert cause in refusal({"t.csv": data})


def test_what_was_not_read_or_was_assumed_is_reported():
    said = told(
        run_import({"t.csv": "No,Titre,Sceau,,Cote\n1,Été,cire,x,#REF!".encode("mac_roman")})
    )
    assert all(each in said for each in ("“Sceau” is unknown", "Column 4", "#REF!", "Mac Roman"))


@pytest.mark.parametrize("language", ["en", "fr"])
def test_the_blank_table_is_read_once_filled(admin_client, language):
    response = admin_client.get(
        "/admin/dossiers/dossier/blank-table/", HTTP_ACCEPT_LANGUAGE=language
    )
    (header,) = openpyxl.load_workbook(io.BytesIO(b"".join(response))).active.values
    row = [
        3,
        "T",
        "S",
        "1248",
        "1300",
        "Lyon",
        "eveque",
        "orig",
        "la",
        "France",
        "Brie",
        "AN",
        "H 1",
        "Un don.",
    ]
    report = run_import({"t.xlsx": workbook([header, row])})
    assert [entry.outcome for entry in report.entries] == ["created"]
    assert (record(3).districts[0].label, record(3).copy_date.label) == ("Brie", "1300")


def test_a_workbooks_cell_is_read_as_it_is_shown():
    book = openpyxl.load_workbook(
        io.BytesIO(workbook([["N°", "Cote", "Lieu"], [1, 12.1, "Lyon"], [2, 42]]))
    )
    book.active["B2"].number_format, book.active["B3"].number_format = "0.00", "00000"
    book.active.merge_cells("C2:C3")
    book.save(written := io.BytesIO())
    assert "merged" in told(run_import({"t.xlsx": written.getvalue()}))
    assert [record(number).pressmarks[0].label for number in (1, 2)] == ["12.10", "00042"]


def test_a_cell_past_the_last_column_that_is_read_is_reported():
    rows = [["N°", "Titre"], [1, "Acte", *[None] * 198, "perdu"]]
    assert "past the 200th column" in told(run_import({"t.xlsx": workbook(rows)}))
