"""Puts marks back when the edit that changed them is undone, by whatever route.

Carrying a mark from one text to the next loses what an edit destroys. So a mark whose words an edit
touches leaves a note of where it was. It returns there if the text does; and while it is in doubt,
it is also carried from there. The notes belong to the dossier, and serve its revisions too.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Any

from dossiers.markup.carrying import carry
from dossiers.markup.passages import Passage, State
from dossiers.models import Alignment, Dossier, EarlierPlaces

_RANKS = {State.LOST: 0, State.CHECK: 1, State.ANCHORED: 2}
_MOST_KEPT = 50  # edits, for each text


def carry_with_memory(
    dossier: Dossier, kind: str, texts: tuple[str, str], marks: Sequence[tuple[Any, str]]
) -> list[Passage]:
    """As `carry`, between two plain texts. Each mark comes with the name of its passage."""
    before = {
        name: getattr(mark, side) for name, (mark, side) in zip(_names(marks), marks, strict=True)
    }
    now = dict(zip(before, carry(*texts, list(before.values())), strict=True))
    touched = [
        name for name, new in now.items() if not new.is_sure or new.text != before[name].text
    ]
    if not touched:
        return list(now.values())
    notes = dossier.original.earlier_places.filter(kind=kind)
    for note in notes.filter(plain=texts[1]).reverse():  # the latest has the last word
        now |= {name: was for name, was in _places(note, touched).items() if was.is_sure}
    in_doubt = {name for name in touched if not (now[name].is_sure or before[name].is_sure)}
    for note in notes if in_doubt else ():  # the latest first
        earlier = _places(note, in_doubt)
        carried = carry(note.plain, texts[1], list(earlier.values())) if earlier else []
        for name, passage in zip(earlier, carried, strict=True):
            if _RANKS[passage.state] > _RANKS[now[name].state]:
                now[name] = passage
            if passage.is_sure or earlier[name].is_sure:  # older notes are outdated
                in_doubt.remove(name)
    places = {
        name: [was.start, was.end, was.state.value]
        for name in touched
        if (was := before[name]).is_placed
        and (was.is_sure or _RANKS[now[name].state] < _RANKS[was.state])
    }
    if places:
        dossier.original.earlier_places.create(kind=kind, plain=texts[0], places=places)
        notes.filter(pk__in=list(notes.values_list("pk", flat=True)[_MOST_KEPT:])).delete()
    return list(now.values())


def _places(note: EarlierPlaces, names: Iterable[str]) -> dict[str, Passage]:
    known = {name: note.places[name] for name in names if name in note.places}
    return {
        name: Passage(start, end, note.plain[start:end], State(state))
        for name, (start, end, state) in known.items()
    }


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
