"""Precision and recall of the suggested speech parts, on acts that other editors have marked.

A third of the acts is set aside: they are only counted, never shown, and only with `--set-aside`.
Suggestions are learnt from the site that the settings name, from nothing, and from the site with
the acts that are not set aside. `benchmarks.suggestions` says when one is right.
"""

import argparse
import json
import os
import zlib
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

import django

from benchmarks.suggestions import Score, acts_of_the_site
from dossiers.formulas.tagging import Act, Formula, Tagger
from dossiers.markup.passages import Passage

Labelled = tuple[str, Act]  # with the name of its corpus


def is_set_aside(act: Act) -> bool:
    return zlib.crc32(act.plain.encode()) % 3 == 0


def read_acts(path: Path) -> list[Labelled]:
    acts = []
    for row in map(json.loads, path.read_text(encoding="utf-8").splitlines()):
        text = row["text"]
        places = [(part["type"], part["start"], part["end"]) for part in row["parts"]]
        parts = [Formula(code, Passage(start, end, text[start:end])) for code, start, end in places]
        acts.append((row["corpus"], Act(text, parts)))
    return acts


def measure(tagger: Tagger, tried: Sequence[Labelled], acts: Sequence[Labelled]) -> None:
    """A corpus marks only some types, so a suggestion of another cannot be judged."""
    types: dict[str, set[str]] = defaultdict(set)
    for corpus, act in acts:
        types[corpus].update(formula.type for formula in act.formulas)
    judged, every = Score(), Score()
    for corpus, act in tried:
        found = tagger.suggest(act.plain)
        judged.add(act, [each for each in found if each.type in types[corpus]])
        every.add(act, found)
    print(judged.table())
    print(f"Types that the act's corpus marks. {judged}\nOther types counted as wrong. {every}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", type=Path, help="JSON lines: {corpus, text, parts}")
    parser.add_argument("--set-aside", action="store_true")
    options = parser.parse_args()
    acts = read_acts(options.file)
    tried = [(corpus, act) for corpus, act in acts if is_set_aside(act) == options.set_aside]
    site = list(acts_of_the_site().values())
    learnt = {"This site": site, "An empty site": []}
    if options.set_aside:
        learnt["This site and the other acts"] = site + [
            act for _corpus, act in acts if not is_set_aside(act)
        ]
    for name, marked in learnt.items():
        print(f"\n## {name}: {len(marked)} marked acts, {len(tried)} tried\n")
        measure(Tagger(marked), tried, acts)


if __name__ == "__main__":
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "adele.settings")
    django.setup()
    main()
