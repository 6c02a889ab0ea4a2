"""Every route, for each kind of person, before the opening, during, and after the close."""

import re

import pytest
from django.db import transaction
from django.urls import reverse

from teaching import urls
from teaching.models import Answer
from tests.teaching.school import School, client_of, in_hours, make_student, make_teacher

ANYONE = {"visitor", "student", "classmate", "stranger", "teacher", "colleague"}
CLASS, TEACHER = {"student", "classmate"}, {"teacher"}
# Who gets an answer, once the assignment has opened.
ROUTES = {
    **dict.fromkeys(["index", "join", "guide", "logout"], ANYONE),
    "password": ANYONE - {"visitor"},
    **dict.fromkeys(["class", "code", "settings", "delete-class", "class-marks"], TEACHER),
    **dict.fromkeys(["student", "delete-student", "choose", "create"], TEACHER),
    **dict.fromkeys(["assignment", "change", "delete-assignment", "collect", "return"], TEACHER),
    **dict.fromkeys(["mistakes", "readings", "copy", "copies", "marks"], TEACHER),
    **dict.fromkeys(["desk", "save", "hint", "hand-in", "credit", "own-copy"], CLASS),
    **dict.fromkeys(["image-info", "image"], CLASS | TEACHER),
}
TIMES = {"before": (1, 2), "during": (-1, 1), "after": (-2, -1)}
# What a student must not get: the texts, the date and its clause, a commentary, a type, a comment.
MODEL = [
    "Johannes",
    "vineam",
    "offert",
    "1248",
    "kalendis",
    "cire verte",
    "suscription",
    "Superscription",
    "Peut mieux",
]
HINTS = ["E… J… d…", "v… m… s…"]


def school_with_every_exercise():
    """Its student had a hint before they were turned off."""
    school = School()
    more = {
        "date": "1248-04-01",
        "clause": "kalendis aprilis",
        "commentaries": ["<p>De cire verte.</p>"],
    }
    school.change(
        stored_material={**school.assignment.stored_material, **more},
        exercises=[*school.assignment.exercises, "date"],
        fields=[*school.assignment.fields, "date"],
    )
    school.save({"line-1": "Mes propres mots", "date": "1300"})
    Answer.objects.filter(field="line-1").update(hints=2)
    school.mark(comment="Peut mieux faire")
    return school


def legible(response):
    """With JSON's escapes read, and without the menu of all the types, which tells nothing."""
    text = response.getvalue().decode(errors="replace")
    text = re.sub(r"\\u([0-9a-fA-F]{4})", lambda escape: chr(int(escape[1], 16)), text)
    return re.sub(r'<option value="\w+">[^<]*</option>', "", text)


def found_in(text):
    return {each for each in MODEL + HINTS if re.search(rf"(?i)(?<![\w-]){each}(?!\w)", text)}


def addresses(school):
    """Each of `teaching/urls.py`, so that a new one cannot be left out of the table."""
    values = {
        "classroom": school.classroom.pk,
        "assignment": school.assignment.pk,
        "code": school.classroom.code,
        "key": school.student.pk,
        "student": school.student.pk,
        "number": school.dossier.number,
        "page": school.assignment.material.pages[0].key,
        "region": "full",
        "size": "100,",
        "rotation": "0",
        "quality": "default",
        "extension": "jpg",
    }
    for outer in urls.urlpatterns:
        for each in getattr(outer, "url_patterns", [outer]):
            names = {*outer.pattern.converters, *each.pattern.converters}
            yield each.name, reverse(f"teaching:{each.name}", kwargs={n: values[n] for n in names})


def ask(client, method, url):
    """And undo what it did."""
    cookies = {name: each.value for name, each in client.cookies.items()}
    with transaction.atomic():
        response = getattr(client, method)(url, {"field": "line-1"})
        transaction.set_rollback(True)
    client.cookies.load(cookies)
    return response


