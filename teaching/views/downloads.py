"""Marks and copies as files."""

import io

from django.http import FileResponse, HttpRequest
from django.utils.text import slugify

from teaching import answers
from teaching.copies import Layout, as_text
from teaching.gradebook import marks_table
from teaching.marking import Marker
from teaching.models import Assignment, Classroom, Student
from teaching.printing import copies_pdf
from teaching.views.access import for_class_teachers, for_students, for_teachers

_TYPES = {
    "csv": "text/csv; charset=utf-8",
    "txt": "text/plain; charset=utf-8",
    "pdf": "application/pdf",
}


def _file(data: bytes, name: object, extension: str) -> FileResponse:
    filename = f"{slugify(str(name))[:80] or 'adele'}.{extension}"
    return FileResponse(
        io.BytesIO(data), as_attachment=True, filename=filename, content_type=_TYPES[extension]
    )


@for_class_teachers
def class_marks(request: HttpRequest, classroom: Classroom) -> FileResponse:
    assignments = classroom.assignments.defer("stored_material").order_by("opens_at", "pk")
    return _file(marks_table(classroom, list(assignments)), classroom, "csv")


@for_teachers
def marks(request: HttpRequest, assignment: Assignment) -> FileResponse:
    return _file(marks_table(assignment.classroom, [assignment]), assignment, "csv")


@for_teachers
def copies(request: HttpRequest, assignment: Assignment) -> FileResponse:
    works = (
        assignment.works.exclude(saved_at=None)
        .select_related("student")
        .prefetch_related("answers", "remarks")
    )
    return _file(
        copies_pdf(assignment, list(works.order_by("student__folded_name"))), assignment, "pdf"
    )


@for_students
def own_copy(request: HttpRequest, assignment: Assignment, student: Student) -> FileResponse:
    work = answers.work_of(assignment, student)
    sections = Layout(Marker(assignment) if work.shows_the_model else None).sections(work)
    return _file(as_text(work, sections).encode("utf-8-sig"), assignment, "txt")
