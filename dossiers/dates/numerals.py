"""Numbers as scribes wrote them: `M° CC° XL° octavo`, `IIII`, `mil VC quatre vingtz dix-sept`.

The tables of their spellings are model-written.
"""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from itertools import pairwise

from rapidfuzz.distance import OSA

from vocabularies.spelling import medieval_fold

WORD = re.compile(r"[^\W_]+")
_FIGURES = dict(zip("IVXLCDM", (1, 5, 10, 50, 100, 500, 1000), strict=True))
_ROMAN = re.compile(r"(M{0,2}(?:CM|CD|D?C{0,4})(?:XC|XL|L?X{0,4})(?:IX|IV|V?I{0,4}))")
_ENDING = r"(?:[mtn]?[oa]|m?e|i?es?me|er|(?<=(?i:iii))v[oa]|(?<=(?i:ii))d[oa])?"
_NOT_NUMERALS = re.compile("[dlcm][ei]|[dlc]|die|[lm]a|[ld]o")
# fmt: off
_LATIN = {
    1: "prim", 2: "secund", 3: "terci", 4: "quart", 5: "quin?t", 6: "se[xs]t", 7: "sep?tim",
    8: "octau", 9: "non", 10: "decim", 11: "undecim", 12: "duodecim", 13: "tredecim",
    18: "duodeui[cg]esim", 19: "undeui[cg]esim", 20: "ui[cg](int)?ess?im",
    30: "tri[cg]([ie]nt)?ess?im", 40: "quadrag(int)?ess?im", 50: "quinquag(int)?ess?im",
    60: "sexag(int)?ess?im", 70: "septuag(int)?ess?im", 80: "oct[ou]a?g(int)?ess?im",
    90: "nonag(int)?ess?im", 100: "cent[ei]ss?im", 200: "ducent[ei]ss?im",
    300: "tr[ei]s?cent[ei]ss?im", 400: "quadr[aiu]n?gent[ei]ss?im",
    500: "quingent[ei]ss?im", 600: "se[sx]centesim", 700: "septingentesim",
    800: "octingentesim", 900: "nongentesim", 1000: "mill?[ei]ss?im",
}
_CARDINALS = {
    1: "un(us|o|a)", 2: "du(o|e|os|as|obus|abus)", 3: "tres|tribus", 4: "quat+uor|quater",
    5: "quinque", 6: "sex", 7: "septem", 8: "octo", 9: "nouem", 10: "decem", 11: "undecim",
    12: "duodecim", 13: "tredecim", 14: "quat+uordecim", 15: "quindecim(o|a)?",
    16: "se(x|s)?decim", 20: "uiginti",
    30: "triginta", 40: "quadraginta", 50: "quinquaginta", 60: "sexaginta", 70: "septuaginta",
    80: "octo?u?a?ginta", 90: "nonaginta", 100: "centum", 200: "ducent(i|is|os)",
    300: "trecent(i|is|os)", 400: "quadringent(i|is|os)", 500: "quingent(i|is|os)",
}
# The long ordinals, which scribes shorten and copyists misspell.
_IN_FULL = {
    "uicesimo": 20, "uigesimo": 20, "tricesimo": 30, "trigesimo": 30, "quadragesimo": 40,
    "quinquagesimo": 50, "sexagesimo": 60, "septuagesimo": 70, "octogesimo": 80,
    "octuagesimo": 80, "nonagesimo": 90, "centesimo": 100, "ducentesimo": 200,
    "trecentesimo": 300, "quadringentesimo": 400, "quingentesimo": 500, "sexcentesimo": 600,
    "septingentesimo": 700, "octingentesimo": 800, "nongentesimo": 900, "millesimo": 1000,
}
# Each also takes an ordinal's ending, unless it ends with `$`: `douz` is 2, but `douzième` 12.
_FRENCH = {
    1: "h?e?ung?|premiere?", 2: "deu[sxz]|d[eou]+[sxz]$|se[cg][ou]n[dt]?e?",
    3: "tro[iy]+[szx]|treis$|[ct]ier[sz]", 4: "quatre?|quart", 5: "ch?[iy]n(c|qu?|cqu?)|quint",
    6: "s[iy][xsz]+t?e?", 7: "sep?(t|c(?=i))", 8: "l?h?[ouw]+[iy]+(c?t|c+(?=i))",
    9: "n(eu|ue|oeu?)(f|u|fu)", 10: "d[iy][xzs]", 11: "[ou]n[zs]e?", 12: "dou?[zs]e?",
    13: "tr[ea]i?[zs]e?", 14: "quator[zs]e?", 15: "quin[zs]e?", 16: "s[ea]i?[zs]e?",
    20: "uin(g|gt|t|c|gc)[sz]?|uin[sz]", 30: "tr[ae]n[ct]e?", 40: "quar[ae]n[ct]e?",
    50: "ch?inc?qu[ae]n[ct]e?", 60: "s([oe][iy]?|i)[xs]+[ae]n[ct][es]?", 70: "sep?t[ae]nte",
    80: "huitante|octante", 90: "nonante", 100: "cen[tsz]+|cenc", 1000: "mill?e?",
}
# fmt: on
_WORDS = [
    *((re.compile(spelt), value) for value, spelt in _CARDINALS.items()),
    *((re.compile(rf"(?:{stem})(?:[oaei]|[au]m|us)"), value) for value, stem in _LATIN.items()),
    *((re.compile(rf"(?:{stem})(?:[iy]?e[is]?m+e)?"), value) for value, stem in _FRENCH.items()),
]
_LONGEST = 40  # letters


