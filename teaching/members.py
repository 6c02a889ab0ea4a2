"""Students' accounts. A student is known by a class's code and a name, and has no e-mail."""

import re
import secrets

from axes.utils import reset as forget_failed_logins
from django.contrib.auth import authenticate
from django.contrib.auth.models import User
from django.db import transaction
from django.http import HttpRequest

from teaching.models import Classroom, Student
from vocabularies.spelling import fold

MOST_STUDENTS = 1000


def classroom_with(code: str) -> Classroom | None:
    """Whatever its case and spacing."""
    return Classroom.objects.filter(code=re.sub("[^A-Z0-9]", "", code.upper())).first()


def enrol(student: Student, password: str) -> Student:
    """Save a new student with their account. Raises `IntegrityError` if the name is taken."""
    account = User(username=f"student-{secrets.token_hex(8)}")
    account.set_password(password)  # which is slow, so before the transaction
    with transaction.atomic():
        account.save()
        student.account = account
        student.save()
    return student


def identified(request: HttpRequest, classroom: Classroom, name: str, password: str) -> User | None:
    """Failures are counted for each student, so that a room at one address is not locked out."""
    student = classroom.students.filter(folded_name=fold(name)).select_related("account").first()
    username = student.account.username if student else f"{classroom.code}:{fold(name)}"[:150]
    account = authenticate(request, username=username, password=password)
    return account if student and isinstance(account, User) else None


def reset_password(student: Student, password: str) -> None:
    student.account.set_password(password)
    student.account.save()
    forget_failed_logins(username=student.account.username)
