"""Admin pages that bring dossiers in, or take the specimens out."""

from typing import Any

from django import forms
from django.contrib import messages
from django.contrib.auth.decorators import permission_required
from django.core.files.uploadedfile import UploadedFile
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext_lazy as _

from dossiers import specimens
from dossiers.admin.pages import admin_page
from dossiers.admin.requests import author_of
from dossiers.imports.files import SourceFile
from dossiers.imports.report import Outcome
from dossiers.imports.run import Options, import_files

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
            "TEI files, the table, IIIF manifests and images, as they are or in a ZIP archive."
        ),
    )
    publish = forms.BooleanField(label=_("Publish the dossiers"), required=False)
    replace = forms.BooleanField(label=_("Replace later edits"), required=False)
    dry_run = forms.BooleanField(label=_("Only try: write nothing"), required=False)


@permission_required(IMPORT_PERMISSIONS, raise_exception=True)
def import_view(request: HttpRequest) -> HttpResponse:
    form = ImportForm(request.POST, request.FILES) if request.method == "POST" else ImportForm()
    if not form.is_valid():
        return admin_page(request, "import", _("Import dossiers"), form=form)
    files = [SourceFile.uploaded(upload) for upload in form.cleaned_data.pop("files")]
    report = import_files(files, Options(**form.cleaned_data, author=author_of(request)))
    entries = sorted(report.entries, key=lambda entry: entry.outcome is not Outcome.REFUSED)
    return admin_page(request, "import_report", _("Import report"), report=report, entries=entries)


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
