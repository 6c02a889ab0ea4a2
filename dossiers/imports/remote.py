"""Manifests and collections, by their address or as files: one draft for each manifest."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Any

from django.conf import settings
from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext

from dossiers import limits
from dossiers.i18n import explain
from dossiers.imports import drafts
from dossiers.imports.bundles import Options
from dossiers.imports.readers.iiif import manifests
from dossiers.imports.readers.iiif.manifests import Manifest
from dossiers.imports.readers.iiif.notices import record_of
from dossiers.imports.readers.iiif.sizes import true_sizes
from dossiers.imports.report import Entry, Outcome
from dossiers.imports.sources.downloads import Fetcher
from dossiers.messages import InputError, Notices
from dossiers.messages import gettext_noop as _


def fetcher(longest_wait: float = 10) -> Fetcher:
    return Fetcher(settings.ADELE_FETCH_ALLOWED_HOSTS, longest_wait)


def read_document(data: bytes) -> Any:
    document = None if data.lstrip().startswith(b"<") else manifests.parse_json(data)
    if not (manifests.is_manifest(document) or manifests.is_collection(document)):
        raise InputError(_("This is neither a IIIF manifest nor a collection."))
    return document


@dataclass(frozen=True)
class Submission:
    """A manifest that a user has given, by its address or as a file."""

    subject: str  # its address, or its file's name
    manifest: Manifest
    notices: Notices
    is_fetched: bool

    def known(self) -> Entry | None:
        """The report's entry, if a dossier has already been made from this manifest."""
        if dossier := drafts.made_from(self.manifest.id, self.subject * self.is_fetched):
            cause = gettext("It is already here, as dossier %(number)s.") % {
                "number": dossier.number
            }
            return Entry(self.subject, Outcome.UNCHANGED, dossier.number, cause)
        return None

    def keeping(self, ranks: Iterable[int]) -> "Submission":
        """The same, with only the canvases at these indexes."""
        wanted = set(ranks)
        canvases = tuple(each for rank, each in enumerate(self.manifest.canvases) if rank in wanted)
        if not canvases:
            raise InputError(_("Choose at least one page."))
        return replace(self, manifest=replace(self.manifest, canvases=canvases))

    def take(self, options: Options, sizes_from: Fetcher | None, seconds: float = 3600) -> Entry:
        """Make the draft. Without `sizes_from`, nothing is fetched and page sizes are guesses."""
        images = [canvas.image for canvas in self.manifest.canvases]
        sizes, cause = true_sizes(images, sizes_from, seconds) if sizes_from else ([], None)
        record = replace(record_of(self.manifest, sizes), is_published=options.publish)
        if count := sum(page.provisional for page in record.pages):
            self.notices.add(
                _(
                    "Pages whose size will be learnt when they are first opened: %(count)s."
                    " %(cause)s"
                ),
                count=count,
                cause=cause or "",
            )
        try:
            with transaction.atomic():
                dossier = drafts.make_draft(record, options.author, self.notices)
                drafts.remember(dossier, self.manifest.id, self.subject * self.is_fetched)
                transaction.set_rollback(options.dry_run)
        except ValidationError as error:
            return Entry(self.subject, Outcome.REFUSED, cause=" ".join(error.messages))
        cause_text = (
            "" if options.dry_run else gettext("Dossier %(number)s") % {"number": dossier.number}
        )
        entry = Entry(self.subject, Outcome.CREATED, dossier.number, cause_text)
        return entry.with_remarks(self.notices)


def submission(subject: str, document: Any, *, is_fetched: bool) -> Submission:
    notices = Notices()
    return Submission(subject, manifests.read_manifest(document, notices), notices, is_fetched)


def import_addresses(addresses: Iterable[str], options: Options) -> Iterator[Entry]:
    """Import each manifest, those of collections included. No failure stops the rest."""
    patient, queue = fetcher(longest_wait=60), list(dict.fromkeys(map(str.strip, addresses)))
    if len(queue) > limits.MANIFESTS.most:
        cause = explain(limits.MANIFESTS.error())
        yield Entry(gettext("The list of addresses"), Outcome.REFUSED, cause=cause)
        return
    seen = set(queue)
    for address in queue:  # which grows
        try:
            document = read_document(patient.get(address))
            if manifests.is_collection(document):
                members = [each for each in manifests.members_of(document) if each not in seen]
                limits.MANIFESTS.check(len(queue) + len(members))
                queue += members
                seen.update(members)
                yield Entry(
                    address,
                    Outcome.READ,
                    cause=gettext("Members of this collection: %(count)s.")
                    % {"count": len(members)},
                )
            else:
                found = submission(address, document, is_fetched=True)
                yield found.known() or found.take(options, patient)
        except InputError as error:
            yield Entry(address, Outcome.REFUSED, cause=explain(error))
