"""Reads a dating clause as far as it can, in Latin or in plain French. It guesses nothing."""

import re
from dataclasses import dataclass
from itertools import groupby
from typing import Any

from dossiers.dates import words
from dossiers.dates.calendar import days_in_month
from dossiers.dates.converting import Question
from dossiers.dates.feasts import FEASTS
from dossiers.dates.numerals import WORD, total, value_of
from vocabularies.spelling import medieval_fold

MAX_LENGTH = 1000

_ENDS_A_COUNT = "|".join([*words.MARKERS.values(), *words.MONTHS])
# An editor's brackets, a word cut at a line's end, and the space before a numeral's raised ending.
_IGNORED = re.compile(
    r"[\[\]]|(?<=\w)[()](?=\w)|-\s*\n\s*-?|(?<=[MCLXVIJmclxvij]) (?=[oº]\b|e jour)"
)


@dataclass(frozen=True)
class Reading:
    """What was read of a clause. It `is_doubtful` if an unread word may change the day."""

    question: Question
    unread: list[str]
    is_doubtful: bool


def read_clause(clause: str) -> Reading:
    reader = _Reader(clause[:MAX_LENGTH])
    question = reader.question()
    has_an_unread_day = question.is_of_a_month and reader.speaks_of_a_day()
    return Reading(question, reader.unread(), reader.is_doubtful() or has_an_unread_day)


