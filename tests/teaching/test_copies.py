"""Setting work, saving it, and marking it."""

import csv
import json
from decimal import Decimal

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from dossiers.records.dating_clauses import DATE, PLACE
from teaching.marking import graded_parts
from teaching.material import Material
from tests.factories import edit_text, make_dossier, mark_part, page_of, record
from tests.teaching.school import LINES, School, in_hours, make_student

pytestmark = pytest.mark.django_db


@pytest.mark.parametrize("settings", [{}, {"allows_hints": "on"}])
def test_the_desk_links_to_the_abbreviations_only_if_hints_are_allowed(settings):
    school = School(**settings)
    desk = page_of(school.student.client.get(reverse("teaching:desk", args=[school.assignment.pk])))
    assert bool(desk.xpath("//a[@href='/abbreviations/']")) == bool(settings)


def test_only_the_lines_that_are_set_are_marked():
    school = School(lines="2", exercises=["transcription"])
    assert "is not among the lines 1-2" in school.set_work(lines="1-3").text
    assert "<li>vineam meam salutem</li>" in school.set_work(title="").text
    assert "in four figures" in school.set_work(opens_at="0001-01-01T00:00").text
    assert "marked on the whole act" in school.set_work(lines="1").text
    assert school.save({"line-1": "Ego"}).status_code == 400
    school.hand_in({"line-2": "uineam meam salutis"})
    assert school.work().scores["transcription"] == [2, 3]


def test_an_assignment_keeps_to_its_version_and_outlives_its_dossier():
    school = School()
    edit_text(school.dossier, "<p>Tout autre texte</p>")
    school.dossier.delete()
    school.hand_in(LINES)
    assert school.work().mark_for("transcription") == 20
    image = school.url("image-info", school.assignment.material.pages[0].key)
    assert school.student.client.get(image).json()["width"] == 800


def test_a_request_that_comes_late_or_from_a_stale_tab_overwrites_nothing():
    school = School()
    school.save({"line-1": "Ego Johannes"}, sequence=2)
    school.save({"line-1": "Ego"}, sequence=1)
    reply = school.save({"line-1": "Autre"}, writer="other tab").json()
    assert reply["saved"]["line-1"] == {"revision": 1, "theirs": "Ego Johannes"}
    assert school.texts() == {"line-1": "Ego Johannes"}


def test_a_desk_left_open_writes_nothing_in_the_next_students_copy():
    school = School()
    desk = page_of(school.student.client.get(school.url("desk")))
    url = school.url("desk") + json.loads(desk.get_element_by_id("desk-data").text)["saveUrl"]
    clients = (make_student(school.classroom, "Camarade").client, school.student.client)
    assert [each.post(url, [], "application/json").status_code for each in clients] == [404, 200]


@pytest.mark.parametrize("body", ["", "{}x", "[1]", '[{"field": "line-1"}]', "[" * 9000])
def test_an_unreadable_save_is_refused(body):
    school = School()
    reply = school.student.client.post(school.url("save"), body, "application/json")
    assert "cannot be read" in reply.json()["error"]


def test_the_desk_tells_when_the_work_is_due():
    school = School(closes_at="2999-01-08T18:05")
    assert "Due on January 8, 2999, 6:05 p.m." in school.student.client.get(school.url("desk")).text


def test_late_work_is_flagged_or_refused_until_the_teacher_reopens_it():
    school = School()
    school.change(closes_at=in_hours(-1), takes_late_work=False)
    assert school.save(LINES).status_code == 409
    school.change(takes_late_work=True)
    school.hand_in({"line-1": "Ego"})
    assert school.work().is_late
    school.change(takes_late_work=False)
    school.mark(reopen="")
    school.save(LINES, sequence=2)
    school.teacher.client.post(school.url("return"), {"return": ""})  # which collects it
    assert not school.work().is_late
    assert school.save({"line-1": "Trop tard"}, sequence=3).status_code == 409
    assert school.texts() == LINES


