"""Grades a student's reading of a line, word by word."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import groupby, islice

from rapidfuzz.distance import Levenshtein

from dossiers.markup import tei
from dossiers.markup.nodes import Content
from dossiers.practice.pairing import Pair, paired_words
from vocabularies.spelling import one_line

RIGHT, MISREAD, EXPANSION, MISSING = "right", "misread", "expansion", "missing"
_SAME_LETTER = str.maketrans("vj", "ui")


@dataclass
class _Letter:
    written: str
    is_expansion: bool
    typed: str = ""
    is_wrong: bool = False
    is_beside_too_much: bool = False  # a word that the line does not have


@dataclass(frozen=True)
class MarkedWord:
    verdict: str
    typed: str
    pieces: list[tuple[str, bool]] = field(default_factory=list)  # the answer, and what differs


def _letters(content: Content, *, within: bool = False) -> Iterator[_Letter]:
    for node in content:
        if isinstance(node, str):
            yield from (_Letter(each, within) for each in node)
        elif node.kind == "line_break":
            yield _Letter(" ", False)
        elif node.kind != "note":
            yield from _letters(node.children, within=within or node.kind == "expansion")


def _line(reading: str) -> list[_Letter]:
    """The letters of a line's reading. Some editors put expansions in brackets, not in `ex`."""
    letters, is_open = list(_letters(tei.load(reading))), False
    for letter in letters:
        is_open = letter.written == "(" or (is_open and not letter.written.isspace())
        letter.is_expansion |= is_open
        is_open &= letter.written != ")"
    return letters


def _compared(character: str, *, strict: bool) -> str:
    """The character as it is compared. Empty for one that is ignored."""
    if strict:
        return " " if character.isspace() else character.replace("’", "'")
    counts = character.isalnum() or unicodedata.combining(character) or character in "⁊&"
    return character.lower()[0].translate(_SAME_LETTER) if counts else ""


def has_letters(reading: str) -> bool:
    return any(_compared(letter.written, strict=False) for letter in _line(reading))


def _compared_words(text: str, *, strict: bool) -> list[str]:
    words = re.findall(r"\S+|\s", text)
    compared = ("".join(_compared(each, strict=strict) for each in word) for word in words)
    return list(filter(None, compared))


def grade(reading: str, typed: str, *, strict: bool = False) -> list[MarkedWord]:
    """Grade the typed line against its reading.

    Words are paired, unless the student spaces them so freely that only letters can be. Pairing
    letters alone would scatter an unfinished answer along the whole line.
    """
    written, typed = "".join(letter.written for letter in _line(reading)), one_line(typed)
    wanted, given = (_compared_words(text, strict=strict) for text in (written, typed))
    by_word, by_letter = (
        _marked(_line(reading), typed, pairs, strict=strict)
        for pairs in (paired_words(wanted, given), [("".join(wanted), "".join(given))])
    )
    gain = _count(by_letter, RIGHT) - _count(by_word, RIGHT)
    # One more right word may only mean that its fault has slid onto a word that was left out.
    has_slid = gain == 1 and _count(by_letter, MISREAD, EXPANSION) >= _count(
        by_word, MISREAD, EXPANSION
    )
    return by_letter if gain > 0 and not has_slid else by_word


def _count(words: list[MarkedWord], *verdicts: str) -> int:
    return sum(word.verdict in verdicts for word in words)


def _marked(
    line: list[_Letter], typed: str, pairs: list[Pair], *, strict: bool
) -> list[MarkedWord]:
    wanted = (letter for letter in line if _compared(letter.written, strict=strict))
    given = (each for each in typed if _compared(each, strict=strict))
    last, too_many = None, ""
    for pair in pairs:
        letters, own = list(islice(wanted, len(pair[0]))), "".join(islice(given, len(pair[1])))
        if letters:
            _compare(letters, own, pair)
            if too_many:
                letters[0].typed, letters[0].is_beside_too_much = too_many + letters[0].typed, True
            last, too_many = letters[-1], ""
        elif not own:
            continue
        elif last:
            last.typed, last.is_beside_too_much = f"{last.typed} {own}", True
        else:
            too_many += f"{own} "
    return [_word(letters) for letters in _words(line)]


def _compare(letters: list[_Letter], typed: str, compared: Pair) -> None:
    for step in Levenshtein.opcodes(*compared):
        own = typed[step.dest_start : step.dest_end]
        if step.tag == "insert":  # blamed on an expansion beside them, if there is one
            before = letters[max(step.src_start - 1, 0)]
            after = letters[min(step.src_start, len(letters) - 1)]
            before.typed += own
            (after if after.is_expansion else before).is_wrong = True
        for rank, letter in enumerate(letters[step.src_start : step.src_end]):
            letter.typed += own[rank] if own else ""
            letter.is_wrong |= step.tag != "equal"


def _words(line: list[_Letter]) -> Iterator[list[_Letter]]:
    """The line's words, each with the spaces and punctuation that follow it."""
    word: list[_Letter] = []
    for letter in line:
        if (
            letter.written.isalnum()
            and word
            and any(each.written.isspace() for each in word[_first(word) :])
        ):
            cut = max(rank for rank, each in enumerate(word) if each.written.isspace()) + 1
            yield word[:cut]
            word = word[cut:]
        word.append(letter)
    if word:
        yield word


def _first(word: list[_Letter]) -> int:
    return next((rank for rank, each in enumerate(word) if each.written.isalnum()), len(word))


def _word(letters: list[_Letter]) -> MarkedWord:
    wrong = [letter for letter in letters if letter.is_wrong]
    typed = one_line("".join(letter.typed for letter in letters))
    if any(letter.is_beside_too_much for letter in letters):
        verdict = MISREAD
    elif not wrong:
        verdict = RIGHT
    elif all(letter.is_expansion for letter in wrong) and typed:
        verdict = EXPANSION
    else:
        verdict = MISREAD if typed else MISSING
    runs = groupby(letters, lambda letter: letter.is_wrong)
    return MarkedWord(
        verdict,
        typed,
        [("".join(each.written for each in run), is_wrong) for is_wrong, run in runs],
    )


def hints(reading: str) -> tuple[int, str, str, str]:
    """The hints, in order: the number of words, their initials, the written letters, the answer."""
    line = _line(reading)
    initials = [word[_first(word)].written for word in _words(line) if _first(word) < len(word)]
    on_the_page = "".join(letter.written for letter in line if not letter.is_expansion)
    return (
        len(initials),
        " ".join(f"{each}…" for each in initials),
        one_line(on_the_page),
        "".join(letter.written for letter in line),
    )
