"""Grades a student's reading of a line, word by word, on what the page shows."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby, islice

from rapidfuzz.distance import Levenshtein

from dossiers.parallel import reusable
from dossiers.practice.lines import PUNCTUATION, Choice, Letter, choices_of, compared
from dossiers.practice.pairing import Pair, paired_words
from vocabularies.spelling import one_line

RIGHT, MISREAD, EXPANSION, MISSING, EXTRA = "right", "misread", "expansion", "missing", "extra"


@dataclass(frozen=True)
class MarkedWord:
    verdict: str
    typed: str
    pieces: list[tuple[str, bool]] = field(default_factory=list)  # the answer, and what differs
    rank: int = -1  # of its word in the line, the editor's remarks included; -1 for an extra one

    @property
    def model(self) -> str:
        """The word as the edition has it."""
        return "".join(letters for letters, _differs in self.pieces).strip()


@dataclass
class _Marked:
    letter: Letter
    typed: str = ""
    is_wrong: bool = False
    extras: tuple[str, ...] = ()  # the words too many that were typed before it


@reusable
def has_letters(reading: str) -> bool:
    """Whether the page shows anything to read there."""
    return any(letter.compared.strip() for letter in on_the_page(reading))


def on_the_page(reading: str) -> list[Letter]:
    return [letter for each in choices_of(reading) if not each.is_remark for letter in each.ways[0]]


def grade(reading: str, typed: str, *, strict: bool = False) -> list[MarkedWord]:
    """Grade the typed line against its reading.

    Words are paired, unless the student spaces them so freely that only letters can be. Pairing
    letters alone would scatter an unfinished answer along the whole line.
    """
    given = _spaced(list(_typed_letters(one_line(typed), strict=strict)))
    line = _spaced(_nearest(choices_of(reading, strict=strict), given, strict=strict))
    wanted, own = (_words_of(each, strict=strict) for each in (line, given))
    by_word, by_letter = (
        _marked(line, given, pairs, strict=strict)
        for pairs in (paired_words(wanted, own), [("".join(wanted), "".join(own))])
    )
    gain = _count(by_letter, RIGHT) - _count(by_word, RIGHT)
    # One more right word may only mean that its fault has slid onto a word that was left out.
    faults = [_count(each, MISREAD, EXPANSION) for each in (by_letter, by_word)]
    has_slid = gain == 1 and faults[0] >= faults[1]
    return by_letter if gain > 0 and not has_slid else by_word


def _typed_letters(typed: str, *, strict: bool) -> Iterator[Letter]:
    for character in typed:
        letters = compared(character, strict=strict)
        yield Letter(character, letters[:1], 0)
        yield from (Letter("", each, 0) for each in letters[1:])


def _spaced(letters: Sequence[Letter]) -> list[Letter]:
    """With one space after each word that counts, and none before punctuation."""
    result: list[Letter] = []
    last = None  # the place of the last letter that counts
    for letter in (*letters, Letter("", " ", letters[-1].word if letters else 0)):
        follows_a_space = last is None or result[last].compared == " "
        if letter.compared == " " and follows_a_space:
            letter = replace(letter, compared="")
        elif last is not None and follows_a_space and letter.compared in tuple(PUNCTUATION):
            result[last] = replace(result[last], compared="")
        last = len(result) if letter.compared else last
        result.append(letter)
    return result


def _counts(letter: Letter, *, strict: bool) -> bool:
    return bool(letter.compared if strict else letter.compared.strip())


def _words_of(letters: Sequence[Letter], *, strict: bool) -> list[str]:
    return [word + " " * strict for word in "".join(each.compared for each in letters).split()]


def _nearest(choices: list[Choice], given: Sequence[Letter], *, strict: bool) -> list[Letter]:
    """The line in the ways that are nearest to what was typed. A remark is left out on a tie."""

    def text_of(letters: Sequence[Letter]) -> str:
        return "".join(each.compared for each in letters if _counts(each, strict=strict))

    def distance(texts: list[str]) -> int:
        return Levenshtein.distance(" ".join("".join(texts).split()), typed)

    typed = text_of(given).strip()
    options = [each.ways[::-1] if each.is_remark else each.ways for each in choices]
    chosen = [ways[0] for ways in options]
    texts = list(map(text_of, chosen))
    open_places = [place for place, ways in enumerate(options) if len(set(map(text_of, ways))) > 1]
    for place in open_places * 2:  # twice, since one choice may settle another
        before, after = texts[:place], texts[place + 1 :]
        chosen[place] = min(
            options[place], key=lambda way: distance([*before, text_of(way), *after])
        )
        texts[place] = text_of(chosen[place])
    return [letter for way in chosen for letter in way]


def _count(words: list[MarkedWord], *verdicts: str) -> int:
    return sum(word.verdict in verdicts for word in words)


def _marked(
    line: list[Letter], given: list[Letter], pairs: list[Pair], *, strict: bool
) -> list[MarkedWord]:
    marks = [_Marked(letter) for letter in line]
    wanted = (each for each in marks if _counts(each.letter, strict=strict))
    typed = _as_typed(given, strict=strict)
    extras: tuple[str, ...] = ()
    for pair in pairs:
        letters, own = list(islice(wanted, len(pair[0]))), list(islice(typed, len(pair[1])))
        if letters:
            _compare(letters, own, pair)
            letters[0].extras, extras = extras, ()
        elif own:
            extras += ("".join(own).strip(),)
    words = (_words(list(run)) for _rank, run in groupby(marks, lambda each: each.letter.word))
    return [
        *(word for each in words for word in each),
        *(MarkedWord(EXTRA, each) for each in extras),
    ]


def _as_typed(given: list[Letter], *, strict: bool) -> Iterator[str]:
    """Each letter that counts, with any space before it, so that a reading is quoted as typed."""
    space = ""
    for letter in given:
        if _counts(letter, strict=strict):
            yield space + letter.written
            space = ""
        elif letter.compared:
            space = " "


def _compare(letters: list[_Marked], typed: list[str], pair: Pair) -> None:
    for step in Levenshtein.opcodes(*pair):
        own = typed[step.dest_start : step.dest_end]
        if step.tag == "insert":  # blamed on an expansion beside them, if there is one
            before = letters[max(step.src_start - 1, 0)]
            after = letters[min(step.src_start, len(letters) - 1)]
            before.typed = before.typed + "".join(own)
            (after if after.letter.is_expansion else before).is_wrong = True
        for rank, each in enumerate(letters[step.src_start : step.src_end]):
            each.typed += own[rank] if own else ""
            each.is_wrong |= step.tag != "equal"


def _words(marks: list[_Marked]) -> Iterator[MarkedWord]:
    """One word of the line, after the extra ones before it. None for a remark that was left out."""
    yield from (MarkedWord(EXTRA, extra) for each in marks for extra in each.extras)
    wrong = [each for each in marks if each.is_wrong]
    if not (wrong or any(each.letter.compared.isalnum() for each in marks)):
        return
    typed = one_line("".join(each.typed for each in marks))
    if not wrong:
        verdict = RIGHT
    elif typed and all(each.letter.is_expansion for each in wrong):
        verdict = EXPANSION
    else:
        verdict = MISREAD if typed else MISSING
    runs = groupby(marks, lambda each: each.is_wrong)
    pieces = [("".join(each.letter.written for each in run), is_wrong) for is_wrong, run in runs]
    yield MarkedWord(verdict, typed, [each for each in pieces if each[0]], marks[0].letter.word)


def hints(reading: str) -> tuple[int, str, str, str]:
    """The hints, in order: the number of words, their initials, the written letters, the answer."""
    shown = on_the_page(reading)
    words = [list(run) for _rank, run in groupby(shown, lambda letter: letter.word)]
    firsts = [next((e.written for e in word if e.compared.strip()), "") for word in words]
    ranks = {word[0].word for word, first in zip(words, firsts, strict=True) if first}
    whole = (letter for each in choices_of(reading) for letter in each.ways[0])
    return (
        len(ranks),
        " ".join(f"{first}…" for first in firsts if first),
        one_line("".join(letter.written for letter in shown if not letter.is_expansion)),
        one_line("".join(letter.written for letter in whole if letter.word in ranks)),
    )
