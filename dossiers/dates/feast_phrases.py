"""Finds the feast that a clause names, and tells whether every word round it is known.

The lists are model-written patterns over `medieval_fold`.
"""

import re
from dataclasses import dataclass

from dossiers.dates import words
from dossiers.dates.feasts import FEASTS
from dossiers.dates.saints import BY_MONTH, TITLES
from dossiers.dates.scanning import Scanner

_FEAST = r"fest(o|um|i|e|a|is|as|es)?|fes[ct]iu\w+|fete|s[oe]l+e[mn]p?n\w+"
_OF_TIME = "|".join(
    [
        *words.WEEKDAYS,
        *words.SHIFTS.values(),
        words.DAY,
        _FEAST,
        r"feria|cantat\w+|chante|dominic[ae]m?",
    ]
)
_ANNOUNCES = (
    rf"{_OF_TIME}|oct|nuic?t|natal[ei]|f[eo]i?ri?es|feriis|septiman\w+|se[mp]+aines"
    r"|la (s[ae]inc?t|st)|a la sainc?te"
)
_NEAREST = r"proxim\w+|pr[oue]+i?ch?[aie]+n\w*|im+ediate|instan\w+|nuper|preterit\w+|passee?"
# As in `in beati Luce evangeliste festo`.
_CLOSING = rf"(dominice |apostoli |euu?angeliste )?({_FEAST}|uigilia|crastino|octa[ub]is)"
# What may stand between a word of time and the name of the feast.
_BEFORE = re.compile(
    rf"{_OF_TIME}|{words.SAINT}|s|ss|b|sts?|ste|sc[ie]|l|l[aeio]|les|lou|d|de[sl]?|d[ou]u?|et|qu[aeo]"
    r"|on|mon|monse\w+|monsi\w+|messire|ma|madame|no?s?tre|glorios\w+|benoi?s?te?|apostol\w+"
    rf"|mart[iy]r\w+|uirginis|marie|dame|dominic\w+|{_NEAREST}|ips[oa]|ipsius|almi|diui|saincts"
    r"|eodem|hac|uidelicet|scilicet|uero|autem|natal[ei]s?|cantabatur|est|fuit|dicitur|grant|sacr\w+"
)
_AFTER = re.compile(
    rf"{words.SAINT}|apos?t[or]\w+|e[uw]+angelis\w+|mart[iy]r\w*|confess\w+|uirgin\w+|u[ie]+rge|doctoris"
    r"|arch?ang\w+|leuite|diaconi|presb[iy]teri|uidue|magni|glorios\w+|sociorum\w*|eius(dem|que)?|ses"
    r"|compai?gnons|domini|dominic\w+|nostri|no?s?tre|s[ei]+g?n+[eou]+r|ih?esu|christi|dei"
    rf"|{_NEAREST}|ih?esu?s?ch?rist\w*|ch?rist|sire|saluatoris|de(o|us)|domin[oe]|me|semper|infantes"
    r"|ar[ei]opagite|capite|chief|sacerdotis|regine|beneure\w*|benoi?s?te"
    r"|gran[dts]\w*|com+uni[ae]\w+|et|ac|atque|in|en|l|l[ae]|les|lou|de?|du|ou|u|au|el|on"
)
# A word of another part of the clause: the year, the place, the witnesses, the seal.
_ELSEWHERE = re.compile(
    r"dat(um|a|e)|act(um|a)|fact(um|a)|donn?e+[sz]?|f[ae]i?c?te?s?|escri\w+|script\w+|pass?e+[sz]?|fut?"
    r"|ann[oi]|l?an[sz]?|mens\w+|mo[iy]s|regn\w+|pontificat\w+|indicc?ion\w*|epact\w+|luna|hora|heure"
    r"|mane|matin|tempore|grace|graci[ae]|incarna\w+|supra\w*|dessus\w*|predict\w+|dict[oiae]s?|hoc|hec"
    r"|apud|a|ad|per|par|sub|soub?[sz]|cum|coram|presen\w+|test\w+|tesmoi\w+|astant\w+|assisten\w+"
    r"|consensu|assensu|sigill\w+|s[ec]+e?l+\w*|sign\w+|amen|feliciter|publice|pronunciatum|quo|ut"
    r"|capitul\w+|chapitre|ecclesi[ae]|eglise|curi[ae]|co?urt?|dom[ou]|camera|palacio|palais|h?ostel"
    r"|claustro|castr[oi]|chaste\w+|uill[ae]|abba[cy]\w+|monasterio|parlamento|parlement|assisi?\w+"
    r"|s[iy]nodo|general[ei]|plen[oa]|e[oa]dem|nostr[oa]|parisius|paris"
)
# These feasts are not named after a person, so that `in` or `à` is enough to announce them.
_EVENT = (
    r"\w+ion(e|em)?|na[ct]iuitat?em?|natiuite|nath?al[ei]|ep[iy](ph|f)\w+|theoph\w+|cathedram?|nel"
    r"|nouel|chandel\w+|tou?[sz]* ?s[ae]in\w+|m[iy] ?aou?s?t"
)


