"""The practice pages, which need no account."""

import re
from dataclasses import asdict, replace
from typing import Any

from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_safe

from dossiers import markup
from dossiers.formulas.comparing import closest
from dossiers.markup.passages import State
from dossiers.models import Dossier, Listing, SpeechPart, Zone
from dossiers.models.facsimile import service_path
from dossiers.practice import grading
from dossiers.practice.dating import expected_date, grade_date, reckoned_date
from dossiers.practice.exercises import (
    DATE,
    HAND,
    PARTS,
    exercises_of,
    lines_of,
    parts_of,
    right_types,
)
from dossiers.records import DossierRecord, PageRecord, ZoneRecord
from dossiers.search.criteria import Criteria
from dossiers.search.facets import PRACTICE
from dossiers.search.results import results
from dossiers.search.selection import Selection
from dossiers.storage.fetching import get_dossier_or_404
from dossiers.storage.snapshots import record_of
from dossiers.views.caching import cache_list_for_readers
from dossiers.views.calendar import outcomes_of
from dossiers.views.line_pictures import line_picture
from dossiers.views.lists import selection_context
from dossiers.views.presentation import inline
from vocabularies.models import SpeechPartType
from vocabularies.spelling import one_line

_LONGEST_ANSWER = 2000
_ROUTES = {
    HAND: "dossiers:practice",
    PARTS: "dossiers:practice-parts",
    DATE: "dossiers:practice-date",
}


def _record_and_context(number: int) -> tuple[DossierRecord, dict[str, Any]]:
    dossier = get_dossier_or_404(number)
    record = record_of(dossier, public=True)
    if not (exercises := exercises_of(record)):
        raise Http404
    return record, {"dossier": dossier, "exercises": exercises, "act_language": record.language}


@cache_list_for_readers
def index(request: HttpRequest) -> HttpResponse:
    selection = Selection(
        replace(Criteria.of(request.GET), sort="date"), having=(PRACTICE, (HAND, PARTS, DATE))
    )
    context = selection_context(request, selection)
    keys = context["page"].object_list
    facets = dict(Listing.objects.filter(pk__in=keys).values_list("card__number", "facets"))
    labels = dict(Dossier.Difficulty.choices)
    rows = [
        (result.card, own.get(PRACTICE, []), labels.get("".join(own.get("difficulty", []))))
        for result in results(keys)
        if (own := facets.get(result.card.number))
    ]
    return render(request, "practice/index.html", context | {"rows": rows})


def hand(request: HttpRequest, number: int) -> HttpResponse:
    record, context = _record_and_context(number)
    if HAND not in context["exercises"]:
        return redirect(_ROUTES[context["exercises"][0]], number)
    lines = [_line(rank, *each) for rank, each in enumerate(lines_of(record), 1)]
    chosen = re.fullmatch("([0-9]{1,5})(?:-([0-9]{1,5}))?", request.GET.get("lines", ""))
    kept = lines[max(int(chosen[1]), 1) - 1 : int(chosen[2] or chosen[1])] if chosen else []
    asked = request.GET.get("lines", "")
    exercise = {
        "number": number,
        "title": record.plain_title,
        "isStrict": request.GET.get("strict") == "1",
        "isWhole": len(kept) in (0, len(lines)),
        "lines": kept or lines,
    }
    return render(
        request,
        "practice/hand.html",
        context | {"exercise": exercise, "count": len(lines), "asked": asked, "is_set": bool(kept)},
    )


def _line(rank: int, page: PageRecord, zone: ZoneRecord) -> dict[str, Any]:
    picture = line_picture(page, zone.outline, service_path(page.digest) if page.digest else "")
    return {"rank": rank, "id": zone.key, "hints": grading.hints(zone.tei), **picture}


@require_safe
def mark(request: HttpRequest, number: int, key: int) -> HttpResponse:
    dossiers = Dossier.objects.published().filter(number=number, has_practice=True)
    zone = get_object_or_404(Zone, page__dossier__in=dossiers, key=key, kind=Zone.Kind.LINE)
    words = grading.grade(
        zone.tei,
        request.GET.get("typed", "")[:_LONGEST_ANSWER],
        strict=request.GET.get("strict") == "1",
    )
    return JsonResponse({"words": [asdict(word) for word in words]})


def parts(request: HttpRequest, number: int) -> HttpResponse:
    record, context = _record_and_context(number)
    if PARTS not in context["exercises"]:
        return redirect(_ROUTES[context["exercises"][0]], number)
    transcription = record.texts.get("transcription", "")
    exercise = {
        "number": number,
        "title": record.plain_title,
        "text": {
            "html": markup.tei_to_html(transcription),
            "plain": markup.plain_text(transcription),
        },
        "parts": [
            {
                "id": part.key,
                "type": part.type.code,
                "rightTypes": right_types(part),
                "wording": inline(part.wording),
                "passage": asdict(part.passage)
                if part.passage and part.passage.state is State.ANCHORED
                else None,
            }
            for part in parts_of(record)
        ],
    }
    types = SpeechPartType.objects.exclude(code=SpeechPartType.TODO)
    return render(request, "practice/parts.html", context | {"exercise": exercise, "types": types})


def date(request: HttpRequest, number: int) -> HttpResponse:
    record, context = _record_and_context(number)
    if not ((read := reckoned_date(record)) and read.question):
        raise Http404
    answer, expected = one_line(request.GET.get("answer", ""))[:100], expected_date(record)
    context |= {
        "clause": read.clause,
        "has_a_day": expected.count("-") == 2,
        "answer": answer,
        "verdict": grade_date(expected, answer),
        "outcomes": outcomes_of(read.question),
    }
    return render(request, "practice/date.html", context)


def feedback(request: HttpRequest, number: int, key: int) -> HttpResponse:
    """An HTML fragment that explains one speech part, with two similar ones."""
    dossiers = Dossier.objects.published().filter(number=number, has_practice=True)
    part = get_object_or_404(
        SpeechPart.objects.select_related("type").exclude(type__code=SpeechPartType.TODO),
        dossier__in=dossiers,
        key=key,
    )
    return render(request, "practice/feedback.html", {"part": part, "examples": closest(part)[:2]})
