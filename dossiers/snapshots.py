"""A stored dossier as a record."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import islice
from typing import Any

from django.contrib.auth.models import AnonymousUser, User
from django.db.models import Prefetch, QuerySet
from django.http import Http404
from django.utils import timezone

from dossiers import records
from dossiers.models import Dossier, Page, Zone
from dossiers.models.dossier import MAX_NUMBER
from dossiers.prepared import Prepared, hold
from dossiers.records import DossierRecord, TermRef
from vocabularies.models import CommentaryType, Entry

TERM_FIELDS = ("acte_types", "traditions", "languages", "countries", "districts")
HEADER_FIELDS = (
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
    "support",
    "dimensions",
    "witnesses",
    "printed_editions",
)
PLAIN_FIELDS = (
    *HEADER_FIELDS,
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
    "is_published",
    "published_on",
)


_JOINED = ("institution", "place_of_issue")
# What a dossier holds, each with what is joined to it.
_HELD: dict[str, tuple[str, ...]] = {
    **dict.fromkeys((*TERM_FIELDS, "pressmarks", "related", "texts", "alignments"), ()),
    "credits": ("contributor",),
    "commentaries": ("type",),
    "speech_parts": ("type",),
    "pages": ("image",),
}


def _joining(rows: Any, names: tuple[str, ...]) -> Any:
    return rows.select_related(*names) if names else rows.all()


def _held_by(name: str, key: int) -> Any:
    return _joining(getattr(Dossier(pk=key), name), _HELD[name])


_with_key = Prepared(lambda key: Dossier.objects.select_related(*_JOINED).filter(pk=key))
_with_number = Prepared(lambda n: Dossier.objects.select_related(*_JOINED).filter(number=n))
_rows_of: dict[str, Prepared[Any]] = {name: Prepared(partial(_held_by, name)) for name in _HELD}
_zones_of = Prepared(lambda key: Zone.objects.filter(page__dossier=key))


def whole(dossiers: QuerySet[Dossier]) -> QuerySet[Dossier]:
    """With all that they hold, in a fixed number of queries."""
    held = (
        Prefetch(name, _joining(Dossier._meta.get_field(name).related_model.objects, joined))  # type: ignore[union-attr]
        for name, joined in _HELD.items()
    )
    return dossiers.select_related(*_JOINED).prefetch_related(*held, "pages__zones")


def whole_or_404(number: int, reader: User | AnonymousUser | None = None) -> Dossier:
    """As `whole` gives it, but sooner. A draft is only for a `reader` who may see it."""
    for dossier in _with_number(number) if number <= MAX_NUMBER else ():
        if dossier.is_published or (
            reader and Dossier.objects.visible_to(reader).contains(dossier)
        ):
            return _filled(dossier)
    raise Http404


def _filled(dossier: Dossier) -> Dossier:
    for name, rows in _rows_of.items():
        hold(dossier, name, rows(dossier.pk))
    zones = defaultdict(list)
    for zone in _zones_of(dossier.pk):
        zones[zone.page_id].append(zone)
    for page in dossier.pages.all():
        hold(page, "zones", zones[page.pk])
    return dossier


def in_turn(keys: Iterable[int], dossiers: QuerySet[Dossier]) -> Iterator[Dossier]:
    """Those with these keys, in that order, a few at a time: the first at once."""
    rest, size = iter(keys), 1
    while batch := list(islice(rest, size)):
        found, size = dossiers.in_bulk(batch), min(4 * size, 50)
        yield from (found[key] for key in batch if key in found)


def snapshot(dossier: Dossier) -> DossierRecord:
    """What the database holds now, whatever the instance remembers."""
    if not (stored := _with_key(dossier.pk)):
        raise Dossier.DoesNotExist
    return record_of(_filled(stored[0]))


def record_of(dossier: Dossier, *, public: bool = False) -> DossierRecord:
    """The record of a dossier fetched by `whole`. A `public` one names no draft."""
    # The diplomatic commentary opens the TEI, wherever its type stands in the vocabulary.
    commentaries = sorted(
        dossier.commentaries.all(), key=lambda each: each.type.code != CommentaryType.DIPLOMATIC
    )
    values = {name: getattr(dossier, name) for name in PLAIN_FIELDS}
    values |= {name: _terms(getattr(dossier, name).all()) for name in TERM_FIELDS}
    return DossierRecord(
        **values,
        number=dossier.number,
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
        related=tuple(
            each.number for each in dossier.related.all() if each.is_published or not public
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
