"""Loads one bundle into its dossier."""

import json
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import PurePath

from django.conf import settings
from django.contrib.auth.models import User

from dossiers import markup
from dossiers.editing import publishing
from dossiers.i18n import explain
from dossiers.images import ingest
from dossiers.images.ingest import digest_of
from dossiers.imports import drafts, pages
from dossiers.imports.readers.findings import ActReader, Origin
from dossiers.imports.readers.iiif import manifests
from dossiers.imports.readers.iiif.notices import record_of
from dossiers.imports.readers.recognition import read_recognition, with_lines
from dossiers.imports.readers.tables.rows import apply_row
from dossiers.imports.readers.tei.anchors import with_marks_of
from dossiers.imports.sources.files import SourceFile
from dossiers.imports.survey import Bundle
from dossiers.markup import xml
from dossiers.messages import InputError, Notices
from dossiers.messages import gettext_noop as _
from dossiers.models import Dossier, Image, ImportedSource, Imprint
from dossiers.records import LINE, DossierRecord, PageRecord
from dossiers.storage.loader import store
from dossiers.storage.page_images import exported_digest, with_local_image

IDENTITY = "identity"  # the slot by which a dossier whose file has no number is found again


@dataclass(frozen=True)
class Options:
    publish: bool = False
    replace: bool = False
    dry_run: bool = False
    author: User | None = None
    compares: bool = False  # the report shows each field before and after


class RefusalError(Exception):
    """The dossier cannot go in. The message names the file."""


@contextmanager
def reading(file: SourceFile) -> Iterator[bytes]:
    """Yield the file's bytes, and turn an `InputError` into a refusal that names the file."""
    try:
        yield file.read()
    except InputError as error:
        raise RefusalError(f"{file.path}: {explain(error)}") from error


def _is_same_act(new: DossierRecord, stored: DossierRecord) -> bool:
    kind = "transcription" if "transcription" in stored.texts else "regeste"
    old, own = (set(markup.plain_text(each.texts.get(kind, "")).split()) for each in (stored, new))
    return 3 * len(old & own) >= 2 * min(len(old), len(own) or len(old))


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
        self.may_overwrite_edits = self.may_be_another_act = False
        self.used_images: set[str] = set()  # by their hashes
        self.decoded = dict(decoded or {})  # the same, so that a second reading is quick
        self._dossier, self._stored, self._images, self._options = dossier, stored, images, options
        known = dossier.sources.all() if dossier.pk else []
        self._sources = {source.slot: source for source in known}
        self._new_sources: list[ImportedSource] = []
        self._has_new_act = self._has_new_outside_act = False
        self._manifest_id = ""

    def run(self, bundle: Bundle) -> None:
        self.read(bundle)
        self.save()

    def read(self, bundle: Bundle) -> None:
        """Work out the new `record`. This is the slow part, and writes nothing to the database."""
        if bundle.tei:
            self._apply_act(bundle.tei, bundle.read_act)
        self._apply_row(bundle.row.cells if bundle.row else None)
        self._attach_images_by_hash()
        for slot, file in sorted(bundle.images.items()):
            with reading(file) as data:
                if self._note_if_changed(str(slot), data) or self._has_new_act:
                    self._set_pages(pages.with_image(self.record.pages, slot, self._ingest(data)))
        if bundle.manifest:
            self._apply_manifest(bundle.manifest)
        for slot, file in sorted(bundle.lines.items()):
            self._apply_lines(slot, file)
        if bundle.identity:
            self._note_if_changed(IDENTITY, bundle.identity.encode())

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
            title = self.record.title or markup.text_to_tei(PurePath(file.name).stem)
            record = replace(self.record, pages=all_pages, title=title)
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

    def _apply_act(self, file: SourceFile, read_act: ActReader) -> None:
        with reading(file) as data:
            if not self._note_if_changed("tei", data):
                if self._dossier.edited_by_hand:
                    self.notices.add(_("Its edits since the last import were kept."))
                return
            act = read_act(data, self.notices)
        record, native = act.record, act.origin is Origin.EXPORT
        # Another project's `12.xml`, or its `xml:id="acte"`, may not be the one that is here.
        self.may_be_another_act = act.origin is Origin.ELSEWHERE and not (
            self._options.replace or _is_same_act(record, self._stored)
        )
        # An export of the present version holds every edit, so it can overwrite none.
        is_ours = act.address.startswith(f"{settings.ADELE_SITE_URL}/")
        is_current = is_ours and record.version == self._stored.version
        self.may_overwrite_edits = self._dossier.edited_by_hand and not (
            is_current or self._options.replace
        )
        if not native:
            record = replace(record, pages=pages.with_images_of(record.pages, self._stored.pages))
            if self._dossier.edited_by_hand:
                record = with_marks_of(record, self._stored, self.notices)
        if self._dossier.pk:  # a file never takes a dossier off the site, nor back onto it
            published_on = record.published_on or self._stored.published_on
            record = replace(
                record, is_published=self._stored.is_published, published_on=published_on
            )
        self.record, self._has_new_act, self._has_new_outside_act = record, True, not native

    def _apply_row(self, cells: Mapping[str, str] | None) -> None:
        known = self._sources["row"].cells if "row" in self._sources else {}
        merged = {**known, **(cells or {})}
        if cells is not None:
            self._note_if_changed("row", json.dumps(merged, sort_keys=True).encode(), merged)
        if self._has_new_outside_act:
            due = merged
        elif self._options.replace or self._has_new_act:
            due = dict(cells or {})
        else:  # only what the table now says differently, so that later edits stay
            due = {name: cell for name, cell in merged.items() if known.get(name) != cell}
            due = {
                name: cell for name, cell in due.items() if name != "year" or "date" not in merged
            }
        over_tei = self._has_new_act or (
            "tei" in self._sources and (not known or self._options.replace)
        )
        self.record = apply_row(self.record, due, self.notices, over_tei=over_tei)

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
            self._dossier,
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
        if self._has_new_act and self._options.replace:
            dossier.edited_by_hand = False
        if record != self._stored or self._has_new_act or dossier.pk is None:
            store(dossier, record, self.notices)
        if self._options.publish or self.record.is_published:
            publishing.publish(dossier, incomplete=True)
        if any(record.imprint.values()) and not Imprint.objects.exists():
            imprint = Imprint(**record.imprint)
            imprint.clean_fields()
            imprint.save()
        drafts.remember(dossier, self._manifest_id)
        for source in self._new_sources:
            dossier.sources.update_or_create(
                slot=source.slot, defaults={"digest": source.digest, "cells": source.cells}
            )
