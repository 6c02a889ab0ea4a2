from itertools import pairwise
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st
from rapidfuzz.distance import LCSseq

from dossiers.markup import sequences
from dossiers.markup.differences import ADDED, REMOVED, compare
from dossiers.markup.sequences import common_runs, in_order

RANDOM = Random(1)
WORDS = [f"w{RANDOM.randrange(3000)}" for _each in range(20_000)]
TEXTS = {"varied": WORDS, "repeated": WORDS[:400] * 50}


def changes(before, after):
    found = compare(" ".join(before), " ".join(after))
    return [
        " ".join(each.text for each in found if each.kind == kind).split()
        for kind in (REMOVED, ADDED)
    ]


@pytest.mark.parametrize("words", TEXTS.values(), ids=TEXTS)
def test_scattered_edits_of_a_long_text_are_found_exactly(words):
    edited = [
        piece
        for rank, word in enumerate(words)
        for piece in {0: ["new"], 50: [word, "more"]}.get(rank % 100, [word])
    ]
    assert changes(words, edited) == [words[::100], ["new", "more"] * 200]


def test_an_insertion_longer_than_the_window_leaves_the_rest_in_place():
    added = ["new"] * 5000
    assert changes(WORDS, [*WORDS[:7000], *added, *WORDS[7000:-1]]) == [WORDS[-1:], added]


def test_a_text_that_is_respelt_throughout_is_still_found_after_an_insertion():
    old = WORDS[:3000]
    respelt = [word if rank % 5 else f"{word}e" for rank, word in enumerate(old)]
    assert sum(run.size for run in common_runs(old, [*WORDS[5000:9000], *respelt])) >= 2390


@pytest.mark.parametrize("edit", [lambda words: words[::-1], lambda words: words[::2]])
def test_each_word_is_compared_with_a_few_windows_of_others_at_most(edit, monkeypatch):
    class Counting:
        pairs = 0

        @classmethod
        def editops(cls, one, other):
            cls.pairs += len(one) * len(other)
            return LCSseq.editops(one, other)

    monkeypatch.setattr(sequences, "LCSseq", Counting)
    monkeypatch.setattr(sequences, "_WINDOW", 100)
    common_runs(WORDS, edit(WORDS))
    assert 0 < Counting.pairs < 4 * 100 * len(WORDS)


@given(st.text("abc", max_size=200), st.text("abc", max_size=200), st.integers(2, 300))
def test_runs_are_true_and_in_order_whatever_the_window(old, new, window):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(sequences, "_WINDOW", window)
        runs = common_runs(old, new)
    assert all(old[a : a + size] == new[b : b + size] for a, b, size in runs)
    assert all(
        one.a + one.size <= two.a and one.b + one.size <= two.b for one, two in pairwise(runs)
    )
    if window >= 200:
        assert sum(run.size for run in runs) == LCSseq.similarity(old, new)


@given(st.permutations(range(9)))
def test_the_most_pairs_are_kept_in_order(targets):
    kept = [second for _first, second in in_order(list(enumerate(targets)))]
    assert (kept, len(kept)) == (sorted(kept), LCSseq.similarity(targets, sorted(targets)))