@dataclass(frozen=True)
class NamedFeast:
    name: str
    ranks: range


def find_feast(clause: Scanner, month: int | None, among: str = ".+") -> NamedFeast | None:
    """The feast named by the most words, which are then read. `among` must match those words."""
    near = _of_the_month(month)
    patterns = [*((name, feast.pattern) for name, feast in FEASTS.items()), *near.items()]
    found = [
        feast
        for name, pattern in patterns
        for ranks in clause.matches(pattern)
        if _is_announced(clause, feast := NamedFeast(name, ranks))
        and re.search(among, " ".join(map(clause.word, ranks)))
    ]
    # Of two that are named by the same words, that of the act's month is meant.
    best = max(found, key=lambda each: (len(each.ranks), each.name in near), default=None)
    clause.taken.update(best.ranks if best else ())
    return best


def _of_the_month(month: int | None) -> dict[str, str]:
    """The feasts of that month among those of saints who have several, with their patterns."""
    return {feasts[month]: saint for saint, feasts in BY_MONTH.items() if month and month in feasts}


def _is_announced(clause: Scanner, feast: NamedFeast) -> bool:
    """Without a word of time, a saint's name is that of a person or of a place."""
    start = feast.ranks.start
    if isinstance(FEASTS[feast.name].when, int) or clause.says(start, _EVENT):
        opens = not start or clause.follows_a_comma(start) or clause.value(start - 1)
        is_led = clause.says(start - 1, f"in|a|ad|la|{words.DIRECTION}")
        if opens or (is_led and not clause.says(start - 2, "de la")):
            return True
    follows_in = clause.says(start - 1, "in") or clause.says(start - 2, f"in ({words.SAINT})")
    if follows_in and clause.says(feast.ranks.stop, _CLOSING):
        return True
    for rank in range(start - 1, -1, -1):
        if clause.follows_a_comma(rank + 1):
            break
        word = clause.word(rank)
        if clause.says(rank, _ANNOUNCES):
            return True
        if re.fullmatch(words.DIRECTION, word):  # but `devant Saint-Quentin` is a siege
            return any(re.fullmatch(_OF_TIME, each) for each in clause.words[:rank])
        if not (rank in clause.taken or _BEFORE.fullmatch(word)):
            break
    return False


def has_an_unknown_word(clause: Scanner, feast: NamedFeast, counted_by: list[int]) -> bool:
    """`counted_by` holds the ranks of the words that lead from the feast to the day."""
    ranks = [*feast.ranks, *counted_by]
    first, last = min(ranks), max(ranks)
    within = (rank for rank in range(first, last) if rank not in clause.taken)
    # Without `post` or `ante`, `die proxima` is not the day of the feast.
    is_beside = any(clause.says(rank, _NEAREST) for rank in range(first - 4, last + 3))
    return (
        (is_beside and not any(clause.says(rank, words.DIRECTION) for rank in counted_by))
        or not all(
            _BEFORE.fullmatch(clause.word(rank)) or clause.says(rank, "in|en") for rank in within
        )
        or not _opens_plainly(clause, first)
        or not _ends_plainly(clause, last, feast.name)
    )


def _opens_plainly(clause: Scanner, first: int) -> bool:
    for rank in range(first - 1, -1, -1):
        word = clause.word(rank)
        if rank in clause.taken or clause.follows_a_comma(rank + 1):
            break
        if not _BEFORE.fullmatch(word):
            is_a_place = clause.has_a_capital(rank) and clause.word(rank + 1) != "festi"
            is_known = re.fullmatch("in|en|aus?|as|ou|domini|seigneur", word)
            return bool(is_a_place or is_known or _ELSEWHERE.fullmatch(word))
    return True


def _ends_plainly(clause: Scanner, last: int, feast: str) -> bool:
    for rank in range(last + 1, len(clause.words)):
        word, gap = clause.word(rank), clause.gap_before(rank)
        if rank in clause.taken or re.search("[.;:»]", gap):
            break
        if bearers := [names for title, names in TITLES.items() if re.fullmatch(title, word)]:
            if feast not in bearers[0].split():
                return False
        elif "," in gap:
            break
        elif not (clause.says(rank, r"d[ae]r+e?nier\w* passee?") or _AFTER.fullmatch(word)):
            return bool(_ELSEWHERE.fullmatch(word) or re.fullmatch(f"{words.DAY}|{_FEAST}", word))
    return True
