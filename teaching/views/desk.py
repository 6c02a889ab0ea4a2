"""The student's desk and, once the copy is handed in, its correction."""

import json
from dataclasses import asdict
from typing import Any

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from dossiers.dates.clauses import read_clause
from dossiers.markup import plain_text
from dossiers.records.dating_clauses import reckoned
from dossiers.views.calendar import outcomes_of
from dossiers.views.line_pictures import line_picture
from teaching import answers, credits
from teaching.copies import Layout
from teaching.marking import Marker, storable
from teaching.models import Answer, Assignment, Exercise, Student, Work
from teaching.views.access import for_students
from teaching.views.images import pages_for_scripts, service_path
from vocabularies.models import SpeechPartType


@for_students
def desk(request: HttpRequest, assignment: Assignment, student: Student) -> HttpResponse:
    work = answers.work_of(assignment, student)
    context = {"assignment": assignment, "student": student, "work": work}
    if not work.can_be_written:
        named = {"is_still_named": credits.outlives_consent(work)}
        return render(request, "teaching/result.html", context | named | _result(work))
    material = assignment.material
    stored = {each.field: each for each in work.answers.all()} if work.pk else {}
    own = {name: stored.get(name) or Answer(field=name) for name in assignment.fields}
    transcribes = Exercise.TRANSCRIPTION in assignment.exercises
    is_given = assignment.gives_the_text and not transcribes
    return render(
        request,
        "teaching/desk.html",
        {
            **context,
            "answers": own,
            "lines": [(line, own[line.field]) for line in material.lines] if transcribes else [],
            "given_text": plain_text(material.transcription) if is_given else "",
            "types": SpeechPartType.objects.exclude(code=SpeechPartType.TODO),
            "language": material.language,
            "limits": {"line": answers.LONGEST_LINE, "text": answers.LONGEST_TEXT},
            "data": {
                "key": f"{student.pk}.{assignment.pk}",
                "saveUrl": f"save/?student={student.pk}",
                "hintUrl": f"hint/?student={student.pk}",
                "pages": pages_for_scripts(assignment),
                "lines": lines_for_scripts(assignment) if transcribes else {},
                "hints": {name: answers.hints_of(assignment, each) for name, each in own.items()},
            },
        },
    )


def lines_for_scripts(assignment: Assignment) -> dict[str, Any]:
    """Where each line lies, by its field. None of its words."""
    pages = {page.key: page for page in assignment.material.pages}
    return {
        line.field: {
            "page": line.page,
            **line_picture(
                pages[line.page], line.outline, service_path(assignment, pages[line.page])
            ),
        }
        for line in assignment.material.lines
        if line.outline
    }


def _result(work: Work) -> dict[str, Any]:
    assignment = work.assignment
    if not work.shows_the_model:
        return {"sections": Layout(None).sections(work)}
    clause = assignment.material.clause if Exercise.DATE in assignment.exercises else ""
    question = reckoned(read_clause(clause).question, clause).question if clause else None
    return {
        "sections": Layout(Marker(assignment)).sections(work),
        "lines": lines_for_scripts(assignment),
        "outcomes": outcomes_of(question) if question else [],
    }


def _closed() -> JsonResponse:
    return JsonResponse(
        {"error": _("This copy is handed in, or its time is up: it takes no more changes.")},
        status=409,
    )


@for_students
@require_POST
def save(request: HttpRequest, assignment: Assignment, student: Student) -> JsonResponse:
    try:
        edits = [_edit(assignment, each) for each in json.loads(request.body)]
        saved = answers.save(assignment, student, edits)
    except (ValueError, TypeError, KeyError, RecursionError):
        return JsonResponse(
            {"error": _("These changes cannot be read, or are too long.")}, status=400
        )
    except answers.ClosedError:
        return _closed()
    return JsonResponse({"saved": {name: asdict(each) for name, each in saved.items()}})


def _edit(assignment: Assignment, given: dict[str, Any]) -> answers.Edit:
    text, writer = storable(given["text"]), storable(given["writer"])
    base, sequence = (int(str(given[name])[:15]) for name in ("base", "sequence"))
    if given["field"] not in assignment.fields or len(text) > answers.LONGEST_TEXT or not writer:
        raise ValueError
    return answers.Edit(given["field"], text, base, writer[:40], sequence)


@for_students
@require_POST
def hint(request: HttpRequest, assignment: Assignment, student: Student) -> JsonResponse:
    field = request.POST.get("field", "")
    if not (assignment.allows_hints and field.startswith("line-") and field in assignment.fields):
        raise Http404
    try:
        return JsonResponse({"hints": answers.next_hint(assignment, student, field)})
    except answers.ClosedError:
        return _closed()


@for_students
@require_POST
def hand_in(request: HttpRequest, assignment: Assignment, student: Student) -> HttpResponse:
    try:
        answers.hand_in(assignment, student, may_be_credited="credit" in request.POST)
    except answers.ClosedError:
        if not answers.work_of(assignment, student).handed_in_at:
            messages.warning(request, _("The time is up. Your teacher can see what you had saved."))
    _follow_consent(assignment, student)
    return redirect("teaching:desk", assignment.pk)


@for_students
@require_POST
def credit(request: HttpRequest, assignment: Assignment, student: Student) -> HttpResponse:
    student.works.filter(assignment=assignment).update(may_be_credited="credit" in request.POST)
    _follow_consent(assignment, student)
    messages.success(request, _("Your choice has been saved."))
    return redirect("teaching:desk", assignment.pk)


def _follow_consent(assignment: Assignment, student: Student) -> None:
    if (work := answers.work_of(assignment, student)).credited and not work.may_be_credited:
        credits.withdraw(work)
