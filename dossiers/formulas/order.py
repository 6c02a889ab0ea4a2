"""The order of an act's parts, and the choice of the openings that follow it."""

from collections.abc import Iterable
from enum import IntEnum

from dossiers.formulas.acts import Part

PROTOCOL_WORDS = 80  # the invocation, the superscription, the address and the greeting together
_FIRST_WORDS = 4


class Place(IntEnum):
    """Parts come in this order. Those that share a place come in any order."""

    INVOCATION = 0
    PERSONS = 1
    GREETING = 2
    PREAMBLE = 3
    NOTIFICATION = 4
    NARRATION = 5
    DISPOSITION = 6
    CLAUSES = 7
    CLOSE = 8


_CLAUSES = (
    "tradition jussio rogatio stipulatio intentionnelle injonctive prohibitive derogative reserve "
    "penale promesse obligation renonciation consentement"
)
_CLOSE = (
    "clause_corroboration date liste_temoins souscription recognition signature apprecation "
    "mention_hors_teneur"
)
PLACES = {
    "invocation": Place.INVOCATION,
    "suscription": Place.PERSONS,
    "adresse": Place.PERSONS,
    "salut": Place.GREETING,
    "preambule": Place.PREAMBLE,
    "notification": Place.NOTIFICATION,
    "expose": Place.NARRATION,
    "dispositif": Place.DISPOSITION,
    **{f"clause_{name}": Place.CLAUSES for name in _CLAUSES.split()},
    **dict.fromkeys(_CLOSE.split(), Place.CLOSE),
}


def stretch_for(code: str, act: range) -> range:
    """The words of an act among which a part of this type may open."""
    place = PLACES[code]
    if place is Place.INVOCATION:
        return act[: 2 * _FIRST_WORDS]
    if place <= Place.PREAMBLE:
        return act[:PROTOCOL_WORDS]
    if place is Place.CLOSE:
        return act[-max(len(act) * 2 // 3, PROTOCOL_WORDS) :]
    return act


def in_order(openings: Iterable[Part]) -> list[Part]:
    """The heaviest series of openings that may follow one another, with no type twice.

    It keeps the best series that ends with each type, so its time grows only as the text does.
    """
    best: dict[str, list[Part]] = {"": []}
    for opening in sorted(openings, key=lambda each: (each.words.start, -len(each.words))):
        before = max((each for each in best.values() if _may_follow(each, opening)), key=_weight)
        best[opening.type] = max(best.get(opening.type, []), [*before, opening], key=_weight)
    return max(best.values(), key=_weight)


def _weight(series: list[Part]) -> float:
    return round(sum(each.weight for each in series), 3)


def _may_follow(series: list[Part], opening: Part) -> bool:
    if not series:
        return True
    last = series[-1]
    if last.words.stop > opening.words.start or any(each.type == opening.type for each in series):
        return False
    # Letters patent narrate first, and a reservation may follow the corroboration.
    exceptions = (("expose", "notification"), ("clause_corroboration", "clause_reserve"))
    return PLACES[last.type] <= PLACES[opening.type] or (last.type, opening.type) in exceptions
