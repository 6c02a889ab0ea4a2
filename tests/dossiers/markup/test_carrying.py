import pytest

from dossiers.markup.carrying import carry
from dossiers.markup.passages import Passage

TEXT = "Omnibus presentes litteras inspecturis,\nofficialis Belvacensis, salutem in Domino.\nNoverint universi quod vendidit.\n"
GREETING = "salutem in Domino"


def carried(after, words=GREETING, before=TEXT):
    start = before.index(words)
    (passage,) = carry(before, after, [Passage(start, start + len(words), words)])
    assert passage.state == "lost" or after[passage.start : passage.end] == passage.text
    return passage


@pytest.mark.parametrize(
    ("old", "new", "words", "state"),
    [
        ("Omnibus", "In nomine Domini.\nOmnibus", GREETING, "anchored"),
        ("salutem in", "salutem\nin", "salutem\nin Domino", "anchored"),
        ("salutem in", "salutem eternam in", "salutem eternam in Domino", "anchored"),
        ("Domino.", "Domino sempiternam.", GREETING, "anchored"),
        ("Domino", "Christo", "salutem in Christo", "check"),
        ("Domino", "Dominoque", "salutem in Dominoque", "check"),
        (", salutem in Domino", "", GREETING, "lost"),
    ],
)
def test_what_an_edit_makes_of_a_passage(old, new, words, state):
    passage = carried(TEXT.replace(old, new))
    assert (passage.text, passage.state) == (words, state)


def test_words_that_were_moved_are_found_where_they_went():
    after = TEXT.replace(", salutem in Domino", "") + "Et salutem in Domino."
    assert carried(after).start == after.index(GREETING)


def test_a_corrected_line_is_not_confused_with_a_new_one_like_it():
    line = "Ego Petrus episcopus subscripsi."
    after = "Ego Petrus episcopus subscripsi et laudavi.\nEgo Paulus episcopus subscripsi."
    assert carried(after, line, line).text == after.partition("\n")[0]
    after = "Ego Paulus subscripsi\nEgo Petrus subscripsi et laudavi"
    assert carried(after, "Ego", "Ego Petrus subscripsi").start == after.rindex("Ego")


def test_a_short_passage_whose_first_word_is_replaced_is_to_check():
    passage = carried(
        TEXT.replace("officialis Belvacensis", "rex Belvacensis"), "officialis Belvacensis"
    )
    assert (passage.text, passage.state) == ("rex Belvacensis", "check")


def test_the_same_words_written_anew_elsewhere_are_to_check():
    assert (
        carried(TEXT.replace(", salutem in Domino", "") + "Petro salutem in Domino.").state
        == "check"
    )


def test_a_deleted_formula_is_not_put_on_its_twin():
    before = TEXT + "Item salutem in Domino et pacem.\n"
    assert carried(before.replace(", salutem in Domino", ""), before=before).state == "lost"


def test_a_lost_passage_is_found_again_when_its_words_come_back():
    (passage,) = carry(TEXT.replace(GREETING, ""), TEXT, [Passage.lost(GREETING)])
    assert (passage.start, passage.state) == (TEXT.index(GREETING), "check")


def test_a_text_that_is_emptied_loses_no_passage():
    assert carried("") == Passage.lost(GREETING)
