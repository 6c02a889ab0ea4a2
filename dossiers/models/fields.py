"""A field for TEI, and descriptors for values that are stored in several columns."""

from collections.abc import Callable
from typing import Any, Generic, TypeVar

from django.core.exceptions import ValidationError
from django.db import models
from django.db.models import F, Q

from dossiers import markup
from dossiers.dates import Dating, Day, Period
from dossiers.i18n import explain
from dossiers.markup import Editor, Shape
from dossiers.markup.passages import Passage, State
from dossiers.messages import InputError

Value = TypeVar("Value")


class TeiField(models.TextField[str, str]):
    """A TEI fragment in its stored form. `shape` and `editor` say how it is edited."""

    def __init__(
        self,
        *args: Any,
        shape: Shape = Shape.TEXT,
        editor: Editor = Editor.COMMENTARY,
        **kwargs: Any,
    ) -> None:
        self.shape, self.editor = shape, editor
        super().__init__(*args, **kwargs)

    def clean(self, value: Any, model_instance: models.Model | None) -> Any:
        try:
            return super().clean(markup.clean_tei(value, self.shape).tei, model_instance)
        except InputError as error:
            raise ValidationError(explain(error)) from error


class Columns(property, Generic[Value]):
    """One value held by several columns. As a `property`, a model's constructor accepts it."""

    def __init__(
        self,
        names: list[str],
        join: Callable[..., Value],
        split: Callable[[Value], tuple[object, ...]],
    ) -> None:
        super().__init__()
        self._names, self._join, self._split = names, join, split

    def __get__(self, instance: Any, owner: type | None = None) -> Value:  # type: ignore[override]
        if instance is None:
            return self  # type: ignore[return-value]
        return self._join(*(getattr(instance, name) for name in self._names))

    def __set__(self, instance: Any, value: Value) -> None:
        for name, part in zip(self._names, self._split(value), strict=True):
            setattr(instance, name, part)


def dating_in(prefix: str) -> Columns[Dating]:
    """The `Dating` held by `<prefix>_label`, `_earliest`, `_latest` and `_when`."""

    def join(label: str, earliest: int, latest: int, when: str) -> Dating:
        return Dating(
            label, Period(Day.from_key(earliest), Day.from_key(latest), when) if when else None
        )

    def split(dating: Dating) -> tuple[object, ...]:
        if period := dating.period:
            return dating.label, period.earliest.key, period.latest.key, period.when
        return dating.label, None, None, ""

    return Columns(
        [f"{prefix}_{name}" for name in ("label", "earliest", "latest", "when")], join, split
    )


def dating_is_sound(prefix: str) -> Q:
    earliest, latest, when = (f"{prefix}_{name}" for name in ("earliest", "latest", "when"))
    unknown = Q(**{f"{earliest}__isnull": True, f"{latest}__isnull": True, when: ""})
    known = Q(**{f"{earliest}__isnull": False, f"{latest}__isnull": False}) & ~Q(**{when: ""})
    return unknown | (known & Q(**{f"{earliest}__lte": F(latest)}))


def passage_in(prefix: str) -> Columns[Passage | None]:
    """The `Passage`, if any, held by `<prefix>_start`, `_end`, `_text` and `_state`."""

    def join(start: int, end: int, text: str, state: str) -> Passage | None:
        return Passage(start, end, text, State(state)) if state else None

    def split(passage: Passage | None) -> tuple[object, ...]:
        return (
            (passage.start, passage.end, passage.text, passage.state.value)
            if passage
            else (0, 0, "", "")
        )

    return Columns(passage_columns(prefix), join, split)


def passage_columns(prefix: str) -> list[str]:
    return [f"{prefix}_{name}" for name in ("start", "end", "text", "state")]


def passage_is_sound(prefix: str, *, optional: bool) -> Q:
    start, end, text, state = passage_columns(prefix)
    placed = Q(**{f"{state}__in": ["anchored", "check"], f"{start}__lt": F(end)})
    sound = (placed | Q(**{state: "lost"})) & ~Q(**{text: ""})
    return sound | Q(**{state: "", text: ""}) if optional else sound


def next_value(rows: models.QuerySet[Any], column: str) -> int:
    return 1 + int(rows.aggregate(last=models.Max(column))["last"] or 0)
