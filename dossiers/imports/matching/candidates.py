"""The dossiers that an act may be a copy of, and how close it is to each.

Its words are compared only with those of the dossiers that have its date, or one of its clues.
"""

from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

from django.db.models import Q
from rapidfuzz.distance import Indel, Levenshtein

from dossiers.images.ingest import digest_of
from dossiers.imports.survey import Bundle
from dossiers.markup import plain_text
from dossiers.messages import InputError, Notices
from dossiers.models import Dossier, ImportedSource, Text
from dossiers.records import DossierRecord
from vocabularies.spelling import fold

# What is noted of an imported act, as slots of `ImportedSource`.
IDENTIFIER, FILE, WORDS = "identifier", "file", "words"
_BATCH = 500


@dataclass(frozen=True)
class Candidate:
    dossier: Dossier
    likeness: float  # the share of their words that they have in common, in the same order
    changed_words: int
    length: int  # in words
    shared: frozenset[str]  # the clues that the act has too


def clues_of(bundle: Bundle, record: DossierRecord) -> dict[str, str]:
    act = bundle.act
    clues = {
        IDENTIFIER: act.identifier if act else "",
        FILE: act.within.name if act and act.within else "",
        WORDS: " ".join(_words_of(record)),
    }
    return {slot: clue for slot, clue in clues.items() if clue}


def _words_of(record: DossierRecord) -> list[str]:
    texts = record.texts
    return fold(plain_text(texts.get("transcription") or texts.get("regeste", ""))).split()


class Comparer:
    """It keeps the dossiers' words, since the acts of a volume have many candidates in common."""

    def __init__(self) -> None:
        self._words: dict[int, list[str]] = {}

    def candidates(self, bundle: Bundle, among: Sequence[Dossier] = ()) -> list[Candidate]:
        """The likeliest first. Without `among`, they are looked for in the whole album."""
        record = _record_of(bundle)
        words, shared = _words_of(record), _shared_clues(clues_of(bundle, record))
        if not among:
            # Every act of a volume has its file's name, which therefore points at none.
            is_placed = bool(bundle.act and bundle.act.placement)
            keys = [key for key, clues in shared.items() if clues != {FILE} or not is_placed]
            when = record.date.period.when if record.date.period else ""
            found = Dossier.objects.filter(Q(pk__in=keys[-_BATCH:]) | Q(date_when=when))
            among = list(found.only("number", "collection", "plain_title")) if words else []
        self._load_words([each.pk for each in among if each.pk not in self._words])
        candidates = (
            Candidate(
                each,
                Indel.normalized_similarity(words, self._words[each.pk]),
                Levenshtein.distance(words, self._words[each.pk]),
                len(words),
                frozenset(shared[each.pk]),
            )
            for each in among
        )
        return sorted(candidates, key=lambda each: (-each.likeness, -len(each.shared)))

    def _load_words(self, keys: list[int]) -> None:
        texts: dict[int, dict[str, str]] = {key: {} for key in keys}
        rows = Text.objects.filter(kind__in=["transcription", "regeste"])
        for start in range(0, len(keys), _BATCH):
            batch = rows.filter(dossier__in=keys[start : start + _BATCH])
            for key, kind, tei in batch.values_list("dossier", "kind", "tei"):
                texts[key][kind] = tei
        self._words |= {key: _words_of(DossierRecord(texts=each)) for key, each in texts.items()}


def _shared_clues(clues: dict[str, str]) -> dict[int, set[str]]:
    """By the keys of the dossiers that have any."""
    wanted = Q(pk=None)
    for slot, clue in clues.items():
        wanted |= Q(slot=slot, digest=digest_of(clue.encode()))
    shared: dict[int, set[str]] = defaultdict(set)
    for key, slot in ImportedSource.objects.filter(wanted).values_list("dossier", "slot"):
        shared[key].add(slot)
    return shared


def _record_of(bundle: Bundle) -> DossierRecord:
    with suppress(InputError):  # its loading will say what is wrong
        if bundle.tei:
            return bundle.read_act(bundle.tei.read(), Notices()).record
    return DossierRecord()
