"""The dossiers that an act may be a copy of, and how close it is to each.

It is compared only with those that have its date, its pressmark or one of its clues.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable
from contextlib import suppress
from dataclasses import dataclass

from django.db.models import Q
from rapidfuzz import process
from rapidfuzz.distance import Indel

from dossiers.images.ingest import digest_of
from dossiers.imports.matching.comparing import Comparison, compare, words_of
from dossiers.imports.pairing import Bundle
from dossiers.messages import InputError, Notices
from dossiers.models import Dossier, ImportedSource, Pressmark, Text
from dossiers.records import DossierRecord

# What is noted of an imported act, as slots of `ImportedSource`.
IDENTIFIER, FILE, WORDS = "identifier", "file", "words"
_BATCH, _MOST_CANDIDATES = 500, 5


@dataclass(frozen=True)
class Candidate:
    dossier: Dossier
    comparison: Comparison
    shared: frozenset[str]  # the clues that the act has too

    @property
    def likeness(self) -> float:
        return self.comparison.likeness

    @property
    def has_its_words(self) -> bool:
        """Now, or when it was imported."""
        return WORDS in self.shared or (self.comparison.length > 0 and self.likeness == 1)


def clues_of(bundle: Bundle, record: DossierRecord) -> dict[str, str]:
    act = bundle.act
    clues = {
        IDENTIFIER: act.identifier if act else "",
        FILE: act.within.name if act and act.within else "",
        WORDS: " ".join(words_of(record)),
    }
    return {slot: clue for slot, clue in clues.items() if clue}


class CandidateFinder:
    """It keeps what it has read, since the acts of a volume have many candidates in common."""

    def __init__(self) -> None:
        self._dated: dict[str, list[int]] = {}
        self._dossiers: dict[int, tuple[Dossier, DossierRecord]] = {}
        self._spelt: dict[int, str] = {}
        self._letters: dict[str, str] = {}  # one for each word, so that texts compare quickly

    def find(self, bundle: Bundle, also: Collection[int] = ()) -> list[Candidate]:
        """The few likeliest, best first, with those in `also` and those of its identifier."""
        record = _record_of(bundle)
        shared = _shared_clues(clues_of(bundle, record))
        # Every act of a volume has its file's name, which therefore points at none.
        is_placed = bool(bundle.act and bundle.act.placement)
        keys = {key for key, clues in shared.items() if clues != {FILE} or not is_placed}
        keys |= {*also, *self._with_its_date(record), *_with_its_pressmark(record)}
        self._load([key for key in keys if key not in self._dossiers])
        texts = {key: self._spelt[key] for key in sorted(keys) if key in self._spelt}
        likeliest = process.extract(
            self._spell(record), texts, scorer=Indel.normalized_similarity, limit=_MOST_CANDIDATES
        )
        kept = {key for _text, _score, key in likeliest} | set(also)
        kept |= {key for key, clues in shared.items() if clues & {IDENTIFIER, WORDS}}
        found = (
            Candidate(dossier, compare(record, stored), frozenset(shared[dossier.pk]))
            for dossier, stored in (self._dossiers[key] for key in sorted(kept) if key in texts)
        )
        return sorted(found, key=lambda each: (-each.likeness, -len(each.shared)))

    def _with_its_date(self, record: DossierRecord) -> list[int]:
        when = record.date.period.when if record.date.period else ""
        if when not in self._dated:
            dated = Dossier.objects.filter(date_when=when)
            self._dated[when] = list(dated.values_list("pk", flat=True))
        return self._dated[when]

    def _load(self, keys: list[int]) -> None:
        for start in range(0, len(keys), _BATCH):
            batch = keys[start : start + _BATCH]
            texts: dict[int, dict[str, str]] = defaultdict(dict)
            rows = Text.objects.filter(dossier__in=batch, kind__in=["transcription", "regeste"])
            for key, kind, tei in rows.values_list("dossier", "kind", "tei"):
                texts[key][kind] = tei
            for dossier in Dossier.objects.filter(pk__in=batch):
                record = DossierRecord(date=dossier.date, texts=texts[dossier.pk])
                self._dossiers[dossier.pk] = dossier, record
                self._spelt[dossier.pk] = self._spell(record)

    def _spell(self, record: DossierRecord) -> str:
        letters = self._letters
        return "".join(
            letters.setdefault(word, chr(len(letters) % 0x110000)) for word in words_of(record)
        )


def _with_its_pressmark(record: DossierRecord) -> Iterable[int]:
    rows = Pressmark.objects.filter(label__in=[each.label for each in record.pressmarks])
    return rows.values_list("dossier", flat=True)[:_BATCH]


def _shared_clues(clues: dict[str, str]) -> dict[int, set[str]]:
    """By the keys of the dossiers that have any."""
    shared: dict[int, set[str]] = defaultdict(set)
    wanted = Q()
    for slot, clue in clues.items():
        wanted |= Q(slot=slot, digest=digest_of(clue.encode()))
    rows = ImportedSource.objects.filter(wanted).values_list("dossier", "slot")
    for key, slot in rows if clues else ():
        shared[key].add(slot)
    return shared


def _record_of(bundle: Bundle) -> DossierRecord:
    with suppress(InputError):  # its loading will say what is wrong
        if bundle.tei:
            return bundle.read_act(bundle.tei.read(), Notices()).record
    return DossierRecord()
