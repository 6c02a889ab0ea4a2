"""A teacher reads and marks one copy. The page is one form: any of its buttons saves the marks."""

import re

from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from dossiers.models import Dossier
from teaching import adopting, answers, credits, marking, progress
from teaching.copies import Layout
from teaching.forms.assignments import MarksForm
from teaching.models import Assignment, Exercise, Work
from teaching.views.access import for_teachers, posted, user_of
from teaching.views.desk import lines_for_scripts


@for_teachers
def copy(request: HttpRequest, assignment: Assignment, student: int) -> HttpResponse:
    work = answers.work_of(assignment, get_object_or_404(assignment.classroom.students, pk=student))
    works = progress.works_of(assignment)
    rank = [each.student_id for each in works].index(student)
    neighbours = {"previous": works[rank - 1 : rank], "next": works[rank + 1 : rank + 2]}
    form = MarksForm(posted(request), work=work)
    if form.is_valid():
        with transaction.atomic():
            form.save_to(work := answers.locked(assignment, work.student))
        anchor = _act(request, work) or form.cleaned_data["remark_field"]
        if wanted := neighbours.get(request.POST.get("go", "")):
            return redirect(wanted[0])
        return redirect(work.get_absolute_url() + (f"#row-{anchor}" if anchor else ""))
    context = {
        **neighbours,
        "classroom": assignment.classroom,
        "assignment": assignment,
        "work": work,
        "rank": rank + 1,
        "count": len(works),
        "form": form,
        "sections": Layout(marking.Marker(assignment)).sections(work),
        "adoptable": _adoptable(request, work),
        "still_named": [work.student] if credits.outlives_consent(work) else [],
        "lines": lines_for_scripts(assignment),
    }
    return render(request, "teaching/copy.html", context)


def _act(request: HttpRequest, work: Work) -> str:
    """Do what the button that was pressed asks. Return the field to come back to."""
    assignment, given = work.assignment, request.POST
    if "accept" in given:
        return _accept(request, assignment)
    if (key := given.get("delete-remark", "")).isdecimal():
        for remark in work.remarks.filter(pk=key[:18]):
            remark.delete()
            return remark.field
    if "reopen" in given:
        answers.reopen(assignment, work.student)
        messages.success(request, _("%(name)s can write again.") % {"name": work.student})
        if work.marks:
            messages.warning(request, _("The marks that you gave stay until you change them."))
    dossier, adopted = assignment.dossier, given.get("adopt")
    if dossier and adopted and adopted in _adoptable(request, work):
        _adopt(request, work, Exercise(str(adopted)), dossier)
    return ""


def _adoptable(request: HttpRequest, work: Work) -> list[Exercise]:
    dossier = work.assignment.dossier
    if not (dossier and dossier.is_revisable_by(request.user)):
        return []
    return list(adopting.adoptable(work, dossier))


def _adopt(request: HttpRequest, work: Work, exercise: Exercise, dossier: Dossier) -> None:
    notes = adopting.adopt(work, exercise, dossier, user_of(request))
    message = _(
        "It is now in dossier %(number)s, where readers do not see it until it is published."
    )
    messages.success(request, message % {"number": dossier.number})
    if count := sum(not passage.is_sure for passage in notes):
        message = _(
            "Notes whose words have changed, and whose place is to check: %(count)s. Those whose"
            " words are gone are at the end of the text."
        )
        messages.warning(request, message % {"count": count})


def _accept(request: HttpRequest, assignment: Assignment) -> str:
    """The button's value is the line's field, the word's rank and what was typed."""
    field, rank, typed = [*request.POST["accept"].replace("\0", "").split(" ", 2), "", ""][:3]
    if field not in assignment.fields or not re.fullmatch("-?[0-9]{1,6}", rank):
        return ""
    assignment.accepted_readings.get_or_create(field=field, word=int(rank), typed=typed[:200])
    marking.mark_all(assignment)
    messages.success(
        request, _("That reading is now right for the whole class, whose copies were marked again.")
    )
    return field


@for_teachers
@require_POST
def readings(request: HttpRequest, assignment: Assignment) -> HttpResponse:
    """Accept a reading, or take one back, from the page of the class's mistakes."""
    if "accept" in request.POST:
        _accept(request, assignment)
    elif (key := request.POST.get("withdraw", "")).isdecimal():
        assignment.accepted_readings.filter(pk=key[:18]).delete()
        marking.mark_all(assignment)
    return redirect("teaching:mistakes", assignment.pk)
