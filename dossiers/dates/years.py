"""Reads the year of a dating clause, its style, and the year of a reign."""

import re

from dossiers.dates import words
from dossiers.dates.numerals import read_number
from dossiers.dates.rulers import KING, NAMES, POPE, rulers_meant_by
from dossiers.dates.scanning import Scanner

_ENDS_A_COUNT = "|".join([*words.MARKERS.values(), *words.MONTHS])
_OF_THE_DAY = f"{_ENDS_A_COUNT}|{words.DAY}|feria"
_LONGEST_REIGN = 73


def read_style(clause: Scanner) -> str | None:
    return clause.first_of(words.STYLES)[0]


def pass_over_the_passion(clause: Scanner, year: int, regnal_year: int, ruler: str) -> None:
    """Some scribes write `a Passione` for the Incarnation. Only a named ruler's year shows it."""
    rulers = () if ruler in (KING, POPE) else rulers_meant_by(ruler)
    if any(abs(each.starts[0].year + regnal_year - year) <= 1 for each in rulers):
        clause.find("a passione")


def read_year(clause: Scanner) -> int | None:
    """None if its last figures may be the day's, or an unknown word may be part of it."""
    if not (ranks := _numerals_of_the_year(clause)):
        return None
    after = ranks[-1] + 1
    if after == len(clause.words) or after in clause.taken:
        return clause.take(ranks)
    gap = clause.gap_before(after)
    if not clause.follows_a_comma(after):
        if clause.says(after, _ENDS_A_COUNT):
            return None
        names_a_day = words.STARTS_A_DAY.fullmatch(clause.word(after + 1))
        if clause.says(after, "die|feria") and "." not in gap and not names_a_day:
            # `die XII maii` has its own number; in `XII die maii` the year's may be the day's.
            return clause.take(ranks) if clause.value(after + 1) else None
    following = after + clause.says(after, "et?")
    is_round = clause.value(ranks[-1]) % 10 == 0
    is_open = not gap.strip(" -") or (is_round and not clause.follows_a_comma(after))
    is_unknown = clause.may_be_a_numeral(following) and not clause.value(following)
    if is_unknown and (is_open or clause.value(ranks[-1]) % 100 == 0):
        return None
    # A numeral that is left over shows that the year is misread.
    return None if is_open and following == after and clause.value(after) else clause.take(ranks)


def _numerals_of_the_year(clause: Scanner) -> list[int]:
    starts = [rank for rank in clause.left() if clause.value(rank) >= 500]
    ranks = clause.numerals(starts[0], 1) if starts else []
    # A comma may follow the thousand or the hundreds: `mil cccc, quatre vings`.
    while ranks and clause.value(ranks[-1]) % 100 == 0:
        rest = clause.numerals(ranks[-1] + 1, 1)
        if not rest or clause.says(rest[-1] + 1, f"{_OF_THE_DAY}|de|d"):
            break
        ranks += rest
    return ranks


def read_reign(clause: Scanner) -> tuple[int | None, str]:
    """The first regnal year of the clause, and a key for `rulers_meant_by`: empty if unknown."""
    found = []
    for rank in clause.left():
        if rank not in clause.taken and words.REIGN.fullmatch(clause.word(rank)):
            found.append(_Reign(clause, rank).read())
    years = [each for each in found if each[0]]
    return next((each for each in years if each[1]), years[0] if years else (None, ""))


