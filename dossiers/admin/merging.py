"""Two people edit one dossier: each keeps what they changed, and neither overwrites the other.

A form remembers a fingerprint of each field as it was shown. On saving, a field that was not
touched keeps what is stored, even if that has changed. One that both have changed is refused,
with the two versions.
"""

import hashlib
import json
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any

from django import forms
from django.db import models
from django.forms.models import BaseInlineFormSet
from django.template.loader import render_to_string
from django.utils.translation import gettext as _

from dossiers.admin.editors import TeiFormField
from dossiers.markup import differences, source

_SHOWN = "as_shown"


class MergingForm(forms.ModelForm[Any]):
    as_shown = forms.CharField(widget=forms.HiddenInput, required=False)
    edited: Sequence[str] = ()  # the fields that this user has changed, once the form is cleaned
    shown: Mapping[str, str] = {}  # the fingerprints of what they have seen
    was_overtaken = False  # by someone else's change

    def get_initial_for_field(self, field: forms.Field, field_name: str) -> Any:
        if field_name == _SHOWN:
            return json.dumps(self.stored_fingerprints()) if self.instance.pk else ""
        return super().get_initial_for_field(field, field_name)

    def clean(self) -> dict[str, Any] | None:
        shown = _fingerprints_in(self.cleaned_data.get(_SHOWN, ""))
        stored = self.stored_fingerprints()
        is_deleted = self.cleaned_data.get("DELETE") and self.instance.pk
        if is_deleted:
            self.was_overtaken = any(shown.get(name, now) != now for name, now in stored.items())
            shown = stored
        self.edited = [
            name
            for name, value in self.cleaned_data.items()
            if name in stored and _fingerprint(value) != shown.get(name, stored[name])
        ]
        # A row that is gone from the database has nothing to merge with.
        for name in [
            name
            for name in stored
            if name in shown and name in self.cleaned_data and self.instance.pk
        ]:
            mine = self.cleaned_data[name]
            if stored[name] in (shown[name], _fingerprint(mine)):
                continue
            if name in self.edited:
                self.add_error(name, self._both_versions(name, mine))
                self.was_overtaken = True
                shown[name] = stored[name]  # now seen, so the next save goes through
            else:
                self.cleaned_data[name] = self._stored(name)
        self.shown = shown
        self.data = self.data.copy()  # type: ignore[attr-defined]
        self.data[self.add_prefix(_SHOWN)] = json.dumps(shown) if shown else ""
        return super().clean()

    def stored_fingerprints(self) -> dict[str, str]:
        return {
            name: _fingerprint(self.get_initial_for_field(field, name))
            for name, field in self.fields.items()
            if name != _SHOWN
            and not field.widget.is_hidden
            and not isinstance(field, forms.FileField)
        }

    def _stored(self, name: str) -> Any:
        field = self.fields[name]
        value = self.get_initial_for_field(field, name)
        is_single_choice = isinstance(field, forms.ModelChoiceField) and not isinstance(value, list)
        return field.to_python(value) if is_single_choice else value

    def _both_versions(self, name: str, mine: Any) -> str:
        theirs = self._stored(name)
        is_tei = isinstance(self.fields[name], TeiFormField)
        readers = (source.with_notes, source.laid_out) if is_tei else (_words,)
        comparisons = [differences.compare(read(theirs), read(mine)) for read in readers]
        return render_to_string(
            "admin/dossiers/both_versions.html",
            {"comparisons": comparisons, "is_alone": "_only" in self.data},
        )


class MergingFormSet(BaseInlineFormSet[Any, Any, Any]):
    """A row that someone else has deleted comes back if it was edited here, else it stays gone."""

    identified_by = ""  # the field by which a row is known again, if its id is not
    pairs_the_rest = True  # whether a row may be the same though that field has changed

    def __init__(self, data: Any = None, *args: Any, **kwargs: Any) -> None:
        super().__init__(data and data.copy(), *args, **kwargs)
        if self.is_bound and self.instance.pk:
            self._find_rows_again()

    def _find_rows_again(self) -> None:
        """Give each sent row the id that it has now.

        Ids change when a revision opens or closes: the form is then saved into other rows than
        those that it was made from.
        """
        data: Any = self.data
        keys = (
            f"{self.add_prefix(rank)}-{self.fk.name}" for rank in range(self.total_form_count())
        )
        is_moved = {owner for key in keys for owner in data.pop(key, ())} - {
            "",
            str(self.instance.pk),
        }
        free = {str(row.pk): row for row in self.get_queryset()}
        sent = map(self.add_prefix, range(min(self.initial_form_count(), self.total_form_count())))
        unknown = [prefix for prefix in sent if not free.pop(data.get(f"{prefix}-id"), None)]
        if not unknown:
            return
        last: list[list[str]] = [[]] if is_moved and self.pairs_the_rest else []
        stored = {key: self.form(instance=row).stored_fingerprints() for key, row in free.items()}
        # The rows that are unchanged go first. Those that are left were edited as the ids changed.
        for names in (self.form.base_fields, [self.identified_by], *last):
            for prefix in list(unknown):
                shown = _fingerprints_in(data.get(f"{prefix}-{_SHOWN}", ""))
                for key, now in stored.items():
                    if shown and all(shown.get(name) == now.get(name) for name in names):
                        data[f"{prefix}-id"] = key
                        unknown.remove(prefix)
                        del stored[key]
                        break

    def _existing_object(self, pk: Any) -> Any:
        try:
            return super()._existing_object(pk)  # type: ignore[misc]
        except KeyError:
            return self.get_queryset().model()

    def add_fields(self, form: Any, index: int | None) -> None:
        super().add_fields(form, index)
        if self.is_bound and form.instance.pk is None:
            form.fields["id"] = forms.CharField(widget=forms.HiddenInput, required=False)

    def clean(self) -> None:
        super().clean()
        for form in self.initial_forms:
            if self._should_delete_form(form) and form.was_overtaken:  # type: ignore[attr-defined]
                message = _(
                    "Someone has changed “%(row)s” since you opened the page. Save again to delete"
                    " it all the same."
                )
                raise forms.ValidationError(message % {"row": form.instance})

    def save_new_objects(self, commit: bool = True) -> list[Any]:
        saved = super().save_new_objects(commit)
        for form in self.initial_forms:
            if form.instance.pk is None and form not in self.deleted_forms and form.edited:
                saved.append(self.save_new(form, commit))
        return saved


def _fingerprints_in(sent: str) -> dict[str, str]:
    with suppress(ValueError):
        if isinstance(shown := json.loads(sent), dict):
            return shown
    return {}


def _fingerprint(value: Any) -> str:
    if isinstance(value, list | models.QuerySet):
        value = sorted(getattr(each, "pk", each) for each in value)
    text = str(getattr(value, "pk", value) or "")
    return hashlib.sha256(text.encode()).hexdigest()[:12]


def _words(value: Any) -> str:
    return (
        ", ".join(map(str, value))
        if isinstance(value, list | models.QuerySet)
        else str(value or "")
    )
