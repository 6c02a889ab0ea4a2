import csv
from pathlib import Path

import pytest

from dossiers.dates import Dating, Period
from dossiers.editing.changes import changing
from dossiers.models import Dossier
from dossiers.practice.exercises import right_types
from dossiers.practice.grading import grade, has_letters, hints
from dossiers.records import SpeechPartRecord, TermRef
from tests.factories import exported, make_dossier, page_of, record, run_import

LINE = "-bus Om<ex>n</ex>ib<ex>us</ex> universis, Johannes ne-"


def verdicts(typed, **options):
    return [word.verdict for word in grade(LINE, typed, **options)]


def test_what_is_forgiven_unless_the_marking_is_strict():
    typed = "bus om(n)ib(us)uniuersis Iohannes ne"
    assert verdicts(typed) == ["right"] * 5
    assert verdicts(typed, strict=True) == ["right", "misread", "misread", "misread", "right"]
    assert verdicts("-bus Omnibus universis, Johannes ne-", strict=True) == ["right"] * 5


def test_a_misread_letter_is_told_from_a_wrong_expansion():
    assert verdicts("bus omnibos umversis johannes") == [
        "right",
        "expansion",
        "misread",
        "right",
        "missing",
    ]
    assert grade("sal<ex>u</ex>tem", "salutam")[0].pieces == [
        ("salut", False),
        ("e", True),
        ("m", False),
    ]


def test_hints_come_by_steps():
    assert hints("Om<ex>n</ex>ib<ex>us</ex> sal(ut)em") == (
        2,
        "O… s…",
        "Omib salem",
        "Omnibus sal(ut)em",
    )


def test_an_editor_turns_practice_off_and_an_export_remembers(client, specimens):
    urls = ["/dossiers/9001/practice/" + end for end in ("", "parts/", "lines/1/", "parts/1/")]
    assert {client.get(url).status_code for url in urls} == {200}
    with changing(dossier := Dossier.objects.get(number=9001)):
        dossier.has_practice = False
        dossier.save()
    assert {client.get(url).status_code for url in urls} == {404}
    assert "/9001/practice/" not in client.get("/practice/").text
    run_import({"9001.xml": exported(9001)}, replace=True)
    assert not record(9001).has_practice


def test_a_right_word_is_not_blamed_for_its_neighbours_ending():
    words = grade("Belvacensis salutem in", "Belvacensi salutem in")
    assert [word.verdict for word in words] == ["misread", "right", "right"]


def test_a_link_to_lines_that_do_not_exist_says_so(client, specimens):
    assert "does not have" in client.get("/dossiers/9001/practice/?lines=999").text
    assert "does not have" not in client.get("/dossiers/9001/practice/?lines=1-2").text


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("Uniuersis presentes literas", "Uniuersis:misread presentes:right literas:misread"),
        ("omnibus presentes xyz", "omnibus:right presentes:right xyz:misread"),
        ("omnibus spresentes", "omnibus:right spresentes:misread"),
        (
            "omnibuspresentes litteras inspecturis in domina",
            "omnibus:right presentes:right litteras:right inspecturis:right in:right domina:misread",
        ),
    ],
)
def test_an_unfinished_answer_is_not_scattered_along_the_line(typed, expected):
    line = "Omnibus presentes litteras inspecturis, officialis Belvacensis, salutem in Domino."
    marked = (word for word in grade(line, typed) if word.verdict != "missing")
    assert " ".join(f"{word.typed}:{word.verdict}" for word in marked) == expected


def test_an_answer_without_spaces_loses_only_its_wrong_word():
    assert verdicts("busomnibusuniversisjahannesne") == [*["right"] * 3, "misread", "right"]


def test_a_word_too_many_is_named_and_does_not_cost_its_neighbour():
    marked = grade("in nomin<ex>e</ex> domini", "ego in nomine et domini amen")
    assert [f"{word.typed}:{word.verdict}" for word in marked] == [
        "ego:extra", "in:right", "nomine:right", "et:extra", "domini:right", "amen:extra",
    ]  # fmt: skip


with (Path(__file__).parent / "readings.tsv").open() as file:
    READINGS = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))


@pytest.mark.parametrize("row", READINGS, ids=lambda row: row["why"])
def test_a_reading_is_marked_on_what_the_page_shows(row):
    marked = grade(row["reading"], row["typed"], strict=row["strict"] == "yes")
    assert [word.verdict for word in marked].count("right") == len(marked) - (row["right"] == "no")


@pytest.mark.parametrize(
    "reading",
    ["[Début de paragraphe]", "<ex>Signé :</ex> [croix]", "…", '<hi rend="i">monogramme</hi>'],
)
def test_a_line_with_nothing_to_read_is_not_set(reading):
    assert not has_letters(reading)
    assert hints(f"Od[o] {reading}")[:2] == (1, "O…")


def test_a_whole_text_is_graded_as_a_line_is():
    words = [f"verbum{letter}{other}" for letter in "abcdefghiklmn" for other in "abcdefghiklmn"]
    marked = grade(" ".join(words), " ".join([*words[:50], "et", *words[50:-1]]))
    assert [(word.verdict, word.rank) for word in marked if word.verdict != "right"] == [
        ("extra", -1),
        ("missing", 168),
    ]


@pytest.mark.parametrize(
    ("code", "wording", "types"),
    [
        ("date", "Datum anno Domini M° CC° XL°.", ["date"]),
        ("date", "Actum Parisius, anno Domini M° CC°.", ["date", "date_lieu"]),
        ("date", "Apud Vernolium.", ["date", "date_lieu"]),
        ("date_lieu", "Apud Vernolium.", ["date_lieu"]),
        ("salut", "Salutem in Parisius", ["salut"]),
    ],
)
def test_a_date_may_be_of_time_or_of_place(code, wording, types):
    assert right_types(SpeechPartRecord(1, TermRef(code), wording)) == types


def test_dating_the_act_is_corrected_by_the_calendars_steps(client, db):
    text = "<p>Dedi. Datum anno Domini M° CC° XL° VIII°, in crastino Purificationis.</p>"
    make_dossier(transcription=text, date=Dating("1249", Period.of(1249)))
    make_dossier(2, transcription=text, date=Dating("1300", Period.of(1300)))

    def told(answer):
        return " ".join(
            page_of(client.get("/dossiers/1/practice/date/", {"answer": answer}))
            .get_element_by_id("exercise")
            .text_content()
            .split()
        )

    assert "1249" not in told("") and "in crastino" in told("")
    assert "not understood" in told("demain") and "1249" not in told("demain")
    assert "Right" in told("3 février 1249") and "Easter" in told("3 février 1249")
    assert "2 of 3" in told("1248-02-03")
    assert client.get("/dossiers/2/practice/date/").status_code == 404


def test_students_filter_by_the_difficulty_that_editors_set(client, api, specimens):
    assert api.patch("/api/dossiers/9002/", {"difficulty": "impossible"}).status_code == 400
    api.patch("/api/dossiers/9002/", {"difficulty": "hard"})
    run_import({"9002.xml": exported(9002)}, replace=True)
    page = client.get("/practice/?difficulty=hard").text
    assert "/9002/practice/" in page and "/9001/practice/" not in page and "Hard" in page
