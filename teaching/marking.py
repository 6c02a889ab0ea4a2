"""Marks the transcription, the speech parts and the date. The rest is the teacher's to mark."""

import json
import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from itertools import chain, pairwise

from django.db import transaction
from rapidfuzz.distance import Levenshtein

from dossiers.markup import plain_text
from dossiers.markup.anchoring import anchor
from dossiers.markup.passages import Passage
from dossiers.practice.dating import grade_date
from dossiers.practice.grading import EXTRA, MISSING, RIGHT, MarkedWord, grade
from dossiers.practice.lines import compared
from dossiers.records import dating_clauses
from teaching.line_ends import other_breaks, run_of
from teaching.material import Line, Material, Part
from teaching.models import Answer, Assignment, Exercise, Work
from vocabularies.spelling import fold

ACCEPTED = "accepted"  # a verdict: wrong by the model, but right by the teacher
_ENOUGH = 0.75  # of what the student's passage and the editor's cover together
_MOST_PARTS = 100
_ELLIPSIS = re.compile(r"…|\.{3}")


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
        letters = "".join(compared(each, strict=self._strict) for each in typed)
        return letters.strip() if self._strict else letters.replace(" ", "")

    def lines(self, texts: Mapping[str, str]) -> dict[str, list[MarkedWord]]:
        """By field. Words that are typed in the line before or after their own count there."""
        lines = self._material.lines
        typed = {each.field: texts.get(each.field, "") for each in lines}
        marked = {each.field: self._words(each, typed[each.field]) for each in lines}
        for pair in pairwise(lines):
            first, second = (marked[each.field] for each in pair)
            best = sum(map(is_right, first + second))
            for moved in other_breaks(first, second, *(typed[each.field] for each in pair)):
                again = list(map(self._words, pair, moved))
                if (count := sum(map(is_right, chain(*again)))) > best:
                    best = count
                    for line, text, words in zip(pair, moved, again, strict=True):
                        typed[line.field], marked[line.field] = text, words
        return marked

    def _words(self, line: Line, typed: str) -> list[MarkedWord]:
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
            lines = self.lines(texts)
            words = [word for each in lines.values() for word in each]
            scores[Exercise.TRANSCRIPTION.value] = [sum(map(is_right, words)), len(words)]
        if Exercise.PARTS in self._exercises:
            given = graded_parts(material, texts.get(Exercise.PARTS, ""))
            found = {id(each.model) for each in given if each.is_right}
            scores[Exercise.PARTS.value] = [len(found), len(material.parts)]
        if Exercise.DATE in self._exercises:
            date = texts.get(Exercise.DATE, "").strip()[:100]
            verdict = grade_date(material.date, date)
            if verdict.is_understood or not date:  # else the teacher marks it
                scores[Exercise.DATE.value] = [verdict.right, verdict.total]
        return scores, lines


def is_right(word: MarkedWord) -> bool:
    return word.verdict in (RIGHT, ACCEPTED)


def storable(given: object) -> str:
    """No database or page takes a NUL, or half of a pair of surrogates."""
    return str(given).replace("\0", "").encode(errors="replace").decode()


def parts_in(answer: str) -> list[GivenPart]:
    """The desk keeps them as JSON: a list of pairs, each a type and its words."""
    try:
        pairs = json.loads(answer or "[]")[:_MOST_PARTS]
        return [
            GivenPart(storable(code), storable(words)) for code, words in pairs if code or words
        ]
    except (ValueError, TypeError, KeyError, RecursionError):
        return [GivenPart("", answer)]


def graded_parts(material: Material, answer: str) -> list[GivenPart]:
    """Only the first that lies on each of the editor's parts counts, so guessing does not pay.

    One that the editor has not marked costs nothing: few editions mark every part.
    """
    text, left, graded = plain_text(material.transcription), list(material.parts), []
    for given in parts_in(answer):
        passage = anchor(text, [given.words])[0] if fold(given.words) else None
        shares = [_share(each, given.words, passage) for each in left]
        # An editor may give one passage two types.
        ranks = sorted(
            range(len(left)), key=lambda rank: (shares[rank], given.type in left[rank].types)
        )
        if ranks and shares[ranks[-1]] >= _ENOUGH:
            model = left.pop(ranks[-1])
            given = replace(given, model=model, is_right=given.type in model.types)
        elif passage and (date := _date_around(material, given, passage)):
            given = replace(given, model=date, is_right=True)
        graded.append(given)
    return graded


def _date_around(material: Material, given: GivenPart, passage: Passage) -> Part | None:
    """The editor's date of both time and place, if the student has rightly marked one of them."""
    is_a_place = dating_clauses.is_of_a_place(given.words)
    fitting = dating_clauses.PLACE if is_a_place else dating_clauses.DATE
    if given.type != fitting or not (is_a_place or len(given.words.split()) > 2):
        return None
    for part in material.parts:
        inside = min(part.end, passage.end) - max(part.start, passage.start)
        has_both = {dating_clauses.DATE, dating_clauses.PLACE} <= set(part.types)
        if has_both and inside >= _ENOUGH * (passage.end - passage.start):
            return part
    return None


def _share(part: Part, words: str, passage: Passage | None) -> float:
    """How nearly these words are the part's. `passage` is where they were found, if they were."""
    model, pieces = _unspaced(part.words), [_unspaced(e) for e in _ELLIPSIS.split(words)]
    head, tail = pieces[0], pieces[-1]
    has_its_ends = len(pieces) > 1 and head and tail and model.startswith(head)
    if pieces == [model] or (has_its_ends and model.endswith(tail)):
        return 1.0
    if passage is None:  # a misreading has already cost a word of the transcription
        return Levenshtein.normalized_similarity(model, "".join(pieces))
    common = min(part.end, passage.end) - max(part.start, passage.start)
    return common / (max(part.end, passage.end) - min(part.start, passage.start))


def _unspaced(words: str) -> str:
    return fold(words).replace(" ", "")


def mark(work: Work, marker: Marker | None = None) -> None:
    """Store the scores of a copy that is handed in, and each line's faults."""
    answers = list(work.answers.all())
    scores, lines = (marker or Marker(work.assignment)).marked({e.field: e.text for e in answers})
    tried = [each for each in answers if each.field in lines and each.text.strip()]
    for answer in tried:
        words = lines[answer.field]
        unreached = run_of(words[::-1], MISSING)  # the student stopped there, and misread nothing
        wrong = (
            word for word in words[: len(words) - unreached * (unreached > 1)] if not is_right(word)
        )
        answer.faults = [(word.rank, word.typed) for word in wrong if word.verdict != EXTRA]
    with transaction.atomic():
        if Work.objects.filter(pk=work.pk).exclude(handed_in_at=None).update(scores=scores):
            Answer.objects.bulk_update(tried, ["faults"])


def mark_all(assignment: Assignment) -> None:
    marker = Marker(assignment)
    for work in assignment.works.exclude(handed_in_at=None).prefetch_related("answers"):
        mark(work, marker)
