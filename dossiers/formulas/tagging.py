"""Proposes the speech parts of a transcription, each with the marked part that it is most like."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from rapidfuzz import fuzz, process

from dossiers.formulas.acts import Act, Formula
from dossiers.formulas.habits import Habits
from dossiers.formulas.outline import outline
from dossiers.formulas.wording import Wording
from dossiers.markup.passages import Passage
from vocabularies.spelling import medieval_fold

__all__ = ["Act", "Formula", "Suggestion", "Tagger", "likeness"]

_OPENING = 32  # letters, by which a long formula is known
_COMPARED = 300  # letters
_LEAST_LIKENESS = 62


@dataclass(frozen=True)
class Suggestion:
    type: str
    passage: Passage
    model: Formula  # the marked one that it is most like; if none is, itself with the number 0


class Tagger:
    def __init__(self, acts: Iterable[Act]) -> None:
        acts = list(acts)
        self._habits = Habits(acts)
        self._models: dict[str, dict[Formula, str]] = defaultdict(dict)
        for act in acts:
            for formula in act.formulas:
                self._models[formula.type][formula] = _folded(formula.passage)

    def suggest(self, plain: str) -> list[Suggestion]:
        wording = Wording(plain)
        return [
            self._suggestion(part.type, wording.passage(part.words))
            for part in outline(wording, self._habits)
            if not self._habits.leave_out(part.type)
        ]

    def _suggestion(self, code: str, passage: Passage) -> Suggestion:
        found = process.extractOne(
            _folded(passage), self._models[code], scorer=likeness, score_cutoff=_LEAST_LIKENESS
        )
        return Suggestion(code, passage, found[2] if found else Formula(code, passage))


def _folded(passage: Passage) -> str:
    return medieval_fold(passage.text[:_COMPARED])


def likeness(one: str, other: str, **_options: object) -> float:
    """How alike two folded wordings are, from 0 to 100: as wholes, or by their first words."""
    return max(fuzz.ratio(one, other), fuzz.ratio(one[:_OPENING], other[:_OPENING]) - 5)
