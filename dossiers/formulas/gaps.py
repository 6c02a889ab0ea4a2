"""Names the parts that have no fixed words, from their place between the others."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from dossiers.formulas import usual
from dossiers.formulas.acts import Part
from dossiers.formulas.order import PLACES, Place
from dossiers.formulas.wording import Wording

FREE_TYPES = ("preambule", "expose", "dispositif")
# Lengths, in words.
_SHORTEST = 5
_LONGEST_SUPERSCRIPTION = 60
_FIRST_WORDS = 10
_MOTIVES = 25  # what may come before the names of the petitioners
_WORDS_TO_A_NAME = 40  # at least, in a preamble


class Gaps:
    """The words that an act's formulas leave between them."""

    def __init__(
        self, wording: Wording, openings: Sequence[Part], inserts: Sequence[range]
    ) -> None:
        self._wording, self._inserts = wording, inserts
        self._starts = {each.type: each.words.start for each in openings}

    def parts(self, formulas: Sequence[Part], act: range) -> list[Part]:
        start = Part("invocation", range(act.start, act.start))
        end = Part("date", range(act.stop, act.stop))
        found: dict[str, Part] = {}
        for before, after in pairwise([start, *formulas, end]):
            gap = range(before.words.stop, after.words.start)
            places = PLACES[before.type], PLACES[after.type]
            lacks_author = "suscription" not in {*self._starts, *found}
            if lacks_author and (words := self._superscription(gap, *places)):
                found["suscription"] = Part("suscription", words)
                gap = range(words.stop, gap.stop)
            is_an_act = found or any(PLACES[code] <= Place.DISPOSITION for code in self._starts)
            if places[0] <= Place.NOTIFICATION <= places[1] and is_an_act:
                for part in self._text(gap, *places, is_narrated="expose" in found):
                    if len(part.words) >= _SHORTEST:
                        found.setdefault(part.type, part)
        return list(found.values())

    def _superscription(self, gap: range, before: Place, after: Place) -> range | None:
        """The author's name and titles: a short first sentence."""
        if before > Place.PERSONS:
            return None
        words = range(gap.start, min(self._wording.sentence_end(gap.start + 2), gap.stop))
        title = self._wording.first(usual.TITLE, words.start, words[:_FIRST_WORDS].stop)
        if title and len(words) > _LONGEST_SUPERSCRIPTION:
            words = range(gap.start, self._wording.clause_end(title.stop + 1))
        is_general = len(words) > _SHORTEST and not self._names_in(words)
        is_likely = title or (Place.INVOCATION < after <= Place.NOTIFICATION and not is_general)
        return words if is_likely and 1 < len(words) <= _LONGEST_SUPERSCRIPTION else None

    def _text(self, gap: range, before: Place, after: Place, is_narrated: bool) -> Iterator[Part]:
        """The preamble, the narration and the disposition, or those that the gap has room for."""
        if before < Place.NOTIFICATION and (preamble := self._preamble(gap, after)):
            yield Part("preambule", preamble)
            gap = range(preamble.stop, gap.stop)
        if after is Place.NOTIFICATION:
            yield Part("expose", gap)
        elif gap:
            cut = gap.start if is_narrated else self._disposition_start(gap)
            cut = cut if cut - gap.start >= _SHORTEST else gap.start
            yield Part("expose", range(gap.start, cut))
            yield Part("dispositif", range(cut, gap.stop))

    def _preamble(self, gap: range, after: Place) -> range | None:
        """General reasons name nobody. They lead to the notification, or fill one sentence."""
        stray_names = 0 if self._is_narrating(gap) else 1 + len(gap) // _WORDS_TO_A_NAME
        if after is Place.NOTIFICATION and self._names_in(gap) <= stray_names:
            return gap
        words = range(gap.start, self._wording.sentence_end(gap.start + _SHORTEST))
        if words.stop >= gap.stop or self._starts.get("dispositif", -1) in words:
            return None
        if self._starts.get("preambule") == gap.start:
            return words
        is_quoting = any(each.start <= words.stop for each in self._inserts)
        return None if is_quoting or self._names_in(words) or self._first_decision(words) else words

    def _names_in(self, words: range) -> int:
        """Those of God and the Church are not counted."""
        divine = {each.start for each in self._wording.find(usual.DIVINE_NAME, *_bounds(words))}
        return sum(self._wording.is_name(rank) for rank in words if rank not in divine)

    def _disposition_start(self, gap: range) -> int:
        """Where the narration ends: at the gap's start if there is none."""
        opening, decision = self._starts.get("dispositif", -1), self._first_decision(gap)
        undecided = range(gap.start, decision or gap.stop)
        is_narrating = self._is_narrating(undecided)
        if opening in gap and (is_narrating or opening <= undecided.stop):
            return opening
        if quoted := [each.stop for each in self._inserts if each.stop in gap]:
            return max(quoted)
        if petition := self._wording.first(usual.PETITION, *_bounds(undecided[:_MOTIVES])):
            end = usual.PETITIONERS.end(self._wording, petition.stop, undecided.stop)
            if end < gap.stop - _SHORTEST:
                return end
        if not decision:
            return gap.start
        sentence = self._wording.sentence_start(decision)
        if is_narrating and sentence <= gap.start:  # "Whereas…, we grant", in one sentence
            authors = self._wording.find(usual.AUTHOR, gap.start + _SHORTEST, decision)
            last_clause = self._wording.clause_start(decision)
            return max((each.start for each in authors), default=last_clause)
        return sentence

    def _is_narrating(self, words: range) -> bool:
        opening = self._wording.first(usual.NARRATING, *_bounds(words[:_FIRST_WORDS]))
        return bool(
            "expose" in self._starts
            or (opening and opening.start <= words.start + 1)
            or self._wording.first(usual.ASKING, *_bounds(words))
        )

    def _first_decision(self, words: range) -> int | None:
        """The first verb by which the author decides, in the author's own words."""
        verbs = (each.start for each in self._wording.find(usual.ENACTING, *_bounds(words)))
        return next((rank for rank in verbs if not any(rank in act for act in self._inserts)), None)


def _bounds(words: range) -> tuple[int, int]:
    return words.start, words.stop
