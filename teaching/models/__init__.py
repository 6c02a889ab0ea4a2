from teaching.models.assignments import AcceptedReading, Assignment, Exercise
from teaching.models.classes import Classroom, Student
from teaching.models.work import Answer, Remark, Work

__all__ = [
    "AcceptedReading",
    "Answer",
    "Assignment",
    "Classroom",
    "Exercise",
    "Remark",
    "Student",
    "Work",
]
