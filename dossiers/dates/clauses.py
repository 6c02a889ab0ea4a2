"""Reads a dating clause as far as it can, in Latin or in plain French. It guesses nothing."""

import re
from dataclasses import dataclass
from itertools import groupby
from typing import Any

from dossiers.dates.converting import Question
from dossiers.dates.feasts import FEASTS
from dossiers.dates.numerals import WORD, total, value_of
from vocabularies.spelling import medieval_fold

MAX_LENGTH = 1000

_MONTHS = [
    r"ianuar\w+|ianuier",
    r"febr[uo]ar\w+|feb?urier",
    r"marci(i|o|as|is|arum|us)|mars",
    r"april\w+|auril",
    r"ma[iy]+(o|as)?|madi[io]",
    r"iuni\w+|iui[n]g?|iung",
    r"iuli\w+|iuill?et",
    r"august\w+|aous?t",
    r"septembr\w+",
    r"octobr\w+",
    r"nouembr\w+",
    r"decembr\w+",
]
_WEEKDAYS = [
    r"lune|lund[iy]|monday",
    r"martis|mard[iy]|tuesday",
    r"mercurii?|mer?cred[iy]|wednesday",
    r"iouis|ieud[iy]|thursday",
    r"ueneris|uendred[iy]|friday",
    r"sabb?at[io]|samed[iy]|saturday",
    r"dominic[ao]|d[iy]m[ae]nche|sunday",
]
_MARKERS = {
    "kalends": r"[kc]al(end\w+)?|kl",
    "nones": "non(as|is|arum)",
    "ides": "[iy]d(us|ibus|uum)?",
}
_SHIFTS = {
    "morrow-of-octave": r"(crastin\w+|l?endemain) (de |des |de l )?octa[ub]\w+",
    "eve": "uigili[ae]m?|ueille",
    "morrow": r"crastin\w+|l?endemain",
    "octave": "octa[ub](is|as|am?|arum)|octaues?|huitaine",
    "quindene": r"quinden\w+|quinzaine",
}
_DIRECTIONS = {"after": "post|apres|empres|after", "before": "ante|auant|deuant|before"}
_AFTER_A_YEAR = re.compile("|".join([*_WEEKDAYS, *_SHIFTS.values(), "que|regni|regnante|pridie"]))
_STARTS_A_DAY = re.compile("|".join([*_WEEKDAYS, r"sanct\w+|beat\w+|fest\w+"]))
# Left unread, any of these changes the day.
_CHANGES_THE_DAY = re.compile(
    "|".join(
        [
            *_SHIFTS.values(),
            *_DIRECTIONS.values(),
            r"infra|era|closes|clausum|translacion\w*",
        ]
    )
)
# The saint who follows one of these names a place, not a day.
_PLACES = (
    r"(apud|ecclesi\w+|monasteri\w+|capitul\w+|claustr\w+|abbaci\w+|eglise|abbaye)"
    r"( de)? (sanct\w+|beat\w+|sainte?) \w+"
)
_OF_A_DAY = re.compile(r"die[ms]?|io?ur|ior|fest\w+|fete|(pen)?ultim\w+|derni\w+|darre?ain\w*")
# Words that say nothing of the day.
_FORMAL = re.compile(
    r"bis|datum|data|actum|acta|est|hoc|anno|ab|a|domini|graci?e|incarn\w+|uerbi|die[ms]?|mens\w+|in|fest\w+|beat\w+|sanct\w+"
    r"|apostol\w+|proxim\w+|qua|cantatur|dominicam|nostri|et|donnee?s?|faic?te?s?|l|le|la|ce|an|ans|de|d|du|en|iour|ior|saint|sainte"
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
        self._clause = re.sub(r"[\[\]]|(?<=\w)[()](?=\w)|-\s*\n\s*-?", "", clause)
        self._tokens = list(WORD.finditer(self._clause))
        self._words = [medieval_fold(token[0]) for token in self._tokens]
        self._values = [value_of(token[0]) for token in self._tokens]
        for rank, token in enumerate(self._tokens[1:], 1):
            # Alone, these are French words; after a numeral, and not elided, they are figures.
            is_elided = self._clause.startswith(("'", "’"), token.end())
            if token[0] in ("c", "l", "d") and self._values[rank - 1] and not is_elided:
                self._values[rank] = value_of(token[0].upper())
        self._taken: set[int] = set()
        self._day_words: set[int] = set()

    def is_doubtful(self) -> bool:
        left = [rank for rank in range(len(self._words)) if rank not in self._taken]
        return any(
            _CHANGES_THE_DAY.fullmatch(self._words[rank])
            or (self._values[rank] and {rank - 1, rank + 1} & self._day_words)
            for rank in left
        )

    def speaks_of_a_day(self) -> bool:
        return any(map(_OF_A_DAY.fullmatch, self._words))

    def unread(self) -> list[str]:
        def is_read(rank: int) -> bool:
            return rank in self._taken or bool(_FORMAL.fullmatch(self._words[rank]))

        runs = (
            list(ranks) for read, ranks in groupby(range(len(self._words)), is_read) if not read
        )
        return [
            self._clause[self._tokens[run[0]].start() : self._tokens[run[-1]].end()] for run in runs
        ]

    def question(self) -> Question:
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
            else self._first_of(dict(enumerate(_WEEKDAYS)))[0]
        )
        fields["month"], month_at = self._first_of(dict(enumerate(_MONTHS, 1)))
        fields["marker"], marker_at = self._first_of(_MARKERS)
        if fields["marker"]:
            fields["day"] = (
                2 if self._find("pridie") else self._number_before(marker_at, over="diem?")
            )
        elif fields["month"]:
            fields["day"] = self._number_before(month_at, over="die|mensis|iours?|de|d|du|mois")
        if not fields["month"]:
            fields["feast"] = self._feast()
        if fields["weekday"] is not None and self._find(r"infra octa[ub]\w+"):
            fields["direction"] = "after"  # within the week that follows the feast
        else:
            fields["shift"] = self._first_of(_SHIFTS)[0]
            if fields["weekday"] is not None:
                fields["direction"] = self._first_of(_DIRECTIONS)[0]
        self._day_words = self._taken - before_the_day
        return Question(**{name: value for name, value in fields.items() if value is not None})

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
        place = set(self._find(_PLACES) or ())
        found = {
            name: ranks for name, feast in FEASTS.items() if (ranks := self._match(feast.pattern))
        }
        self._taken -= place
        name = max(found, key=lambda each: len(found[each]), default=None)
        self._taken.update(found[name] if name else ())
        return name

    def _follows_a_comma(self, rank: int) -> bool:
        """Whether a comma stands before this word."""
        return rank > 0 and bool(
            re.search(
                "[,;]", self._clause[self._tokens[rank - 1].end() : self._tokens[rank].start()]
            )
        )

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

    def _number_before(self, words: range | None, over: str = "") -> int | None:
        rank = words.start - 1 if words else -1
        while rank >= 0 and re.fullmatch(over, self._words[rank]):
            rank -= 1
        return self._take(self._numerals(rank, -1))

    def _year(self) -> int | None:
        start = next(
            (
                rank
                for rank, value in enumerate(self._values)
                if value and value >= 500 and rank not in self._taken
            ),
            None,
        )
        if start is None:
            return None
        ranks = self._numerals(start, 1)
        after = ranks[-1] + 1
        if after < len(self._words) and not self._follows_a_comma(after):
            word, gap = (
                self._words[after],
                self._clause[self._tokens[after - 1].end() : self._tokens[after].start()],
            )
            # Its last figures may be the day's, or a word that we do not know may be part of it.
            if any(re.fullmatch(each, word) for each in (*_MARKERS.values(), *_MONTHS)):
                return None
            following = " ".join(self._words[after + 1 : after + 2])
            if word == "die" and "." not in gap and not _STARTS_A_DAY.fullmatch(following):
                return None
            opens_the_day = _AFTER_A_YEAR.fullmatch(word) or (
                word == "feria" and any(self._values[after + 1 : after + 2])
            )
            if not (after in self._taken or _FORMAL.fullmatch(word) or "." in gap or opens_the_day):
                return None
        return self._take(ranks)
