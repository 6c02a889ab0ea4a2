"""Marks as a table that Moodle's gradebook imports: commas, and decimal points."""

from collections.abc import Sequence

from django.utils import translation
from django.utils.translation import gettext as _

from teaching.models import Assignment, Classroom, Work
from vocabularies.spreadsheets import write_csv


def marks_table(classroom: Classroom, assignments: Sequence[Assignment]) -> bytes:
    """A row for each student; for each assignment, a column of marks and one of feedback."""
    works = {
        (e.student_id, e.assignment_id): e for e in Work.objects.filter(assignment__in=assignments)
    }
    rows: list[list[object]] = [[_("Name"), _("ID number")]]
    for assignment in assignments:
        rows[0] += [assignment.title, _("%(title)s: feedback") % {"title": assignment.title}]
    for student in classroom.students.all():
        rows.append([student.name, student.identifier])
        for assignment in assignments:
            work = works.get((student.pk, assignment.pk)) or Work()
            work.assignment = assignment
            feedback = [_("Late.")] * work.is_late + [_("Not handed in.")] * (not work.handed_in_at)
            feedback.append(" ".join(work.comment.split()))
            rows[-1] += [
                "" if work.mark is None else f"{work.mark:.2f}",
                " ".join(feedback).strip(),
            ]
    with translation.override("en"):  # French tables have semicolons
        return write_csv(rows)
