"""Comparing two versions of a dossier, and of one that has ten times the text and the marks."""

from collections.abc import Callable
from functools import partial
from random import Random

from benchmarks import texts
from benchmarks.scratch import scratch_site
from benchmarks.timing import median_ms
from dossiers.markup.passages import Passage
from dossiers.records import LINE, DossierRecord, PageRecord, ZoneRecord
from dossiers.records.carrying import with_texts
from dossiers.records.shapes import Outline

_LAYOUTS: dict[str, Callable[[list[str]], str]] = {
    "One `l` to a line": lambda lines: "".join(f"<l>{line}</l>" for line in lines),
    "One paragraph": lambda lines: f"<p>{'<lb/>'.join(lines)}</p>",
}


def _record(lines: list[str], text: str) -> DossierRecord:
    zones, start = [], 0
    for key, line in enumerate(lines, 1):
        passage = Passage(start, start + len(line), line)
        zones.append(ZoneRecord(key, LINE, Outline.of([0, key, 9, key + 1]), line, passage))
        start += len(line) + 1
    return DossierRecord(texts={"transcription": text}, pages=(PageRecord(1, zones=tuple(zones)),))


def main() -> None:
    from dossiers.history.comparing import differences

    print("| Text | Edit | Ten times the text takes |\n|---|---|---|")
    edits: dict[str, Callable[[list[str]], list[str]]] = {
        "A word in one line out of five": lambda lines: [
            line if rank % 5 else f"{line} item" for rank, line in enumerate(lines)
        ],
        "A complete rewrite": lambda lines: texts.lines(Random(2), len(lines)),
    }
    for layout, laid_out in _LAYOUTS.items():
        for name, edit in edits.items():
            times = []
            for count in (400, 4000):
                before = _record(lines := texts.lines(Random(1), count), laid_out(lines))
                after = with_texts(before, {"transcription": laid_out(edit(lines))})
                times.append(median_ms(partial(differences, before, after), runs=3))
            print(f"| {layout} | {name} | {times[1] / times[0]:.1f} × ({times[1]:.0f} ms) |")


if __name__ == "__main__":
    with scratch_site():
        main()
