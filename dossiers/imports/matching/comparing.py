"""Whether two records are one act. Two acts in one formula may differ only by a name and a date."""

from dataclasses import dataclass

from rapidfuzz.distance import Indel, Levenshtein

from dossiers.markup import plain_text
from dossiers.records import DossierRecord
from vocabularies.spelling import fold

# Degrees of likeness.
RELATED, RESEMBLES, NEARLY_EQUAL = 0.6, 0.8, 0.9
_WORDS_FOR_A_CORRECTION = 50


@dataclass(frozen=True)
class Comparison:
    likeness: float  # the share of their words that they have in common, in the same order
    changed_words: int
    length: int  # of the new one, in words
    shares_its_vocabulary: bool  # two thirds of the shorter's words are in the longer
    has_another_date: bool
    has_another_regeste: bool

    @property
    def is_contradicted(self) -> bool:
        """Whether the words and the date both differ, and by more than a correction would."""
        differs = self.likeness < NEARLY_EQUAL or (self.changed_words and self.has_another_regeste)
        return self.has_another_date and bool(differs)

    @property
    def may_be_one_act(self) -> bool:
        """Enough, for a file that names the dossier by its number or its identifier."""
        return self.shares_its_vocabulary and not self.is_contradicted

    @property
    def is_a_correction(self) -> bool:
        """Enough, for a file that only has its name. One of the date and the words may differ."""
        is_slight = self.changed_words <= max(1, self.length // _WORDS_FOR_A_CORRECTION)
        is_twofold = self.changed_words > 0 and self.has_another_date
        return is_slight and self.likeness > RELATED and not is_twofold


def words_of(record: DossierRecord, kind: str = "") -> list[str]:
    """Those of one kind of text; by default of its transcription, else of its regeste."""
    texts = record.texts
    text = texts.get(kind) if kind else texts.get("transcription") or texts.get("regeste")
    return fold(plain_text(text or "")).split()


def compare(new: DossierRecord, stored: DossierRecord) -> Comparison:
    kind = "transcription" if "transcription" in stored.texts else "regeste"
    own, old = words_of(new, kind) or words_of(new), words_of(stored, kind)
    regestes = [words_of(each, "regeste") for each in (new, stored)]
    one, other = new.date.period, stored.date.period
    return Comparison(
        likeness=Indel.normalized_similarity(own, old),
        changed_words=Levenshtein.distance(own, old),
        length=len(own),
        shares_its_vocabulary=3 * len({*old} & {*own})
        >= 2 * min(len({*old}), len({*own} or {*old})),
        has_another_date=bool(one and other and not one.overlaps(other)),
        has_another_regeste=all(regestes) and regestes[0] != regestes[1],
    )
