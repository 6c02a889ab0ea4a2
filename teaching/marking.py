"""Marks the transcription, the speech parts and the date. The rest is the teacher's to mark."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, replace

from django.db import transaction

from dossiers.markup import plain_text
from dossiers.markup.anchoring import anchor
from dossiers.practice.dating import grade_date
from dossiers.practice.grading import EXTRA, RIGHT, MarkedWord, grade
from dossiers.practice.lines import compared
from teaching.material import Line, Material, Part
from teaching.models import Answer, Assignment, Exercise, Work
from vocabularies.spelling import fold

ACCEPTED = "accepted"  # a verdict: wrong by the model, but right by the teacher
_ENOUGH = 0.75  # of what the student's passage and the editor's cover together
_MOST_PARTS = 100


@dataclass(frozen=True)
class GivenPart:
    type: str
    words: str
    model: Part | None = None  # the editor's part that it lies on
    is_right: bool = False


class Marker:
    def __init__(self, assignment: Assignment) -> None:
        self._material, self._strict = assignment.material, assignment.is_strict
        self._exercises = assignment.exercises
        self._accepted = {
            (each.field, each.word, self.spelling(each.typed))
            for each in assignment.accepted_readings.all()
        }

    def spelling(self, typed: str) -> str:
        """What the readings that count as one have in common."""
        return "".join(compared(each, strict=self._strict) for each in typed).strip()

    def words(self, line: Line, typed: str) -> list[MarkedWord]:
        """A line that was not attempted gains nothing from a word that may be left out."""
        return [
            replace(word, verdict=ACCEPTED)
            if typed.strip()
            and word.verdict != RIGHT
            and (line.field, word.rank, self.spelling(word.typed)) in self._accepted
            else word
            for word in grade(line.tei, typed, strict=self._strict)
        ]

    def marked(
        self, texts: Mapping[str, str]
    ) -> tuple[dict[str, list[int]], dict[str, list[MarkedWord]]]:
        """The scores of these answers, and the words of each line."""
        material, scores, lines = self._material, {}, {}
        if Exercise.TRANSCRIPTION in self._exercises:
            lines = {
                each.field: self.words(each, texts.get(each.field, "")) for each in material.lines
            }
            words = [word for each in lines.values() for word in each]
            scores[Exercise.TRANSCRIPTION.value] = [sum(map(is_right, words)), len(words)]
        if Exercise.PARTS in self._exercises:
            given = graded_parts(material, texts.get(Exercise.PARTS, ""))
            scores[Exercise.PARTS.value] = [
                sum(each.is_right for each in given),
                len(material.parts),
            ]
        if Exercise.DATE in self._exercises:
            verdict = grade_date(material.date, texts.get(Exercise.DATE, "")[:100])
            scores[Exercise.DATE.value] = [verdict.right, verdict.total]
        return scores, lines


def is_right(word: MarkedWord) -> bool:
    return word.verdict in (RIGHT, ACCEPTED)


def parts_in(answer: str) -> list[GivenPart]:
    """The desk keeps them as JSON: a list of pairs, each a type and its words."""
    try:
        pairs = json.loads(answer or "[]")[:_MOST_PARTS]
        return [GivenPart(str(code), str(words)) for code, words in pairs if code or words]
    except (ValueError, TypeError, KeyError, RecursionError):
        return [GivenPart("", answer)]


def graded_parts(material: Material, answer: str) -> list[GivenPart]:
    """Only the first that lies on each of the editor's parts counts, so guessing does not pay.

    One that the editor has not marked costs nothing: few editions mark every part.
    """
    text, left, graded = plain_text(material.transcription), list(material.parts), []
    for given in parts_in(answer):
        passage = anchor(text, [given.words])[0] if fold(given.words) else None
        shares = [
            1.0
            if fold(each.words) == fold(given.words)
            else _share(each, passage.start, passage.end)
            if passage
            else 0
            for each in left
        ]
        # An editor may give one passage two types.
        ranks = sorted(
            range(len(left)), key=lambda rank: (shares[rank], given.type in left[rank].types)
        )
        if ranks and shares[ranks[-1]] >= _ENOUGH:
            model = left.pop(ranks[-1])
            given = replace(given, model=model, is_right=given.type in model.types)
        graded.append(given)
    return graded


def _share(part: Part, start: int, end: int) -> float:
    return (min(part.end, end) - max(part.start, start)) / (
        max(part.end, end) - min(part.start, start)
    )


def mark(work: Work, marker: Marker | None = None) -> None:
    """Store the scores of a copy that is handed in, and each line's faults."""
    answers = list(work.answers.all())
    scores, lines = (marker or Marker(work.assignment)).marked({e.field: e.text for e in answers})
    tried = [each for each in answers if each.field in lines and each.text.strip()]
    for answer in tried:
        wrong = (word for word in lines[answer.field] if not is_right(word))
        answer.faults = [(word.rank, word.typed) for word in wrong if word.verdict != EXTRA]
    with transaction.atomic():
        if Work.objects.filter(pk=work.pk).exclude(handed_in_at=None).update(scores=scores):
            Answer.objects.bulk_update(tried, ["faults"])


def mark_all(assignment: Assignment) -> None:
    marker = Marker(assignment)
    for work in assignment.works.exclude(handed_in_at=None).prefetch_related("answers"):
        mark(work, marker)
