"""An invented class, with one assignment on a draft."""

from datetime import timedelta

from django.contrib.auth.models import Group, User
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from teaching import members
from teaching.models import Answer, Assignment, Classroom, Student, Work
from tests.factories import add_page, add_zone, make_dossier, mark_part

PASSWORD = "un long parchemin"
LINES = {"line-1": "Ego Johannes dedi", "line-2": "vineam meam salutem"}


def make_act(**fields):
    dossier = make_dossier(
        transcription="<l>Ego Johannes dedi</l><l>vineam meam salut<ex>em</ex></l>",
        translation="<p>Moi, Jean, ai offert mon clos.</p>",
        **{"is_published": False, **fields},
    )
    page = add_page(dossier, width=800, height=300)
    add_zone(page, LINES["line-1"], (10, 10, 700, 60))
    add_zone(page, LINES["line-2"], (10, 70, 700, 120), tei="vineam meam salut<ex>em</ex>")
    mark_part(dossier, "Ego Johannes", "suscription")
    return dossier


def client_of(account=None):
    client = Client(HTTP_ACCEPT_LANGUAGE="en")
    if account:
        client.force_login(account, "django.contrib.auth.backends.ModelBackend")
    return client


def make_teacher(name, group="Teachers"):
    teacher = User.objects.create_user(name, is_staff=group != "Teachers")
    teacher.groups.add(Group.objects.get(name=group))
    teacher.client, teacher.classroom = client_of(teacher), Classroom.objects.create(name=name)
    teacher.classroom.teachers.add(teacher)
    return teacher


def make_student(classroom, name):
    student = members.enrol(Student(classroom=classroom, name=name), PASSWORD)
    student.client = client_of(student.account)
    return student


def in_hours(hours):
    return timezone.now() + timedelta(hours=hours)


class School:
    def __init__(self, number=1, **settings):
        self.dossier, self.teacher = make_act(number=number), make_teacher("teacher", "Editors")
        self.classroom = self.teacher.classroom
        self.student = make_student(self.classroom, "Élève Fictif")
        self.set_work(**settings)
        self.assignment = Assignment.objects.get()

    def set_work(self, **settings):
        data = {
            "title": "Devoir",
            "exercises": ["transcription", "translation", "parts", "commentary"],
            "opens_at": "2020-01-01T08:00",
            "model_shown": "returned",
            **settings,
        }
        url = reverse("teaching:create", args=[self.classroom.pk, self.dossier.number])
        return self.teacher.client.post(url, data)

    def change(self, **fields):
        Assignment.objects.update(**fields)

    def url(self, name, *more):
        return reverse(f"teaching:{name}", args=[self.assignment.pk, *more])

    def save(self, texts, student=None, **edit):
        edit = {"base": 0, "writer": "tab", "sequence": 1, **edit}
        edits = [{"field": field, "text": text, **edit} for field, text in texts.items()]
        return (student or self.student).client.post(self.url("save"), edits, "application/json")

    def hand_in(self, texts, student=None, **data):
        self.save(texts, student)
        return (student or self.student).client.post(self.url("hand-in"), data)

    def mark(self, **data):
        return self.teacher.client.post(self.url("copy", self.student.pk), data, follow=True)

    def work(self, student=None):
        return Work.objects.get(student=student or self.student)

    def texts(self):
        return dict(Answer.objects.filter(work__student=self.student).values_list("field", "text"))
