"""Serializer fields for fragments of TEI, passages and terms."""

from typing import Any

from django.utils.translation import gettext_lazy as _
from rest_framework import serializers

from dossiers import markup
from dossiers.editing.texts import read_text
from dossiers.i18n import explain, translate
from dossiers.markup import Shape
from dossiers.markup.passages import Passage, State
from dossiers.messages import InputError
from vocabularies.models import Entry
from vocabularies.spelling import characters, one_line


class TeiField(serializers.CharField):
    """Gives the stored form. What had no place in it is added to the context's `notices`."""

    convert = staticmethod(markup.clean_tei)

    def __init__(self, shape: Shape = Shape.LINE, **options: Any) -> None:
        super().__init__(**{"allow_blank": True, "required": False, **options})
        self.shape = shape

    def to_internal_value(self, data: Any) -> str:
        try:
            converted = self.convert(super().to_internal_value(data), self.shape)
        except InputError as error:
            raise serializers.ValidationError(explain(error)) from error
        self.context["notices"].extend(map(translate, converted.notices))
        return converted.tei


class HtmlField(TeiField):
    """The same fragment, as the HTML of an editor."""

    convert = staticmethod(markup.html_to_tei)  # type: ignore[assignment]

    def to_representation(self, value: str) -> str:
        return markup.tei_to_html(value)


class LineField(serializers.CharField):
    def __init__(self, max_length: int | None, **options: Any) -> None:
        super().__init__(
            **{"max_length": max_length, "allow_blank": True, "required": False, **options}
        )

    def to_internal_value(self, data: Any) -> str:
        return one_line(super().to_internal_value(data))


class CodeField(serializers.CharField):
    """An entry of a vocabulary, by its code."""

    def __init__(self, model: type[Entry], kind: str | None = None, **options: Any) -> None:
        super().__init__(**options)
        self.model, self.kind, self.validators = model, kind, []

    def to_internal_value(self, data: Any) -> Any:
        code = characters(super().to_internal_value(data))
        if (entry := self.model.with_code(code)) and getattr(entry, "kind", None) == self.kind:
            return entry
        values = {"code": code[:80], "vocabulary": self.model._meta.verbose_name_plural}
        raise serializers.ValidationError(
            _("“%(code)s” is not a code of the %(vocabulary)s.") % values
        )

    def to_representation(self, value: Any) -> str:
        return str(value.code)


class CodesField(serializers.ListField):
    def __init__(self, model: type[Entry], kind: str | None = None) -> None:
        super().__init__(child=CodeField(model, kind), required=False, max_length=100)

    def to_representation(self, data: Any) -> list[Any]:
        return super().to_representation(data.all())


class PassageField(serializers.Serializer[Passage]):
    """To write one, `start` and `end` are enough. A `text` must be what they hold."""

    start = serializers.IntegerField(min_value=0)
    end = serializers.IntegerField(min_value=0)
    text = serializers.CharField(required=False, trim_whitespace=False)
    state = serializers.ChoiceField([state.value for state in State], required=False)

    def __init__(self, *args: Any, kind: str = "transcription", **options: Any) -> None:
        super().__init__(*args, **options)
        self.kind = kind

    def validate(self, attrs: dict[str, Any]) -> Passage:
        state, text = State(attrs.get("state", State.ANCHORED)), attrs.get("text")
        if state is State.LOST:
            if words := "\n".join(map(characters, (text or "").split("\n"))).strip():
                return Passage.lost(words)
            raise serializers.ValidationError(_("A lost passage keeps its words: give its text."))
        plain = markup.plain_text(read_text(self.context["dossier"], self.kind))
        start, end = (attrs["start"], attrs["end"]) if {"start", "end"} <= attrs.keys() else (0, 0)
        passage = Passage.within(plain, start, end, state)
        if passage is None or end > len(plain):
            message = _("Give a start and an end that hold some words, between 0 and %(length)s.")
            raise serializers.ValidationError(message % {"length": len(plain)})
        if text is not None and text.strip() != passage.text:
            message = _(
                "The text there is “%(words)s”. Offsets count the code points of the plain text."
            )
            raise serializers.ValidationError(message % {"words": passage.text[:200]})
        return passage
