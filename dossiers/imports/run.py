"""An import from start to end. Each dossier goes in whole or not at all."""

from collections.abc import Callable, Iterable, Mapping
from contextlib import ExitStack, closing, nullcontext, suppress
from dataclasses import replace
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Q
from django.utils.translation import gettext as _

from dossiers.editing.changes import changing
from dossiers.i18n import explain
from dossiers.images.ingest import digest_of
from dossiers.imports import doubts, entries, preparing, remote
from dossiers.imports.bundles import CORRECTIONS, BundleLoader, Options, RefusalError
from dossiers.imports.earlier import numbers
from dossiers.imports.matching import IDENTITY, IT_RESEMBLES, Match, Matcher
from dossiers.imports.readers.findings import FoundDocument
from dossiers.imports.report import Answer, Entry, Outcome, Report
from dossiers.imports.sources.files import SourceFile
from dossiers.imports.survey import Bundle, Survey
from dossiers.messages import InputError, Message, gettext_noop
from dossiers.models import Dossier, Image, ImportedSource
from dossiers.models.labels import field_label
from dossiers.parallel import reusing
from dossiers.records import DossierRecord
from dossiers.storage.locks import batch_sizes, pausing_for_other_writers, take_write_lock
from dossiers.storage.snapshots import snapshot
from dossiers.storage.terms import KnownTerms

__all__ = ["Options", "import_files"]

Progress = Callable[[Iterable[Any]], Iterable[Any]]


_BATCH = 8  # dossiers, for which other writers may have to wait
_PENDING_LINKS = "awaited"  # the slot that lists related dossiers which were not there yet
# A file that changes only these overwrites nothing of an act.
_NOT_THE_ACTS = {
    "is_published",
    "published_on",
    "collection",
    "collection_number",
    "collection_rank",
}


def import_files(
    files: Iterable[SourceFile],
    options: Options,
    progress: Progress = iter,
    addresses: Iterable[str] = (),
    on_file: Callable[[], None] = lambda: None,
) -> Report:
    """Import the files, and the manifests at `addresses`. Return the report.

    Nothing is fetched but `addresses` and those of a list among the files. A dry run saves each
    dossier and rolls it back at once, so that editors do not wait.
    """
    report = Report(dry_run=options.dry_run)
    options = replace(options, answers={**_earlier_corrections(), **options.answers})
    with report.stopping_if_disk_fills(), ExitStack() as resources:
        survey = Survey(
            files, report, resources, on_file, together=options.together, answers=options.answers
        )
        _Run(survey, options, report).run(progress)
        if wanted := [*addresses, *survey.addresses]:
            report.entries += progress(remote.import_addresses(wanted, options))
    return report


def _earlier_corrections() -> dict[str, str]:
    """The roles that paragraphs were given in earlier previews, which hold for the same words."""
    kept = ImportedSource.objects.filter(slot=CORRECTIONS).order_by("pk")
    return {
        key: role for cells in kept.values_list("cells", flat=True) for key, role in cells.items()
    }


class _NoDossierError(Exception):
    """The bundle has only files that join a dossier, and there is none for them to join."""


