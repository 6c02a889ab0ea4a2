"""A stored dossier as a record."""

from collections.abc import Iterable
from dataclasses import replace

from django.utils import timezone

from dossiers import records
from dossiers.models import Dossier, Page
from dossiers.records import DossierRecord, TermRef
from dossiers.storage.fetching import TERM_FIELDS, get_dossier
from vocabularies.models import CommentaryType, Entry

HEADER_FIELDS = (
    "surtitle",
    "short_title",
    "translated_title",
    "abstract",
    "keywords",
    "edition_number",
    "edition_date",
    "funder",
    "sponsor",
    "doi",
    "deposit_url",
    "repository_town",
    "repository_country",
    "support",
    "dimensions",
    "witnesses",
    "printed_editions",
    "mentioned_in",
)
PLAIN_FIELDS = (
    *HEADER_FIELDS,
    "collection_number",
    "collection_rank",
    "title",
    "subtitle",
    "other_title",
    "date",
    "copy_date",
    "facsimile_pressmark",
    "source_description",
    "editorial_principles",
    "hands",
    "credit_note",
    "has_practice",
    "difficulty",
    "is_published",
    "published_on",
)


def snapshot(dossier: Dossier) -> DossierRecord:
    """The record of the dossier as the database holds it now, whatever the instance holds."""
    return record_of(get_dossier(dossier.pk))


def record_of(dossier: Dossier, *, public: bool = False) -> DossierRecord:
    """The record of a dossier from `fetching`. A `public` one lists no draft as related."""
    # The diplomatic commentary opens the TEI, wherever its type stands in the vocabulary.
    commentaries = sorted(
        dossier.commentaries.all(), key=lambda each: each.type.code != CommentaryType.DIPLOMATIC
    )
    return replace(
        notice_record(dossier),
        collection=_term(dossier.collection) if dossier.collection else None,
        related=tuple(
            each.public_number for each in dossier.related.all() if each.is_published or not public
        ),
        texts={text.kind: text.tei for text in dossier.texts.all()},
        commentaries=tuple(
            records.CommentaryRecord(_term(each.type), each.tei) for each in commentaries
        ),
        pages=tuple(map(_page, dossier.pages.all())),
        speech_parts=tuple(
            records.SpeechPartRecord(
                part.key, _term(part.type), part.wording, part.note, part.passage
            )
            for part in dossier.speech_parts.all()
        ),
        alignments=tuple(
            records.AlignmentRecord(each.passage, each.translation)
            for each in dossier.alignments.all()
            if each.passage and each.translation
        ),
        version=dossier.version,
        updated_on=timezone.localdate(dossier.updated_at),
    )


def notice_record(dossier: Dossier) -> DossierRecord:
    """Only the notice, of a dossier from `fetching.with_notices`."""
    values = {name: getattr(dossier, name) for name in PLAIN_FIELDS}
    values |= {name: _terms(getattr(dossier, name).all()) for name in TERM_FIELDS}
    return DossierRecord(
        **values,
        number=dossier.public_number,
        place_of_issue=_term(dossier.place_of_issue) if dossier.place_of_issue else None,
        institution=_term(dossier.institution) if dossier.institution else None,
        pressmarks=tuple(
            records.PressmarkRecord(each.label, each.notice_url)
            for each in dossier.pressmarks.all()
        ),
        credits=records.in_header_order(
            records.CreditRecord(each.contributor.person, each.role)
            for each in dossier.credits.all()
        ),
    )


def _terms(entries: Iterable[Entry]) -> tuple[TermRef, ...]:
    return tuple(map(_term, entries))


def _term(entry: Entry) -> TermRef:
    return TermRef(
        entry.code, entry.label_fr, getattr(entry, "uri", "") or getattr(entry, "vid_url", "")
    )


def _page(page: Page) -> records.PageRecord:
    return records.PageRecord(
        key=page.key,
        kind=page.kind,
        label=page.label,
        digest=page.image.digest if page.image else "",
        image_url=page.image_url,
        service_url=page.service_url,
        width=page.width,
        height=page.height,
        provisional=page.provisional,
        rights=page.rights,
        attribution=page.attribution,
        zones=tuple(
            records.ZoneRecord(zone.key, zone.kind, zone.outline, zone.tei, zone.passage)
            for zone in page.zones.all()
        ),
    )
