"""An assignment's copies as one PDF. Their words reach typst as JSON, and are never evaluated."""

import json
from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from django.conf import settings
from django.template.defaultfilters import floatformat
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from exports.article.handout import typeset
from teaching.copies import Layout, Row
from teaching.marking import ACCEPTED, Marker, is_right
from teaching.models import Assignment, Work
from teaching.models.work import FULL_MARK


def copies_pdf(assignment: Assignment, works: Sequence[Work]) -> bytes:
    layout = Layout(Marker(assignment))
    data = {
        "language": get_language(),
        "title": f"{assignment.classroom} · {assignment}",
        "nothing": _("No copy has been begun."),
        "copies": [
            {
                "name": work.student.name,
                "state": _("Late.")
                if work.is_late
                else ""
                if work.handed_in_at
                else _("Not handed in."),
                "mark": _out_of_twenty(work.mark),
                "comment": work.comment,
                "sections": [
                    {
                        "title": str(each.exercise.label),
                        "mark": _out_of_twenty(each.mark),
                        "rows": [_row(row, each.mark) for row in each.rows],
                    }
                    for each in layout.sections(work)
                ],
            }
            for work in works
        ],
    }
    template = settings.BASE_DIR / "templates/teaching/copies.typ"
    return typeset(template, {"copies.json": json.dumps(data).encode()})


def _out_of_twenty(mark: Decimal | None) -> str:
    return "" if mark is None else f"{floatformat(mark, '-2')} / 20"


def _row(row: Row, mark: Decimal | None) -> dict[str, Any]:
    is_a_part = row.field.startswith(("parts", "missed"))
    return {
        "label": row.label + {True: " ✓", False: " ✗", None: ""}[row.is_right],
        "text": row.text,
        "words": [
            {
                "typed": word.typed,
                "model": word.typed if word.verdict == ACCEPTED else word.model,
                "isRight": is_right(word),
            }
            for word in row.words
        ],
        "model": row.model if is_a_part or (row.field == "date" and mark != FULL_MARK) else "",
        "remarks": [{"words": each.words, "body": each.body} for each in row.remarks],
    }