class _Reader:
    def __init__(self, clause: str) -> None:
        self._clause = _IGNORED.sub("", clause)
        self._tokens = list(WORD.finditer(self._clause))
        self._words = [medieval_fold(token[0]) for token in self._tokens]
        self._values = [value_of(token[0]) for token in self._tokens]
        for rank, token in enumerate(self._tokens[1:], 1):
            # Alone, these are French words; after a numeral, and not elided, they are figures.
            is_elided = self._clause.startswith(("'", "’"), token.end())
            figures = re.fullmatch("(c|li?|d)|([lL])[oº]", token[0])
            if figures and self._values[rank - 1] and not is_elided:
                self._values[rank] = value_of((figures[1] or figures[2]).upper())
        self._taken: set[int] = set()
        self._day_words: set[int] = set()
        self._has_half_a_number = False

    def is_doubtful(self) -> bool:
        left = [rank for rank in range(len(self._words)) if rank not in self._taken]
        return self._has_half_a_number or any(
            words.CHANGES_THE_DAY.fullmatch(self._words[rank])
            or (self._values[rank] and {rank - 1, rank + 1} & self._day_words)
            for rank in left
        )

    def speaks_of_a_day(self) -> bool:
        return any(map(words.OF_A_DAY.fullmatch, self._words))

    def unread(self) -> list[str]:
        def is_read(rank: int) -> bool:
            return rank in self._taken or bool(words.FORMAL.fullmatch(self._words[rank]))

        runs = (
            list(ranks) for read, ranks in groupby(range(len(self._words)), is_read) if not read
        )
        return [
            self._clause[self._tokens[run[0]].start() : self._tokens[run[-1]].end()] for run in runs
        ]

    def question(self) -> Question:
        self._number_after(words.REIGN)  # which is neither the year nor the day
        fields: dict[str, Any] = {
            "indiction": self._number_after(r"indicc?ion\w*"),
            "year": self._year(),
        }
        before_the_day = set(self._taken)
        if self._find("anno (a )?na[ct]iuitat(e|is)( domini| christi)?"):
            fields["style"] = "christmas"  # the clause itself says so
        feria = self._number_after("feria") or self._number_before(self._find("feria"))
        fields["weekday"] = (
            (feria - 2) % 7
            if feria and feria <= 7
            else self._first_of(dict(enumerate(words.WEEKDAYS)))[0]
        )
        fields |= self._day_of_the_month()
        is_of_a_feast = fields["weekday"] is not None or self._match(
            "|".join([words.OF_A_DAY.pattern, *words.SHIFTS.values()])
        )
        if not fields["month"] or (is_of_a_feast and not (fields["day"] or fields["marker"])):
            fields["feast"] = self._feast()
        elif side := self._side_of_easter():
            fields |= {"style": "easter", "side_of_easter": side}
        if fields["weekday"] is not None and self._find(r"infra octa[ub]\w+"):
            fields["direction"] = "after"  # within the week that follows the feast
        else:
            fields["shift"] = self._first_of(words.SHIFTS)[0]
            if fields["weekday"] is not None:
                fields["direction"] = self._first_of(words.DIRECTIONS)[0]
            is_in_its_week = fields.get("feast") in words.WEEK_LONG_FEASTS and not fields["shift"]
            if is_in_its_week and fields["weekday"] in (0, 1):
                fields["direction"] = fields["direction"] or "after"
        self._day_words = self._taken - before_the_day
        return Question(**{name: value for name, value in fields.items() if value is not None})

    def _day_of_the_month(self) -> dict[str, Any]:
        month, month_at = self._first_of(dict(enumerate(words.MONTHS, 1)))
        marker, marker_at = self._first_of(words.MARKERS)
        day = None
        if marker:
            day = 2 if self._find("pridie") else self._number_before(marker_at, over="diem?")
        elif month and (early := self._first_of(words.LAST_DAYS)[0]) is not None:
            if month == 2:  # whose length depends on the style of the year
                return {"month": 3, "marker": "kalends", "day": 2 + early}
            day = days_in_month(1, month, julian=True) - early
        elif month:
            day = (
                self._number_before(month_at, over=f"{words.DAY}|mensis|de|d|du|ou|en|mo[iy]s")
                or self._number_before(self._match(words.DAY))
                or self._number_after("die")
            )
        return {"month": month, "marker": marker, "day": day}

    def _side_of_easter(self) -> str | None:
        """`avant Pâques` tells apart the days that an Easter year holds twice."""
        sides = {name: f"({each}) ({words.EASTER})" for name, each in words.DIRECTIONS.items()}
        side: str | None = self._first_of(sides)[0]
        return side

    def _match(self, pattern: str) -> range | None:
        """The first run of unread words that matches `pattern`."""
        text = " ".join(
            "#" if rank in self._taken else word for rank, word in enumerate(self._words)
        )
        found = re.search(rf"(?<!\S)(?:{pattern})(?!\S)", text)
        if not found:
            return None
        start = text.count(" ", 0, found.start())
        return range(start, start + 1 + found[0].count(" "))

    def _find(self, pattern: str) -> range | None:
        self._taken.update((found := self._match(pattern)) or ())
        return found

    def _first_of(self, patterns: dict[Any, str]) -> tuple[Any, range | None]:
        found = {key: ranks for key, pattern in patterns.items() if (ranks := self._match(pattern))}
        key = min(found, key=lambda each: found[each].start, default=None)
        return key, self._find(patterns[key]) if found else None

    def _feast(self) -> str | None:
        place = set(self._find(words.PLACES) or ())
        found = {
            name: ranks
            for name, feast in FEASTS.items()
            if (ranks := self._match(feast.pattern)) and self._names_a_feast(ranks.start)
        }
        self._taken -= place
        name = max(found, key=lambda each: len(found[each]), default=None)
        self._taken.update(found[name] if name else ())
        return name

    def _names_a_feast(self, rank: int) -> bool:
        """And not a witness who bears a saint's name."""
        before = self._words[max(rank - 3, 0) : rank]
        opens = not rank or self._follows_a_comma(rank) or self._values[rank - 1]
        return bool(opens) or any(map(words.LEADS_TO_A_FEAST.fullmatch, before))

    def _gap_before(self, rank: int) -> str:
        end = self._tokens[rank - 1].end() if rank else 0
        return self._clause[end : self._tokens[rank].start()]

    def _follows_a_comma(self, rank: int) -> bool:
        return bool(re.search("[,;]", self._gap_before(rank)))

    def _says(self, rank: int, pattern: str) -> bool:
        """Whether the words from this one on begin so."""
        return bool(re.match(rf"(?:{pattern})(?!\S)", " ".join(self._words[rank:])))

    def _numerals(self, start: int, step: int) -> list[int]:
        """The numerals from `start` on, going one way, as far as a comma."""
        ranks: list[int] = []
        for rank in range(start, len(self._words) if step > 0 else -1, step):
            if rank in self._taken or (ranks and self._follows_a_comma(max(rank, rank - step))):
                break
            if self._values[rank]:
                ranks.append(rank)
            elif not (ranks and self._words[rank] in ("et", "e")):
                break
        return sorted(ranks)

    def _take(self, ranks: list[int]) -> int | None:
        number = total(self._values[rank] or 0 for rank in ranks) or None
        self._taken.update(ranks if number else ())
        return number

    def _number_after(self, pattern: str) -> int | None:
        found = self._match(pattern)
        ranks = self._numerals(found.stop, 1) if found else []
        self._taken.update(found if found and ranks else ())
        return self._take(ranks)

    def _number_before(self, found: range | None, over: str = "") -> int | None:
        rank = found.start - 1 if found else -1
        while rank >= 0 and re.fullmatch(over, self._words[rank]):
            rank -= 1
        ranks = self._numerals(rank, -1)
        if ranks and not self._gap_before(ranks[0]).strip(" -"):
            self._has_half_a_number |= self._may_be_a_numeral(ranks[0] - 1)
        return self._take(ranks)

    def _may_be_a_numeral(self, rank: int) -> bool:
        """Whether this word is not known. A name, with its capital, is none."""
        if rank in self._taken or rank not in range(len(self._words)):
            return False
        word = self._tokens[rank][0]
        return not (word.istitle() or words.NO_NUMERAL.fullmatch(self._words[rank]))

    def _year(self) -> int | None:
        """None if its last figures may be the day's, or an unknown word may be part of it."""
        if not (ranks := self._numerals_of_the_year()):
            return None
        after = ranks[-1] + 1
        if after == len(self._words):
            return self._take(ranks)
        gap = self._gap_before(after)
        if not self._follows_a_comma(after):
            if self._says(after, _ENDS_A_COUNT):
                return None
            names_a_day = words.STARTS_A_DAY.fullmatch(" ".join(self._words[after + 1 : after + 2]))
            if self._says(after, "die|feria") and "." not in gap and not names_a_day:
                is_a_feria = self._says(after, "feria") and any(self._values[after + 1 : after + 2])
                return self._take(ranks) if is_a_feria else None
        following = after + self._says(after, "et?")
        is_round = (self._values[ranks[-1]] or 0) % 10 == 0
        is_open = not gap.strip(" -") or (is_round and not self._follows_a_comma(after))
        is_unknown = self._may_be_a_numeral(following) and not self._values[following]
        if is_unknown and (is_open or (self._values[ranks[-1]] or 0) % 100 == 0):
            return None
        # A numeral that is left over is the reign's, or shows that the year is misread.
        is_left_over = is_open and following == after and self._values[after]
        return None if is_left_over and after not in self._taken else self._take(ranks)

    def _numerals_of_the_year(self) -> list[int]:
        starts = [
            rank
            for rank, value in enumerate(self._values)
            if value and value >= 500 and rank not in self._taken
        ]
        ranks = self._numerals(starts[0], 1) if starts else []
        # A comma may follow the hundreds: `mil cccc, quatre vings`.
        if ranks and (self._values[ranks[-1]] or 0) % 100 == 0:
            rest = self._numerals(ranks[-1] + 1, 1)
            if rest and not self._says(rest[-1] + 1, f"{_ENDS_A_COUNT}|{words.DAY}|feria|de|d"):
                ranks += rest
        # `mil ccc. lxx. et viie de nostre regne`
        is_the_reigns = len(ranks) > 1 and self._says(ranks[-1] + 1, "de nos?tre regne")
        if is_the_reigns and ranks[-1] + 3 not in self._taken:
            self._taken.add(ranks.pop())
        return ranks
