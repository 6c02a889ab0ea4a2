"""A line's reading as the letters that a student may type for it.

An edition says more than the page: remarks, restored letters, accents, a sign for an ordinal. So
the line is a row of choices, each with the ways in which it may rightly be typed.
"""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import groupby

from dossiers.markup import tei
from dossiers.markup.nodes import TEXT_BLOCKS, Content

_SAME_LETTER = str.maketrans("vj", "ui")
_SPELT_OUT = {"æ": "ae", "œ": "oe", "Æ": "AE", "Œ": "OE", "&": "et", "⁊": "et", "…": "..."}
_SPELT_OUT |= dict.fromkeys("°˚º", "o")
PUNCTUATION = ".,;:"
_JOINING = "’'‘ʼ-–—‐"  # the editor's: the page has a space there, or nothing
_OTHER_WAYS = {"æ": "e", "œ": "e", "Æ": "E", "Œ": "E", "ę": "ae", "ȩ": "ae", "®": "r", "©": "c"}
_NOT_ON_THE_PAGE = ("supplied", "italic")
_BRACKETED = re.compile(r"\[[^\]]*\]?|^[^\[\]]*\]|<[^<>]*>|\{[^{}]*\}")
# Some editors write these as they write an expansion. This list and the next are model-written.
REMARK = re.compile(
    r"(?i)\(?\b(?:sic|signé|paraphe|monogramme|seing(?: manuel)?|croix|chrismon|ruche|lacune|blanc"
    r"|note dorsale|au dos|en marge)\b\)?(?:\s*:)?"
)
# What editors leave abbreviated, and the endings that it stands for.
_ENDINGS = {
    r"(?:l[ae]s?|du|d?es|au[sx]?|(?:des)?sus|[nv]o(?:s?tre|u?s)|[sm](?:on|a|es)|ce(?:s|s?t?te)?"
    r"|leurs?)d\.|\b(?:le|la|du|au)d(?=\s)": "it ite its ites ict icte icts ictes ictz itz iz is",
    r"mons\.": "eigneur ieur",
    r"s\.": "aint ainte ous ols olidos olidi ieur",
    r"sol\.": "idos idi idis idorum s",
    r"l\.": "ivre ivres ibras ibre",
    r"lib\.": "ras re ris rarum",
    r"d\.": "enier eniers enarios enarii",
    r"den\.": "ier iers arios arii ariis ariorum",
    r"t\.": "ournois uronensium",
    r"par\.": "isis isiensium",
}


@dataclass(frozen=True)
class Letter:
    written: str  # as the edition has it; empty for the second letter of `æ`
    compared: str  # one character, or none if it is not marked
    word: int  # the rank of its word in the line
    is_expansion: bool = False


Way = tuple[Letter, ...]


@dataclass(frozen=True)
class Choice:
    ways: tuple[Way, ...]  # the first is the edition's own
    is_remark: bool = False  # its other way is to leave it out


@dataclass
class _Sign:
    written: str
    is_expansion: bool
    is_remark: bool
    word: int = 0


def compared(character: str, *, strict: bool) -> str:
    """The character as it is compared: several letters for `æ`, none for one that is ignored."""
    if character.isspace():
        return " "
    bare = unicodedata.normalize("NFKD", _SPELT_OUT.get(character, character))
    kept = "".join(each for each in bare if each.isalnum() or (strict and each in PUNCTUATION))
    return kept if strict else kept.lower().translate(_SAME_LETTER)


def choices_of(reading: str, *, strict: bool = False) -> list[Choice]:
    signs = _signs(reading)
    endings = _endings("".join(each.written for each in signs))
    choices, place = [], 0
    for is_remark, run in groupby(signs, lambda sign: sign.is_remark):
        own = list(run)
        if is_remark:
            whole = tuple(letter for sign in own for letter in _letters(sign, strict=strict))
            choices.append(Choice((whole, _left_out(whole)), is_remark=True))
        else:
            choices += (
                _choice(sign, endings.get(place + rank, ()), strict=strict)
                for rank, sign in enumerate(own)
            )
        place += len(own)
    return choices


def _left_out(way: Way) -> Way:
    return tuple(replace(letter, compared="") for letter in way)


def _letters(sign: _Sign, *, strict: bool, typed_as: str | None = None) -> Way:
    typed = "".join(compared(each, strict=strict) for each in typed_as or sign.written)
    first = Letter(sign.written, typed[:1], sign.word, sign.is_expansion)
    return first, *(replace(first, written="", compared=each) for each in typed[1:])


def _choice(sign: _Sign, endings: tuple[str, ...], *, strict: bool) -> Choice:
    own, written = _letters(sign, strict=strict), sign.written
    others = [_OTHER_WAYS[written]] if written in _OTHER_WAYS else []
    others += [" "] if written in _JOINING else []
    # The endings take the place of the abbreviation's stop, unless that also ends a sentence.
    for ending in endings:
        others += [ending, f"{ending}."] if written == "." else [written + ending]
    ways = [own, *(_letters(sign, strict=strict, typed_as=each) for each in others)]
    is_hard_to_type = not all(each.compared.isascii() for each in own) and _is_latin(written)
    if written in "°˚ºª" or is_hard_to_type:
        ways.append(_left_out(own))
    return Choice(tuple(ways))


def _is_latin(character: str) -> bool:
    return unicodedata.name(character, "").startswith("LATIN")


def _endings(text: str) -> dict[int, tuple[str, ...]]:
    """By the place of the last sign of each word that is left abbreviated."""
    return {
        found.end() - 1: tuple(endings.split())
        for pattern, endings in _ENDINGS.items()
        for found in re.finditer(rf"(?i)(?<![^\W\d_])(?:{pattern})", text)
    }


def _signs(reading: str) -> list[_Sign]:
    signs = list(_read(tei.load(reading), is_expansion=False, is_remark=False))
    text, is_open = "".join(each.written for each in signs), False
    for sign in signs:  # some editors put expansions in brackets, not in `ex`
        is_open = sign.written == "(" or (is_open and not sign.written.isspace())
        sign.is_expansion |= is_open
        is_open &= sign.written != ")"
    for found in (*_BRACKETED.finditer(text), *REMARK.finditer(text)):
        own = signs[found.start() : found.end()]
        if found.re is _BRACKETED or all(e.is_expansion for e in own if e.written.isalpha()):
            for sign in own:
                sign.is_remark = True
    _number_words(signs)
    return signs


def _read(content: Content, *, is_expansion: bool, is_remark: bool) -> Iterator[_Sign]:
    for node in content:
        if isinstance(node, str):
            yield from (_Sign(each, is_expansion, is_remark) for each in node)
        elif node.kind != "note":
            yield from _read(
                node.children,
                is_expansion=is_expansion or node.kind == "expansion",
                is_remark=is_remark or node.kind in _NOT_ON_THE_PAGE,
            )
            if node.kind == "line_break" or node.kind in TEXT_BLOCKS:
                yield _Sign(" ", is_expansion=False, is_remark=False)


def _number_words(signs: list[_Sign]) -> None:
    """A word has the spaces and the punctuation that follow it, and what is tied to its start."""
    word, has_letters = 0, False
    for is_space, run in groupby(signs, lambda sign: sign.written.isspace()):
        own = list(run)
        if not is_space and any(compared(each.written, strict=False) for each in own):
            word, has_letters = word + has_letters, True
        for sign in own:
            sign.word = word
