"""The dossier's form, which also holds its texts."""

from typing import Any

from django import forms
from django.urls import reverse, reverse_lazy
from django.utils.html import format_html
from django.utils.text import capfirst
from django.utils.translation import gettext_lazy as _

from dossiers.admin.editors import TeiFormField, module_script
from dossiers.admin.merging import MergingForm
from dossiers.dates import Dating, Period, read_label
from dossiers.i18n import explain
from dossiers.markup import Shape
from dossiers.messages import InputError
from dossiers.models.texts import TextKind

_DATES = {"date": "date", "copy": "copy_date"}  # the columns' prefix, and the `Dating` they hold
_DATE_INPUT = forms.TextInput(
    {"class": "vTextField", "data-reading-url": reverse_lazy("admin:dossiers_dossier_read_date")}
)


def _text(kind: TextKind) -> TeiFormField:
    return TeiFormField(
        label=capfirst(kind.label), editor=kind.editor, shape=Shape.TEXT, required=False
    )


def _override() -> forms.CharField:
    return forms.CharField(
        label=_("Read it as"),
        required=False,
        widget=_DATE_INPUT,
        help_text=_("Only if the date is misread or not understood: 1248-04-19/1248-12-25."),
    )


class DossierForm(MergingForm):
    transcription = _text(TextKind.TRANSCRIPTION)
    translation = _text(TextKind.TRANSLATION)
    regeste = _text(TextKind.REGESTE)
    speech = _text(TextKind.SPEECH)
    facsimile = _text(TextKind.FACSIMILE)
    date_override = _override()
    copy_override = _override()

    class Meta:
        widgets = {
            "date_label": _DATE_INPUT,
            "copy_label": _DATE_INPUT,
            "assignees": forms.CheckboxSelectMultiple,
        }

    class Media:
        js = [module_script(f"admin/{name}.js") for name in ("date-reading", "drafts")]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for name in set(self.fields) - set(self._meta.fields or self.fields):
            del self.fields[name]  # the workbench saves one at a time
        if field := self.fields.get("date_label"):
            link = reverse("dossiers:calendar"), _("Convert an old date")
            field.help_text = format_html('<a href="{}" target="_blank">{}</a>', *link)
        if self.instance.pk:
            self.initial = {**self.initial, **dict(self.instance.texts.values_list("kind", "tei"))}
            if self.instance.is_revision:
                self.initial["assignees"] = list(self.instance.original.assignees.all())
            for prefix, name in _DATES.items():
                self.initial[f"{prefix}_override"] = _override_of(getattr(self.instance, name))

    def clean(self) -> dict[str, Any] | None:
        super().clean()
        for prefix, name in _DATES.items():
            label, override = f"{prefix}_label", f"{prefix}_override"
            if {label, override} & set(self.edited) and not {label, override} & set(self.errors):
                self._read_date(name, label, override)
        return self.cleaned_data

    def _read_date(self, name: str, label: str, override: str) -> None:
        source = override if self.cleaned_data[override] and self.cleaned_data[label] else label
        try:
            dating = Dating(self.cleaned_data[label], read_label(self.cleaned_data[source]))
        except InputError as error:
            self.add_error(source, explain(error))
        else:
            setattr(self.instance, name, dating)


def _override_of(dating: Dating) -> str:
    """The period, written out, if the label alone does not give it."""
    period = dating.period
    try:
        if period is None or read_label(dating.label) == period:
            return ""
    except InputError:
        pass
    assert period
    return (
        period.when
        if period == Period.from_iso(period.when)
        else f"{period.earliest}/{period.latest}"
    )
