"""Finds the dossier that each act without a number already has, before any is loaded.

An act is known by its identity. One that is not may still be a corrected copy of a dossier.
`docs/importing.md` gives the rules.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field

from django.db.models import QuerySet

from dossiers.images.ingest import digest_of
from dossiers.imports.matching.candidates import FILE, IDENTIFIER, WORDS, Candidate, Comparer
from dossiers.imports.matching.collections import Collections
from dossiers.imports.survey import Bundle
from dossiers.messages import InputError, Notices
from dossiers.messages import gettext_noop as _
from dossiers.models import Dossier
from dossiers.records import TermRef

IDENTITY = "identity"  # the slot by which a dossier whose file has no number is found again

# Degrees of likeness. Two acts in one formula often pass the second.
_RELATED, _RESEMBLES, _NEARLY_EQUAL = 0.6, 0.8, 0.9
_WORDS_FOR_A_CORRECTION = 50
_MOST_CANDIDATES = 5
_IT_RESEMBLES = _("It resembles dossier %(number)s.")


@dataclass
class Match:
    dossier: int | None = None  # the key of the one that it surely is
    resembles: Dossier | None = None  # one that it may be, of which the user is asked
    is_apart: bool = False  # it only shares its identity with a dossier
    collection: TermRef | None = None
    notices: Notices = field(default_factory=Notices)


class Matcher:
    def __init__(self, bundles: Iterable[Bundle], *, replace: bool) -> None:
        self.collections = Collections()
        self._matches: dict[tuple[int | None, str], Match] = defaultdict(Match)
        self._claimed: set[int] = set()
        self._comparer = Comparer()
        is_empty, files = not Dossier.objects.exists(), defaultdict(list)
        for bundle in bundles:
            if bundle.act:
                files[bundle.act.within].append(bundle)
            elif not (bundle.number or is_empty):
                self._by_image(bundle)
        for acts in () if is_empty else files.values():
            self._by_identity([each for each in acts if not each.number], replace=replace)
        for acts in files.values():
            if not is_empty and len(acts) > 1:
                self._in_a_volume(acts)
            elif not is_empty:
                self._on_its_own(acts[0])
            self._choose_collection(acts)

    def of(self, bundle: Bundle) -> Match:
        return self._matches[bundle.number, bundle.identity]

    def _by_image(self, bundle: Bundle) -> None:
        """Recognised lines that were corrected come with the same image."""
        with suppress(InputError):
            for slot, image in sorted(bundle.images.items())[:1]:
                shown = _with_source(str(slot), image.read())
                self.of(bundle).dossier = shown.values_list("pk", flat=True).first()

    def _by_identity(self, bundles: Sequence[Bundle], *, replace: bool) -> None:
        found = [(each, list(_with_source(IDENTITY, each.identity.encode()))) for each in bundles]
        known = [(bundle, dossiers) for bundle, dossiers in found if dossiers]
        is_another_volume = len(known) > 1 and not replace  # with the same title and ids
        for bundle, dossiers in known:
            if len(dossiers) > 1 or is_another_volume:
                best = self._comparer.candidates(bundle, dossiers)[0]
                dossiers = [best.dossier]
                is_another_volume &= best.likeness < _RELATED and WORDS not in best.shared
            self.of(bundle).dossier = dossiers[0].pk
        for match in (self.of(bundle) for bundle, _dossiers in known):
            if is_another_volume:
                match.dossier, match.is_apart = None, True
            elif match.dossier:
                self._claimed.add(match.dossier)

    def _candidates(self, bundle: Bundle) -> list[Candidate]:
        """None for an act that is already settled."""
        match = self.of(bundle)
        if bundle.number or match.dossier or match.is_apart:
            return []
        found = self._comparer.candidates(bundle)
        return [each for each in found if each.dossier.pk not in self._claimed][:_MOST_CANDIDATES]

    def _on_its_own(self, bundle: Bundle) -> None:
        match = self.of(bundle)
        for best in self._candidates(bundle)[:1]:
            is_named_alike = bool({FILE, IDENTIFIER} & best.shared) and best.likeness > _RELATED
            if _has_another_identifier(bundle, best):
                if best.likeness >= _RESEMBLES:
                    match.notices.add(_IT_RESEMBLES, number=best.dossier.number)
            elif is_named_alike and _is_corrected(best):
                self._recognise(match, best)
            elif is_named_alike or best.likeness >= _RESEMBLES:
                match.resembles = best.dossier

    def _in_a_volume(self, bundles: Sequence[Bundle]) -> None:
        pairs = [(self.of(bundle), each) for bundle in bundles for each in self._candidates(bundle)]
        pairs.sort(key=lambda pair: (-pair[1].likeness, IDENTIFIER not in pair[1].shared))
        home = self._home(bundles, pairs) if pairs else None
        for match, each in pairs:
            if match.dossier or match.resembles or each.dossier.pk in self._claimed:
                continue
            collection, has_its_number = each.dossier.collection_id, IDENTIFIER in each.shared
            is_at_home = collection is not None and collection == home
            if is_at_home and each.likeness >= (_RELATED if has_its_number else _NEARLY_EQUAL):
                self._recognise(match, each)
            elif collection is None and each.likeness >= _RESEMBLES:
                match.resembles = each.dossier
            elif each.likeness >= _NEARLY_EQUAL and not match.notices:  # another edition has it
                match.notices.add(_IT_RESEMBLES, number=each.dossier.number)

    def _home(self, bundles: Sequence[Bundle], pairs: list[tuple[Match, Candidate]]) -> int | None:
        """The collection that already has half of the volume's acts, or is half made of them."""
        near = {
            (id(match), each.dossier.collection_id)
            for match, each in pairs
            if each.likeness >= _NEARLY_EQUAL
            or (each.shared >= {FILE, IDENTIFIER} and _is_corrected(each))
        }
        votes = self._collections_of(bundles) + Counter(key for _match, key in near if key)
        for key, count in votes.most_common(1):
            size = Dossier.objects.filter(collection=key).count()
            if 2 * count >= min(len(bundles), max(size, 3)):
                return key
        return None

    def _recognise(self, match: Match, candidate: Candidate) -> None:
        match.dossier, match.notices = candidate.dossier.pk, Notices()
        match.notices.add_detail(_("It was recognised by its words."))
        self._claimed.add(candidate.dossier.pk)

    def _collections_of(self, bundles: Sequence[Bundle]) -> Counter[int]:
        keys = [key for each in bundles if (key := self.of(each).dossier)]
        dossiers = Dossier.objects.only("collection").in_bulk(keys).values()
        return Counter(each.collection_id for each in dossiers if each.collection_id)

    def _choose_collection(self, bundles: Sequence[Bundle]) -> None:
        if not (bundles[0].act and (placement := bundles[0].act.placement)):
            return
        if known := self._collections_of(bundles).most_common(1):
            collection = self.collections.known(known[0][0], placement.title)
        elif len(bundles) > 1:
            collection = self.collections.new(placement.title, self.of(bundles[0]).notices)
        else:  # a project may keep each act of a volume in a file of its own
            collection = TermRef(label=placement.title)
        for bundle in bundles:
            self.of(bundle).collection = collection


def _is_corrected(candidate: Candidate) -> bool:
    most = max(1, candidate.length // _WORDS_FOR_A_CORRECTION)
    return candidate.changed_words <= most and candidate.likeness > _RELATED


def _has_another_identifier(bundle: Bundle, candidate: Candidate) -> bool:
    if not (bundle.act and bundle.act.identifier) or IDENTIFIER in candidate.shared:
        return False
    return (
        WORDS not in candidate.shared and candidate.dossier.sources.filter(slot=IDENTIFIER).exists()
    )


def _with_source(slot: str, data: bytes) -> QuerySet[Dossier]:
    return Dossier.objects.filter(sources__slot=slot, sources__digest=digest_of(data))
