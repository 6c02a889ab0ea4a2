"""The medieval spellings that the index's folding keeps apart."""

import re
from functools import lru_cache

_RULES = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"que\b(?<=\w{5})", ""),
        ("ichi", "ihi"),  # michi, nichil
        ("ph", "f"),
        ("h", ""),
        ("y", "i"),
        ("k", "c"),
        ("ti(?=[aeiou])", "ci"),  # again, now that Mathias has lost its h
        ("mp(?=[nst])", "m"),  # dampnum, sollempnis
        ("m(?=[bcdfpqt])", "n"),  # inperium, quicunque
        ("xs", "x"),  # exsecutio
        (r"(\w)(?=\1)", ""),
    )
]


def without_enclitic(folded: str) -> str:
    return folded[:-3] if len(folded) > 4 and folded.endswith("que") else folded


def all_loosely(words: list[str]) -> list[str]:
    """`loosely`, for many words at once."""
    text = " ".join(words)
    for pattern, replacement in _RULES:
        text = pattern.sub(replacement, text)
    return text.split(" ") if words else []


@lru_cache(maxsize=50_000)
def loosely(folded: str) -> str:
    """One spelling for `ecclesiamque`, `eclesiam` and `ecclesyam`.

    It also joins words that differ, such as `hora` and `ora`, so exact spellings are tried first.
    """
    return all_loosely([folded])[0]