class _Run:
    def __init__(self, survey: Survey, options: Options, report: Report) -> None:
        self._survey, self._options, self._report = survey, options, report
        self._used_images: set[str] = set()
        self._replaced: set[int] = set()  # the dossiers that an act has taken by its likeness
        self._matcher = Matcher(survey.bundles, replace=options.replace)
        self._numbers = self._known_numbers()  # of the acts' dossiers, by their identities
        self._earlier = numbers.Numbers(survey.bundles)
        self._rolls_back = options.dry_run
        self._citing: list[tuple[Bundle, dict[str, int]]] = []  # with the links that each had
        self._terms = KnownTerms()

    def run(self, progress: Progress) -> None:
        bundles = self._survey.bundles
        ready = preparing.prepared(bundles, reads_all=self._options.replace)
        with closing(ready):
            counted = (each for _bundle, each in zip(progress(bundles), ready, strict=True))
            batches = preparing.in_batches(counted, batch_sizes(_BATCH))
            for batch in pausing_for_other_writers(batches):
                self._report.entries += self._batch_entries(batch)
        for bundle, links in pausing_for_other_writers(self._citing):
            if self._links(bundle) != links:  # it cites acts that were loaded after it
                self._entries(bundle)
        self._report.entries += map(
            self._import_manifest, pausing_for_other_writers(progress(self._survey.manifests))
        )
        self._place_unnamed_images()
        if not self._options.dry_run:
            self._relate()
            numbers.link(self._earlier.arrived, self._options.author)
            self._matcher.collections.retitle()

    def _batch_entries(self, batch: list[preparing.Prepared]) -> list[Entry]:
        """The dossiers share a transaction, in which each still goes in whole or not at all."""
        found: list[Entry] = []
        with transaction.atomic() if len(batch) > 1 else nullcontext():
            for each in batch:
                with reusing(each.results):
                    found += self._bundle_entries(each)
        return found

    def _bundle_entries(self, prepared: preparing.Prepared) -> list[Entry]:
        if (bundle := prepared.bundle).document:
            return self._document_entries(bundle, bundle.document)
        links, own = self._links(bundle), self._entries(prepared.with_its_act or bundle)
        if bundle.act and bundle.act.cites and own[0].number:
            self._citing.append((bundle, links))
        return own

    def _document_entries(self, bundle: Bundle, found: FoundDocument) -> list[Entry]:
        """A dry run tries a document after the act that has its number, as the real one will."""
        if not self._options.dry_run:
            return self._entries(bundle)
        with transaction.atomic():
            self._rolls_back = False
            for act in self._survey.bundles:
                if act.number == found.number and (act.tei or act.row):
                    self._entries(replace(act, images={}, manifest=None, lines={}))
            found_entries = self._entries(bundle)
            self._rolls_back = True
            transaction.set_rollback(True)
        return found_entries

    def _known_numbers(self) -> dict[str, int]:
        cited = {each for one in self._survey.bundles if one.act for each in one.act.cites}
        keys = {
            one.identity: self._matcher.of(one).dossier
            for one in self._survey.bundles
            if one.identity in cited
        }
        dossiers = Dossier.objects.only("number").in_bulk(list(filter(None, keys.values())))
        return {name: dossiers[key].public_number for name, key in keys.items() if key in dossiers}

    def _links(self, bundle: Bundle) -> dict[str, int]:
        cited = bundle.act.cites if bundle.act else ()
        return {
            identity: self._numbers[identity] for identity in cited if identity in self._numbers
        }

    def _import_manifest(self, file: SourceFile) -> Entry:
        try:
            found = remote.submission(
                file.path, remote.read_document(file.read()), is_fetched=False
            )
            return found.known() or found.take(self._options, None)
        except InputError as error:
            return Entry(file.path, Outcome.REFUSED, cause=explain(error))

    def _entries(self, bundle: Bundle) -> list[Entry]:
        subject = entries.subject_of(bundle)
        try:
            if bundle.faults:
                raise RefusalError(" ".join(bundle.faults))
            if bundle.document:
                bundle = self._earlier.numbered(bundle, bundle.document)
            return [self._import_as_answered(bundle)]
        except _NoDossierError:
            cause = _("There is no dossier %(number)s for it to join.") % {"number": bundle.number}
            files = (*bundle.images.values(), bundle.manifest)
            return [entries.left_over(file, cause) for file in files if file]
        except RefusalError as refusal:
            return [Entry(subject, Outcome.REFUSED, cause=str(refusal))]
        except InputError as error:
            return [Entry(subject, Outcome.REFUSED, cause=explain(error))]
        except ValidationError as error:
            causes = [
                f"{field_label(name)}: {' '.join(each)}"
                for name, each in error.message_dict.items()
            ]
            return [Entry(subject, Outcome.REFUSED, cause=" ".join(causes))]

    def _import_as_answered(self, bundle: Bundle) -> Entry:
        """Import it if nothing is in doubt; else as the user has answered, if they have."""
        match, options = self._matcher.of(bundle), self._options
        try:
            if match.resembles and not match.dossier:
                raise doubts.doubt_of_resemblance(bundle, match.resembles)
            return self._import_bundle(bundle, match, options)
        except doubts.DoubtError as doubt:
            question, cause = doubt.question, str(doubt)
        # In the admin, a box that was ticked before the preview answers none of its questions.
        by_default = Answer.NEW if options.new else Answer.REPLACE if options.replace else ""
        answer = options.answers.get(question.key, "" if options.asks else by_default)
        other = match.resembles
        if answer == Answer.REPLACE and not (other and other.pk in self._replaced):
            if other:
                self._replaced.add(other.pk)
                match.dossier, match.is_new = other.pk, False
                match.notices.add(IT_RESEMBLES, number=other.number)
            entry = self._import_bundle(bundle, match, replace(options, replace=True))
        elif answer == Answer.NEW and answer in question.choices:
            match.dossier, match.is_new = None, not bundle.number
            entry = self._import_bundle(_unnumbered(bundle), match, options)
        else:
            entry = Entry(
                entries.subject_of(bundle),
                Outcome.REFUSED,
                cause=cause,
                paragraphs=entries.paragraphs_of(bundle),
            )
        return replace(entry, question=question)

    def _dossier_of(self, bundle: Bundle, match: Match) -> Dossier:
        if match.dossier:
            known = Q(pk=match.dossier)
        elif match.is_new:
            return Dossier(number=0)
        elif bundle.number:
            known = Q(number=bundle.number)
        else:  # another import may have brought it in since the matching
            known = Q(sources__slot=IDENTITY, sources__digest=digest_of(bundle.identity.encode()))
        # To write the query for the whole row takes longer than to ask for the key first.
        keys = Dossier.objects.filter(known).values_list("pk", flat=True)[:1]
        found = Dossier.objects.filter(pk=keys[0]).first() if keys else None
        return found or Dossier(number=bundle.number or 0)

    def _read(
        self, bundle: Bundle, match: Match, options: Options, decoded: Mapping[str, Image]
    ) -> tuple[Dossier, BundleLoader]:
        """The dossier that is in the bundle's place, and a loader: for it, or for a new one."""
        dossier = self._dossier_of(bundle, match)
        is_asked_for = (
            bundle.identity or bundle.document or (bundle.manifest and bundle.manifest.named)
        )
        if not (dossier.pk or bundle.tei or bundle.row or bundle.lines or is_asked_for):
            raise _NoDossierError
        loader = BundleLoader(dossier, _record_of(dossier), self._survey.images, options, decoded)
        loader.read(bundle, match.collection, self._links(bundle))
        if loader.needs_its_number and bundle.number == dossier.number:
            new, images = Dossier(number=bundle.number), self._survey.images
            loader = BundleLoader(new, DossierRecord(), images, options, loader.decoded)
            loader.read(bundle, match.collection, self._links(bundle))
        return dossier, loader

    def _import_bundle(self, bundle: Bundle, match: Match, options: Options) -> Entry:
        dossier, loader = self._read(bundle, match, options, {})
        with transaction.atomic():
            take_write_lock()
            now = self._dossier_of(bundle, match)
            if (now.pk, now.version) != (dossier.pk, dossier.version):  # changed while we read
                dossier, loader = self._read(bundle, match, options, loader.decoded)
            if loader.dossier is not dossier:
                self._earlier.move_aside(dossier, options.author, loader.notices)
                dossier = loader.dossier
            created = dossier.pk is None
            with (
                self._terms.in_use(),
                changing(dossier, author=options.author, by_hand=False) as change,
            ):
                loader.save()
                change.by_hand, change.earns_credit = loader.is_an_edit, False
            if set(change.differences) - _NOT_THE_ACTS:
                doubts.check_nothing_is_lost(loader, bundle, dossier)
            if loader.document:
                loader.document.save(options.author)
            if set(loader.record.related) - {*change.after.related, dossier.number}:
                pending = {"cells": {"numbers": loader.record.related}}
                dossier.sources.update_or_create(slot=_PENDING_LINKS, defaults=pending)
            entry = entries.loaded(bundle, change, options, is_created=created)
            if loader.document and loader.document.has_revised and not created:
                entry = replace(entry, outcome=Outcome.CHANGED)
            transaction.set_rollback(self._rolls_back)
        self._used_images |= loader.used_images
        if loader.document and loader.document.is_new:
            self._earlier.arrived.append(dossier.public_number)
        if not options.dry_run:
            match.dossier, self._numbers[bundle.identity] = dossier.pk, dossier.public_number
        news = (*match.notices, *bundle.notices) if change.differences else ()
        return entry.with_remarks((*news, *loader.notices))

    def _place_unnamed_images(self) -> None:
        """Give images to the pages that name their hash, from this import or an earlier one."""
        for digest, file in self._survey.unnamed_images.items():
            if digest in self._used_images:
                continue
            awaiting = Dossier.objects.filter(pages__image_url__contains=f"/{digest}/").distinct()
            taken = Image.objects.filter(digest=digest).exists()
            for dossier in [] if taken else list(awaiting):
                self._report.entries += self._entries(Bundle(dossier.number))
                taken = True
            if not taken:
                cause = _(
                    "An image joins a dossier by its name: 20.jpg, 20-2.jpg, 20-faxexternes.jpg. To"
                    " make a new dossier of it, import it with --together (in the admin:"
                    " “Make one dossier of these images”)."
                )
                self._report.entries.append(entries.left_over(file, cause))

    def _relate(self) -> None:
        """Add the links to related dossiers that were loaded after the one that names them."""
        listed = self._report.entries
        ranks = {entry.number: rank for rank, entry in enumerate(listed)}
        for source in list(
            ImportedSource.objects.filter(slot=_PENDING_LINKS).select_related("dossier")
        ):
            dossier, related = source.dossier, source.cells["numbers"]
            if (rank := ranks.get(dossier.number)) is None:
                continue
            others = list(Dossier.objects.filter(number__in=related).exclude(pk=dossier.pk))
            with changing(dossier, author=self._options.author, by_hand=False):
                dossier.related.add(*others)
                source.delete()
            if absent := sorted(set(related) - {each.number for each in (dossier, *others)}):
                notice = gettext_noop("It is related to dossiers that are not here: %(numbers)s.")
                remark = Message.of(notice, numbers=", ".join(map(str, absent)))
                listed[rank] = listed[rank].with_remarks([remark])


def _record_of(dossier: Dossier) -> DossierRecord:
    with suppress(Dossier.DoesNotExist):  # it has just been deleted
        if dossier.pk:
            return snapshot(dossier)
    return DossierRecord()


def _unnumbered(bundle: Bundle) -> Bundle:
    """The act without its number, which is another's, as are the files that are named for it."""
    if not (bundle.number and bundle.tei and bundle.act):
        return bundle
    return Bundle(
        None,
        digest_of(bundle.tei.read()),
        bundle.tei,
        images=bundle.images if bundle.act.image_names else {},
        read_act=bundle.read_act,
        act=bundle.act,
        notices=bundle.notices,
    )
