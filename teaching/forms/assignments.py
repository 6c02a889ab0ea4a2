"""Setting an assignment, and marking a copy."""

import re
from typing import Any

from django import forms
from django.template.defaultfilters import floatformat
from django.utils.translation import gettext_lazy as _

from teaching.forms.base import PlainForm
from teaching.material import Material
from teaching.models import Assignment, Exercise, Work
from teaching.models.work import FULL_MARK, OVERALL


def _moment() -> forms.DateTimeInput:
    return forms.DateTimeInput({"type": "datetime-local"}, "%Y-%m-%dT%H:%M")


class AssignmentForm(PlainForm, forms.ModelForm[Assignment]):
    """What can be changed at any time."""

    class Meta:
        model = Assignment
        fields = [
            "title",
            "instructions",
            "opens_at",
            "closes_at",
            "takes_late_work",
            "is_strict",
            "allows_hints",
            "gives_the_text",
            "model_shown",
        ]
        widgets = {
            "instructions": forms.Textarea({"rows": 3}),
            "opens_at": _moment(),
            "closes_at": _moment(),
            "model_shown": forms.RadioSelect,
        }
        help_texts = {
            "model_shown": _(
                "While you take late work, the close shows nothing: stop taking it, or return the"
                " copies."
            )
        }

    def clean(self) -> None:
        given = self.cleaned_data
        opening, close = given.get("opens_at"), given.get("closes_at")
        if any(each and not 2000 <= each.year < 3000 for each in (opening, close)):
            self.add_error(None, _("Give the year in four figures, such as 2030."))
        elif opening and close and close <= opening:
            self.add_error("closes_at", _("It must close after it opens."))
        elif (
            given.get("model_shown") == Assignment.Shown.CLOSED
            and given.get("closes_at", 1) is None
        ):
            self.add_error("closes_at", _("To show the model at the close, say when that is."))
        exercises = given.get("exercises") or self.instance.exercises or ()
        if given.get("gives_the_text") and Exercise.TRANSCRIPTION in exercises:
            self.add_error("gives_the_text", _("That would be the answer to the transcription."))


