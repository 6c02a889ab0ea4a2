"""Puts marks back when the edit that unsettled them is undone, by whatever route.

Carrying a mark from one text to the next loses what an edit destroys. So a mark that gets worse
leaves a note of where it was, and is also carried from there, until that gives a better place.
The notes belong to the dossier, and serve its revisions too.
"""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from dossiers.markup.carrying import carry
from dossiers.markup.passages import Passage, State
from dossiers.models import Alignment, Dossier

_RANKS = {State.LOST: 0, State.CHECK: 1, State.ANCHORED: 2}
_MOST_KEPT = 20  # edits, for each text


def carry_with_memory(
    dossier: Dossier, kind: str, texts: tuple[str, str], marks: Sequence[tuple[Any, str]]
) -> list[Passage]:
    """As `carry`, between two plain texts. Each mark comes with the name of its passage."""
    before = [getattr(mark, side) for mark, side in marks]
    now = carry(*texts, before)
    if all(passage.is_sure for passage in now):
        return now
    names = _names(marks)
    notes = dossier.original.earlier_places.filter(kind=kind)
    unsure = {name: rank for rank, name in enumerate(names) if not now[rank].is_sure}
    for note in notes:  # the latest first
        ranks = {
            rank: note.places[name]
            for name, rank in unsure.items()
            if name in note.places and not before[rank].is_sure
        }
        earlier = [
            Passage(start, end, note.plain[start:end], State(state))
            for start, end, state in ranks.values()
        ]
        for rank, passage in zip(ranks, carry(note.plain, texts[1], earlier), strict=True):
            if _RANKS[passage.state] > _RANKS[now[rank].state]:
                now[rank] = passage
            if passage.is_sure or ranks[rank][2] == State.ANCHORED:  # older notes are outdated
                del unsure[names[rank]]
    worse = {
        names[rank]: [was.start, was.end, was.state.value]
        for rank, was in enumerate(before)
        if _RANKS[now[rank].state] < _RANKS[was.state]
    }
    if worse:
        dossier.original.earlier_places.create(kind=kind, plain=texts[0], places=worse)
        notes.filter(pk__in=list(notes.values_list("pk", flat=True)[_MOST_KEPT:])).delete()
    return now


def _names(marks: Sequence[tuple[Any, str]]) -> list[str]:
    """An alignment has no key that lasts, so it goes by its words in the other text."""
    names, seen = {}, Counter[str]()
    for mark, side in sorted(marks, key=lambda each: each[0].pk):
        if isinstance(mark, Alignment):
            other = mark.translation if side == "passage" else mark.passage
            name = f"alignment {other.text if other else ''}"
        else:
            name = f"{mark._meta.model_name} {mark.key}"
        seen[name] += 1
        names[mark] = f"{name} {seen[name]}"
    return [names[mark] for mark, _side in marks]
