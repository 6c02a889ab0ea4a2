"""Precision and recall of the suggested speech parts, on the site that the settings name.

Each dossier is left out in turn. A suggestion is right if a part of its type covers the same words:
what the two share must be at least half of what they cover together.
"""

import os
from collections import Counter

import django


def main() -> None:
    from dossiers.formulas.album import marked_acts
    from dossiers.formulas.tagging import Tagger
    from dossiers.markup.passages import Passage
    from dossiers.models import Dossier
    from dossiers.models.dossier import SPECIMEN_NUMBERS

    def agree(one: Passage, other: Passage) -> bool:
        shared = min(one.end, other.end) - max(one.start, other.start)
        return 2 * shared >= max(one.end, other.end) - min(one.start, other.start)

    acts = marked_acts(Dossier.objects.exclude(number__in=SPECIMEN_NUMBERS))
    marked, suggested, right = Counter[str](), Counter[str](), Counter[str]()
    for number, act in acts.items():
        marked.update(formula.type for formula in act.formulas)
        for each in Tagger(acts[other] for other in acts if other != number).suggest(act.plain):
            suggested[each.type] += 1
            right[each.type] += any(
                formula.type == each.type and agree(formula.passage, each.passage)
                for formula in act.formulas
            )
    print(f"{len(acts)} dossiers\n| Type | Marked | Suggested | Right |\n|---|---|---|---|")
    for code, count in marked.most_common():
        print(f"| {code} | {count} | {suggested[code]} | {right[code]} |")
    print(
        f"Precision: {right.total()}/{suggested.total()}. Recall: {right.total()}/{marked.total()}."
    )


if __name__ == "__main__":
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "adele.settings")
    django.setup()
    main()
