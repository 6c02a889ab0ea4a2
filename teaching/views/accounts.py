"""The entrance: joining a class, logging in, and each person's first page."""

from typing import Any

from django.contrib import messages
from django.contrib.auth import login
from django.contrib.auth import views as auth_views
from django.db import IntegrityError
from django.db.models import Count
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse_lazy
from django.utils.http import url_has_allowed_host_and_scheme
from django.utils.translation import gettext_lazy as _
from django.views.decorators.debug import sensitive_post_parameters

from dossiers.views.guides import rendered_guide
from teaching import members
from teaching.forms import members as forms
from teaching.models import Classroom, Student, Work
from teaching.views import access


@access.private
@sensitive_post_parameters("password")
def index(request: HttpRequest) -> HttpResponse:
    if not request.user.is_authenticated:
        return _entrance(request)
    if student := access.student_of(request):
        return _students_page(request, student)
    form = forms.ClassroomForm(access.posted(request))
    if access.may_teach(request) and form.is_valid():
        classroom = form.save()
        classroom.teachers.add(access.user_of(request))
        return redirect(classroom)
    classrooms = access.taught_by(request).annotate(
        student_count=Count("students", distinct=True),
        assignment_count=Count("assignments", distinct=True),
    )
    return render(
        request, "teaching/classes.html", {"form": form, "classrooms": classrooms.order_by("-pk")}
    )


def _entrance(request: HttpRequest) -> HttpResponse:
    code_form = forms.CodeForm(request.GET if "code" in request.GET else None)
    if code_form.is_valid():
        return redirect(code_form.cleaned_data["code"].join_url)
    form = forms.TeacherLoginForm(request, data=access.posted(request))
    form.fields["username"].widget.attrs.pop("autofocus")
    if form.is_valid():
        login(request, form.get_user())
        following = request.GET.get("next", "")
        is_ours = following.startswith("/classes/") and url_has_allowed_host_and_scheme(
            following, None
        )
        return redirect(following if is_ours else "teaching:index")
    return render(request, "teaching/entrance.html", {"code_form": code_form, "form": form})


def _students_page(request: HttpRequest, student: Student) -> HttpResponse:
    stored, works = {each.assignment_id: each for each in student.works.all()}, []
    for assignment in access.opened_to(student):
        work = stored.get(assignment.pk) or Work(student=student)
        work.assignment = assignment
        works.append(work)
    return render(request, "teaching/student.html", {"student": student, "works": works})


@access.private
@sensitive_post_parameters("password", "join-password")
def join(request: HttpRequest, code: str) -> HttpResponse:
    """For a newcomer, and for a student who comes back."""
    if not (classroom := members.classroom_with(code)):
        raise Http404
    known = access.student_of(request)
    if known and known.classroom_id == classroom.pk and request.method != "POST":
        return redirect("teaching:index")
    is_joining = "join-name" in request.POST
    join_form = forms.JoinForm(
        request.POST if is_joining else None, instance=Student(classroom=classroom)
    )
    login_form = forms.StudentLoginForm(None if is_joining else access.posted(request))
    if _joins(request, join_form) or _logs_in(request, classroom, login_form):
        return redirect("teaching:index")
    context = {"classroom": classroom, "join_form": join_form, "login_form": login_form}
    return render(request, "teaching/join.html", context)


def _joins(request: HttpRequest, form: forms.JoinForm) -> bool:
    if not form.is_valid():
        return False
    try:
        student = members.enrol(form.instance, form.cleaned_data["password"])
    except IntegrityError:  # a second click
        form.add_error("name", forms.NAME_IS_TAKEN)
        return False
    login(request, student.account, "django.contrib.auth.backends.ModelBackend")
    messages.success(
        request,
        _("Welcome. To come back, you will need the class’s code, your name and your password."),
    )
    return True


def _logs_in(request: HttpRequest, classroom: Classroom, form: forms.StudentLoginForm) -> bool:
    if not form.is_valid():
        return False
    if account := members.identified(request, classroom, **form.cleaned_data):
        login(request, account)
    else:
        form.add_error(
            None,
            _("This name and this password do not match. Your teacher can give you a new one."),
        )
    return account is not None


def guide(request: HttpRequest) -> HttpResponse:
    html, _contents = rendered_guide("teaching.md")
    return render(request, "teaching/guide.html", {"html": html, "title": _("Teacher’s guide")})


class PasswordView(auth_views.PasswordChangeView):
    form_class = forms.PasswordForm
    template_name = "teaching/form.html"
    extra_context = {"title": _("Change my password")}
    success_url = reverse_lazy("teaching:index")

    def form_valid(self, form: Any) -> HttpResponse:
        messages.success(self.request, _("Your password has been changed."))
        return super().form_valid(form)


password = access.logged_in(PasswordView.as_view())
logout = access.private(auth_views.LogoutView.as_view(next_page="teaching:index"))
