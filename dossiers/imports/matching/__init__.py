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
from dossiers.imports.matching.candidates import FILE, IDENTIFIER, Candidate, CandidateFinder
from dossiers.imports.matching.collections import Collections
from dossiers.imports.matching.comparing import NEARLY_EQUAL, RELATED, RESEMBLES
from dossiers.imports.pairing import Bundle
from dossiers.imports.readers.findings import TEI
from dossiers.imports.sources.files import SourceFile
from dossiers.messages import InputError, Notices
from dossiers.messages import gettext_noop as _
from dossiers.models import Dossier
from dossiers.records import TermRef

IDENTITY = "identity"  # the slot by which a dossier whose file has no number is found again
IT_RESEMBLES = _("It resembles dossier %(number)s.")


@dataclass
class Match:
    dossier: int | None = None  # the key of the one that it surely is
    resembles: Dossier | None = None  # one that it may be, of which the user is asked
    namesakes: list[int] = field(default_factory=list)  # the dossiers that have its identity
    is_new: bool = False  # it is none of those
    collection: TermRef | None = None
    notices: Notices = field(default_factory=Notices)


Pairs = list[tuple[Match, Candidate]]


class Matcher:
    def __init__(self, bundles: Iterable[Bundle], *, replace: bool) -> None:
        self.collections = Collections()
        self._replace, self._finder = replace, CandidateFinder()
        self._matches: dict[tuple[int | None, str], Match] = defaultdict(Match)
        self._claimed: set[int] = set()
        files: dict[SourceFile | None, list[Bundle]] = defaultdict(list)
        for bundle in (bundles := list(bundles)):
            if bundle.act:
                files[bundle.act.within].append(bundle)
        if Dossier.objects.exists():
            self._match([each for each in bundles if not each.number], files)
        for acts in files.values():
            self._choose_collection(acts)

    def of(self, bundle: Bundle) -> Match:
        return self._matches[bundle.number, bundle.identity]

    def _match(self, bundles: list[Bundle], files: dict[SourceFile | None, list[Bundle]]) -> None:
        for bundle in bundles:
            with suppress(InputError):  # its loading will say what is wrong
                self._match_unchanged(bundle)
        for file, acts in files.items():
            waiting = [each for each in acts if not (each.number or self.of(each).dossier)]
            if len(acts) > 1:
                self._match_volume(acts, waiting)
            elif waiting:
                self._match_single(waiting[0])
            if file and waiting:
                self._ask_if_read_otherwise(file, [self.of(each) for each in acts])

    def _match_unchanged(self, bundle: Bundle) -> None:
        """An act by its identity and its bytes; recognised lines by their image."""
        if bundle.tei and bundle.act:
            namesakes = _with_source(IDENTITY, bundle.identity.encode())
            self.of(bundle).namesakes = list(namesakes.values_list("pk", flat=True))
            found = namesakes & _with_source(bundle.act.slot, bundle.tei.read())
        elif bundle.images:
            slot = min(bundle.images)
            found = _with_source(str(slot), bundle.images[slot].read())
        else:
            return
        if key := found.values_list("pk", flat=True).first():
            self._claim(self.of(bundle), key)

    def _claim(self, match: Match, key: int) -> None:
        match.dossier = key
        self._claimed.add(key)

    def _recognise(self, match: Match, candidate: Candidate) -> None:
        self._claim(match, candidate.dossier.pk)
        if candidate.dossier.pk not in match.namesakes:
            match.notices.add_detail(_("It was recognised by its words."))

    def _match_single(self, bundle: Bundle) -> None:
        match = self.of(bundle)
        if len(match.namesakes) == 1:  # its loading asks, if the text is quite different
            self._claim(match, match.namesakes[0])
            return
        found = self._finder.find(bundle, match.namesakes)
        free = [each for each in found if each.dossier.pk not in self._claimed]
        namesakes = [each for each in free if each.dossier.pk in match.namesakes]
        if (best := next(iter(namesakes or free), None)) is None or not best.comparison.length:
            return
        is_named_alike = bool({FILE, IDENTIFIER} & best.shared) and best.likeness > RELATED
        is_distinct = best.likeness > RELATED and _has_another_identifier(bundle, best)
        if namesakes or (is_named_alike and best.comparison.is_a_correction and not is_distinct):
            self._recognise(match, best)
        elif is_distinct and best.likeness >= RESEMBLES:
            match.notices.add(IT_RESEMBLES, number=best.dossier.number)
        elif is_named_alike or best.likeness >= RESEMBLES:
            match.resembles = best.dossier

    def _match_volume(self, acts: Sequence[Bundle], waiting: Sequence[Bundle]) -> None:
        pairs = [
            (self.of(bundle), each)
            for bundle in waiting
            for each in self._finder.find(bundle, self.of(bundle).namesakes)
        ]
        pairs.sort(key=lambda pair: (-pair[1].likeness, -len(pair[1].shared)))
        homes = self._homes(acts, pairs)
        at_home = [pair for pair in pairs if pair[1].dossier.collection_id in homes]
        # The words come first: when an act is inserted, each id may pass to the next.
        for is_sure in (_has_its_words, _is_its_correction):
            for match, each in at_home:
                if (
                    not match.dossier
                    and each.dossier.pk not in self._claimed
                    and is_sure(match, each)
                ):
                    self._recognise(match, each)
        for match, each in pairs:
            if not (match.dossier or match.resembles or each.dossier.pk in self._claimed):
                self._doubt(match, each, is_at_home=each.dossier.collection_id in homes)
        for match in map(self.of, waiting):
            match.is_new = bool(match.namesakes) and not match.dossier

    def _doubt(self, match: Match, candidate: Candidate, *, is_at_home: bool) -> None:
        dossier = candidate.dossier
        is_namesake = dossier.pk in match.namesakes
        has_its_place = is_at_home and (is_namesake or IDENTIFIER in candidate.shared)
        is_loose = is_at_home or dossier.collection_id is None
        is_alike = candidate.likeness >= RESEMBLES and candidate.comparison.length > 0
        if is_namesake and self._replace:
            self._claim(match, dossier.pk)
        elif has_its_place or (is_alike and is_loose and not candidate.comparison.is_contradicted):
            match.resembles = dossier
        elif is_alike and not (match.notices or candidate.comparison.has_another_date):
            match.notices.add(IT_RESEMBLES, number=dossier.number)  # another edition has it

    def _homes(self, acts: Sequence[Bundle], pairs: Pairs) -> set[int | None]:
        """The collection, if any, that has half of the volume's acts or is half made of them.

        `None` stands for dossiers of no collection, as release 0.1 made them.
        """
        near = {
            (id(match), each.dossier.collection_id)
            for match, each in pairs
            if _is_near(match, each)
            and (each.dossier.collection_id or each.dossier.pk in match.namesakes)
        }
        votes = self._collections_of(acts) + Counter(key for _match, key in near)
        return {
            key
            for key, count in votes.most_common(1)
            if 2 * count >= min(len(acts), max(Dossier.objects.filter(collection=key).count(), 3))
        }

    def _ask_if_read_otherwise(self, file: SourceFile, matches: list[Match]) -> None:
        """Release 0.1 took some files for one act, or in another format, that are now read anew."""
        with suppress(InputError):
            earlier = _with_source(TEI, file.read()).first()
            for match in matches if earlier and earlier.pk not in self._claimed else ():
                match.resembles = None if match.dossier else match.resembles or earlier

    def _collections_of(self, bundles: Sequence[Bundle]) -> Counter[int | None]:
        keys = [key for each in bundles if (key := self.of(each).dossier)]
        dossiers = Dossier.objects.only("collection").in_bulk(keys).values()
        return Counter(each.collection_id for each in dossiers)

    def _choose_collection(self, bundles: Sequence[Bundle]) -> None:
        if not (bundles[0].act and (placement := bundles[0].act.placement)):
            return
        if known := [key for key, _count in self._collections_of(bundles).most_common() if key]:
            collection = self.collections.known(known[0], placement.title)
        elif len(bundles) > 1:
            collection = self.collections.new(placement.title, self.of(bundles[0]).notices)
        else:  # a project may keep each act of a volume in a file of its own
            collection = TermRef(label=placement.title)
        for bundle in bundles:
            self.of(bundle).collection = collection


