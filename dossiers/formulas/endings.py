"""Where a part that has fixed words ends."""

from dossiers.formulas import usual
from dossiers.formulas.acts import Part
from dossiers.formulas.habits import Habits
from dossiers.formulas.wording import Wording

_WORDS_BEFORE_THAT = 6
_WORDS_BEFORE_NAMES = 8


def end_of(opening: Part, limit: int, wording: Wording, habits: Habits) -> int:
    """The rank of the first word after the formula. The next part opens at `limit`."""
    if opening.type in ("souscription", "mention_hors_teneur"):  # several short sentences
        return limit
    if opening.type == "date":
        return date_end(wording, opening.words.start)
    if opening.type == "liste_temoins":  # the names may come after a colon
        return wording.sentence_end(opening.words.stop + _WORDS_BEFORE_NAMES)
    if not (closing := usual.CLOSINGS.get(opening.type)):
        return habits.end(opening, limit, wording) or wording.sentence_end(opening.words.stop)
    end = closing.end(wording, opening.words.stop, limit)
    if opening.type == "notification":
        that = wording.first(usual.THAT, opening.words.stop, end + _WORDS_BEFORE_THAT)
        if that and wording.clause_end(end) >= that.start:
            return that.stop
    return end


def date_end(wording: Wording, rank: int) -> int:
    """A date ends with its sentence, unless the next one goes on with it."""
    end = wording.sentence_end(rank + 2)
    while wording.first(usual.MORE_DATE, end, wording.sentence_end(end + 1)):
        end = wording.sentence_end(end + 1)
    return end
