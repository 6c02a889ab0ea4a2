"""Who may open a page. Anyone else who is logged in gets a 404, as if it did not exist."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib.auth.models import User
from django.contrib.auth.views import redirect_to_login
from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponseBase
from django.shortcuts import get_object_or_404
from django.utils import timezone
from django.utils.cache import add_never_cache_headers

from teaching.models import Assignment, Classroom, Student

View = Callable[..., HttpResponseBase]


def private(view: View) -> View:
    """No search engine indexes it, and no browser keeps it for the computer's next user."""

    @wraps(view)
    def unlisted(request: HttpRequest, **kwargs: Any) -> HttpResponseBase:
        response = view(request, **kwargs)
        response["X-Robots-Tag"] = "noindex"
        if not response.has_header("Cache-Control"):
            add_never_cache_headers(response)
        return response

    return unlisted


def logged_in(view: View) -> View:
    @private
    @wraps(view)
    def checked(request: HttpRequest, **kwargs: Any) -> HttpResponseBase:
        if not request.user.is_authenticated:
            return redirect_to_login(request.get_full_path(), "teaching:index")
        return view(request, **kwargs)

    return checked


def user_of(request: HttpRequest) -> User:
    assert isinstance(request.user, User)
    return request.user


def may_teach(request: HttpRequest) -> bool:
    return request.user.has_perm("teaching.add_classroom")


def student_of(request: HttpRequest) -> Student | None:
    return Student.objects.filter(account=request.user.pk).first() if request.user.pk else None


def taught_by(request: HttpRequest) -> QuerySet[Classroom]:
    return user_of(request).classrooms.all() if may_teach(request) else Classroom.objects.none()


def for_class_teachers(view: View) -> View:
    """Pass the view the class that its address names."""

    @logged_in
    @wraps(view)
    def checked(request: HttpRequest, classroom: int, **kwargs: Any) -> HttpResponseBase:
        return view(request, get_object_or_404(taught_by(request), pk=classroom), **kwargs)

    return checked


def for_teachers(view: View) -> View:
    """Pass the view the assignment that its address names."""

    @logged_in
    @wraps(view)
    def checked(request: HttpRequest, assignment: int, **kwargs: Any) -> HttpResponseBase:
        own = Assignment.objects.filter(classroom__in=taught_by(request))
        found = get_object_or_404(own.select_related("classroom", "dossier"), pk=assignment)
        return view(request, found, **kwargs)

    return checked


def opened_to(student: Student) -> QuerySet[Assignment]:
    own = Assignment.objects.filter(classroom=student.classroom_id, opens_at__lte=timezone.now())
    return own.defer("stored_material")


def for_students(view: View) -> View:
    """Pass the view the assignment that its address names, once it has opened, and the student.

    A desk says whose it is, since a classmate may have logged in from another tab.
    """

    @logged_in
    @wraps(view)
    def checked(request: HttpRequest, assignment: int, **kwargs: Any) -> HttpResponseBase:
        student = student_of(request)
        if not student or request.GET.get("student", str(student.pk)) != str(student.pk):
            raise Http404
        return view(
            request, get_object_or_404(opened_to(student), pk=assignment), student, **kwargs
        )

    return checked


def posted(request: HttpRequest) -> Any:
    """A form's data: None unless the request is a POST."""
    return request.POST if request.method == "POST" else None
