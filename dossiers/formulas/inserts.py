"""Finds the acts that another one quotes whole, as a vidimus or a confirmation does."""

from dossiers.formulas import usual
from dossiers.formulas.endings import date_end
from dossiers.formulas.order import PROTOCOL_WORDS
from dossiers.formulas.wording import Wording

_DEEPEST, _MOST = 4, 100


def inserted_acts(wording: Wording) -> list[range]:
    """The words of each, from its announcement to the end of its date. Inner ones come first."""
    starts = {
        words.stop
        for words in wording.find(usual.INSERTING, 0, len(wording))
        if wording.first(usual.PROTOCOL, words.stop, words.stop + PROTOCOL_WORDS)
    }
    if not starts:
        return []
    dates = {each.words.start for each in usual.DATE.find(wording, 0, len(wording))}
    dates.update(words.start for words in wording.find(usual.SEALED_ON, 0, len(wording)))
    acts: list[range] = []
    opened: list[int] = []
    for rank in sorted(starts | dates):
        if rank in starts and len(opened) < _DEEPEST:
            opened.append(rank)
        elif rank in dates and opened and not (acts and rank < acts[-1].stop):
            acts.append(range(opened.pop(), date_end(wording, rank)))
    return acts[:_MOST]
