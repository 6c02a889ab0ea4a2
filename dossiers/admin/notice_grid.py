"""The grid in which an editor completes many notices at once."""

import json
from dataclasses import asdict
from typing import Any

from django.contrib import messages
from django.contrib.auth.decorators import permission_required
from django.core.paginator import Paginator
from django.db.models import Count, Q, QuerySet
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from dossiers.admin.pages import admin_page, link_message
from dossiers.admin.requests import author_of
from dossiers.completing import batches
from dossiers.completing.columns import COLUMNS
from dossiers.completing.rows import rows_of
from dossiers.models import Batch, Dossier
from vocabularies.spelling import one_line

_PAGE_SIZE, _BATCHES_SHOWN, _CELLS_NAMED = 120, 5, 20
_NO_FILTER = "nothing"  # as `?missing=`

for_editors = permission_required(
    ["dossiers.change_dossier", "dossiers.publish_dossier"], raise_exception=True
)


@for_editors
def notices(request: HttpRequest) -> HttpResponse:
    if request.method == "POST":
        return _save(request)
    selections, missing = _selections(), request.GET.get("missing", "")
    missing = missing if missing in selections else ""
    keys = selections[missing][1].values_list("pk", flat=True)
    page = Paginator(keys, _PAGE_SIZE).get_page(request.GET.get("page"))
    columns = sorted(COLUMNS.values(), key=lambda column: column.name != missing)
    rows = rows_of(list(page), columns)
    proposed = {cell.column for row in rows for cell in row.cells if cell.proposal}
    latest = Batch.objects.annotate(count=Count("changes")).order_by("-pk")[:_BATCHES_SHOWN]
    return admin_page(
        request,
        "notice_grid/grid",
        _("Complete the notices"),
        missing=missing,
        selections=[(name, label, found.count()) for name, (label, found) in selections.items()],
        page=page,
        rows=rows,
        columns=[(column, column.choices(), column in proposed) for column in columns],
        batches=[(each, [COLUMNS[name].label for name in each.columns]) for each in latest],
    )


def _selections() -> dict[str, tuple[str, QuerySet[Dossier]]]:
    dossiers = Dossier.objects.all()
    empty = {name: (each.label, each.empty_in(dossiers)) for name, each in COLUMNS.items()}
    required = (Q(pk__in=empty[name][1]) for name, each in COLUMNS.items() if each.required_as)
    incomplete = dossiers.filter(Q(*required, _connector=Q.OR))
    return {
        "": (_("Any required field"), incomplete),
        **empty,
        _NO_FILTER: (_("All the dossiers"), dossiers),
    }


def _save(request: HttpRequest) -> JsonResponse:
    try:
        edits = list(map(_edit, json.loads(request.body)))
    except (ValueError, TypeError, KeyError, RecursionError):
        return JsonResponse({"error": _("These changes cannot be read.")}, status=400)
    batch, faults = batches.save(edits, author_of(request))
    if batch:
        count = batch.changes.count()
        messages.success(request, _("Dossiers changed: %(count)s.") % {"count": count})
        if names := [name for _model, _key, name in batch.new_entries]:
            words = _("These names are new to the site, so check their spelling: %(names)s.")
            messages.warning(request, words % {"names": " ; ".join(names[:_CELLS_NAMED])})
    return JsonResponse({"faults": list(map(asdict, faults))}, status=400 if faults else 200)


def _edit(given: dict[str, Any]) -> batches.Edit:
    key, column = int(str(given["dossier"])[:18]), COLUMNS[given["column"]].name
    return batches.Edit(key, column, one_line(str(given["was"])), one_line(str(given["value"])))


@for_editors
@require_POST
def undo_batch(request: HttpRequest, key: int) -> HttpResponse:
    batch = get_object_or_404(Batch, pk=key)
    if batch.undone_at:
        messages.warning(request, _("These changes have already been undone."))
    else:
        left = batches.undo(batch, author_of(request))
        messages.success(request, _("The changes were undone."))
        for dossier, name in left[:_CELLS_NAMED]:
            words = _("“%(field)s” has been changed again since, and stays as it is:")
            link = link_message(
                words % {"field": COLUMNS[name].label}, dossier.get_admin_url(), str(dossier)
            )
            messages.warning(request, link)
        if (count := len(left) - _CELLS_NAMED) > 0:
            messages.warning(request, _("So do others: %(count)s.") % {"count": count})
    return redirect(f"{reverse('admin:dossiers_dossier_notices')}?{request.GET.urlencode()}")
