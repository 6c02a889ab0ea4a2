"""Carrying 300 passages across edits of a 50,000-character text."""

from functools import partial
from random import Random

from rapidfuzz.distance import LCSseq

from benchmarks import texts
from benchmarks.timing import median_ms
from dossiers.markup.carrying import carry
from dossiers.markup.passages import Passage


def main() -> None:
    random = Random(1)
    before, rewritten = ("\n".join(texts.lines(random, 1200))[:50_000] for _text in range(2))
    starts = random.sample(range(len(before) - 200), 300)
    passages = list(
        filter(None, (Passage.within(before, at, at + random.randint(20, 200)) for at in starts))
    )
    edits = {
        "One word changed": before[:25_000] + " predictus " + before[25_010:],
        "A word changed in one line out of five": before.replace(" quod ", " quia "),
        "The halves exchanged": before[25_000:] + before[:25_000],
        "A complete rewrite": rewritten,
    }
    print("| Edit | Median | Against a bare diff of the words |\n|---|---|---|")
    for name, after in edits.items():
        floor = median_ms(partial(LCSseq.editops, before.split(), after.split()))
        took = median_ms(partial(carry, before, after, passages))
        print(f"| {name} | {took:.0f} ms | {took / floor:.0f} × |")


if __name__ == "__main__":
    main()