class NewAssignmentForm(AssignmentForm):
    """It also chooses the exercises and the lines, which then stay as they are."""

    exercises = forms.MultipleChoiceField(label=_("Exercises"), widget=forms.CheckboxSelectMultiple)
    lines = forms.CharField(label=_("Lines to transcribe"), required=False, max_length=200)
    field_order = ["title", "exercises", "lines"]

    def __init__(self, *args: Any, material: Material, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self._material = material
        needs = {
            Exercise.TRANSCRIPTION: material.lines,
            Exercise.PARTS: material.parts,
            Exercise.DATE: material.date,
        }
        offered = [each for each in Exercise if needs.get(each, True)]
        exercises: Any = self.fields["exercises"]
        exercises.choices, exercises.initial = (
            [(each.value, each.label) for each in offered],
            offered[:1],
        )
        if lacking := [str(each.label) for each in Exercise if each not in offered]:
            exercises.help_text = _("This dossier has no model for: %(names)s.") % {
                "names": ", ".join(lacking)
            }
        self.fields["lines"].help_text = _("Such as 1-5, 8. Leave it empty for all %(count)s.") % {
            "count": len(material.lines)
        }
        if len(material.lines) < 2:
            del self.fields["lines"]

    def clean_lines(self) -> set[int]:
        ranks, last = set[int](), len(self._material.lines)
        for piece in filter(str.strip, re.split("[,;]", self.cleaned_data["lines"])):
            found = re.fullmatch(r"\s*([0-9]{1,5})(?:\s*[-–à]\s*([0-9]{1,5}))?\s*", piece)
            if not (found and 1 <= int(found[1]) <= int(found[2] or found[1]) <= last):
                message = _("“%(lines)s” is not among the lines 1-%(last)s.")
                raise forms.ValidationError(message % {"lines": piece.strip(), "last": last})
            ranks.update(range(int(found[1]), int(found[2] or found[1]) + 1))
        return ranks

    def clean(self) -> None:
        super().clean()
        ranks, exercises = self.cleaned_data.get("lines"), self.cleaned_data.get("exercises", ())
        is_a_selection = ranks and len(ranks) < len(self._material.lines)
        if is_a_selection and {Exercise.TRANSCRIPTION, Exercise.PARTS} <= set(exercises):
            message = _(
                "Speech parts are marked on the whole act: set all its lines, or make them"
                " another assignment."
            )
            self.add_error("lines", message)

    def save(self, commit: bool = True) -> Assignment:
        ranks, assignment = self.cleaned_data.get("lines"), self.instance
        material = self._material.with_lines(ranks) if ranks else self._material
        assignment.exercises = [
            each.value for each in Exercise if each in self.cleaned_data["exercises"]
        ]
        assignment.stored_material = material.to_json()
        assignment.fields = [
            each for each in assignment.exercises if each != Exercise.TRANSCRIPTION
        ]
        if Exercise.TRANSCRIPTION in assignment.exercises:
            assignment.fields += [line.field for line in material.lines]
        return super().save(commit)


class _MarkField(forms.DecimalField):
    def to_python(self, value: Any) -> Any:
        return super().to_python(str(value or "").replace(",", "."))


class MarksForm(PlainForm, forms.Form):
    """An empty mark leaves the automatic one. Only changes are saved, to spare a colleague's."""

    comment = forms.CharField(
        label=_("Overall comment"),
        required=False,
        max_length=10_000,
        widget=forms.Textarea({"rows": 3}),
        show_hidden_initial=True,
    )
    remark_field = forms.RegexField(
        r"^[a-z]+(-[0-9]+)?\Z", max_length=20, required=False, widget=forms.HiddenInput
    )
    remark_start = forms.IntegerField(
        min_value=0, max_value=10**6, required=False, widget=forms.HiddenInput
    )
    remark_words = forms.CharField(required=False, strip=False, widget=forms.HiddenInput)
    remark_body = forms.CharField(
        required=False,
        max_length=5000,
        widget=forms.Textarea({"rows": 2, "aria-label": _("Comment")}),
    )

    def __init__(self, *args: Any, work: Work, **kwargs: Any) -> None:
        marks = {name: floatformat(mark, "-2") for name, mark in work.marks.items()}
        super().__init__(*args, initial={**marks, "comment": work.comment}, **kwargs)
        labels = {
            **{each.value: each.label for each in work.assignment.listed_exercises},
            OVERALL: _("Overall mark"),
        }
        for name, label in labels.items():
            automatic = work.mean_mark if name == OVERALL else work.automatic_mark(name)
            shown = "" if automatic is None else floatformat(automatic, "-2")
            self.fields[name] = _MarkField(
                label=label,
                min_value=0,
                max_value=FULL_MARK,
                decimal_places=2,
                required=False,
                show_hidden_initial=True,
                widget=forms.TextInput(
                    {"inputmode": "decimal", "placeholder": shown, "autocomplete": "off"}
                ),
            )
        self._marks = list(labels)

    def mark_fields(self) -> list[forms.BoundField]:
        return [self[name] for name in self._marks]

    def save_to(self, work: Work) -> None:
        given = self.cleaned_data
        for name in (each for each in self._marks if each in self.changed_data):
            work.marks.pop(name, None)
            work.marks |= {} if given[name] is None else {name: str(given[name])}
        if "comment" in self.changed_data:
            work.comment = given["comment"]
        work.save(update_fields=["marks", "comment"])
        if given["remark_body"] and given["remark_field"]:
            work.remarks.get_or_create(
                field=given["remark_field"],
                start=given["remark_start"] or 0,
                words=given["remark_words"].replace("\r\n", "\n"),
                body=given["remark_body"],
            )
