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
_WORDS = [
    *COMMON,
    *("".join(each) for size in (2, 3, 4) for each in product(_SYLLABLES, repeat=size)),
][:60_000]
_WEIGHTS = list(accumulate(1 / rank for rank in range(1, len(_WORDS) + 1)))  # Zipf's law


def words(random: Random, count: int) -> list[str]:
    return random.choices(_WORDS, cum_weights=_WEIGHTS, k=count)


def lines(random: Random, count: int) -> list[str]:
    return [
        " ".join(words(random, random.randint(7, 13))) + random.choice(",,.") for _ in range(count)
    ]
