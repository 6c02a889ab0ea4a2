"""Admin pages that bring dossiers in, or take the specimens out."""

import io
from collections.abc import Container
from typing import Any
from uuid import UUID

from django import forms
from django.contrib import messages
from django.contrib.auth.decorators import permission_required
from django.core.files.uploadedfile import UploadedFile
from django.core.paginator import Paginator
from django.http import FileResponse, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.text import capfirst
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from dossiers import disk, specimens
from dossiers.admin.pages import admin_page
from dossiers.admin.requests import author_of
from dossiers.i18n import translate
from dossiers.imports import uploads
from dossiers.imports.readers.documents.styles import LABELS
from dossiers.imports.readers.tables.files import FIELDS
from dossiers.imports.readers.tables.workbooks import blank_workbook
from dossiers.imports.remarks import in_full
from dossiers.imports.report import Answer, Outcome
from dossiers.models import Upload
from dossiers.models.labels import field_label

# An import may overwrite any dossier, and publish it.
IMPORT_PERMISSIONS = ["dossiers.add_dossier", "dossiers.change_dossier", "dossiers.publish_dossier"]


class SeveralFilesInput(forms.FileInput):
    allow_multiple_selected = True


class SeveralFilesField(forms.FileField):
    widget = SeveralFilesInput

    def clean(self, value: Any, initial: Any = None) -> list["UploadedFile[bytes]"]:
        clean_one = super().clean
        return [clean_one(each, initial) for each in value or [None]]


class ImportForm(forms.Form):
    files = SeveralFilesField(  # type: ignore[assignment]
        label=_("Files"),
        allow_empty_file=True,
        help_text=_(
            "TEI or CEI, Word, ODT or plain text, tables (XLSX, CSV, TSV), images and scanned PDFs,"
            " ALTO or PAGE, IIIF manifests, the earlier application's database: as they are, or in"
            " a ZIP archive."
        ),
    )
    together = forms.BooleanField(label=_("Make one dossier of these images"), required=False)
    publish = forms.BooleanField(label=_("Publish the dossiers"), required=False)
    replace = forms.BooleanField(label=_("Replace later edits"), required=False)


@permission_required(IMPORT_PERMISSIONS, raise_exception=True)
def import_view(request: HttpRequest) -> HttpResponse:
    data, files = (request.POST, request.FILES) if request.method == "POST" else (None, None)
    form = ImportForm(data, files, label_suffix="")
    if not form.is_valid():
        return admin_page(request, "import", _("Import dossiers"), form=form)
    upload = uploads.preview(author=author_of(request), **form.cleaned_data)
    return redirect("admin:dossiers_dossier_upload", upload.pk)


@permission_required(IMPORT_PERMISSIONS, raise_exception=True)
def upload_view(request: HttpRequest, key: UUID) -> HttpResponse:
    """An upload's progress, then its preview or its report."""
    upload = get_object_or_404(Upload, pk=key, author=request.user)
    if "discard" in request.POST and not upload.is_at_work:
        uploads.discard(upload)
        return redirect("admin:dossiers_dossier_import")
    if request.method == "POST":
        return _go_on(request, upload)
    if "whole" in request.GET:
        return _whole_report(upload)
    with disk.unless_full():
        uploads.resume_if_dead(upload)
    is_preview = upload.stage in (Upload.Stage.PREVIEWING, Upload.Stage.PREVIEWED)
    title = _("Preview of the import") if is_preview else _("Import report")
    if upload.is_at_work:
        if is_full := disk.has_no_room():
            messages.error(request, translate(disk.FULL))
        is_waiting = not is_full and uploads.awaits_a_worker(upload)
        state = {"is_preview": is_preview, "is_waiting": is_waiting}
        response = admin_page(request, "import_progress", title, upload=upload, **state)
        response["Refresh"] = "2"
        return response
    entries = upload.entries.all()
    return admin_page(
        request,
        "import_report",
        title,
        upload=upload,
        is_preview=is_preview,
        has_work=entries.filter(outcome__in=[Outcome.CREATED, Outcome.CHANGED]).exists(),
        page=(page := Paginator(entries, 100).get_page(request.GET.get("page"))),
        can_answer=is_preview and any(_choices(row.shown) for row in page),
        has_questions=is_preview and any(row.shown.get("question") for row in page),
        roles=[(role.value, gettext(label)) for role, label in LABELS.items()],
        answers=Answer.choices,
    )


def _choices(shown: dict[str, Any]) -> dict[str, tuple[str, Container[str]]]:
    """What an entry lets the user choose: by key, the present value and the possible ones."""
    choices: dict[str, tuple[str, Container[str]]] = {
        each["key"]: (each["role"], LABELS) for each in shown.get("paragraphs", ())
    }
    if question := shown.get("question"):
        choices[question["key"]] = question["chosen"], question["choices"]
    return choices


def _go_on(request: HttpRequest, upload: Upload) -> HttpResponse:
    """Import what was previewed. If the user has chosen otherwise, preview that first."""
    answers = {
        key: given
        for shown in upload.entries.values_list("shown", flat=True)
        for key, (present, possible) in _choices(shown).items()
        if (given := request.POST.get(key, present)) != present and given in possible
    }
    is_seen = request.POST.get("turn", str(upload.turn)) == str(upload.turn)
    if answers:
        uploads.answer(upload, answers)
    elif "again" not in request.POST and is_seen:
        uploads.confirm(upload)
        return redirect(request.path)
    return redirect(request.get_full_path())


def _whole_report(upload: Upload) -> HttpResponse:
    shown = upload.entries.values_list("shown", flat=True)
    lines = in_full((each["subject"], each["label"], each["details"]) for each in shown)
    headers = {"Content-Disposition": 'attachment; filename="import.txt"'}
    return HttpResponse("".join(lines), "text/plain; charset=utf-8", headers=headers)


@permission_required(IMPORT_PERMISSIONS, raise_exception=True)
def blank_table_view(request: HttpRequest) -> FileResponse:
    workbook = blank_workbook([capfirst(field_label(name)) for name in FIELDS])
    return FileResponse(io.BytesIO(workbook), as_attachment=True, filename="dossiers.xlsx")


@permission_required("dossiers.delete_dossier", raise_exception=True)
def remove_specimens_view(request: HttpRequest) -> HttpResponse:
    if request.method != "POST":
        return admin_page(
            request, "remove_specimens", _("Remove the specimens"), specimens=specimens.specimens()
        )
    messages.success(
        request, _("Specimens removed: %(count)s.") % {"count": specimens.remove_specimens()}
    )
    return redirect("admin:dossiers_dossier_changelist")
