"""The page on which a dossier is read and commented on."""

from dataclasses import asdict
from typing import Any

from django import forms
from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.text import capfirst
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext
from django.views.decorators.http import require_POST

from dossiers.admin.pages import admin_page, with_editable_dossier
from dossiers.admin.requests import author_of
from dossiers.models import Comment, Dossier
from dossiers.reviews import comments
from dossiers.reviews.fields import fields_of
from dossiers.storage.fetching import get_dossier
from dossiers.storage.snapshots import record_of, snapshot


class _Prose(forms.CharField):
    def to_python(self, value: Any) -> str:
        return str(super().to_python(value)).replace("\r\n", "\n")


class CommentForm(forms.Form):
    # Not a choice: the field may be gone by now, and the comment must not be lost for that.
    field = forms.RegexField(
        r"^[\w.-]*$", label=_("It is about"), required=False, max_length=200, widget=forms.Select
    )
    words = _Prose(required=False, widget=forms.HiddenInput)
    start = forms.IntegerField(
        required=False, min_value=0, max_value=10**9, widget=forms.HiddenInput
    )
    body = _Prose(label=_("Comment"), max_length=10_000, widget=forms.Textarea({"rows": 3}))


class AnswerForm(forms.Form):
    thread = forms.ModelChoiceField(Comment.objects.filter(parent=None))
    body = _Prose(required=False, max_length=10_000)
    action = forms.CharField(required=False)


@with_editable_dossier
def review(request: HttpRequest, dossier: Dossier) -> HttpResponse:
    form = CommentForm(request.POST if request.method == "POST" else None, label_suffix="")
    if form.is_valid():
        given = {**form.cleaned_data, "start": form.cleaned_data["start"] or 0}
        return redirect(comments.comment_on(dossier, author_of(request), **given))
    fields = fields_of(snapshot(dossier.working_copy()))
    shown = [each for each in fields.values() if each.is_shown]
    choices = [("", _("The whole dossier")), *((each.name, capfirst(each.label)) for each in shown)]
    form.fields["field"].widget.choices = choices
    threads = comments.threads(
        dossier.comments.filter(parent=None).prefetch_related("replies"), fields
    )
    unresolved = [each for each in threads if not each.comment.resolved_at]
    texts = {
        field.name: {
            "html": field.html,
            "plain": field.plain,
            "marks": [
                {"id": each.comment.pk, "label": rank, "passage": asdict(each.passage)}
                for rank, each in enumerate(unresolved, 1)
                if each.passage and each.field == field.name
            ],
        }
        for field in shown
        if field.is_text and field.value
    }
    return admin_page(
        request,
        "review/review",
        pgettext("review", "Comments"),
        dossier=dossier,
        form=form,
        fields=shown,
        texts=texts,
        threads=unresolved,
        resolved=[each for each in threads if each.comment.resolved_at],
    )


@require_POST
@with_editable_dossier
def answer(request: HttpRequest, dossier: Dossier) -> HttpResponse:
    """Reply to a comment, resolve it or reopen it. A typed reply is kept in each case."""
    (form := AnswerForm(request.POST)).is_valid()
    thread, action = form.cleaned_data.get("thread"), form.cleaned_data.get("action")
    if not thread or thread.dossier != dossier:
        raise Http404
    if form.errors:
        messages.error(request, f"{form.errors.as_text()} {request.POST.get('body', '')}")
        return redirect(thread)
    if body := form.cleaned_data["body"]:
        comments.reply_to(thread, author_of(request), body)
    if action in ("resolve", "reopen"):
        comments.resolve(thread, author_of(request), is_resolved=action == "resolve")
    return redirect(dossier.get_admin_url("review") if action == "resolve" else thread)


def read_only_page(request: HttpRequest, dossier: Dossier) -> HttpResponse:
    """For staff who may not work on the dossier. It shows no revision, and no comment."""
    record = record_of(get_dossier(dossier.pk), public=True)
    shown = [each for each in fields_of(record).values() if each.value]
    return admin_page(request, "review/read_only", _("Reading"), dossier=dossier, fields=shown)
