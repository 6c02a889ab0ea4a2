"""Proposes the speech parts of a transcription.

A hidden Markov model learns, from marked acts, which words each type of part uses, which open and
close it, and which type follows which. A stretch that it labels is proposed only if it reads like a
formula of that type that an editor has marked.
"""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from rapidfuzz import fuzz, process

from dossiers.markup.passages import Passage
from vocabularies.spelling import medieval_fold

_OUTSIDE = ""
_WORD = re.compile(r"[^\W_]+(?:[\u0300-\u036f]+[^\W_]*)*")
_STEM = 6
_OPENING = 32  # letters, by which a long formula is known
_LEAST_LIKENESS = 48


@dataclass(frozen=True)
class Formula:
    type: str
    passage: Passage
    number: int = 0  # of its dossier


@dataclass(frozen=True)
class Act:
    plain: str
    formulas: Sequence[Formula]


@dataclass(frozen=True)
class Suggestion:
    type: str
    passage: Passage
    model: Formula  # the one that it is most like


@dataclass(frozen=True)
class _Word:
    start: int
    end: int
    stem: str
    sign: str  # what stands before it: a stop, a comma, a line end or nothing


def _words(plain: str) -> list[_Word]:
    words, end = [], 0
    for found in _WORD.finditer(plain):
        gap = plain[end : found.start()]
        sign = next((sign for sign in ("\n\n", ".", ";", ",", "\n") if sign in gap), "")
        sign += "A" * found[0][0].isupper()
        words.append(_Word(*found.span(), medieval_fold(found[0])[:_STEM], sign))
        end = found.end()
    return words


class _Odds:
    """How much likelier a value is for one type than in general, as a logarithm."""

    def __init__(self, weight: float) -> None:
        self._weight = weight  # of the general case, against what was counted for the type
        self._counts: dict[str, Counter[str]] = defaultdict(Counter)
        self._totals: Counter[str] = Counter()

    def add(self, kind: str, value: str) -> None:
        self._counts[kind][value] += 1
        self._totals[kind] += 1

    def of(self, kind: str, value: str, general: float) -> float:
        seen = self._counts[kind][value] / general
        return math.log((seen + self._weight) / (self._totals[kind] + self._weight))


class Tagger:
    def __init__(self, acts: Iterable[Act]) -> None:
        self._stems: Counter[str] = Counter()
        self._signs: Counter[tuple[str, bool]] = Counter()
        self._inside, self._first, self._last = _Odds(300), _Odds(6), _Odds(30)
        self._following = _Odds(3)
        self._models: dict[str, dict[Formula, str]] = defaultdict(dict)
        for act in acts:
            self._learn(act)

    def _learn(self, act: Act) -> None:
        words = _words(act.plain)
        owners: list[Formula | None] = [None] * len(words)
        for formula in sorted(act.formulas, key=lambda each: -len(each.passage.text)):
            self._models[formula.type][formula] = medieval_fold(formula.passage.text)
            for rank, word in enumerate(words):
                if formula.passage.start < word.end and word.start < formula.passage.end:
                    owners[rank] = formula  # the innermost wins
        kinds = [owner.type if owner else _OUTSIDE for owner in owners]
        for rank, (word, kind) in enumerate(zip(words, kinds, strict=True)):
            opens = rank == 0 or owners[rank] is not owners[rank - 1]
            self._stems[word.stem] += 1
            self._signs[word.sign, opens] += 1
            (self._first if opens else self._inside).add(kind, word.stem)
            if opens:
                self._following.add(kinds[rank - 1] if rank else "^", kind)
            if opens and rank:
                self._last.add(kinds[rank - 1], words[rank - 1].stem)

    def suggest(self, plain: str) -> list[Suggestion]:
        words = _words(plain)
        if not (words and self._models):
            return []
        suggestions = []
        for (kind, first), (_next, end) in pairwise([*self._best_path(words), ("", len(words))]):
            stop = words[end - 1].end
            stop += plain[stop : stop + 1] in (".", ",", ";")
            passage = Passage.within(plain, words[first].start, stop)
            if kind != _OUTSIDE and passage and (model := self._model_for(kind, passage.text)):
                suggestions.append(Suggestion(kind, passage, model))
        return suggestions

    def _model_for(self, kind: str, text: str) -> Formula | None:
        found = process.extractOne(
            medieval_fold(text), self._models[kind], scorer=likeness, score_cutoff=_LEAST_LIKENESS
        )
        return found[2] if found else None

    def _best_path(self, words: list[_Word]) -> list[tuple[str, int]]:
        """Viterbi's algorithm. Gives each stretch's type and the rank of its first word."""
        kinds = [_OUTSIDE, *self._models]
        total = self._stems.total()
        follows = {
            before: {
                kind: self._following.of(before, kind, 1 / len(kinds)) - math.log(len(kinds))
                for kind in kinds
            }
            for before in ("^", *kinds)
        }
        paths: dict[str, tuple[float, tuple[tuple[str, int], ...]]] = {"^": (0, ())}
        last, last_share = "", 1.0
        for rank, word in enumerate(words):
            share = (self._stems[word.stem] + 1) / total
            opened, went_on = (self._signs[word.sign, opens] + 0.5 for opens in (True, False))
            opening, going_on = (math.log(each / (opened + went_on)) for each in (opened, went_on))
            ended = [
                (score + self._last.of(kind, last, last_share), kind)
                for kind, (score, _path) in paths.items()
            ]
            ended = sorted(ended, reverse=True)[:5]
            following = {}
            for kind in kinds:
                score, before = max(
                    (score + follows[before][kind], before) for score, before in ended
                )
                score += opening + self._first.of(kind, word.stem, share)
                stay = (
                    paths[kind][0] + going_on + self._inside.of(kind, word.stem, share)
                    if rank
                    else -math.inf
                )
                following[kind] = (
                    (stay, paths[kind][1])
                    if stay >= score
                    else (score, (*paths[before][1], (kind, rank)))
                )
            paths, last, last_share = following, word.stem, share
        return list(max(paths.values())[1])


def likeness(one: str, other: str, **_options: object) -> float:
    """How alike two folded wordings are, from 0 to 100: as wholes, or by their first words."""
    return max(fuzz.ratio(one, other), fuzz.ratio(one[:_OPENING], other[:_OPENING]) - 5)
