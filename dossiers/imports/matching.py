"""Finds the dossier that an act without a number already has, and its volume's collection.

An act is known by its identity. One that is not may still be a corrected copy, so its words are
compared with those of the dossiers that share its date, its identifier, its file or its words.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field

from django.db.models import Q
from rapidfuzz.distance import Indel, Levenshtein

from dossiers.images.ingest import digest_of
from dossiers.imports.survey import Bundle
from dossiers.markup import plain_text
from dossiers.messages import InputError, Notices
from dossiers.messages import gettext_noop as _
from dossiers.models import Dossier, ImportedSource, Text
from dossiers.records import DossierRecord, TermRef
from vocabularies.models import Collection
from vocabularies.spelling import fold

# The slots of `ImportedSource`.
IDENTITY = "identity"  # by which a dossier whose file has no number is found again
PLACEMENT = "placement"
CLUES = IDENTIFIER, FILE, WORDS = "identifier", "file", "words"

# Shares of words in common, in their order. Two acts in one formula often pass the second.
_UNRELATED, _RESEMBLES, _NEARLY_EQUAL = 0.6, 0.8, 0.9


@dataclass
class Match:
    """What is decided for one bundle before any is loaded."""

    dossier: int | None = None  # the key of the one that it surely is
    resembles: Dossier | None = None  # one that it may be
    is_apart: bool = False  # it only shares its identity with a dossier
    collection: TermRef | None = None
    notices: Notices = field(default_factory=Notices)


@dataclass(frozen=True)
class _Candidate:
    dossier: Dossier
    likeness: float
    changed_words: int
    shared: frozenset[str]  # the clues that the act has too

    @property
    def is_related(self) -> bool:
        """Also if the act is as it was imported, however much it was edited since, or is empty."""
        return self.likeness >= _UNRELATED or WORDS in self.shared or not self.changed_words


def words_of(record: DossierRecord) -> list[str]:
    texts = record.texts
    return fold(plain_text(texts.get("transcription") or texts.get("regeste", ""))).split()


def clues_of(bundle: Bundle, record: DossierRecord) -> dict[str, str]:
    act = bundle.act
    clues = {
        IDENTIFIER: act.identifier if act else "",
        FILE: act.within.name if act and act.within else "",
        WORDS: " ".join(words_of(record)),
    }
    return {slot: clue for slot, clue in clues.items() if clue}


class Matcher:
    def __init__(self, bundles: Iterable[Bundle], *, replace: bool) -> None:
        self._replace = replace
        self._matches: dict[tuple[int | None, str], Match] = defaultdict(Match)
        self._claimed: set[int] = set()
        self._titles: set[str] = set()  # of the collections that this import will make
        self._words: dict[int, list[str]] = {}
        self.renamed: dict[str, str] = {}  # the new title of each collection, by its code
        self._is_empty = not Dossier.objects.exists()
        files: dict[object, list[Bundle]] = defaultdict(list)
        for bundle in bundles:
            if bundle.act:
                files[bundle.act.within].append(bundle)
            elif not bundle.number:
                self._by_image(bundle)
        for acts in files.values():
            self._by_identity(acts)
        for acts in files.values():
            self._words.clear()
            (self._in_a_volume if len(acts) > 1 else self._on_its_own)(acts)
            self._choose_collection(acts)

    def of(self, bundle: Bundle) -> Match:
        return self._matches[bundle.number, bundle.identity]

    def _claim(self, bundle: Bundle, key: int) -> None:
        self.of(bundle).dossier = key
        self._claimed.add(key)

    def _by_image(self, bundle: Bundle) -> None:
        """Recognised lines that were corrected come with the same image."""
        with suppress(InputError):
            for _slot, image in sorted(bundle.images.items())[:1]:
                shown = Dossier.objects.filter(
                    sources__slot="facsimile-1", sources__digest=digest_of(image.read())
                )
                self.of(bundle).dossier = shown.values_list("pk", flat=True).first()

    def _by_identity(self, bundles: Sequence[Bundle]) -> None:
        found = {
            id(bundle): list(_with_source(IDENTITY, bundle.identity))
            for bundle in bundles
            if not (bundle.number or self._is_empty)
        }
        known = [bundle for bundle in bundles if found.get(id(bundle))]
        is_unrelated = len(known) > 1 and not self._replace
        for bundle in known:
            dossiers = found[id(bundle)]
            if len(dossiers) > 1 or is_unrelated:
                best = max(self._compared(bundle, dossiers), key=lambda each: each.likeness)
                dossiers, is_unrelated = [best.dossier], is_unrelated and not best.is_related
            self._claim(bundle, dossiers[0].pk)
        for bundle in known if is_unrelated else ():  # another volume, with the same title and ids
            self._claimed.discard(self.of(bundle).dossier or 0)
            self.of(bundle).dossier, self.of(bundle).is_apart = None, True

    def _on_its_own(self, bundles: Sequence[Bundle]) -> None:
        (bundle,) = bundles
        if not (candidates := self._candidates(bundle)):
            return
        best, match = candidates[0], self.of(bundle)
        is_named_alike = FILE in best.shared or IDENTIFIER in best.shared
        is_corrected = best.changed_words <= max(1, len(self._words[best.dossier.pk]) // 50)
        if (
            is_named_alike
            and is_corrected
            and best.likeness > _UNRELATED
            and not self._is_distinct(bundle, best)
        ):
            self._recognise(bundle, best)
        elif best.likeness >= _RESEMBLES and self._is_distinct(bundle, best):
            match.notices.add(_("It resembles dossier %(number)s."), number=best.dossier.number)
        elif best.likeness >= _RESEMBLES or (is_named_alike and best.likeness > _UNRELATED):
            match.resembles = best.dossier

    def _is_distinct(self, bundle: Bundle, candidate: _Candidate) -> bool:
        """Whether each has an identifier of its own, and they differ."""
        is_identified = bool(bundle.act and bundle.act.identifier)
        differs = is_identified and IDENTIFIER not in candidate.shared
        return differs and candidate.dossier.sources.filter(slot=IDENTIFIER).exists()

    def _in_a_volume(self, bundles: Sequence[Bundle]) -> None:
        """Its acts are looked for in one collection: that which already has most of them."""
        pairs = [(bundle, each) for bundle in bundles for each in self._candidates(bundle)]
        pairs.sort(key=lambda pair: (-pair[1].likeness, IDENTIFIER not in pair[1].shared))
        near = {(id(b), e.dossier.collection_id) for b, e in pairs if e.likeness >= _NEARLY_EQUAL}
        votes = Counter(collection for _bundle, collection in near)
        votes.update(each.collection_id for each in self._matched(bundles))
        for _bundle, each in pairs:  # a short act may be less alike for one word
            if each.shared >= {FILE, IDENTIFIER} and _UNRELATED < each.likeness < _NEARLY_EQUAL:
                votes[each.dossier.collection_id] += each.changed_words == 1
        home, count = next(iter(votes.most_common(1)), (None, 0))
        size = Dossier.objects.filter(collection=home).count() if home else len(bundles)
        is_known = 2 * count >= min(len(bundles), size) > 0 and count > (size == 1)
        for bundle, each in pairs:
            match = self.of(bundle)
            if match.dossier or match.resembles or each.dossier.pk in self._claimed:
                continue
            is_at_home = is_known and each.dossier.collection_id == home
            is_numbered_alike = IDENTIFIER in each.shared
            if is_at_home and each.likeness >= (_UNRELATED if is_numbered_alike else _NEARLY_EQUAL):
                self._recognise(bundle, each)
            elif (is_at_home and is_numbered_alike) or (
                each.likeness >= _RESEMBLES and each.dossier.collection_id is None
            ):
                match.resembles = each.dossier
            elif each.likeness >= _NEARLY_EQUAL and not match.notices:
                match.notices.add(_("It resembles dossier %(number)s."), number=each.dossier.number)

    def _recognise(self, bundle: Bundle, candidate: _Candidate) -> None:
        self._claim(bundle, candidate.dossier.pk)
        self.of(bundle).notices[:] = []
        self.of(bundle).notices.add_detail(_("It was recognised by its words."))

    def _matched(self, bundles: Sequence[Bundle]) -> list[Dossier]:
        keys = filter(None, (self.of(each).dossier for each in bundles))
        found = Dossier.objects.only("collection").in_bulk(list(keys))
        return list(found.values())

    def _candidates(self, bundle: Bundle) -> list[_Candidate]:
        """The likeliest first. None for an act that is already settled."""
        match = self.of(bundle)
        if self._is_empty or bundle.number or match.dossier or match.is_apart:
            return []
        if (record := _record_of(bundle)) is None:
            return []
        clues = Q(pk=None)
        for slot, clue in clues_of(bundle, record).items():
            if slot != FILE or not (bundle.act and bundle.act.placement):
                clues |= Q(slot=slot, digest=digest_of(clue.encode()))
        named = Q(pk__in=ImportedSource.objects.filter(clues).values("dossier"))
        dated = Q(date_when=record.date.period.when if record.date.period else "")
        dossiers = Dossier.objects.filter(named | dated).only("number", "collection", "plain_title")
        free = [each for each in dossiers if each.pk not in self._claimed]
        return sorted(self._compared(bundle, free, record), key=lambda each: -each.likeness)[:5]

    def _compared(
        self, bundle: Bundle, dossiers: Sequence[Dossier], record: DossierRecord | None = None
    ) -> list[_Candidate]:
        record = record or _record_of(bundle) or DossierRecord()
        words, clues = words_of(record), clues_of(bundle, record)
        self._load_words([each.pk for each in dossiers if each.pk not in self._words])
        digests = [digest_of(each.encode()) for each in clues.values()]
        sources = ImportedSource.objects.filter(slot__in=CLUES, digest__in=digests)
        shared = defaultdict(set)
        for key, slot in sources.values_list("dossier", "slot") if dossiers else ():
            shared[key].add(slot)
        return [
            _Candidate(
                each,
                Indel.normalized_similarity(words, self._words[each.pk]) if words else 0,
                Levenshtein.distance(words, self._words[each.pk]),
                frozenset(shared[each.pk]),
            )
            for each in dossiers
        ]

    def _load_words(self, keys: list[int]) -> None:
        texts: dict[int, dict[str, str]] = {key: {} for key in keys}
        for start in range(0, len(keys), 500):
            rows = Text.objects.filter(
                dossier__in=keys[start : start + 500], kind__in=["transcription", "regeste"]
            )
            for key, kind, tei in rows.values_list("dossier", "kind", "tei"):
                texts[key][kind] = tei
        self._words |= {key: words_of(DossierRecord(texts=each)) for key, each in texts.items()}

    def _choose_collection(self, bundles: Sequence[Bundle]) -> None:
        """That of the acts which are known, even if its title has changed; else a new one."""
        if not (bundles[0].act and (placement := bundles[0].act.placement)):
            return
        title, matched = placement.title, self._matched(bundles)
        keys = Counter(each.collection_id for each in matched if each.collection_id)
        if keys:
            home = Collection.objects.get(pk=keys.most_common(1)[0][0])
            term = TermRef(home.code, home.label_fr)
            was = ImportedSource.objects.filter(slot=PLACEMENT, dossier__collection=home)
            is_as_imported = was.filter(cells__title=home.label_fr).exists()
            if (
                is_as_imported
                and title != home.label_fr
                and Collection.named(title) in (None, home)
            ):
                self.renamed[home.code] = title
        else:
            term = TermRef(label=self._free_title(title) if len(bundles) > 1 else title)
        if not keys and term.label != title:
            self.of(bundles[0]).notices.add(
                _("Another collection is called “%(title)s”. If they are one, merge them."),
                title=title,
            )
        for bundle in bundles:
            self.of(bundle).collection = term

    def _free_title(self, title: str) -> str:
        label, rank = title, 1
        while fold(label) in self._titles or (
            (same := Collection.named(label)) and same.dossiers.exists()
        ):
            label = f"{title[:290]} ({(rank := rank + 1)})"
        self._titles.add(fold(label))
        return label


def _with_source(slot: str, words: str) -> Iterable[Dossier]:
    return Dossier.objects.filter(sources__slot=slot, sources__digest=digest_of(words.encode()))


def _record_of(bundle: Bundle) -> DossierRecord | None:
    with suppress(InputError):  # its loading will say what is wrong
        if bundle.tei:
            return bundle.read_act(bundle.tei.read(), Notices()).record
    return None