class _Reign:
    """The words round one such as `regnante`, `pontificatus` or `règne`."""

    def __init__(self, clause: Scanner, rank: int) -> None:
        self._clause, self._rank = clause, rank
        self._name = ""
        self._numeral: int | None = None  # as in `Paschalis II pape`
        self._is_foreign = False
        self._is_french = False
        self._is_emperor = clause.says(rank, r"imper\w+")

    def read(self) -> tuple[int | None, str]:
        clause = self._clause
        end, ranks = self._walk_on(self._rank + 1)
        year = clause.total(ranks := ranks or self._numerals_before())
        clause.taken.update(range(self._rank, end))
        if not year or year > _LONGEST_REIGN:
            return None, ""
        clause.take(ranks)
        if clause.says(ranks[-1] + 1, words.TITLE):  # `regni Johannis quinto, regis Anglie`
            self._walk_on(ranks[-1] + 1)
        return year, self._ruler()

    def _walk_on(self, rank: int) -> tuple[int, list[int]]:
        """Where the ruler's names and titles end, and the numerals of the year if they follow."""
        clause = self._clause
        while rank < len(clause.words) and rank not in clause.taken:
            word = clause.word(rank)
            if ranks := clause.numerals(rank, 1):
                if clause.says(ranks[-1] + 1, _OF_THE_DAY) or clause.value(rank) >= 100:
                    break
                if not self._is_the_rulers_numeral(ranks):
                    is_apart = clause.follows_a_comma(rank) and self._numerals_before()
                    return rank, [] if is_apart else ranks
                self._numeral, rank = clause.total(ranks), ranks[-1]
            elif name := self._name_in(word):
                self._name = self._name or name
            elif re.fullmatch(words.OF_FRANCE, word):
                self._is_french = True
            elif word.startswith("imperator"):
                self._is_emperor = True
            elif not words.OF_A_REIGN.fullmatch(word) and self._names_a_realm(rank):
                self._is_foreign |= not self._is_french
            elif not words.OF_A_REIGN.fullmatch(word):
                is_a_name = clause.has_a_capital(rank) and not clause.follows_a_comma(rank)
                if (
                    not is_a_name
                    or words.STARTS_A_DAY.fullmatch(word)
                    or "." in clause.gap_before(rank)
                ):
                    break
                # An unknown name is the ruler's own, or that of his realm.
                self._is_foreign |= not (self._name and self._is_french)
            elif clause.says(rank, r"anno (domini|ab|incarn\w+|graci\w+)|(le|et le) \S+ io?ur"):
                break
            rank += 1
        return rank, []

    def _name_in(self, word: str) -> str:
        if re.fullmatch(words.MONTH, word) and (self._name or self._office() == KING):
            return ""  # July, and not Pope Julius
        return next((key for key in NAMES if re.fullmatch(NAMES[key], word)), "")

    def _names_a_realm(self, rank: int) -> bool:
        clause = self._clause
        follows_a_title = clause.says(rank - 1, words.TITLE) and not clause.gap_before(rank).strip()
        return bool(words.OF_ANOTHER_RULER.fullmatch(clause.word(rank))) or (
            follows_a_title and clause.says(rank, r"\w+(ie|orum|onum)")
        )

    def _is_the_rulers_numeral(self, ranks: list[int]) -> bool:
        clause = self._clause
        before = ranks[0] - 1 - clause.says(ranks[0] - 1, f"{words.TITLE}|le")
        if (
            not self._name
            or self._numeral
            or not re.fullmatch(NAMES[self._name], clause.word(before))
        ):
            return False
        if clause.says(ranks[-1] + 1, f"{words.TITLE}|anno") or self._numerals_before():
            return True
        return before == ranks[0] - 1 and bool(self._namesakes(clause.total(ranks)))

    def _numerals_before(self) -> list[int]:
        """As in `anno VIII regnante`, or `et le IXe de nostre regne`."""
        clause, rank = self._clause, self._rank - 1
        while re.fullmatch(r"de|du|no?s?tre|anno?|uero|autem|christo|propicio", clause.word(rank)):
            rank -= 1
        ranks = clause.numerals(rank, -1)
        if ranks and clause.value(ranks[0]) >= 100:  # `mil ccc. lxx. et viie de nostre regne`
            return ranks[-1:] if clause.says(ranks[-1], f"({words.ORDINAL}) de") else []
        is_led = ranks and clause.says(ranks[0] - 1, "an|anno?|uero|autem|propicio|le|l|et")
        return ranks if is_led or clause.says(rank + 1, "anno?|de") else []

    def _office(self) -> str:
        return POPE if re.match("pon|pap", self._clause.word(self._rank)) else KING

    def _namesakes(self, numeral: int | None) -> list[str]:
        rulers = rulers_meant_by(f"{self._office()}-{self._name}")
        return [each.key for each in rulers if read_number(each.numeral) == numeral]

    def _ruler(self) -> str:
        is_english = self._clause.match(words.OF_ENGLAND) and self._office() == KING
        if self._is_foreign or (is_english and not self._is_french):
            return ""
        if self._is_emperor:
            return "louis-ier-le-pieux" if self._name == "louis" else ""
        if not self._name:
            return self._office()
        # Scribes do not always number a ruler as historians do.
        own = self._namesakes(self._numeral) if self._numeral else []
        key = own[0] if len(own) == 1 else f"{self._office()}-{self._name}"
        return key if rulers_meant_by(key) else ""
