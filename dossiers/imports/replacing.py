"""Puts a file's act in the place of a dossier's, and notes what that might lose."""

from collections.abc import Collection
from dataclasses import dataclass, field, replace

from django.conf import settings

from dossiers.imports import pages
from dossiers.imports.document_merging import with_document
from dossiers.imports.matching.comparing import compare
from dossiers.imports.readers.findings import Origin, ReadAct
from dossiers.imports.readers.tei.anchors import with_marks_of
from dossiers.imports.sources.files import SourceFile
from dossiers.messages import Notices
from dossiers.models import Dossier
from dossiers.records import DossierRecord


@dataclass
class Risks:
    """What a bundle must not do unless the user has asked for it."""

    is_another_act: bool = False
    undoes_edits: bool = False
    is_incomplete: bool = False  # a file that it includes is missing
    other_pictures: list[SourceFile] = field(default_factory=list)


def risks_of(act: ReadAct, dossier: Dossier, stored: DossierRecord) -> Risks:
    comparison, is_ours = (
        compare(act.record, stored),
        act.address.startswith(f"{settings.ADELE_SITE_URL}/"),
    )
    if stored.texts.keys() & {"transcription", "regeste"}:
        is_another = not comparison.may_be_one_act
    else:
        is_another = act.origin is Origin.DOCUMENT and comparison.has_another_date
    # An export of the present version holds every edit, so it can undo none.
    is_current = is_ours and act.record.version == stored.version
    is_stale_word = (
        is_ours and act.origin is Origin.DOCUMENT and act.record.version < stored.version
    )
    return Risks(
        # Another project's `12.xml`, or its `xml:id="acte"`, may not be the one that is here.
        is_another and act.origin in (Origin.ELSEWHERE, Origin.DOCUMENT),
        is_stale_word or (dossier.edited_by_hand and not is_current),
        act.is_incomplete and bool(stored.texts),
    )


def with_act(
    act: ReadAct, dossier: Dossier, stored: DossierRecord, cited: Collection[int], notices: Notices
) -> DossierRecord:
    """The act's record, with all that the dossier has and a file of its kind cannot hold."""
    record = act.record
    if act.origin is Origin.DOCUMENT:
        return with_document(stored, record, notices)
    if act.origin is not Origin.EXPORT:
        record = replace(
            record,
            pages=pages.with_images_of(record.pages, stored.pages),
            related=tuple(sorted({*record.related, *cited})),
            difficulty=stored.difficulty,
            collection=stored.collection,
            collection_number=stored.collection_number,
            collection_rank=stored.collection_rank,
        )
        if dossier.edited_by_hand:
            record = with_marks_of(record, stored, notices)
    if dossier.pk:  # a file never takes a dossier off the site, nor back onto it
        published_on = record.published_on or stored.published_on
        record = replace(record, is_published=stored.is_published, published_on=published_on)
    return record
