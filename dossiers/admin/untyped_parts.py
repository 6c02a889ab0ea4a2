"""The speech parts that are still to be classified, each with a proposed type."""

from django import forms
from django.contrib import messages
from django.contrib.auth.decorators import permission_required
from django.core.paginator import Paginator
from django.db import transaction
from django.db.models import QuerySet
from django.db.models.functions import Coalesce
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _

from dossiers.admin.pages import admin_page, link_message
from dossiers.admin.requests import author_of
from dossiers.editing.changes import changing
from dossiers.formulas.album import classifier
from dossiers.history.revisions import copy_to_edit
from dossiers.markup import plain_line
from dossiers.models import Dossier, SpeechPart
from dossiers.reviews.states import working_copies
from dossiers.storage.locks import take_write_lock
from vocabularies.models import SpeechPartType

_PAGE_SIZE = 60


class PartTypeForm(forms.Form):
    part = forms.IntegerField(min_value=1, max_value=2**62)
    type = forms.ModelChoiceField(SpeechPartType.objects.all(), to_field_name="code")


def parts_to_classify(request: HttpRequest) -> QuerySet[SpeechPart]:
    dossiers = working_copies(Dossier.objects.revisable_by(request.user))
    parts = SpeechPart.objects.filter(dossier__in=dossiers, type__code=SpeechPartType.TODO)
    number = Coalesce("dossier__number", "dossier__as_revision__dossier__number")
    return parts.select_related("dossier__as_revision__dossier").order_by(number, "position")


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
    form, author = PartTypeForm(request.POST), author_of(request)
    if not form.is_valid():
        return messages.error(request, _("Choose a type."))
    # The part may be the public dossier's, if its revision has opened since the list was shown.
    if not (shown := SpeechPart.objects.filter(pk=form.cleaned_data["part"]).first()):
        return messages.error(request, _("This part is no longer in your queue."))
    with transaction.atomic():
        take_write_lock()
        dossier = shown.dossier.original
        if not parts_to_classify(request).filter(dossier=dossier.working_copy(), key=shown.key):
            return messages.error(request, _("This part is no longer in your queue."))
        with changing(working := copy_to_edit(dossier, author), author=author):
            working.speech_parts.filter(key=shown.key).update(type=form.cleaned_data["type"])
    values = {"number": dossier.number, "type": form.cleaned_data["type"]}
    done = _("Dossier %(number)s: classified as “%(type)s”.") % values
    if working.is_revision:
        words = done + " " + _("Readers do not see these changes yet.")
        done = link_message(words, dossier.get_admin_url("changes"), _("See the changes"))
    return messages.success(request, done)
