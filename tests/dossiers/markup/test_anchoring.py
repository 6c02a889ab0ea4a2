from random import Random

import pytest

from dossiers.markup import tei
from dossiers.markup.aligning import align
from dossiers.markup.anchoring import anchor
from dossiers.markup.excerpts import Excerpts
from dossiers.markup.passages import Passage

TEXT = "Ego Johannes dedi pro necessitate mea terram.\nSignum Petri testis. Et pratum dedi.\nSignum Petri testis.\n"


def found(*copies):
    return [passage and passage.text for passage in anchor(TEXT, copies)]


def test_a_copy_is_found_despite_its_typos_and_spelling():
    assert found("ego Iohanes dedi pro necesitate") == ["Ego Johannes dedi pro necessitate"]


def test_a_word_split_across_two_lines_is_shared_between_them():
    assert found("Ego Johannes dedi pro neces-", "-sitate mea terram.") == [
        "Ego Johannes dedi pro neces",
        "sitate mea terram.",
    ]


def test_an_elided_copy_covers_what_it_leaves_out():
    assert found("Ego Johannes (…) mea terram") == ["Ego Johannes dedi pro necessitate mea terram"]


def test_a_repeated_formula_lands_in_its_own_place():
    passages = anchor(TEXT, ["Et pratum dedi.", "Signum Petri testis."])
    assert passages[1].start == TEXT.rindex("Signum")


@pytest.mark.parametrize("copy", ["In nomine sancte Trinitatis", "dedi", "…", ""])
def test_a_copy_that_is_absent_or_could_be_anywhere_is_not_placed(copy):
    assert found(copy) == [None]


@pytest.mark.parametrize(
    ("translation", "pairs"),
    [
        ("<l>1</l><l>2</l><l/><l>3</l>", [("a", "1"), ("b", "2"), ("c", "3")]),
        ("<l>1</l><l>2</l><l>3</l>", [("a", "1"), ("b", "2"), ("c", "3")]),
        ("<l>1</l><l/><l>2</l><l>3</l><l>4</l>", [("a\nb", "1"), ("c", "2\n3\n4")]),
        ("<l>1</l><l>2</l>", []),
    ],
)
def test_texts_are_aligned_by_line_else_by_stanza_else_not_at_all(translation, pairs):
    aligned = align(tei.load("<l>a</l><l>b</l><l/><l>c</l>"), tei.load(translation))
    assert [(one.text, other.text) for one, other in aligned] == pairs


def test_an_excerpt_keeps_its_expansions_and_leaves_its_notes():
    text = Excerpts("<l>Om<ex>nibus</ex> sal<note>glose</note></l><l>i<ex>n</ex> Domino</l>")
    assert text.of(Passage(4, 14, "bus sal\nin")) == "<ex>bus</ex> sal i<ex>n</ex>"


def test_copies_with_typos_are_found_in_a_very_long_text():
    random = Random(0)
    lines = [
        " ".join("".join(random.choices("abcdeilmnorstu", k=6)) for _ in range(8))
        for _ in range(600)
    ]
    lines[400] = lines[100]
    found = anchor("\n".join(lines), [f"{line[:9]}x{line[10:]}" for line in lines])
    assert [each.start for each in found] == [56 * rank for rank in range(600)]
