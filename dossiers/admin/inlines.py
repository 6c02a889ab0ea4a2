from collections.abc import Mapping
from typing import Any

from django import forms
from django.contrib import admin
from django.db import models
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from dossiers.admin.editors import TeiFormField
from dossiers.admin.merging import MergingForm, MergingFormSet
from dossiers.models import Commentary, Credit, Dossier, Pressmark
from dossiers.models.fields import TeiField
from vocabularies.models import CommentaryType


class EditsTei(admin.options.BaseModelAdmin[Any]):
    def formfield_for_dbfield(
        self, db_field: models.Field[Any, Any], request: HttpRequest, **kwargs: Any
    ) -> forms.Field | None:
        if isinstance(db_field, TeiField):
            return db_field.formfield(
                form_class=TeiFormField, editor=db_field.editor, shape=db_field.shape
            )
        return super().formfield_for_dbfield(db_field, request, **kwargs)


class PartOfDossier(EditsTei, admin.options.InlineModelAdmin[Any, Dossier]):
    """Whoever may edit a dossier may edit all that it holds."""

    form: Any = MergingForm
    formset = MergingFormSet
    extra = 0
    rows = ""  # the name of the dossier's relation, which prefixes the fields
    expected: Mapping[str, str] = {}  # an empty row is offered until the dossier has such a one

    def get_extra(self, request: HttpRequest, obj: Dossier | None = None, **kwargs: Any) -> int:
        if not self.rows or request.method == "POST":
            return self.extra
        return int(not (obj and getattr(obj, self.rows).filter(**self.expected).exists()))

    def has_view_permission(self, request: HttpRequest, obj: Dossier | None = None) -> bool:
        return True

    def has_change_permission(self, request: HttpRequest, obj: Dossier | None = None) -> bool:
        parent = self.admin_site.get_model_admin(Dossier)
        return (
            parent.has_change_permission(request, obj)
            if obj
            else parent.has_add_permission(request)
        )

    has_add_permission = has_delete_permission = has_change_permission


class PressmarkFormSet(MergingFormSet):
    identified_by = "label"


class PressmarkInline(PartOfDossier, admin.TabularInline[Pressmark, Dossier]):
    model = Pressmark
    rows = "pressmarks"
    formset = PressmarkFormSet
    fields = ["label", "notice_url", "as_shown"]


class CreditFormSet(MergingFormSet):
    identified_by = "contributor"
    pairs_the_rest = False

    def save_new(self, form: Any, commit: bool = True) -> Credit:
        """Reuse the same credit if someone else has just added it."""
        given = {name: form.cleaned_data[name] for name in ("contributor", "role")}
        credit = form.instance = Credit.objects.get_or_create(dossier=self.instance, **given)[0]
        return credit


class CreditInline(PartOfDossier, admin.TabularInline[Credit, Dossier]):
    model = Credit
    rows = "credits"
    expected = {"role": Credit.Role.EDITOR}
    formset = CreditFormSet
    verbose_name_plural = _("Credits: scientific editor and contributors")
    fields = ["contributor", "role", "as_shown"]
    autocomplete_fields = ["contributor"]

    def formfield_for_choice_field(self, db_field: Any, request: HttpRequest, **kwargs: Any) -> Any:
        initial = Credit.Role.EDITOR.value
        return super().formfield_for_choice_field(db_field, request, initial=initial, **kwargs)


class CommentaryFormSet(MergingFormSet):
    identified_by = "type"


class CommentaryInline(PartOfDossier, admin.StackedInline[Commentary, Dossier]):
    model = Commentary
    rows = "commentaries"
    formset = CommentaryFormSet
    fields = [("type", "as_shown"), "tei"]

    def formfield_for_foreignkey(self, db_field: Any, request: HttpRequest, **kwargs: Any) -> Any:
        if db_field.name == "type":
            kwargs["initial"] = CommentaryType.with_code(CommentaryType.DIPLOMATIC)
        return super().formfield_for_foreignkey(db_field, request, **kwargs)
