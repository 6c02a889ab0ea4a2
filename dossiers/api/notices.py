"""A dossier's own fields, as the API shows and takes them."""

from typing import Any

from django.utils.translation import gettext_lazy as _
from rest_framework import exceptions, serializers

from dossiers.api.fields import CodeField, CodesField, LineField, TeiField
from dossiers.dates import Dating, read_label
from dossiers.editing import publishing
from dossiers.history.citations import dossier_url
from dossiers.i18n import explain
from dossiers.markup import Shape, plain_line, text_to_tei
from dossiers.messages import InputError
from dossiers.models import Contributor, Credit, Dossier, Pressmark
from dossiers.models.dossier import edits_everything
from dossiers.records import MAX_NUMBER
from dossiers.storage.fetching import TERM_FIELDS
from dossiers.storage.snapshots import HEADER_FIELDS
from vocabularies import models as vocabularies
from vocabularies.spelling import one_line


class DatingField(LineField):
    def __init__(self) -> None:
        super().__init__(None)

    def to_internal_value(self, data: Any) -> Any:
        label, stored = (
            super().to_internal_value(data),
            getattr(self.parent.instance, str(self.source), None),
        )
        try:
            return stored if stored and stored.label == label else Dating(label, read_label(label))
        except InputError as error:
            raise serializers.ValidationError(explain(error)) from error

    def run_validation(self, data: Any = serializers.empty) -> Any:
        value = super().run_validation(data)
        return Dating() if value == "" else value

    def to_representation(self, value: Any) -> str:
        return str(value.label)


class SummarySerializer(serializers.Serializer[Any]):
    number = serializers.IntegerField(min_value=1, max_value=MAX_NUMBER, required=False)
    url = serializers.SerializerMethodField()
    title = serializers.CharField(source="plain_title", read_only=True)
    date = DatingField()
    when = serializers.CharField(source="date_when", read_only=True)
    acte_types = CodesField(vocabularies.ActeType)
    traditions = CodesField(vocabularies.Tradition)
    languages = CodesField(vocabularies.Language)
    is_published = serializers.BooleanField(required=False)
    version = serializers.IntegerField(read_only=True)
    updated_at = serializers.DateTimeField(read_only=True)

    def get_url(self, dossier: Dossier) -> str:
        return dossier_url(dossier.public_number)


class PressmarkSerializer(serializers.Serializer[Pressmark]):
    label = LineField(300, required=True, allow_blank=False)  # type: ignore[assignment]
    notice_url = LineField(1000)


class ContributorField(serializers.SlugRelatedField[Contributor]):
    """It also takes a slug that the contributor had before they were renamed."""

    def to_internal_value(self, data: Any) -> Contributor:
        return Contributor.with_slug(one_line(str(data))) or super().to_internal_value(data)


class CreditSerializer(serializers.Serializer[Credit]):
    contributor = ContributorField(slug_field="slug", queryset=Contributor.objects.all())
    role = serializers.ChoiceField(Credit.Role.values)


class DossierSerializer(SummarySerializer):
    """`title` is plain words; `title_tei` is the same with its italics."""

    title = LineField(5000, source="plain_title")
    title_tei = TeiField(source="title")
    subtitle = TeiField()
    other_title = TeiField()
    copy_date = DatingField()
    place_of_issue = CodeField(vocabularies.Place, kind="locality", required=False, allow_null=True)
    countries = CodesField(vocabularies.Place, kind="country")
    districts = CodesField(vocabularies.Place, kind="district")
    institution = CodeField(vocabularies.Institution, required=False, allow_null=True)
    collection = CodeField(vocabularies.Collection, required=False, allow_null=True)
    collection_number = LineField(50)
    collection_rank = serializers.IntegerField(
        min_value=0, max_value=MAX_NUMBER, required=False, allow_null=True
    )
    pressmarks = PressmarkSerializer(many=True, required=False)
    credits = CreditSerializer(many=True, required=False)
    has_practice = serializers.BooleanField(required=False)
    difficulty = serializers.ChoiceField(
        Dossier.Difficulty.choices, allow_blank=True, required=False
    )
    published_on = serializers.CharField(read_only=True)

    def get_fields(self) -> dict[str, Any]:
        fields = super().get_fields()
        for name in (
            *HEADER_FIELDS,
            "facsimile_pressmark",
            "credit_note",
            "source_description",
            "editorial_principles",
            "hands",
        ):
            length = Dossier._meta.get_field(name).max_length  # type: ignore[union-attr]
            fields[name] = LineField(length) if length else TeiField(Shape.PARAGRAPHS)
        return fields

    def update(self, instance: Dossier, validated_data: dict[str, Any]) -> Dossier:
        """Call it inside `changing(instance)`."""
        values = dict(validated_data)
        self._check_rights(instance, values)
        words = values.pop("plain_title", instance.plain_title)
        if words != instance.plain_title:
            if values.get("title", instance.title) == instance.title:
                values["title"] = text_to_tei(words)
            elif plain_line(values["title"]) != words:
                message = _("“title” and “title_tei” differ: send only one of them.")
                raise serializers.ValidationError({"title": [message]})
        several = {
            name: values.pop(name)
            for name in (*TERM_FIELDS, "pressmarks", "credits")
            if name in values
        }
        number = values.pop("number", instance.number)
        is_published = values.pop("is_published", instance.is_published)
        publishing.renumber(instance, number)
        for name, value in values.items():
            setattr(instance, name, value)
        instance.clean_fields(
            exclude=[field.name for field in instance._meta.fields if field.name not in values]
        )
        instance.save()
        _set_rows(instance, several)
        if not is_published:
            publishing.unpublish(instance)
        elif missing := publishing.publish(instance):
            cause = _("To complete: %(fields)s.") % {"fields": ", ".join(missing)}
            raise serializers.ValidationError({"is_published": [cause]})
        return instance

    def _check_rights(self, dossier: Dossier, values: dict[str, Any]) -> None:
        given = {"number", "is_published"} & set(values)
        is_changed = any(values[name] != getattr(dossier, name) for name in given)
        if is_changed and not edits_everything(self.context["user"]):
            message = _("Only an editor sets a dossier's number, or publishes it.")
            raise exceptions.PermissionDenied(message)


def _set_rows(dossier: Dossier, several: dict[str, Any]) -> None:
    for name, given in several.items():
        manager = getattr(dossier, name)
        if name in TERM_FIELDS:
            manager.set(given)
            continue
        manager.all().delete()
        for values in dict.fromkeys(tuple(each.items()) for each in given):
            row = manager.model(dossier=dossier, **dict(values))
            row.full_clean()
            row.save()
