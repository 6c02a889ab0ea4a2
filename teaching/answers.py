"""Saves a student's answers as they are typed, and hands the copy in.

None of this takes the album's write lock.
"""

from collections.abc import Iterable
from dataclasses import dataclass

from django.db import transaction
from django.db.models import F
from django.utils import timezone

from dossiers.practice.grading import hints
from teaching import marking
from teaching.models import Answer, Assignment, Student, Work

LONGEST_LINE, LONGEST_TEXT = 2000, 100_000
MOST_HINTS = 2  # the next would give the answer of a line that has no abbreviation


class ClosedError(Exception):
    """The copy has been handed in, or its time is up."""


@dataclass(frozen=True)
class Edit:
    field: str
    text: str
    base: int  # the revision that the student had before them
    writer: str
    sequence: int


@dataclass(frozen=True)
class Saved:
    revision: int
    theirs: str | None = None  # what another tab has saved meanwhile. The edit was not taken


def work_of(assignment: Assignment, student: Student) -> Work:
    """It is not stored until there is something in it."""
    found = Work.objects.filter(assignment=assignment, student=student).first() or Work()
    found.assignment, found.student = assignment, student
    return found


def locked(assignment: Assignment, student: Student) -> Work:
    """The stored copy, which nobody else can change until the transaction ends."""
    work, _is_new = Work.objects.select_for_update().get_or_create(
        assignment=assignment, student=student
    )
    work.assignment, work.student = assignment, student
    return work


def _writable(assignment: Assignment, student: Student) -> Work:
    if not (work := locked(assignment, student)).can_be_written:
        raise ClosedError
    return work


@transaction.atomic
def save(assignment: Assignment, student: Student, edits: Iterable[Edit]) -> dict[str, Saved]:
    work, results = _writable(assignment, student), {}
    for edit in edits:
        answer = work.answers.filter(field=edit.field).first() or Answer(
            work=work, field=edit.field
        )
        is_own = answer.writer == edit.writer
        is_known = edit.sequence <= answer.sequence if is_own else answer.text == edit.text
        if is_known:
            results[edit.field] = Saved(answer.revision)
        elif is_own or edit.base == answer.revision:
            answer.text, answer.writer, answer.sequence = edit.text, edit.writer, edit.sequence
            answer.revision += 1
            answer.save()
            results[edit.field] = Saved(answer.revision)
        else:
            results[edit.field] = Saved(answer.revision, answer.text)
    Work.objects.filter(pk=work.pk).update(saved_at=timezone.now())
    return results


@transaction.atomic
def next_hint(assignment: Assignment, student: Student, field: str) -> list[str]:
    """All the hints that the student has now had for that line."""
    answer, _is_new = _writable(assignment, student).answers.get_or_create(field=field)
    answer.hints = min(answer.hints + 1, MOST_HINTS)
    answer.save(update_fields=["hints"])
    return hints_of(assignment, answer)


def hints_of(assignment: Assignment, answer: Answer) -> list[str]:
    if not (assignment.allows_hints and answer.hints):
        return []
    line = next(each for each in assignment.material.lines if each.field == answer.field)
    return [str(each) for each in hints(line.tei)[: answer.hints]]


def hand_in(assignment: Assignment, student: Student, *, may_be_credited: bool) -> None:
    with transaction.atomic():
        work = _writable(assignment, student)
        work.handed_in_at, work.may_be_credited = timezone.now(), may_be_credited
        work.save(update_fields=["handed_in_at", "may_be_credited"])
    marking.mark(work)


def collect(assignment: Assignment) -> int:
    """Take the copies that are under way as they stand. Each counts from its last save."""
    begun = list(assignment.works.filter(handed_in_at=None).exclude(saved_at=None))
    Work.objects.filter(pk__in=[each.pk for each in begun], handed_in_at=None).update(
        handed_in_at=F("saved_at")
    )
    marking.mark_all(assignment)
    return len(begun)


@transaction.atomic
def reopen(assignment: Assignment, student: Student) -> None:
    work = locked(assignment, student)
    work.handed_in_at, work.is_reopened, work.scores = None, assignment.has_closed, {}
    work.save(update_fields=["handed_in_at", "is_reopened", "scores"])
    work.answers.update(faults=None)
