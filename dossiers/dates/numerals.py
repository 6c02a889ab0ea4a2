"""Numbers as scribes wrote them: `M° CC° XL° octavo`, `IIII`, `mil VC quatre vingtz dix-sept`."""

import re
import unicodedata
from collections.abc import Iterable
from itertools import pairwise

from vocabularies.spelling import medieval_fold

WORD = re.compile(r"[^\W_]+")
_FIGURES = dict(zip("IVXLCDM", (1, 5, 10, 50, 100, 500, 1000), strict=True))
_ROMAN = re.compile(r"(M{0,2}(?:CM|CD|D?C{0,4})(?:XC|XL|L?X{0,4})(?:IX|IV|V?I{0,4}))")
_ENDING = r"(?:[mtnv]?[oa]|m?e|i?es?me|er)?"
_NOT_NUMERALS = {
    "de",
    "le",
    "la",
    "ce",
    "me",
    "di",
    "die",
    "mi",
    "li",
    "ci",
    "lo",
    "do",
    "ma",
    "d",
    "l",
    "c",
}
_LATIN = {
    **dict(
        enumerate(
            [
                "prim",
                "secund",
                "terci",
                "quart",
                "quint",
                "sext",
                "septim",
                "octau",
                "non",
                "decim",
                "undecim",
                "duodecim",
            ],
            1,
        )
    ),
    **dict(
        zip(
            range(20, 101, 10),
            [
                "ui[cg]esim",
                "tri[cg]esim",
                "quadragesim",
                "quinquagesim",
                "sexagesim",
                "septuagesim",
                "oct[ou]a?gesim",
                "nonagesim",
                "centesim",
            ],
            strict=True,
        )
    ),
    **dict(
        zip(
            range(200, 1001, 100),
            [
                "ducentesim",
                "tr[ei]s?centesim",
                "quadringentesim",
                "quingentesim",
                "se[sx]centesim",
                "septingentesim",
                "octingentesim",
                "nongentesim",
                "mill?esim",
            ],
            strict=True,
        )
    ),
}
_FRENCH = {
    **dict(
        enumerate(
            [
                "un|ung|premier",
                "deux|d[ou]+[sxz]|dues",
                "trois",
                "quatre?",
                "cinc?qu?",
                "six",
                "sept",
                "huic?t",
                "neu[fu]",
                "di[xz]",
                "[ou]nze?",
                "douze?",
                "treize?",
                "quatorze?",
                "quinze?",
                "seize?",
            ],
            1,
        )
    ),
    **dict(
        zip(
            range(20, 101, 10),
            [
                "uingt?[sz]?|uin[tz]",
                "trente?",
                "quarante?",
                "cinquante?",
                "s[oe]i(x|ss)ante?",
                "septante",
                "huitante|octante",
                "nonante",
                "cen[tsz]+",
            ],
            strict=True,
        )
    ),
    1000: "mil|mille",
}
_LATIN |= {18: "duodeui[cg]esim", 19: "undeui[cg]esim"}
_WORDS = [
    *((re.compile(rf"(?:{stem})(?:[oae]|[au]m|us)"), value) for value, stem in _LATIN.items()),
    *((re.compile(rf"(?:{stem})(?:i?es?me)?"), value) for value, stem in _FRENCH.items()),
]


def value_of(word: str) -> int | None:
    word, folded = unicodedata.normalize("NFKC", word), medieval_fold(word)
    if digits := re.fullmatch(rf"([0-9]{{1,4}}){_ENDING}", word):
        return int(digits[1])
    if not word.isupper() and folded in _NOT_NUMERALS:
        return None
    spelt = next((value for pattern, value in _WORDS if pattern.fullmatch(folded)), None)
    # What multiplies is written small, above the line: `IIIIc`, `IIIIxx`.
    found = re.fullmatch(rf"([MDCLXVIJ]+(?:c|xx)?|[mdclxvij]+?){_ENDING}", word)
    return spelt or (_roman(found[1].upper().replace("J", "I")) if found else None)


def _roman(figures: str) -> int | None:
    if times := re.fullmatch("(I{2,4}|VI{0,4})(XX|C)", figures):  # IIIIXX is 80; VC, 500
        return (_roman(times[1]) or 0) * (20 if times[2] == "XX" else 100)
    if scores := re.fullmatch("(M[DC]*)?IIIIXX(X?(?:IX|IV|V?I{0,4}))", figures):
        hundreds = _roman(scores[1] or "")
        return None if hundreds is None else hundreds + 80 + (_roman(scores[2]) or 0)
    if not _ROMAN.fullmatch(figures):
        return None
    values = [_FIGURES[figure] for figure in figures]
    return sum(
        -value if value < following else value
        for value, following in zip(values, [*values[1:], 0], strict=False)
    )


def total(values: Iterable[int]) -> int | None:
    """The number that some numerals make, as in `quatre vingtz`. None if they are out of order."""
    terms: list[int] = []
    for value in values:
        multiplies = terms and (
            (value == 100 and 1 < terms[-1] < 10) or (value == 20 and terms[-1] == 4)
        )
        terms.append(value * terms.pop() if multiplies else value)
    # Only units may come before their tens: `tercio decimo`.
    is_ordered = all(
        first >= second or (first < 10 and second in range(10, 100, 10))
        for first, second in pairwise(terms)
    )
    return sum(terms) if is_ordered else None


def read_number(text: str) -> int | None:
    """The number that the text spells. None if any word is not a numeral."""
    values = [value_of(word) for word in WORD.findall(text) if word.lower() != "et"]
    if len(values) > 1 and re.search("[0-9]", text):
        return None
    return total(filter(None, values)) if values and None not in values else None
