"""How well sentences are aligned: `python -m benchmarks.alignment FOLDER_OF_DOSSIERS`.

The editors' line-by-line alignments are the truth. The texts lose their line breaks first.
"""

import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from benchmarks.scratch import scratch_site


def dossiers_in(folder: Path) -> Iterator[tuple[str, str, list[tuple[int, int]]]]:
    """Both texts of each aligned dossier, on one line, with the ends of its pairs."""
    from dossiers.imports.run import Options, import_files
    from dossiers.imports.sources.files import find_files
    from dossiers.markup import plain_text
    from dossiers.models import Dossier
    from dossiers.storage.snapshots import snapshot

    import_files(find_files([folder]), Options())
    for record in map(snapshot, Dossier.objects.all()):
        if len(pairs := record.sure_pairs) >= 5:
            one, other = (
                plain_text(record.texts[kind]) for kind in ("transcription", "translation")
            )
            yield (
                one.replace("\n", " "),
                other.replace("\n", " "),
                [(a.end, b.end) for a, b in pairs],
            )


def score(one: str, other: str, truth: list[tuple[int, int]]) -> Counter[str]:
    """Count the cuts between pairs. The end of the texts is not one.

    The editors kept their two columns level, not equal in sense. So a cut is right if its two ends
    are less than a line apart. A sentence is found only if both its ends are met exactly.
    """
    from dossiers.markup.sentences import propose

    cuts = [(a.end, b.end) for a, b in propose(one, other)][:-1]
    ends = [(a, b) for a, b in truth[:-1] if one[a - 1] in ".!?" and other[b - 1] in ".!?"]

    def line_at(cut: tuple[int, int], side: int) -> float:
        places = [0, *(end[side] for end in truth)]
        return float(np.interp(cut[side], places, range(len(places))))

    def meets(cut: tuple[int, int], end: tuple[int, int]) -> bool:
        return max(abs(cut[0] - end[0]), abs(cut[1] - end[1])) <= 3  # a closing quotation mark

    return Counter(
        dossiers=1,
        proposed=len(cuts),
        right=sum(abs(line_at(cut, 0) - line_at(cut, 1)) < 1 for cut in cuts),
        sentences=len(ends),
        found=sum(any(meets(cut, end) for cut in cuts) for end in ends),
    )


def main(folder: Path) -> None:
    dossiers = list(dossiers_in(folder))
    for name, half in (("Tuned on", dossiers[::2]), ("Held out", dossiers[1::2])):
        total = sum((score(*each) for each in half), Counter[str]())
        precision, recall = total["right"] / total["proposed"], total["found"] / total["sentences"]
        print(f"{name}: precision {precision:.1%}, recall {recall:.1%}; {dict(total)}")


if __name__ == "__main__":
    with scratch_site():
        main(Path(sys.argv[1]))
