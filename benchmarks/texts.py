"""Invented texts of a realistic size and vocabulary, the same on every run."""

from itertools import accumulate, product
from random import Random

PARTS = ("suscription", "salut", "dispositif", "date")  # the speech parts of every act
COMMON = [
    "et",
    "in",
    "de",
    "quod",
    "ad",
    "cum",
    "per",
    "ut",
    "vel",
    "pro",
    "sub",
    "ab",
    "nos",
    "ego",
    "dictus",
    "dicti",
    "terram",
    "ecclesie",
    "anno",
]
_SYLLABLES = [
    "pre",
    "dic",
    "tus",
    "con",
    "uen",
    "ab",
    "bas",
    "ter",
    "ram",
    "mo",
    "na",
    "chi",
    "re",
    "gis",
    "do",
    "mi",
    "ni",
    "car",
    "ta",
    "si",
    "gil",
    "lum",
]
_DECLENSIONS = {  # real words, for a search to find their other forms
    "terr ecclesi litter vine vill cart decim silv pecuni parrochi": "a am e arum is as",
    "domin episcop monach fili canonic ann burg camp serv vic": "us um i o orum is os",
    "dict sanct predict bon perpetu propri public univers": "us a um am i e o orum arum is os as",
    "abbat comit reg milit hered homin fratr donacion possession": "is i em e es um ibus",
    "don confirm vendic approb laud": "o at amus ant avi avit avimus averunt are amur",
}
_INFLECTED = [
    stem + ending
    for stems, endings in _DECLENSIONS.items()
    for stem, ending in product(stems.split(), endings.split())
    if stem + ending not in COMMON
]
Random(0).shuffle(_INFLECTED)
_WORDS = [
    *COMMON,
    *_INFLECTED,
    *("".join(each) for size in (2, 3, 4) for each in product(_SYLLABLES, repeat=size)),
][:60_000]
_WEIGHTS = list(accumulate(1 / rank for rank in range(1, len(_WORDS) + 1)))  # Zipf's law


def words(random: Random, count: int) -> list[str]:
    return random.choices(_WORDS, cum_weights=_WEIGHTS, k=count)


def lines(random: Random, count: int) -> list[str]:
    return [
        " ".join(words(random, random.randint(7, 13))) + random.choice(",,.") for _ in range(count)
    ]


def inflected_word(random: Random) -> str:
    return random.choice(_INFLECTED)


def inflected_phrase(random: Random, length: int) -> str:
    """Words that all have other forms, and stand together in one of the first hundred dossiers."""
    while True:
        own = Random(random.randint(1, 100))
        run = random.choice(lines(own, own.randint(10, 40))).split()[2 : 2 + length]
        if all(word in _INFLECTED for word in run):
            return " ".join(run)
