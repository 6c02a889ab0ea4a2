"""An import from start to end. Each dossier goes in whole or not at all."""

from collections.abc import Callable, Iterable, Mapping
from contextlib import ExitStack, suppress
from dataclasses import replace
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Q
from django.utils.translation import gettext as _

from dossiers.editing.changes import Change, changing
from dossiers.history.comparing import Difference, differences
from dossiers.i18n import explain, translate
from dossiers.images.ingest import digest_of
from dossiers.imports import remote
from dossiers.imports.bundles import IDENTITY, BundleLoader, Options, RefusalError
from dossiers.imports.report import Entry, Outcome, Report
from dossiers.imports.sources.files import SourceFile
from dossiers.imports.survey import Bundle, Survey
from dossiers.markup import plain_line
from dossiers.messages import InputError
from dossiers.models import Dossier, Image, ImportedSource
from dossiers.models.labels import field_label
from dossiers.records import DossierRecord
from dossiers.storage.locks import pausing_for_other_writers, take_write_lock
from dossiers.storage.snapshots import snapshot

__all__ = ["Options", "import_files"]

Progress = Callable[[Iterable[Any]], Iterable[Any]]


_PENDING_LINKS = "awaited"  # the slot that lists related dossiers which were not there yet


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
    with ExitStack() as resources:
        survey = Survey(files, report, resources, on_file)
        _Run(survey, options, report).run(progress)
    if wanted := [*addresses, *survey.addresses]:
        report.entries += progress(remote.import_addresses(wanted, options))
    return report


class _NoDossierError(Exception):
    """The bundle has only files that join a dossier, and there is none for them to join."""


class _Run:
    def __init__(self, survey: Survey, options: Options, report: Report) -> None:
        self._survey, self._options, self._report = survey, options, report
        self._used_images: set[str] = set()

    def run(self, progress: Progress) -> None:
        for bundle in pausing_for_other_writers(progress(self._survey.bundles)):
            self._report.entries += self._entries(bundle)
        self._report.entries += map(
            self._import_manifest, pausing_for_other_writers(progress(self._survey.manifests))
        )
        self._place_unnamed_images()
        if not self._options.dry_run:
            self._relate()

    def _import_manifest(self, file: SourceFile) -> Entry:
        try:
            found = remote.submission(
                file.path, remote.read_document(file.read()), is_fetched=False
            )
            return found.known() or found.take(self._options, None)
        except InputError as error:
            return Entry(file.path, Outcome.REFUSED, cause=explain(error))

    def _entries(self, bundle: Bundle) -> list[Entry]:
        subject = _subject(bundle)
        try:
            if bundle.faults:
                raise RefusalError(" ".join(bundle.faults))
            return [self._import_bundle(bundle)]
        except _NoDossierError:
            cause = _("There is no dossier %(number)s for it to join.") % {"number": bundle.number}
            files = (*bundle.images.values(), bundle.manifest)
            return [_left_over(file, cause) for file in files if file]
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

    def _dossier_of(self, bundle: Bundle) -> Dossier:
        known = Q(number=bundle.number)
        if bundle.number is None:
            known = Q(sources__slot=IDENTITY, sources__digest=digest_of(bundle.identity.encode()))
        return Dossier.objects.filter(known).first() or Dossier(number=bundle.number or 0)

    def _read(self, bundle: Bundle, decoded: Mapping[str, Image]) -> tuple[Dossier, BundleLoader]:
        dossier = self._dossier_of(bundle)
        is_asked_for = bundle.manifest and bundle.manifest.named
        if not (dossier.pk or bundle.tei or bundle.row or bundle.lines or is_asked_for):
            raise _NoDossierError
        images, options = self._survey.images, self._options
        loader = BundleLoader(dossier, _record_of(dossier), images, options, decoded)
        loader.read(bundle)
        return dossier, loader

    def _import_bundle(self, bundle: Bundle) -> Entry:
        options = self._options
        dossier, loader = self._read(bundle, {})
        with transaction.atomic():
            take_write_lock()
            now = self._dossier_of(bundle)
            if (now.pk, now.version) != (dossier.pk, dossier.version):  # changed while we read
                dossier, loader = self._read(bundle, loader.decoded)
            created = dossier.pk is None
            with changing(dossier, author=options.author, by_hand=False) as change:
                loader.save()
            if change.edits_content and bundle.tei:
                _check_nothing_is_lost(loader, bundle.tei, dossier)
            if set(loader.record.related) - {*change.after.related, dossier.number}:
                pending = {"cells": {"numbers": loader.record.related}}
                dossier.sources.update_or_create(slot=_PENDING_LINKS, defaults=pending)
            outcome = Outcome.CHANGED if change.differences else Outcome.UNCHANGED
            # The next free number is not known until the dossiers before it are really in.
            is_numbered = bundle.number or not (created and options.dry_run)
            number = dossier.number if is_numbered else None
            entry = Entry(
                _subject(replace(bundle, number=number)),
                Outcome.CREATED if created else outcome,
                number,
                changed=() if created else tuple(map(field_label, change.differences)),
                notices=tuple(map(translate, loader.notices)),
                to_complete=_to_complete(change) if change.differences else (),
                heading=" — ".join(filter(None, (dossier.date_label, plain_line(dossier.title)))),
                differences=_differences_to_show(change, number) if options.compares else (),
            )
            transaction.set_rollback(options.dry_run)
        self._used_images |= loader.used_images
        return entry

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
                    "An image joins a dossier by its name: 20.jpg, 20-2.jpg, 20-faxexternes.jpg."
                )
                self._report.entries.append(_left_over(file, cause))

    def _relate(self) -> None:
        """Add the links to related dossiers that were loaded after the one that names them."""
        entries = self._report.entries
        ranks = {entry.number: rank for rank, entry in enumerate(entries)}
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
                notice = _("It is related to dossiers that are not here: %(numbers)s.")
                notice %= {"numbers": ", ".join(map(str, absent))}
                entries[rank] = replace(entries[rank], notices=(*entries[rank].notices, notice))


