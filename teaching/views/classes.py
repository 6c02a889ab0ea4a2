"""A teacher's class: its assignments, its students and its settings."""

from collections.abc import Iterable

from django.contrib import messages
from django.db import transaction
from django.db.models import Count, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_POST

from teaching import credits, members
from teaching.forms.members import ClassroomForm, ColleagueForm, StudentForm
from teaching.models import Classroom, Work
from teaching.views.access import for_class_teachers, posted


@for_class_teachers
def detail(request: HttpRequest, classroom: Classroom) -> HttpResponse:
    assignments = classroom.assignments.defer("stored_material").annotate(
        handed_in=Count("works", filter=Q(works__handed_in_at__isnull=False))
    )
    context = {
        "classroom": classroom,
        "assignments": assignments.order_by("-opens_at", "-pk"),
        "students": list(classroom.students.all()),
        "link": request.build_absolute_uri(classroom.join_url),
    }
    return render(request, "teaching/class.html", context)


@for_class_teachers
@require_POST
def open_or_close(request: HttpRequest, classroom: Classroom) -> HttpResponse:
    classroom.is_open = "open" in request.POST
    classroom.save(update_fields=["is_open"])
    return redirect(classroom)


@for_class_teachers
def settings(request: HttpRequest, classroom: Classroom) -> HttpResponse:
    form = ClassroomForm(request.POST if "name" in request.POST else None, instance=classroom)
    colleague_form = ColleagueForm(request.POST if "colleague" in request.POST else None)
    if form.is_valid():
        return redirect(form.save())
    if colleague_form.is_valid():
        classroom.teachers.add(colleague_form.cleaned_data["colleague"])
        return redirect(request.path)
    teachers = list(classroom.teachers.order_by("pk"))
    if leaving := [each for each in teachers if str(each.pk) == request.POST.get("remove")]:
        if len(teachers) > 1:
            classroom.teachers.remove(*leaving)
        return redirect("teaching:index" if request.user in leaving else request.path)
    context = {
        "classroom": classroom,
        "form": form,
        "colleague_form": colleague_form,
        "teachers": teachers,
    }
    return render(request, "teaching/settings.html", context)


@for_class_teachers
def delete(request: HttpRequest, classroom: Classroom) -> HttpResponse:
    if request.method == "POST":
        classroom.delete()
        messages.success(request, _("The class has been deleted."))
        return redirect("teaching:index")
    counts = {
        "students": classroom.students.count(),
        "assignments": classroom.assignments.count(),
        "copies": Work.objects.filter(assignment__classroom=classroom).count(),
    }
    warning = _(
        "This deletes the class for good, with its students’ accounts (%(students)s), its"
        " assignments (%(assignments)s), and their copies and marks (%(copies)s)."
    )
    named = Work.objects.filter(assignment__classroom=classroom).exclude(credited=[])
    return confirm_deletion(request, classroom, str(classroom), warning % counts, named)


@for_class_teachers
@sensitive_post_parameters("password")
def student(request: HttpRequest, classroom: Classroom, key: int) -> HttpResponse:
    found = get_object_or_404(classroom.students, pk=key)
    context = {"classroom": classroom, "title": found.name, "student": found}
    form = StudentForm(posted(request), instance=found)
    if not form.is_valid():
        return render(request, "teaching/form.html", {**context, "form": form})
    form.save()
    if password := form.cleaned_data["password"]:
        members.reset_password(found, password)
        messages.success(request, _("Tell %(name)s the new password.") % {"name": found})
    return redirect(classroom)


@for_class_teachers
def delete_student(request: HttpRequest, classroom: Classroom, key: int) -> HttpResponse:
    found = get_object_or_404(classroom.students, pk=key)
    if request.method == "POST":
        with transaction.atomic():
            for work in found.works.all():
                credits.withdraw(work)
            found.delete()
        messages.success(request, _("%(name)s has been removed.") % {"name": found})
        return redirect(classroom)
    warning = _(
        "This deletes the student’s account for good, with their copies and marks (%(copies)s)."
    )
    named = filter(credits.is_named_in_public, found.works.all())
    return confirm_deletion(
        request, classroom, found.name, warning % {"copies": found.works.count()}, named
    )


def confirm_deletion(
    request: HttpRequest, classroom: Classroom, name: str, warning: str, named: Iterable[Work]
) -> HttpResponse:
    """`named` are the copies whose students will stay in a dossier's credits."""
    staying = [work for work in named if work.assignment.dossier]
    context = {"classroom": classroom, "name": name, "warning": warning, "staying": staying}
    return render(request, "teaching/delete.html", context)
