"""Loads one bundle into its dossier."""

import json
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import astuple, dataclass, field, replace
from pathlib import PurePath

from django.contrib.auth.models import User

from dossiers import markup
from dossiers.editing import publishing
from dossiers.i18n import explain
from dossiers.images import ingest
from dossiers.images.ingest import digest_of
from dossiers.images.likeness import show_one_page
from dossiers.imports import drafts, pages
from dossiers.imports.earlier.loading import DocumentLoader
from dossiers.imports.matching import IDENTITY
from dossiers.imports.matching.candidates import clues_of
from dossiers.imports.matching.collections import PLACEMENT
from dossiers.imports.pairing import Bundle
from dossiers.imports.readers import holdings
from dossiers.imports.readers.findings import (
    TEI,
    WORD_EXPORT,
    ActReader,
    FoundAct,
    FoundDocument,
    Origin,
    ReadAct,
    act_link,
)
from dossiers.imports.readers.iiif import manifests
from dossiers.imports.readers.iiif.notices import record_of
from dossiers.imports.readers.recognition import read_recognition, with_lines
from dossiers.imports.readers.tables.rows import apply_row
from dossiers.imports.replacing import Risks, risks_of, with_act
from dossiers.imports.sources.files import SourceFile
from dossiers.imports.stale_cells import stale_cells
from dossiers.markup import xml
from dossiers.messages import InputError, Notices
from dossiers.messages import gettext_noop as _
from dossiers.models import Dossier, EarlierDocument, Image, ImportedSource, Imprint
from dossiers.records import FACSIMILE, LINE, DossierRecord, PageRecord, TermRef
from dossiers.storage.loader import store
from dossiers.storage.page_images import exported_digest, with_local_image

__all__ = ["IDENTITY", "BundleLoader", "Options", "RefusalError", "reading"]

CORRECTIONS = "corrections"  # the slot that keeps the roles which the user gave to paragraphs
_LEAST_PIXELS = 0.8  # of the image that it replaces, for a scan of the same page not to be worse


@dataclass(frozen=True)
class Options:
    publish: bool = False
    replace: bool = False
    dry_run: bool = False
    author: User | None = None
    compares: bool = False  # the report shows each field before and after
    together: bool = False  # the images and recognised lines make one dossier
    new: bool = False  # an act that only may be a dossier's makes another
    asks: bool = False  # only `answers` settles whether an act is a dossier that it resembles
    answers: Mapping[str, str] = field(default_factory=dict)  # from the preview, by their keys


class RefusalError(Exception):
    """The dossier cannot go in. The message names the file."""


@contextmanager
def reading(file: SourceFile) -> Iterator[bytes]:
    """Yield the file's bytes, and turn an `InputError` into a refusal that names the file."""
    try:
        yield file.read()
    except InputError as error:
        raise RefusalError(f"{file.path}: {explain(error)}") from error


def _is_better_scan(image: Image, data: bytes, shown: Image) -> bool:
    if image.width * image.height < _LEAST_PIXELS * shown.width * shown.height:
        return False
    with shown.file.open("rb") as file:
        return show_one_page(data, file.read())