def _record_of(dossier: Dossier) -> DossierRecord:
    with suppress(Dossier.DoesNotExist):  # it has just been deleted
        if dossier.pk:
            return snapshot(dossier)
    return DossierRecord()


def _check_nothing_is_lost(loader: BundleLoader, file: SourceFile, dossier: Dossier) -> None:
    if loader.may_overwrite_edits:
        message = _(
            "%(file)s would overwrite what has been edited here. To do so all the same, "
            "import it with --replace (in the admin: “Replace later edits”)."
        )
        raise RefusalError(message % {"file": file.path})
    if loader.may_be_another_act:
        message = _(
            "%(file)s would replace dossier %(number)s, whose text is quite different. Give it"
            " another name or identifier, or import it with --replace (in the admin: “Replace later"
            " edits”)."
        )
        raise RefusalError(message % {"file": file.path, "number": dossier.number})


def _differences_to_show(change: Change, number: int | None) -> tuple[Difference, ...]:
    before, after = (replace(each, number=number) for each in (change.before, change.after))
    found = differences(before, after) if change.differences else []
    # A change of tags alone must be seen too.
    shown = [each for each in found if not each.is_markup] or found
    return tuple(sorted(shown, key=lambda each: each.label != field_label("title")))


def _subject(bundle: Bundle) -> str:
    name = _("Dossier %(number)s") % {"number": bundle.number} if bundle.number else ""
    if (file := bundle.main_file) is None:
        return name
    return f"{name} ({file.name})" if name else file.path


def _left_over(file: SourceFile, cause: str) -> Entry:
    return Entry(file.path, Outcome.REFUSED if file.named else Outcome.SKIPPED, cause=cause)


def _to_complete(change: Change) -> tuple[str, ...]:
    gaps = change.dossier.missing()
    if any(not (page.digest or page.image_url) for page in change.after.pages):
        gaps.append(_("image"))
    elif any(page.provisional for page in change.after.pages):
        gaps.append(_("size of a remote image"))
    return tuple(gaps)
