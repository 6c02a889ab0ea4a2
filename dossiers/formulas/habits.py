"""What a site's marked acts teach: how parts open and end, and which types its editors use."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator

from dossiers.formulas.acts import Act, Part
from dossiers.formulas.order import PLACES, Place
from dossiers.formulas.wording import NO_PAUSE, Wording

_STEM = 6  # letters
_ENOUGH_ACTS = 20  # to tell that the editors do not use a type
_ALWAYS_USED = ("clause_corroboration", "date")

Key = tuple[str, ...]


class Habits:
    def __init__(self, acts: Iterable[Act]) -> None:
        self._opened: dict[Key, Counter[str]] = defaultdict(Counter)
        self._seen: Counter[Key] = Counter()
        self._endings: dict[str, set[Key]] = defaultdict(set)
        self._longest: Counter[str] = Counter()
        self._act_count = 0
        for act in acts:
            self._learn(act)

    def _learn(self, act: Act) -> None:
        wording = Wording(act.plain)
        keys = _keys(wording)
        self._seen.update(keys)
        self._act_count += 1
        for formula in act.formulas:
            if words := wording.ranks_of(formula.passage):
                self._opened[keys[words.start]][formula.type] += 1
                self._endings[formula.type].add(_ending(wording, words.stop))
                self._longest[formula.type] = max(self._longest[formula.type], len(words))

    def openings(self, wording: Wording) -> Iterator[Part]:
        """Three words that open a part at least half of the times that the marked acts use them."""
        for rank, key in enumerate(_keys(wording)):
            for code, count in self._opened.get(key, {}).items():
                if 2 * count >= (seen := self._seen[key]):
                    yield Part(code, range(rank, rank + 1), 1.6 * count / (seen + 1))

    def end(self, opening: Part, limit: int, wording: Wording) -> int | None:
        """The first pause after two words that have ended a marked part of that type."""
        farthest = min(limit, opening.words.start + 2 * self._longest[opening.type])
        for rank in range(opening.words.stop + 1, farthest + 1):
            is_pause = wording.pauses[rank] != NO_PAUSE
            if is_pause and _ending(wording, rank) in self._endings[opening.type]:
                return rank
        return None

    def mark_abridged(self, code: str) -> bool:
        """Whether the editors have marked a part of this type that ends with "etc."."""
        return any(ending[-1] == "etc" for ending in self._endings[code])

    def leave_out(self, code: str) -> bool:
        """Whether this is a lesser type that the editors have not used, in many acts."""
        is_lesser = PLACES.get(code, Place.CLOSE) >= Place.CLAUSES and code not in _ALWAYS_USED
        return is_lesser and self._act_count >= _ENOUGH_ACTS and not self._longest[code]


def _keys(wording: Wording) -> list[Key]:
    """For each word, its stem and those of the next two."""
    stems = [word[:_STEM] for word in wording.words]
    return list(zip(stems, [*stems[1:], ""], [*stems[2:], "", ""], strict=False))


def _ending(wording: Wording, end: int) -> Key:
    return tuple(word[:_STEM] for word in wording.words[max(end - 2, 0) : end])