def test_a_copy_that_is_reopened_before_the_close_keeps_its_deadline():
    school = School(closes_at="2999-01-08T18:05")
    school.hand_in({"line-1": "Ego"})
    school.mark(reopen="")
    school.change(closes_at=in_hours(-1))
    assert school.save(LINES, sequence=2).status_code == 409
    school.change(takes_late_work=True)
    school.hand_in({})
    assert school.work().is_late


def test_an_accepted_reading_marks_every_copy_again_and_can_be_taken_back():
    school = School()
    other = make_student(school.classroom, "Camarade")
    for student, typed in ((school.student, "Ego Joannes dedi"), (other, "ego ioannes dedi")):
        school.hand_in({**LINES, "line-1": typed}, student)
    copy = page_of(school.teacher.client.get(school.url("copy", school.student.pk)))
    school.mark(accept=copy.xpath("//button[@name='accept']/@value")[0])
    assert school.work(other).scores["transcription"] == [6, 6]
    mistakes = page_of(school.teacher.client.get(school.url("mistakes")))
    assert "Joannes Johannes, line 1" in mistakes.find_class("accepted")[0].text_content()
    reading = school.assignment.accepted_readings.get()
    school.teacher.client.post(school.url("readings"), {"withdraw": reading.pk})
    assert school.work(other).scores["transcription"] == [5, 6]


@pytest.mark.parametrize(
    ("parts", "right"),
    [
        ([["suscription", "ego iohannes"]], 1),
        ([["suscription", "vineam meam"]], 0),
        ([["salut", "Ego Johannes"], ["suscription", "Ego Johannes"]], 0),
        ([["salut", "salutem"], ["suscription", "Ego Johannes"]], 1),
        ("not a list", 0),
    ],
)
def test_speech_parts_are_marked_by_type_and_bounds(parts, right):
    school = School()
    school.hand_in({"parts": json.dumps(parts)})
    assert school.work().scores["parts"] == [right, 1]


@pytest.mark.parametrize(
    ("typed", "score"),
    [
        ("1 avril 1247", [2, 3]),
        ("le premier avril 1248", [3, 3]),
        ("Sommières, 1er avril 1248", [3, 3]),
        ("1248, 1er avril. Saint-Denis", [3, 3]),
        ("", [0, 3]),
        ("aux calendes grecques", None),
    ],
)
def test_a_date_is_marked_or_else_left_to_the_teacher(typed, score):
    school = School()
    material = {**school.assignment.stored_material, "date": "1248-04-01"}
    school.change(stored_material=material, exercises=["date"], fields=["date"])
    school.hand_in({"date": typed})
    assert school.work().scores.get("date") == score


@pytest.mark.parametrize(
    "typed",
    [("Ego Johannes dedi vineam meam salutis", ""), ("Ego", "Johannes dedi vineam meam salutis")],
)
def test_words_typed_in_the_next_or_previous_line_count(typed):
    school = School()
    school.hand_in(dict(zip(LINES, typed, strict=True)))
    assert school.work().scores["transcription"] == [5, 6]


@pytest.mark.parametrize(
    ("typed", "right"),
    [
        (("Ego dedi vineam", "meam"), 5),
        (("Ego dedi", "vi-neam meam"), 5),
        (("Ego dedi vineam,", "meam"), 5),
        (("Ego dedi vincam", "meam"), 4),
        (("Ego dedi vi", "meam"), 4),
    ],
)
def test_a_word_that_the_scribe_cut_may_be_typed_whole_on_either_line(typed, right):
    school = School()
    material = school.assignment.stored_material
    for line, tei in zip(material["lines"], ("Ego dedi vi-", "-ne<ex>am</ex> meam"), strict=True):
        line["tei"] = tei
    school.change(stored_material=material)
    school.hand_in(dict(zip(LINES, typed, strict=True)))
    assert school.work().scores["transcription"] == [right, 5]


