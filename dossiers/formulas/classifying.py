"""Proposes a type for a speech part that is still to be classified."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from rapidfuzz import fuzz, process

from dossiers.formulas.acts import Formula
from dossiers.formulas.tagging import likeness
from vocabularies.spelling import fold, medieval_fold

_LEAST_LIKENESS = 62
# How diplomatists also name some types. This list is model-written.
_OTHER_NAMES = {
    "clause_penale": ["clause comminatoire", "sanctio"],
    "clause_injonctive": ["clause executoire"],
    "dispositif": ["corps de l acte", "coeur de l acte", "dispositions"],
    "liste_temoins": ["temoins"],
    "mention_hors_teneur": [
        "mention de",
        "mention d",
        "mention adventice",
        "enregistrement",
        "analyse",
    ],
    "preambule": ["arenga"],
    "recognition": ["recognition"],
    "signature": ["seing", "paraphe"],
    "souscription": ["monogramme"],
}


@dataclass(frozen=True)
class Proposal:
    type: str
    model: Formula | None = None  # the wording that it is like; None if its note names the type


class Classifier:
    def __init__(self, labels: Mapping[str, str], formulas: Iterable[Formula]) -> None:
        """`labels` gives the French label of each type that may be proposed, by its code."""
        self._names = [
            (name, code)
            for code, label in labels.items()
            for name in (fold(label), *_OTHER_NAMES.get(code, []))
        ]
        self._wordings = {formula: medieval_fold(formula.passage.text) for formula in formulas}

    def propose(self, wording: str, note: str) -> Proposal | None:
        if code := self._named_in(note):
            return Proposal(code)
        found = process.extractOne(
            medieval_fold(wording), self._wordings, scorer=likeness, score_cutoff=_LEAST_LIKENESS
        )
        return Proposal(found[2].type, found[2]) if found else None

    def _named_in(self, note: str) -> str | None:
        """The type that the note's first sentence names first, give or take a typo."""
        words = fold(re.split(r"[.;](?:\s|$)", note)[0]).split()
        for start in range(len(words)):
            score, _length, code = max(
                (
                    fuzz.ratio(name, " ".join(words[start : start + 1 + name.count(" ")])),
                    len(name),
                    code,
                )
                for name, code in self._names
            )
            if score >= 90:
                return code
        return None
