"""Where each student of a class stands in each exercise of an assignment."""

from collections import Counter
from dataclasses import dataclass
from decimal import Decimal

from teaching.models import Answer, Assignment, Exercise, Work

NOT_BEGUN, UNDER_WAY, HANDED_IN = "not-begun", "under-way", "handed-in"


@dataclass(frozen=True)
class Cell:
    state: str
    mark: Decimal | None
    filled: int  # of its fields
    fields: int


@dataclass(frozen=True)
class Row:
    work: Work  # unsaved, for a student who has not begun
    cells: list[Cell]


def works_of(assignment: Assignment) -> list[Work]:
    """One for each student, in the class's order."""
    stored = {each.student_id: each for each in assignment.works.all()}
    works = []
    for student in assignment.classroom.students.all():
        work = stored.get(student.pk) or Work(assignment=assignment)
        work.student = student
        works.append(work)
    return works


def rows_of(assignment: Assignment) -> list[Row]:
    written = Answer.objects.filter(work__assignment=assignment).exclude(text__in=["", "[]"])
    filled = Counter(
        (work, Exercise.of_field(field)) for work, field in written.values_list("work", "field")
    )
    fields = Counter(map(Exercise.of_field, assignment.fields))

    def cell(work: Work, exercise: Exercise) -> Cell:
        count = filled[work.pk, exercise]
        state = HANDED_IN if work.handed_in_at else UNDER_WAY if count else NOT_BEGUN
        return Cell(state, work.mark_for(exercise), count, fields[exercise])

    return [
        Row(work, [cell(work, each) for each in assignment.listed_exercises])
        for work in works_of(assignment)
    ]
