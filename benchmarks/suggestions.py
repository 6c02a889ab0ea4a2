"""Precision and recall of the suggested speech parts, on the site that the settings name.

Each dossier is left out in turn. A suggestion is right if a part of its type covers the same words:
what the two share must be at least half of what they cover together.
"""

import os
from collections import Counter
from collections.abc import Iterable

import django

from dossiers.formulas.tagging import Act, Suggestion, Tagger
from dossiers.markup.passages import Passage


def agree(one: Passage, other: Passage) -> bool:
    shared = min(one.end, other.end) - max(one.start, other.start)
    return 2 * shared >= max(one.end, other.end) - min(one.start, other.start)


class Score:
    """How many parts of each type are marked, suggested, and rightly suggested."""

    def __init__(self) -> None:
        self.marked, self.suggested, self.right = Counter[str](), Counter[str](), Counter[str]()

    def add(self, act: Act, suggestions: Iterable[Suggestion]) -> None:
        self.marked.update(formula.type for formula in act.formulas)
        for each in suggestions:
            self.suggested[each.type] += 1
            self.right[each.type] += any(
                formula.type == each.type and agree(formula.passage, each.passage)
                for formula in act.formulas
            )

    def table(self) -> str:
        rows = [
            f"| {code} | {self.marked[code]} | {self.suggested[code]} | {self.right[code]} |"
            for code, _count in (self.marked | self.suggested).most_common()
        ]
        return "\n".join(["| Type | Marked | Suggested | Right |", "|---|---|---|---|", *rows])

    def __str__(self) -> str:
        right = self.right.total()
        wholes = {"Precision": self.suggested.total(), "Recall": self.marked.total()}
        return " ".join(
            f"{name}: {right / max(whole, 1):.1%} ({right}/{whole})."
            for name, whole in wholes.items()
        )


def acts_of_the_site() -> dict[int, Act]:
    from dossiers.formulas.album import marked_acts
    from dossiers.models import Dossier
    from dossiers.models.dossier import SPECIMEN_NUMBERS

    return marked_acts(Dossier.objects.exclude(number__in=SPECIMEN_NUMBERS))


def main() -> None:
    acts, score = acts_of_the_site(), Score()
    for number, act in acts.items():
        tagger = Tagger(acts[other] for other in acts if other != number)
        score.add(act, tagger.suggest(act.plain))
    print(f"{len(acts)} dossiers\n{score.table()}\n{score}")


if __name__ == "__main__":
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "adele.settings")
    django.setup()
    main()
