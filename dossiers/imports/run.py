"""An import from start to end. Each dossier goes in whole or not at all."""

from collections.abc import Callable, Iterable
from contextlib import nullcontext
from dataclasses import replace
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Q
from django.utils.translation import gettext as _

from dossiers.changes import Change, changing
from dossiers.images.ingest import digest_of
from dossiers.imports import remote
from dossiers.imports.bundles import Intake, Options, RefusalError, reading
from dossiers.imports.files import SourceFile
from dossiers.imports.report import Entry, Outcome, Report
from dossiers.imports.survey import Bundle, Survey
from dossiers.labels import field_label
from dossiers.messages import InputError
from dossiers.models import Dossier, Image
from dossiers.translation import explain, translate

__all__ = ["Options", "import_files"]

Progress = Callable[[Iterable[Any]], Iterable[Any]]


def import_files(
    files: Iterable[SourceFile],
    options: Options,
    progress: Progress = iter,
    addresses: Iterable[str] = (),
) -> Report:
    """Only `addresses`, and those of a list that is among the files, are fetched."""
    report = Report(dry_run=options.dry_run)
    with transaction.atomic() if options.dry_run else nullcontext():
        survey = Survey(files, report)
        _Run(survey, options, report).run(progress)
        if wanted := [*addresses, *survey.addresses]:
            report.entries += progress(remote.import_addresses(wanted, options))
        if options.dry_run:
            transaction.set_rollback(True)
    return report


class _Run:
    def __init__(self, survey: Survey, options: Options, report: Report) -> None:
        self._survey, self._options, self._report = survey, options, report
        self._relations: dict[int, tuple[int, ...]] = {}

    def run(self, progress: Progress) -> None:
        for bundle in progress(self._survey.bundles):
            self._report.entries += self._entries(bundle)
        self._report.entries += map(self._draft, self._survey.manifests)
        self._place_unnamed_images()
        self._relate()

    def _draft(self, file: SourceFile) -> Entry:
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
            dossier = self._dossier_of(bundle)
            is_asked_for = bundle.manifest and bundle.manifest.named
            if dossier.pk is None and not (
                bundle.tei or bundle.row or bundle.lines or is_asked_for
            ):
                cause = _("There is no dossier %(number)s for it to join.") % {
                    "number": bundle.number
                }
                return [
                    _left_over(file, cause)
                    for file in (*bundle.images.values(), bundle.manifest)
                    if file
                ]
            return [self._take(bundle, dossier)]
        except RefusalError as refusal:
            return [Entry(subject, Outcome.REFUSED, cause=str(refusal))]
        except ValidationError as error:
            causes = [
                f"{field_label(name)}: {' '.join(each)}"
                for name, each in error.message_dict.items()
            ]
            return [Entry(subject, Outcome.REFUSED, cause=" ".join(causes))]

    def _dossier_of(self, bundle: Bundle) -> Dossier:
        known = Q(number=bundle.number)
        if bundle.number is None and (file := bundle.main_file):
            with reading(file) as data:
                known = Q(sources__digest=digest_of(data))
        return Dossier.objects.filter(known).first() or Dossier(number=bundle.number or 0)

    def _take(self, bundle: Bundle, dossier: Dossier) -> Entry:
        created = dossier.pk is None
        with transaction.atomic():
            with changing(dossier, author=self._options.author, by_hand=False) as change:
                intake = Intake(dossier, change.before, self._survey.images, self._options)
                intake.run(bundle)
            if intake.may_overwrite_edits and change.edits_content and bundle.tei:
                message = _(
                    "%(file)s would overwrite what has been edited here. To do so all the same, "
                    "import it with --replace (in the admin: “Replace later edits”)."
                )
                raise RefusalError(message % {"file": bundle.tei.path})
        if set(intake.record.related) - {*change.after.related, dossier.number}:
            self._relations[dossier.number] = intake.record.related
        outcome = (
            Outcome.CREATED
            if created
            else Outcome.CHANGED
            if change.differences
            else Outcome.UNCHANGED
        )
        return Entry(
            _subject(replace(bundle, number=dossier.number)),
            outcome,
            dossier.number,
            changed=() if created else tuple(map(field_label, change.differences)),
            notices=tuple(map(translate, intake.notices)),
            to_complete=() if outcome is Outcome.UNCHANGED else _to_complete(change),
        )

    def _place_unnamed_images(self) -> None:
        """An export's images are found by their hash, even if they come after its TEI."""
        for digest, file in self._survey.unnamed_images.items():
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
        """A dossier may name one that was loaded after it."""
        for number, related in self._relations.items():
            dossier = Dossier.objects.get(number=number)
            others = list(Dossier.objects.filter(number__in=related).exclude(number=number))
            with changing(dossier, author=self._options.author, by_hand=False):
                dossier.related.set(others)
            if absent := sorted(set(related) - {number, *(other.number for other in others)}):
                notice = _("It is related to dossiers that are not here: %(numbers)s.")
                notice %= {"numbers": ", ".join(map(str, absent))}
                self._report.entries = [
                    (
                        replace(entry, notices=(*entry.notices, notice))
                        if entry.number == number
                        else entry
                    )
                    for entry in self._report.entries
                ]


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
