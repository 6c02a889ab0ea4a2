import pytest

from dossiers.editing.changes import changing
from dossiers.models import Dossier
from dossiers.practice.grading import grade, hints
from tests.factories import exported, record, run_import

LINE = "-bus Om<ex>n</ex>ib<ex>us</ex> universis, Johannes ne-"


def verdicts(typed, **options):
    return [word.verdict for word in grade(LINE, typed, **options)]


def test_what_is_forgiven_unless_the_marking_is_strict():
    typed = "bus om(n)ib(us)uniuersis Iohannes ne"
    assert verdicts(typed) == ["right"] * 5
    assert "right" not in verdicts(typed, strict=True)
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


def test_a_word_too_many_is_shown_beside_its_neighbour():
    marked = grade("in nomin<ex>e</ex> domini", "ego in nomine et domini")
    assert [(word.typed, word.verdict) for word in marked] == [
        ("ego in", "misread"),
        ("nomine et", "misread"),
        ("domini", "right"),
    ]