def values_of(tokens: list[re.Match[str]]) -> list[int | None]:
    """The value of each word of a clause. Some are numerals only after another numeral."""
    values = [value_of(token[0]) for token in tokens]
    for rank, token in enumerate(tokens[1:], 1):
        if not (before := values[rank - 1]):
            continue
        # Alone, these are French words; after a numeral, and not elided, they are figures.
        is_elided = token.string.startswith(("'", "’"), token.end())
        if (figures := re.fullmatch("(c|li?|d)|([lL])[oº]", token[0])) and not is_elided:
            values[rank] = value_of((figures[1] or figures[2]).upper())
        # The raised `c` of `mil IIIIc` is often printed as an `e`, or lost.
        hundreds = re.fullmatch("(?i:ii[ij]{1,2}|vi?)(e?)", token[0]) if before == 1000 else None
        following = values[rank + 1] if rank + 1 < len(values) else None
        is_french = tokens[rank - 1][0].lower() == "mil"
        if hundreds and (hundreds[1] or (is_french and following not in (None, 20, 100))):
            values[rank] = 100 * (values[rank] or 0)
    return values


@lru_cache(4096)
def value_of(word: str) -> int | None:
    word = unicodedata.normalize("NFKC", word)
    if digits := re.fullmatch(rf"([0-9]{{1,4}}){_ENDING}", word):
        return int(digits[1])
    if not word.isupper() and _NOT_NUMERALS.fullmatch(medieval_fold(word)):
        return None
    if len(word) > _LONGEST:
        return None
    return _single(word) or (len(word) > 4 and _joined(word)) or _shortened(word)


def _shortened(word: str) -> int | None:
    """`ducº`, `septuag.`, or `nonogesimo` for `nonagesimo`, if only one number is so near."""
    folded = medieval_fold(word)
    stem = re.sub("m?o$", "", folded)
    near = [each for each in _IN_FULL if each.startswith(stem)]
    if not (len(stem) > 4 or folded == "duco"):
        return None
    if not near and re.search("s+[ei]?m+o$", folded):
        near = [each for each in _IN_FULL if OSA.distance(folded, each) == 1]
    values = {_IN_FULL[each] for each in near}
    return values.pop() if len(values) == 1 else None


def _spelt(word: str) -> int | None:
    folded = medieval_fold(word)
    return next((value for pattern, value in _WORDS if pattern.fullmatch(folded)), None)


def _single(word: str) -> int | None:
    # What multiplies is written small, above the line: `IIIIc`, `IIIIxx`.
    found = re.fullmatch(rf"([MDCLXVIJ]+(?:c|xx)?|[mdclxvij]+?|[LX][xvij]{{2,}}){_ENDING}", word)
    return _spelt(word) or (_roman(found[1].upper().replace("J", "I")) if found else None)


def _joined(word: str) -> int | None:
    """Numerals with no space between them: `quartodecimo`, `dixsept`, `CCoLXo`."""
    for place in range(2, len(word)):
        head, rest = word[:place], word[place:]
        is_roman = re.fullmatch("(?i:m|m?c+|[lx]+)o", head) or (
            re.fullmatch("(?i:m?c{2,4})", head) and _spelt(rest)
        )
        if first := _single(head) if is_roman else _spelt(head):
            is_of_figures = is_roman or first >= 100
            rest = rest if is_of_figures else re.sub("^et?(?=[a-z]{3})", "", rest)
            second = (_single if is_of_figures else _spelt)(rest) or _joined(rest)
            if second and (number := total([first, second])):
                return number
    return None


def _roman(figures: str) -> int | None:
    if times := re.fullmatch("(I{2,4}|VI{0,4})(XX|C)", figures):  # IIIIXX is 80; VC, 500
        return (_roman(times[1]) or 0) * (20 if times[2] == "XX" else 100)
    if hundreds := re.fullmatch("(I{2,4}|VI{0,4})C([IVXL]+)", figures):
        rest = _roman(hundreds[2])
        return rest and (_roman(hundreds[1]) or 0) * 100 + rest
    if scores := re.fullmatch("(M[DC]*)?IIIIXX(X?(?:IX|IV|V?I{0,4}))", figures):
        before = _roman(scores[1] or "")
        return None if before is None else before + 80 + (_roman(scores[2]) or 0)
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
    # `soixante dix` and `L XXX` are numbers, but `LXX vint` is two.
    has_two_tens = any(
        50 != first < 100 and 20 <= second <= first for first, second in pairwise(terms)
    )
    return sum(terms) if is_ordered and not has_two_tens else None


def read_number(text: str) -> int | None:
    """The number that the text spells. None if any word is not a numeral."""
    values = [value_of(word) for word in WORD.findall(text) if word.lower() != "et"]
    if len(values) > 1 and re.search("[0-9]", text):
        return None
    return total(filter(None, values)) if values and None not in values else None