def test_a_part_is_found_from_its_two_ends_or_despite_a_misread_letter():
    clause = "promittens se dictam terram tenere, et contra non venire, nec vendere dictam terram"
    dossier = make_dossier(transcription=f"<p>Omnibus salutem. Dedi, {clause}.</p>")
    mark_part(dossier, "salutem", "salut"), mark_part(dossier, clause, "clause_promesse")
    material = Material.of(record(1))
    for code, words, is_right in (
        ("clause_promesse", "promittens... dictam terram", True),
        ("clause_promesse", "promittens … tenere", False),
        ("clause_promesse", "…", False),
        ("salut", "sulutem", True),
        ("salut", "Omnibus", False),
    ):
        assert graded_parts(material, json.dumps([[code, words]]))[0].is_right == is_right, words


def test_the_time_and_the_place_of_one_date_may_be_marked_apart():
    place, time = "Actum apud Sumydrium", "anno Domini millesimo, mense mayo"
    dossier = make_dossier(transcription=f"<p>Sciant omnes. {place} {time}.</p>")
    mark_part(dossier, f"{place} {time}", DATE)
    material = Material.of(record(1))
    for types, are_right in (((PLACE, DATE), True), ((DATE, PLACE), False)):
        given = graded_parts(material, json.dumps(list(zip(types, (place, time), strict=True))))
        assert [each.is_right for each in given] == [are_right] * 2


def test_a_copy_repeats_only_its_faulty_lines_and_keeps_the_commentarys_headings():
    school = School()
    essays = ["<div><head>Le sceau</head><p>De cire verte.</p></div>"]
    school.change(stored_material={**school.assignment.stored_material, "commentaries": essays})
    school.hand_in({**LINES, "line-2": "uincam meam salutem"})
    assert "cire verte" not in school.student.client.get(school.url("desk")).text
    copy = page_of(school.mark())
    assert copy.xpath("//div[p[@class='words']]/@data-field") == ["line-2"]
    assert copy.xpath("//details[@class='essays']//*[self::h3 or self::h4]/text()") == ["Le sceau"]
    assert "blank, to mark" in school.teacher.client.get(school.url("assignment")).text


def test_a_mark_waits_for_the_teachers_and_the_table_keeps_text_as_text():
    school = School()
    make_student(school.classroom, "=1+1")
    school.hand_in(LINES)
    assert school.work().mark is None
    school.mark(translation="12,5", commentary="7.5", comment="Bien,\nmais « court »")
    assert school.work().mark == Decimal(10)
    table = school.teacher.client.get(school.url("marks"), HTTP_ACCEPT_LANGUAGE="fr")
    assert list(csv.reader(table.getvalue().decode("utf-8-sig").splitlines()))[1:] == [
        ["'=1+1", "", "", "Non remise."],
        ["Élève Fictif", "", "10.00", "Bien, mais « court »"],
    ]


def test_a_students_markup_stays_text_in_the_page_the_pdf_and_their_download():
    school, typed = School(), '<b>#panic("x") $ */'
    school.hand_in({"line-1": typed, "translation": typed, "parts": r'[["a", "\ud800"]]'})
    assert typed in page_of(school.mark()).get_element_by_id("row-line-1").text_content()
    assert school.teacher.client.get(school.url("copies")).getvalue().startswith(b"%PDF")
    assert typed in school.student.client.get(school.url("own-copy")).getvalue().decode()


@pytest.mark.parametrize("route", ["assignment", "mistakes"])
def test_the_queries_do_not_grow_with_the_class(route):
    school, counts = School(), []
    for size in (1, 6):
        for rank in range(size):
            student = make_student(school.classroom, f"Élève {size}.{rank}")
            school.hand_in({"line-1": f"Ego mot{rank}", "line-2": "uincam"}, student)
        with CaptureQueriesContext(connection) as queries:
            assert f"Élève {size}.0" in school.teacher.client.get(school.url(route)).text
        counts.append(len(queries))
    assert counts[0] == counts[1]