class BundleLoader:
    """Applies what is new in a bundle to its dossier's record: act, table row, images, lines."""

    def __init__(
        self,
        dossier: Dossier,
        stored: DossierRecord,
        images: Mapping[str, SourceFile],
        options: Options,
        decoded: Mapping[str, Image] | None = None,
    ) -> None:
        self.notices = Notices()
        self.record = stored
        self.risks = Risks()
        self.used_images: set[str] = set()  # by their hashes
        self.decoded = dict(decoded or {})  # the same, so that a second reading is quick
        self.dossier, self._stored, self._images, self._options = dossier, stored, images, options
        known = dossier.sources.all() if dossier.pk else []
        self._sources = {source.slot: source for source in known}
        self._new_sources: list[ImportedSource] = []
        self._origin: Origin | None = None  # of the act, if the bundle has one that is new
        self.is_an_edit = False  # a document changes a dossier that came from elsewhere
        self.document: DocumentLoader | None = None
        self.needs_its_number = False  # the act is not the earlier document that the dossier is
        self._manifest_id = ""
        self._links: Mapping[str, int] = {}

    @property
    def _has_new_act(self) -> bool:
        return self._origin is not None

    @property
    def _has_new_outside_act(self) -> bool:
        return self._origin not in (None, Origin.EXPORT)

    def run(self, bundle: Bundle) -> None:
        self.read(bundle)
        self.save()

    def read(
        self,
        bundle: Bundle,
        collection: TermRef | None = None,
        links: Mapping[str, int] | None = None,
    ) -> None:
        """Work out the new `record`. This is the slow part, and writes nothing to the database.

        `links` gives the numbers of the acts that it cites, by their identities.
        """
        self._links = links or {}
        document = self.document = self._document_loader(bundle.document)
        if bundle.tei:
            self._apply_act(bundle.tei, bundle.read_act, bundle.act.slot if bundle.act else TEI)
        if bundle.act:
            self._note_act(bundle, bundle.act, collection)
        is_completing = bool(document and bundle.document and self._apply_document(document))
        stated = self._apply_row(bundle.row.cells if bundle.row else None)
        if document and bundle.tei and self._has_new_act and not self.is_an_edit:
            is_numbered = self._origin in (Origin.OLDER_ALBUM, Origin.EXPORT)
            self.needs_its_number = is_numbered and document.is_another_act_than(self.record)
            document.note_another_source()
            is_completing = self._has_new_outside_act
        self._attach_images_by_hash()
        for slot, file in sorted(bundle.images.items()):
            self._apply_image(slot, file)
        if bundle.act and self._has_new_act and not self.record.pages:
            for rank, picture in enumerate(bundle.act.pictures, 1):
                self._apply_image(pages.Slot(FACSIMILE, rank), picture)
        if bundle.manifest:
            self._apply_manifest(bundle.manifest)
        for slot, file in sorted(bundle.lines.items()):
            self._apply_lines(slot, file)
        self._complete(stated, document if is_completing else None, has_a_row=bool(bundle.row))
        if bundle.identity:
            self._note_if_changed(IDENTITY, bundle.identity.encode())
        is_scanned = (
            any(each.slot.startswith("lines") for each in self._new_sources) or not self.dossier.pk
        )
        is_untitled = not (self.record.title or bundle.tei or bundle.document)
        if (main := bundle.main_file) and is_scanned and is_untitled:
            self.record = replace(self.record, title=markup.text_to_tei(PurePath(main.name).stem))

    def _document_loader(self, found: FoundDocument | None) -> DocumentLoader | None:
        dossier, options = self.dossier, self._options
        kept = EarlierDocument.objects.filter(dossier=dossier).first() if dossier.pk else None
        if not (kept or found):
            return None
        return DocumentLoader(
            dossier, kept, found, self.notices, publish=options.publish, dry_run=options.dry_run
        )

    def _apply_document(self, document: DocumentLoader) -> bool:
        """Take it as the dossier's act, or return True if it is only to complete that."""
        if not (document.is_due or self._options.replace):
            return False
        if record := document.as_whole_act():
            self._replace_with(ReadAct(record, Origin.OLDER_ALBUM))
        return record is None

    def _complete(
        self, stated: set[str], document: DocumentLoader | None, *, has_a_row: bool
    ) -> None:
        """Fill the empty fields: from the earlier application's document, then from the prose."""
        is_read_anew = self._has_new_outside_act and not self.is_an_edit
        if document:
            is_edited = self.dossier.edited_by_hand and not is_read_anew
            own = self.record
            # A value that only the prose gave yields to the document's, whichever came first.
            bare = own if is_edited else holdings.without_description(own, stated)
            self.record = holdings.with_values_of(document.added_to(bare, is_edited=is_edited), own)
        if is_read_anew:
            self.record = holdings.with_description(self.record, self.notices)
        if is_read_anew or (has_a_row and self.record != self._stored):
            holdings.report_disagreements(self.record, self.notices)

    def _note_act(self, bundle: Bundle, act: FoundAct, collection: TermRef | None) -> None:
        """Take its place in its volume, and note how a later import may know and read it."""
        if self._has_new_outside_act and act.slot != WORD_EXPORT:
            for slot, clue in clues_of(bundle, self.record).items():
                self._note_if_changed(slot, clue.encode())
        answers = self._options.answers
        if roles := {each.key: answers[each.key] for each in act.paragraphs if each.key in answers}:
            self._note_if_changed(CORRECTIONS, json.dumps(roles).encode(), roles)
        if (place := act.placement) and self._note_if_changed(
            PLACEMENT, json.dumps(astuple(place)).encode(), {"title": place.title}
        ):
            self.record = replace(
                self.record,
                collection=collection or TermRef(label=place.title),
                collection_number=place.number,
                collection_rank=place.rank,
            )

    def _apply_image(self, slot: pages.Slot, file: SourceFile) -> None:
        with reading(file) as data:
            is_missing = self._has_new_act and not pages.digest_at(self.record.pages, slot)
            if not (self._note_if_changed(str(slot), data) or is_missing):
                return
            image, shown = self._ingest(data), pages.digest_at(self._stored.pages, slot)
            is_in_doubt = shown not in ("", image.digest) and not self._options.replace
            if is_in_doubt and not _is_better_scan(image, data, Image.objects.get(digest=shown)):
                self.risks.other_pictures.append(file)
            self._set_pages(pages.with_image(self.record.pages, slot, image))

    def _apply_manifest(self, file: SourceFile) -> None:
        with reading(file) as data:
            if self._note_if_changed("manifest", data) or self._has_new_outside_act:
                manifest = manifests.read_manifest(manifests.parse_json(data), self.notices)
                self._manifest_id = manifest.id
                if self.record == DossierRecord():  # it is all that there is of the dossier
                    self.record = record_of(manifest)
                self._set_pages(pages.with_manifest(self.record.pages, manifest))

    def _apply_lines(self, slot: pages.Slot, file: SourceFile) -> None:
        with reading(file) as data:
            if not self._note_if_changed(f"lines-{slot}", data):
                return
            all_pages, index = pages.with_slot(self.record.pages, slot)
            if (
                any(zone.kind == LINE for zone in all_pages[index].zones)
                and not self._options.replace
            ):
                raise InputError(
                    _("This page already has lines. To replace them, import it with --replace.")
                )
            record = replace(self.record, pages=all_pages)
            self.record = with_lines(
                record, all_pages[index].key, read_recognition(xml.parse(data)), self.notices
            )

    def _note_if_changed(
        self, slot: str, data: bytes, cells: Mapping[str, str] | None = None
    ) -> bool:
        """Whether the data differs from what the last import took for this slot, and note it."""
        digest, known = digest_of(data), self._sources.get(slot)
        if known is None or known.digest != digest:
            self._new_sources.append(ImportedSource(slot=slot, digest=digest, cells=cells or {}))
            return True
        return self._options.replace

    def _apply_act(self, file: SourceFile, read_act: ActReader, slot: str) -> None:
        with reading(file) as data:
            for identity, number in self._links.items():
                data = data.replace(act_link(identity).encode(), f"/dossiers/{number}/".encode())
            # To be published, the act must first be parted from a document's private additions.
            is_mixed = self._options.publish and self.document and self.document.keeps_a_draft
            is_due = self._note_if_changed(slot, data)
            if not (is_due or (is_mixed and not self.dossier.edited_by_hand)):
                if self.dossier.edited_by_hand:
                    self.notices.add(_("Its edits since the last import were kept."))
                return
            act = read_act(data, self.notices)
        self._replace_with(act)
        is_from_elsewhere = TEI in self._sources or self.document is not None
        self.is_an_edit = bool(self.dossier.pk) and (
            slot == WORD_EXPORT or (slot != TEI and is_from_elsewhere)
        )

    def _replace_with(self, act: ReadAct) -> None:
        dossier, stored = self.dossier, self._stored
        if dossier.pk and not self._options.replace:
            self.risks = risks_of(act, dossier, stored)
        self.record = with_act(act, dossier, stored, list(self._links.values()), self.notices)
        self._origin = act.origin

    def _apply_row(self, cells: Mapping[str, str] | None) -> set[str]:
        """Apply what is new in the row. Return the fields that this or an earlier one has given."""
        known = self._sources["row"].cells if "row" in self._sources else {}
        merged = {**known, **(cells or {})}
        if cells is not None:
            self._note_if_changed("row", json.dumps(merged, sort_keys=True).encode(), merged)
        if self._has_new_outside_act and not self.is_an_edit:
            due = merged
        elif self._options.replace or self._has_new_act:
            due = dict(cells or {})
        else:  # only what the table now says differently, so that later edits stay
            due = {name: cell for name, cell in merged.items() if known.get(name) != cell}
            due = {
                name: cell for name, cell in due.items() if name != "year" or "date" not in merged
            }
        if not (self._options.replace or self._has_new_act):
            for name in stale_cells(self.dossier, self._stored, due, known):
                self.notices.add(
                    _(
                        "The table's “%(cell)s” is what the dossier used to say, so the later edit"
                        " stays. To go back to it, import the table with --replace (in the admin:"
                        " “Replace later edits”)."
                    ),
                    cell=due.pop(name)[:100],
                )
        over_tei = self._has_new_act or (
            "tei" in self._sources and (not known or self._options.replace)
        )
        self.record = apply_row(self.record, due, self.notices, over_tei=over_tei)
        return set(merged)

    def _attach_images_by_hash(self) -> None:
        self._set_pages(tuple(map(self._with_image_by_hash, self.record.pages)))

    def _with_image_by_hash(self, page: PageRecord) -> PageRecord:
        digest = exported_digest(page)
        if digest and digest in self._images:
            with reading(self._images[digest]) as data:
                return with_local_image(page, self._ingest(data))
        image = Image.objects.filter(digest=digest).first() if digest else None
        return with_local_image(page, image) if image else page

    def _ingest(self, data: bytes) -> Image:
        if (digest := digest_of(data)) not in self.decoded:
            self.decoded[digest] = ingest.prepare(data, keep_file=not self._options.dry_run)
        self.used_images.add(digest)
        return self.decoded[digest]

    def _set_pages(self, new: pages.Pages) -> None:
        self.record = replace(self.record, pages=new)

    def save(self) -> None:
        """Write what `read` has worked out. Call it inside `changing`."""
        dossier, record = (
            self.dossier,
            replace(self.record, is_published=self._stored.is_published),
        )
        for image in self.decoded.values():
            ingest.save(image)
        if not record.title and self._has_new_outside_act:
            dossier.number = dossier.number or Dossier.objects.next_number()
            record = replace(record, title=f"Dossier {dossier.number}")
        if record.pages != self._stored.pages:
            pages.report_resized(self._stored.pages, record.pages, self.notices)
            pages.report_odd_zones(record.pages, self.notices)
        # A document leaves the edits that it has no field for.
        if self._options.replace and self._origin not in (None, Origin.DOCUMENT):
            dossier.edited_by_hand = False
        if record != self._stored or self._has_new_act or dossier.pk is None:
            store(dossier, record, self.notices)
        document = self.document
        if self._options.publish and document and document.keeps_a_draft:
            self.notices.add(
                _(
                    "It stays a draft, since the earlier site may not have shown it. Publish it in"
                    " the admin, or import the database with --publish."
                )
            )
        elif document and document.withdraws:
            publishing.unpublish(dossier)
        elif self._options.publish or self.record.is_published or (document and document.publishes):
            publishing.publish(dossier, incomplete=True)
        if any(record.imprint.values()) and not Imprint.objects.exists():
            imprint = Imprint(**record.imprint)
            imprint.clean_fields()
            imprint.save()
        drafts.remember(dossier, self._manifest_id)
        for source in self._new_sources:
            source.dossier = dossier
        ImportedSource.objects.bulk_create(
            {source.slot: source for source in self._new_sources}.values(),
            update_conflicts=True,
            unique_fields=["dossier", "slot"],
            update_fields=["digest", "cells"],
        )
