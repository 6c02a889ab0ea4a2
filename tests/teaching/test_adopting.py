"""Taking a student's text into the dossier, with or without their name."""

import pytest
from django.urls import reverse

from dossiers.editing.publishing import publish
from dossiers.editing.texts import read_text
from dossiers.models import Contributor, Credit
from teaching.models import Assignment
from tests.factories import edit_text
from tests.teaching.school import LINES, School

pytestmark = pytest.mark.django_db

TEXT = "<l>Ego Johannes dedi</l><l>vineam meam salutem</l>"


@pytest.mark.parametrize("credit", [{}, {"credit": "on"}])
def test_an_adopted_text_names_its_student_only_if_they_agree(credit):
    school = School()
    school.hand_in({"translation": "Moi, Jean & <moi>"}, **credit)
    school.mark(adopt="translation")
    copy = Assignment.objects.get().dossier.working_copy()
    assert read_text(copy, "translation") == "<p>Moi, Jean &amp; &lt;moi&gt;</p>"
    assert [each.contributor.surname for each in copy.credits.all()] == ["Fictif"] * len(credit)


def test_a_transcription_is_not_offered_if_its_lines_leave_words_out():
    school, whole = School(), TEXT + "<l>Actum</l>"
    school.hand_in(LINES)
    assert 'value="transcription"' in school.mark().text
    edit_text(school.dossier, whole)
    assert 'value="transcription"' not in school.mark(adopt="transcription").text
    assert read_text(school.dossier, "transcription") == whole


def test_the_translation_of_some_lines_does_not_replace_the_whole():
    school = School(lines="1", exercises=["transcription", "translation"])
    school.hand_in({"translation": "Moi, Jean"})
    school.mark(adopt="translation")
    assert "mon clos" in read_text(school.dossier, "translation")


def test_the_editors_notes_are_carried_onto_the_adopted_text():
    school = School()
    noted = TEXT.replace("Johannes", '<seg type="noted">Johannes<note>Abbé.</note></seg>')
    edit_text(
        school.dossier, noted.replace("meam", '<seg type="noted">meam<note>Sic.</note></seg>')
    )
    school.hand_in({**LINES, "line-2": "vineam salutem"})
    assert "whose place is to check: 1." in school.mark(adopt="transcription").text
    adopted = read_text(school.dossier, "transcription")
    assert "Johannes<note>Abbé.</note>" in adopted and "<note>Sic.</note>" in adopted


def credited(*, is_published=False):
    school = School()
    if is_published:
        publish(school.dossier, incomplete=True)
    school.hand_in({"translation": "Moi"}, credit="on")
    school.mark(adopt="translation")
    assert Credit.objects.count() == 1
    school.deletion = reverse(
        "teaching:delete-student", args=[school.classroom.pk, school.student.pk]
    )
    return school


@pytest.mark.parametrize("in_a_revision", [False, True])
@pytest.mark.parametrize("is_deleted", [False, True])
def test_an_unpublished_credit_goes_with_the_consent_or_the_student(in_a_revision, is_deleted):
    school = credited(is_published=in_a_revision)
    if is_deleted:
        school.teacher.client.post(school.deletion)
    else:
        school.student.client.post(school.url("credit"))
    assert not Credit.objects.exists() and not Contributor.objects.filter(surname="Fictif").exists()


def test_both_are_told_of_a_published_credit_until_it_is_removed():
    school = credited()
    publish(school.dossier, incomplete=True)
    student, teacher = school.student.client, school.teacher.client
    assert "published with your name" in student.post(school.url("credit"), follow=True).text
    assert "no longer agrees" in teacher.get(school.url("assignment")).text
    for url in (school.deletion, school.url("delete-assignment")):
        assert "will still be named in the credits of dossier 1" in teacher.get(url).text
    Credit.objects.get().delete()
    assert "no longer agrees" not in teacher.get(school.url("assignment")).text


def test_a_student_cannot_withdraw_a_namesakes_credit():
    school = School()
    namesake = Contributor.objects.create(forename="Élève", surname="Fictif")
    school.dossier.credits.create(contributor=namesake, role="translation")
    school.hand_in({"translation": "Moi"}, credit="on")
    school.mark(adopt="translation")
    school.student.client.post(school.url("credit"))
    assert Credit.objects.get().contributor == namesake
