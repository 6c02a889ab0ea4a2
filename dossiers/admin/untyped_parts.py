"""The speech parts that are still to be classified, each with a proposed type."""

from django import forms
from django.contrib import messages
from django.contrib.auth.decorators import permission_required
from django.core.paginator import Paginator
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _

from dossiers.admin.pages import admin_page
from dossiers.admin.requests import author_of
from dossiers.editing.changes import changing
from dossiers.formulas.album import classifier
from dossiers.markup import plain_line
from dossiers.models import Dossier, SpeechPart
from vocabularies.models import SpeechPartType

_PAGE_SIZE = 60


class PartTypeForm(forms.Form):
    part = forms.IntegerField(min_value=1, max_value=2**62)
    type = forms.ModelChoiceField(SpeechPartType.objects.all(), to_field_name="code")


def parts_to_classify(request: HttpRequest) -> QuerySet[SpeechPart]:
    dossiers = Dossier.objects.editable_by(request.user)
    parts = SpeechPart.objects.filter(dossier__in=dossiers, type__code=SpeechPartType.TODO)
    return parts.select_related("dossier").order_by("dossier__number", "position")


@permission_required("dossiers.change_dossier", raise_exception=True)
def untyped_parts_view(request: HttpRequest) -> HttpResponse:
    if request.method == "POST":
        _classify(request)
        return redirect(request.get_full_path())
    page = Paginator(parts_to_classify(request), _PAGE_SIZE).get_page(request.GET.get("page"))
    propose = classifier(Dossier.objects.visible_to(request.user)).propose
    rows = [(part, propose(plain_line(part.wording), plain_line(part.note))) for part in page]
    types = list(SpeechPartType.objects.exclude(code=SpeechPartType.TODO))
    return admin_page(
        request, "queue", _("Speech parts to classify"), page=page, rows=rows, types=types
    )


def _classify(request: HttpRequest) -> None:
    form = PartTypeForm(request.POST)
    if not form.is_valid():
        return messages.error(request, _("Choose a type."))
    parts = parts_to_classify(request).filter(pk=form.cleaned_data["part"])
    if (part := parts.first()) is None:
        return messages.error(request, _("This part is no longer in your queue."))
    with changing(part.dossier, author=author_of(request)):
        parts.update(type=form.cleaned_data["type"])
    values = {"number": part.dossier.number, "type": form.cleaned_data["type"]}
    return messages.success(request, _("Dossier %(number)s: classified as “%(type)s”.") % values)
