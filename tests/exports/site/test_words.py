"""The copy's search parts and folds words as the site's does."""

import random
import sys
import unicodedata

from dossiers.search.words import readings
from tests.static_copy import answers_of_the_scripts


def assert_read_alike(texts):
    answers = answers_of_the_scripts("words", [[text] for text in texts])
    for text, answer in zip(texts, answers, strict=True):
        assert answer == [
            [[text[start:end], folded] for start, end, folded in words] for words in readings(text)
        ]


def test_every_character_is_folded_alike():
    """Between an a and an e, which tells a mark that is dropped from one that parts them."""
    letters = [
        letter
        for letter in map(chr, range(sys.maxunicode + 1))
        if unicodedata.category(letter) not in ("Cn", "Cs", "Co", "Lo")
        or unicodedata.decomposition(letter)
        or (letter < "\u3000" and unicodedata.category(letter) == "Lo")
    ]
    words = [f"a{letter}e" for letter in letters]
    assert_read_alike([" ".join(words[start : start + 50]) for start in range(0, len(words), 50)])


def test_spellings_brackets_and_hyphens_are_read_alike():
    pieces = [
        *"aeoijuvtcTVÆœßſΣé ' \n\n-‐¬⸗[]()⁊⹒_1\u00a0\u00ad\u0304\u034f\u02bc\ue8b3𝔞",
        "ti",
        "q" * 59,
    ]
    chance = random.Random(1)
    assert_read_alike(["".join(chance.choices(pieces, k=16)) for _ in range(3000)])
