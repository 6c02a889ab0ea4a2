"""Joining a class, logging in, and leaving it."""

import pytest
from django.contrib.auth.models import User
from django.urls import reverse

from teaching.models import Answer, Student
from tests.teaching.school import PASSWORD, School, client_of, make_student, make_teacher

pytestmark = pytest.mark.django_db


def log_in(classroom, name, password=PASSWORD):
    return client_of().post(classroom.join_url, {"name": name, "password": password}).status_code


def join(classroom, name, number="123"):
    return client_of().post(
        classroom.join_url,
        {"join-name": name, "join-password": PASSWORD, "join-identifier": number},
    )


def test_a_name_is_taken_once_and_a_closed_code_only_stops_newcomers():
    teacher = make_teacher("teacher")
    assert join(teacher.classroom, "Élève Fictif").status_code == 302
    assert "has that name" in join(teacher.classroom, "eleve  FICTIF").text
    assert "has that number" in join(teacher.classroom, "Autre").text
    teacher.client.post(reverse("teaching:code", args=[teacher.classroom.pk]))
    assert "takes no newcomers" in join(teacher.classroom, "Autre").text
    assert Student.objects.count() == 1
    assert log_in(teacher.classroom, "eleve fictif") == 302


def test_thirty_at_one_address_do_not_lock_each_other_out_and_a_reset_unlocks():
    teacher = make_teacher("teacher")
    room = teacher.classroom
    students = [make_student(room, f"Élève {rank}") for rank in range(30)]
    for each in [*students, *students[:1] * 5]:
        log_in(room, each.name, "faux")
    assert [log_in(room, each.name) for each in students] == [429] + [302] * 29
    url = reverse("teaching:student", args=[room.pk, students[0].pk])
    teacher.client.post(url, {"name": "Élève 0", "password": "un autre parchemin"})
    assert log_in(room, "Élève 0", "un autre parchemin") == 302


def test_a_colleague_who_is_added_shares_the_class():
    school, colleague = School(), make_teacher("colleague")
    url = reverse("teaching:settings", args=[school.classroom.pk])
    for login, status in ((school.student.account.username, 404), ("colleague", 200)):
        school.teacher.client.post(url, {"colleague": login})
        assert colleague.client.get(school.url("assignment")).status_code == status
    assert school.classroom.teachers.count() == 2


@pytest.mark.parametrize("route", ["delete-student", "delete-class"])
def test_deleting_warns_then_leaves_nothing(route):
    school = School()
    school.hand_in({"line-1": "Ego"})
    keys = [school.classroom.pk, school.student.pk][: 2 if route == "delete-student" else 1]
    url = reverse(f"teaching:{route}", args=keys)
    assert "copies and marks (1)" in school.teacher.client.get(url).text
    assert Answer.objects.exists()
    school.teacher.client.post(url)
    assert not Answer.objects.exists()
    assert list(User.objects.all()) == [school.teacher]
