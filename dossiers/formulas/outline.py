"""Divides a text into speech parts.

Openings come from the table of usual formulas and from the site's habits. The heaviest series
that follows the order of an act is kept. Each formula is given its end, and what lies between the
formulas is named by its place. An inserted act is divided in the same way, on its own.
"""

from collections.abc import Iterator, Sequence

from dossiers.formulas import usual
from dossiers.formulas.acts import Part
from dossiers.formulas.endings import end_of
from dossiers.formulas.gaps import FREE_TYPES, Gaps
from dossiers.formulas.habits import Habits
from dossiers.formulas.inserts import inserted_acts
from dossiers.formulas.order import PLACES, Place, in_order, stretch_for
from dossiers.formulas.wording import Wording


def outline(wording: Wording, habits: Habits) -> list[Part]:
    """The parts of the text, in their order. A part comes before those that it holds."""
    learnt = list(habits.openings(wording))
    parts = list(_of_other_types(learnt, wording, habits))
    inserts = inserted_acts(wording)
    for act in (range(len(wording)), *inserts):
        inner = [each for each in inserts if act.start < each.start < act.stop]
        openings = in_order(
            each
            for each in _openings(wording, act, inner, learnt)
            if not _is_abridged_clause(each, wording) or habits.mark_abridged(each.type)
        )
        formulas = list(_formulas(openings, act, wording, habits))
        parts += formulas + Gaps(wording, openings, inner).parts(formulas, act)
    return sorted(parts, key=lambda part: (part.words.start, -len(part.words)))


def _openings(
    wording: Wording, act: range, inner: Sequence[range], learnt: Sequence[Part]
) -> list[Part]:
    """The openings in the act's own words that are where such a part may be."""
    found = [
        each
        for each in learnt
        if each.type in PLACES and each.words.start in stretch_for(each.type, act)
    ]
    for opening in usual.OPENINGS:
        stretch = stretch_for(opening.type, act)
        found += opening.find(wording, stretch.start, stretch.stop)
    quoted = set().union(*inner)
    return [each for each in found if each.words.start not in quoted]


def _is_abridged_clause(opening: Part, wording: Wording) -> bool:
    """Whether a register has cut this final clause short. It is then left in the disposition."""
    if PLACES[opening.type] is not Place.CLAUSES:
        return False
    end = wording.sentence_end(opening.words.stop)
    return bool(wording.first(usual.ABRIDGING, end - 1, end))


def _formulas(
    openings: Sequence[Part], act: range, wording: Wording, habits: Habits
) -> Iterator[Part]:
    """The parts that have fixed words, each with its end."""
    starts = [*(each.words.start for each in openings), act.stop]
    for rank, (opening, limit) in enumerate(zip(openings, starts[1:], strict=True)):
        if opening.type in FREE_TYPES:
            continue
        following = openings[rank + 1].type if rank + 1 < len(openings) else ""
        is_after_author = opening.words.start - (starts[rank - 1] if rank else act.start) > 1
        if opening.type == "adresse" and following == "salut" and is_after_author:
            end = limit
        else:
            end = min(end_of(opening, limit, wording, habits), limit)
        yield Part(opening.type, range(opening.words.start, end))


def _of_other_types(learnt: Sequence[Part], wording: Wording, habits: Habits) -> Iterator[Part]:
    """Parts of the types that have no set place, such as a site's own. They may lie in others."""
    ends: dict[str, int] = {}
    for opening in learnt:
        if opening.type not in PLACES and opening.words.start >= ends.get(opening.type, 0):
            end = habits.end(opening, len(wording), wording)
            ends[opening.type] = end or wording.sentence_end(opening.words.stop)
            yield Part(opening.type, range(opening.words.start, ends[opening.type]))
