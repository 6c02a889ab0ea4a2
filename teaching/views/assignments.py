"""Setting work, and following it."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import Prefetch, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from dossiers.markup import plain_line
from dossiers.models import Dossier, Page
from dossiers.storage.fetching import get_dossier_or_404
from dossiers.storage.snapshots import record_of
from teaching import answers, credits, marking, progress
from teaching.forms.assignments import AssignmentForm, NewAssignmentForm
from teaching.material import Material
from teaching.mistakes import accepted_readings, hard_words
from teaching.models import Assignment, Classroom
from teaching.views.access import for_class_teachers, for_teachers, posted
from teaching.views.classes import confirm_deletion
from teaching.views.images import picture_url
from vocabularies.spelling import fold

_PAGE_SIZE = 24


@for_class_teachers
def choose(request: HttpRequest, classroom: Classroom) -> HttpResponse:
    words = fold(request.GET.get("q", "")[:200])
    found = Q(*(Q(folded_titles__contains=word) for word in words.split()))
    if words.isdecimal() and len(words) < 10:
        found |= Q(number=int(words))
    dossiers = (
        Dossier.objects.visible_to(request.user).filter(found).order_by("is_published", "number")
    )
    pages = Prefetch("pages", Page.objects.select_related("image"))
    paginator = Paginator(dossiers.prefetch_related(pages), _PAGE_SIZE)
    page = paginator.get_page(request.GET.get("page"))
    numbers = paginator.get_elided_page_range(page.number, on_each_side=1, on_ends=1)
    return render(
        request,
        "teaching/choose.html",
        {"classroom": classroom, "page": page, "page_numbers": numbers},
    )


@for_class_teachers
def create(request: HttpRequest, classroom: Classroom, number: int) -> HttpResponse:
    dossier = get_dossier_or_404(number, request.user)
    version = dossier.versions.filter(number=dossier.version).only("pk").first()
    assignment = Assignment(classroom=classroom, dossier=dossier, version=version)
    material = Material.of(record_of(dossier))
    form = NewAssignmentForm(posted(request), instance=assignment, material=material)
    if form.is_valid():
        return redirect(form.save())
    context = {
        "classroom": classroom,
        "dossier": dossier,
        "form": form,
        "readings": [plain_line(line.tei) for line in material.lines],
        "title": _("New assignment"),
    }
    return render(request, "teaching/assignment_form.html", context)


@for_teachers
def change(request: HttpRequest, assignment: Assignment) -> HttpResponse:
    context = {**_context(request, assignment), "title": assignment.title}
    form = AssignmentForm(posted(request), instance=assignment)
    if not form.is_valid():
        return render(request, "teaching/assignment_form.html", {**context, "form": form})
    form.save()
    if "is_strict" in form.changed_data:
        marking.mark_all(assignment)
    return redirect(assignment)


def _context(request: HttpRequest, assignment: Assignment) -> dict[str, object]:
    """A colleague may teach with a draft that they cannot open in the album."""
    dossier = Dossier.objects.visible_to(request.user).filter(pk=assignment.dossier_id or 0).first()
    return {"classroom": assignment.classroom, "assignment": assignment, "dossier": dossier}


@for_teachers
def grid(request: HttpRequest, assignment: Assignment) -> HttpResponse:
    rows = progress.rows_of(assignment)
    context = {
        **_context(request, assignment),
        "rows": rows,
        "still_named": [row.work.student for row in rows if credits.outlives_consent(row.work)],
        "handed_in": sum(bool(row.work.handed_in_at) for row in rows),
        "writing": sum(row.work.can_be_written for row in rows),
        "under_way": sum(bool(row.work.saved_at and not row.work.handed_in_at) for row in rows),
    }
    return render(request, "teaching/grid.html", context)


@for_teachers
def mistakes(request: HttpRequest, assignment: Assignment) -> HttpResponse:
    words = hard_words(assignment)
    with_lines = {line.page for line in assignment.material.lines if line.outline}
    pages = [
        (
            page,
            picture_url(assignment, page),
            [each for each in words if each.box and each.line.page == page.key],
        )
        for page in assignment.material.pages
        if page.key in with_lines or not with_lines
    ]
    is_projected = "projected" in request.GET
    context = {
        **_context(request, assignment),
        "words": words,
        "pages": pages,
        "has_lines": bool(with_lines),
        "is_projected": is_projected,
    }
    if not is_projected:
        context["accepted"] = accepted_readings(assignment)
    return render(request, "teaching/mistakes.html", context)


@for_teachers
@require_POST
def collect(request: HttpRequest, assignment: Assignment) -> HttpResponse:
    messages.success(
        request, _("Copies collected: %(count)s.") % {"count": answers.collect(assignment)}
    )
    return redirect(assignment)


@for_teachers
@require_POST
def give_back(request: HttpRequest, assignment: Assignment) -> HttpResponse:
    assignment.is_returned = "return" in request.POST
    assignment.save(update_fields=["is_returned"])
    if assignment.is_returned and assignment.has_closed and not assignment.takes_late_work:
        answers.collect(assignment)
    return redirect(assignment)


@for_teachers
def delete(request: HttpRequest, assignment: Assignment) -> HttpResponse:
    if request.method == "POST":
        assignment.delete()
        return redirect(assignment.classroom)
    warning = _("This deletes the assignment for good, with its copies and marks (%(copies)s).")
    count = assignment.works.count()
    named = assignment.works.exclude(credited=[])
    return confirm_deletion(
        request, assignment.classroom, assignment.title, warning % {"copies": count}, named
    )
