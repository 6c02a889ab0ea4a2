"""A copy laid out against the model answer, for its teacher, its student and the PDF."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

from django.utils.translation import gettext as _

from dossiers.i18n import spelt_date
from dossiers.markup import plain_line
from dossiers.practice.grading import RIGHT, MarkedWord
from teaching.marking import Marker, graded_parts, parts_in
from teaching.material import Material
from teaching.models import Answer, Exercise, Remark, Work
from vocabularies.models import SpeechPartType
from vocabularies.spelling import one_line


@dataclass(frozen=True)
class Row:
    """One answer. Without the model, it has only its `field`, `label` and `text`."""

    field: str
    label: str
    text: str
    words: Sequence[MarkedWord] = ()  # of a line
    model: str = ""  # of any other answer
    is_right: bool | None = None
    hints: int = 0
    remarks: Sequence[Remark] = ()
    essays: str = ""  # the edition's commentaries, as TEI

    @property
    def is_faultless(self) -> bool:
        return bool(self.words) and all(word.verdict == RIGHT for word in self.words)

    @property
    def is_attempted(self) -> bool:
        return any(word.typed for word in self.words)

    @property
    def pieces(self) -> Iterator[tuple[str, bool]]:
        """Its text, with whether a remark lies on each piece."""
        position = 0
        for remark in self.remarks:
            start, end = remark.start, remark.start + len(remark.words)
            if remark.words and start >= position and self.text[start:end] == remark.words:
                yield from ((self.text[position:start], False), (remark.words, True))
                position = end
        yield self.text[position:], False


@dataclass(frozen=True)
class Section:
    exercise: Exercise
    rows: list[Row]
    mark: Decimal | None = None


class Layout:
    """It serves for all the copies of one assignment."""

    def __init__(self, marker: Marker | None) -> None:
        """Without a marker, nothing of the model or of the teacher's is shown."""
        self._marker = marker
        self._types = {each.code: each.label for each in SpeechPartType.objects.all()}

    def sections(self, work: Work) -> list[Section]:
        answers = {each.field: each for each in work.answers.all()} if work.pk else {}
        remarks = list(work.remarks.all()) if work.pk and self._marker else []
        sections = []
        for exercise in work.assignment.listed_exercises:
            rows = [
                replace(row, remarks=[each for each in remarks if each.field == row.field])
                for row in self._rows(exercise, work.assignment.material, answers)
            ]
            sections.append(
                Section(exercise, rows, work.mark_for(exercise) if self._marker else None)
            )
        return sections

    def _rows(
        self, exercise: Exercise, material: Material, answers: dict[str, Answer]
    ) -> Iterator[Row]:
        marker, text = self._marker, answers.get(exercise, Answer()).text
        if exercise == Exercise.TRANSCRIPTION:
            marked = marker.lines({e.field: e.text for e in answers.values()}) if marker else {}
            for line in material.lines:
                answer, words = answers.get(line.field, Answer()), marked.get(line.field, ())
                label = str(line.rank) if line.outline else ""
                yield Row(line.field, label, answer.text, words, hints=answer.hints)
        elif exercise == Exercise.PARTS:
            yield from self._parts(material, text)
        elif exercise == Exercise.COMMENTARY:
            essays = "".join(f"<div>{each}</div>" for each in material.commentaries if marker)
            yield Row(exercise.value, "", text, essays=essays)
        else:
            models = {
                Exercise.TRANSLATION: plain_line(material.translation),
                Exercise.DATE: spelt_date(material.date) if material.date else "",
            }
            yield Row(exercise.value, "", text, model=models[exercise].strip() if marker else "")

    def _parts(self, material: Material, answer: str) -> Iterator[Row]:
        given = graded_parts(material, answer) if self._marker else parts_in(answer)
        for rank, part in enumerate(given):
            label, field_name = self._types.get(part.type, "?"), f"parts-{rank}"
            if part.model:
                model = "" if part.is_right else self._types.get(part.model.types[0], "?")
                yield Row(field_name, label, part.words, model=model, is_right=part.is_right)
            else:
                model = _("The edition marks no part with these bounds.") if self._marker else ""
                yield Row(field_name, label, part.words, model=model)
        found = [part.model for part in given]
        for rank, missed in enumerate(material.parts if self._marker else ()):
            if missed not in found:
                label = self._types.get(missed.types[0], "?")
                yield Row(f"missed-{rank}", label, "", model=one_line(missed.words), is_right=False)


def as_text(work: Work, sections: list[Section]) -> str:
    """The student's own words, with the teacher's if they are shown."""
    lines = [work.assignment.title, work.student.name]
    for section in sections:
        lines += ["", f"== {section.exercise.label} =="]
        for row in (each for each in section.rows if each.text or each.remarks):
            lines.append(f"{row.label}\t{row.text}" if row.label else row.text)
            lines += (
                f"\t> {f'{each.words} : ' if each.words else ''}{each.body}" for each in row.remarks
            )
    if work.shows_the_model:
        lines += ["", work.comment, "" if work.mark is None else f"{work.mark}/20"]
    return "\n".join(lines).strip() + "\n"