@pytest.mark.django_db
@pytest.mark.parametrize("time", TIMES)
def test_each_gets_only_what_is_theirs_and_no_model_before_its_time(time):
    school, colleague = school_with_every_exercise(), make_teacher("colleague")
    opening, close = map(in_hours, TIMES[time])
    school.change(opens_at=opening, closes_at=close, takes_late_work=False)
    people = {
        "visitor": client_of(),
        "student": school.student.client,
        "classmate": make_student(school.classroom, "Camarade").client,
        "stranger": make_student(colleague.classroom, "Autre").client,
        "teacher": school.teacher.client,
        "colleague": colleague.client,
    }
    routes, seen = dict(addresses(school)), dict.fromkeys(people, "")
    assert routes.keys() == ROUTES.keys()
    for name, url in routes.items():
        allowed = ROUTES[name]
        if time == "before" and "assignments/" in url:
            allowed = allowed - CLASS
        for who, client in people.items():
            for method in ("get",) if name.startswith("image") else ("get", "post"):
                response, case = ask(client, method, url), (name, who, method)
                is_refused = response.status_code == 404 or "?next=" in response.get("Location", "")
                is_a_hint = (name, method) == ("hint", "post")  # they are off
                assert is_refused == (who not in allowed or is_a_hint), case
                assert response.status_code < 500, case
                assert is_refused or name == "guide" or response["X-Robots-Tag"] == "noindex", case
                seen[who] += "" if name == "guide" else legible(response)
    for who, text in seen.items():
        assert bool(found_in(text)) == (who == "teacher"), (who, found_in(text))
        is_theirs = who == "teacher" or (who == "student" and time != "before")
        assert ("Mes propres mots" in text) == ("Élève Fictif" in text and is_theirs), who
        assert ("Élève Fictif" in text) == (who in ("student", "teacher")), who


@pytest.mark.django_db
def test_the_search_for_leaks_finds_what_a_student_may_see():
    school = school_with_every_exercise()
    school.change(allows_hints=True)
    assert found_in(legible(school.student.client.get(school.url("desk")))) == {HINTS[0]}
    school.student.client.post(school.url("hand-in"))
    school.change(is_returned=True)
    shown = found_in(legible(school.student.client.get(school.url("desk"))))
    assert shown >= {*MODEL} - {"kalendis", "suscription"}  # which are shown in other words


@pytest.mark.django_db
@pytest.mark.parametrize(
    ("settings", "hours", "hands_in", "is_shown"),
    [
        ({"model_shown": "returned"}, -1, True, False),
        ({"model_shown": "returned", "is_returned": True}, 1, True, True),
        ({"model_shown": "returned", "is_returned": True}, 1, False, False),
        ({"model_shown": "closed"}, 1, True, False),
        ({"model_shown": "closed"}, -1, True, True),
        ({"model_shown": "closed"}, -1, False, True),
        ({"model_shown": "closed", "takes_late_work": True}, -1, False, False),
        ({"model_shown": "closed", "takes_late_work": True}, -1, True, False),
        ({"model_shown": "closed", "takes_late_work": True, "is_returned": True}, -1, True, True),
        ({"model_shown": "handed_in"}, 1, True, True),
        ({"model_shown": "handed_in"}, -1, False, False),
    ],
)
def test_the_model_comes_at_its_time_and_never_to_one_who_can_still_write(
    settings, hours, hands_in, is_shown
):
    school = School()
    (school.hand_in if hands_in else school.save)({"line-1": "Ego"})
    school.change(closes_at=in_hours(hours), **settings)
    assert ("offert" in school.student.client.get(school.url("desk")).text) == is_shown


@pytest.mark.django_db
def test_students_and_teachers_enter_neither_the_admin_nor_the_draft():
    school = School()
    for client in (school.student.client, make_teacher("colleague").client):
        assert client.get("/admin/").status_code == 302
        for url in ("/dossiers/1/", "/dossiers/1/practice/", "/api/v1/dossiers/1/"):
            assert client.get(url).status_code == 404