def _has_its_words(match: Match, candidate: Candidate) -> bool:
    has_its_place = IDENTIFIER in candidate.shared or candidate.dossier.pk in match.namesakes
    return candidate.has_its_words and (has_its_place or not candidate.comparison.has_another_date)


def _is_its_correction(match: Match, candidate: Candidate) -> bool:
    """For a dossier of the volume's own collection."""
    comparison = candidate.comparison
    if candidate.dossier.pk in match.namesakes:
        return comparison.may_be_one_act
    if IDENTIFIER in candidate.shared:
        return comparison.likeness >= RELATED and not comparison.is_contradicted
    return comparison.is_a_correction


def _is_near(match: Match, candidate: Candidate) -> bool:
    """Whether this pair speaks for the volume's being the one that is here."""
    comparison = candidate.comparison
    if candidate.dossier.pk in match.namesakes:
        return candidate.has_its_words or comparison.may_be_one_act
    is_close = comparison.likeness >= NEARLY_EQUAL or candidate.shared >= {FILE, IDENTIFIER}
    return comparison.length > 0 and is_close and comparison.is_a_correction


def _has_another_identifier(bundle: Bundle, candidate: Candidate) -> bool:
    is_identified = bool(bundle.act and bundle.act.identifier)
    if not is_identified or IDENTIFIER in candidate.shared or candidate.has_its_words:
        return False
    return candidate.dossier.sources.filter(slot=IDENTIFIER).exists()


def _with_source(slot: str, data: bytes) -> QuerySet[Dossier]:
    return Dossier.objects.filter(sources__slot=slot, sources__digest=digest_of(data))
