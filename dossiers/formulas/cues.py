"""The two kinds of entry in the table of usual formulas."""

from collections.abc import Iterator

from dossiers.formulas.acts import Part
from dossiers.formulas.wording import Wording, pattern

_NEAR = 80  # words


class Opening:
    """Words that open a part, if `needs` comes soon after them, in the same sentence."""

    def __init__(self, code: str, weight: float, *sources: str, needs: str = "") -> None:
        self.type, self.weight = code, weight
        self._pattern = pattern("|".join(sources))
        self._needs = pattern(needs) if needs else None

    def find(self, wording: Wording, first: int, end: int) -> Iterator[Part]:
        for words in wording.find(self._pattern, first, end):
            near = words.start, min(words.stop + _NEAR, wording.sentence_end(words.stop + 2))
            if not self._needs or wording.first(self._needs, *near):
                yield Part(self.type, words, self.weight)


class Closing:
    """A part goes on while one of these words comes within `reach` words of the one before."""

    def __init__(self, source: str, reach: int) -> None:
        self._pattern = pattern(source)
        self._reach = reach

    def end(self, wording: Wording, end: int, limit: int) -> int:
        while words := wording.first(self._pattern, end, min(end + self._reach, limit)):
            end = words.stop
        return end
