"""An act's words in one spelling, and the patterns that find formulas in them."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from functools import cached_property, lru_cache
from itertools import accumulate, pairwise

from dossiers.markup.passages import Passage
from dossiers.search.words import Word, words_of
from vocabularies.spelling import medieval_fold

SENTENCE, CLAUSE, NO_PAUSE = ".", ",", " "
_STOP, _COMMA = re.compile(r"[.;:!?+|\n]"), re.compile("[.,;:]")
_NUMERAL = re.compile(r"[MDCLXVIJ]+(?:o|mo|to)?")
# An initial, "led." for "ledit" and its like, or a word of a date.
_ABBREVIATED = re.compile(r"\w|(?:la|les?|du|des|aux?|ces?|sus|\w+tre)d|kal|kl|id|non|indict|dat")
_TRAILING = re.compile(r"[°\])]*(?:\s?[.,;:](?!\s?\.))?")
_SYNTAX = {
    "… ": r"(?:\w+[ ,]){0,6}?",
    ". ": r"(?<=\.)",
    ", ": r"(?<=[.,])",
    " ": r"\W",
    "*": r"\w*",
}
_SIGN = re.compile(r"… |(?:^|(?<=[(|]))[.,] |[ *]")


@lru_cache(maxsize=50_000)
def _simplified(folded: str) -> str:
    """Also without what French spelling varies most: h, y, z, k and doubled letters."""
    letters = folded.translate(str.maketrans("yzk", "isc", "h")) or folded
    return re.sub(r"(.)\1+", r"\1", letters)


def pattern(source: str) -> re.Pattern[str]:
    """Compiles a formula, written in any spelling.

    `*` is any letters and `…` up to six words. An opening `. ` asks for the start of a sentence,
    and `, ` for that of a clause. The other signs are those of a regular expression.
    """
    spelt = re.sub(r"[^\W\d]+", lambda word: _simplified(medieval_fold(word[0])), source)
    body = _SIGN.sub(lambda sign: _SYNTAX[sign[0]], spelt)
    return re.compile(rf"[ ,.](?:{body})(?!\w)")


class Wording:
    """A text as a list of words, each with the pause that comes before it."""

    def __init__(self, plain: str) -> None:
        self.plain = plain
        self._places = words_of(plain)
        self.words = [_simplified(each.folded) for each in self._places]

    def __len__(self) -> int:
        return len(self.words)

    @cached_property
    def pauses(self) -> str:
        """One sign for each word, and a last one for the end of the text."""
        between = "".join(self._pause(*pair) for pair in pairwise(self._places))
        return SENTENCE + between + SENTENCE

    @cached_property
    def _text(self) -> str:
        return "".join(map(str.__add__, self.pauses, self.words))

    @cached_property
    def _offsets(self) -> list[int]:
        return list(accumulate((len(word) + 1 for word in self.words), initial=0))

    def _pause(self, before: Word, word: Word) -> str:
        gap = self.plain[before.end : word.start]
        if gap == " ":
            return NO_PAUSE
        if gap.count("\n") > 1:
            return SENTENCE
        written = self.plain[word.start : word.end]
        # Scribes and editors also put a dot after an abbreviation, and round a number.
        is_dotted = _ABBREVIATED.fullmatch(before.folded) or _NUMERAL.fullmatch(written)
        if _STOP.search(gap) and written[0].isupper() and not is_dotted:
            return SENTENCE if gap.strip() else CLAUSE
        return CLAUSE if _COMMA.search(gap) else NO_PAUSE

    def is_name(self, rank: int) -> bool:
        """Whether the word has a capital, though it opens no sentence."""
        return self.pauses[rank] != SENTENCE and self.plain[self._places[rank].start].isupper()

    def find(self, formula: re.Pattern[str], first: int, end: int) -> Iterator[range]:
        """The ranks of the words of each match, from the word `first` up to the word `end`."""
        bounds = (self._offsets[min(rank, len(self))] for rank in (first, end))
        for found in formula.finditer(self._text, *bounds):
            yield range(*(bisect_left(self._offsets, offset) for offset in found.span()))

    def first(self, formula: re.Pattern[str], first: int, end: int) -> range | None:
        return next(self.find(formula, first, end), None)

    def sentence_start(self, rank: int) -> int:
        return self.pauses.rfind(SENTENCE, 0, rank + 1)

    def clause_start(self, rank: int) -> int:
        return max(self.pauses.rfind(CLAUSE, 0, rank + 1), self.sentence_start(rank))

    def sentence_end(self, rank: int) -> int:
        """The rank of the first word from `rank` on that opens a sentence."""
        return self.pauses.find(SENTENCE, min(rank, len(self)))

    def clause_end(self, rank: int) -> int:
        end = self.sentence_end(rank)
        return comma if (comma := self.pauses.find(CLAUSE, rank, end)) >= 0 else end

    def ranks_of(self, passage: Passage) -> range:
        first = bisect_right(self._places, passage.start, key=lambda word: word.end)
        return range(first, bisect_left(self._places, passage.end, key=lambda word: word.start))

    def passage(self, ranks: range) -> Passage:
        """Those words, with their brackets and the punctuation that closes them."""
        start, end = self._places[ranks[0]].start, self._places[ranks[-1]].end
        start -= self.plain[start - 1 : start] in ("[", "(")
        if trailing := _TRAILING.match(self.plain, end):
            end = trailing.end()
        return Passage(start, end, self.plain[start:end])
