"""Writes a record to the tables. Call it inside `changing()`."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

from django.db import models

from dossiers import limits
from dossiers.markup import text_to_tei
from dossiers.messages import Notices
from dossiers.models import (
    Alignment,
    Commentary,
    Credit,
    Dossier,
    Image,
    Page,
    Pressmark,
    SpeechPart,
    Text,
    Zone,
)
from dossiers.records import DossierRecord, PageRecord, SpeechPartRecord, TermRef
from dossiers.storage.snapshots import PLAIN_FIELDS
from dossiers.storage.terms import contributor_for, entry_for
from vocabularies import models as vocabularies
from vocabularies.models import CODE_PATTERN

Row = TypeVar("Row", bound=models.Model)

_TERMS: dict[str, tuple[type[vocabularies.Entry], dict[str, str]]] = {
    "acte_types": (vocabularies.ActeType, {}),
    "traditions": (vocabularies.Tradition, {}),
    "languages": (vocabularies.Language, {}),
    "countries": (vocabularies.Place, {"kind": "country"}),
    "districts": (vocabularies.Place, {"kind": "district"}),
}


def store(dossier: Dossier, record: DossierRecord, notices: Notices) -> None:
    """Make the stored dossier match the record. Raises `ValidationError` for an unfit value."""
    if not dossier.is_revision:  # which must take in any change, and is checked when published
        limits.MARKS.check(record.mark_count)
    for name in PLAIN_FIELDS:
        setattr(dossier, name, getattr(record, name))
    institution, place, collection = record.institution, record.place_of_issue, record.collection
    dossier.institution = (
        entry_for(vocabularies.Institution, institution, notices) if institution else None
    )
    dossier.place_of_issue = (
        entry_for(vocabularies.Place, place, notices, kind="locality") if place else None
    )
    dossier.collection = (
        entry_for(vocabularies.Collection, collection, notices) if collection else None
    )
    _check(dossier)
    rows = _Rows(dossier, is_new=dossier.pk is None)
    dossier.save()
    for name, (model, kind) in _TERMS.items():
        entries = (entry_for(model, term, notices, **kind) for term in getattr(record, name))
        rows.link(name, list(filter(None, entries)))
    related = Dossier.objects.filter(number__in=record.related) if record.related else ()
    rows.link("related", [each for each in related if each != dossier])
    _store_notice(rows, record)
    _store_texts(rows, record, notices)
    _store_pages(rows, record.pages)
    _store_marks(rows, record, notices)


@dataclass(frozen=True)
class _Rows:
    """The rows that belong to a dossier. A new one has none, so they need not be read."""

    dossier: Dossier
    is_new: bool

    def link(self, name: str, others: Sequence[models.Model]) -> None:
        if not self.is_new:
            getattr(self.dossier, name).set(others)
        elif others:
            getattr(self.dossier, name).add(*others)

    def sync(self, model: type[Row], wanted: Sequence[Row], key: str | None = None) -> None:
        """Make the stored rows those that are wanted. A row that keeps its `key` keeps its id."""
        for row in wanted:
            _check(row)
        if self.is_new:
            model._base_manager.bulk_create(wanted)
        else:
            owner = "page__dossier" if model is Zone else "dossier"
            _sync_rows(model._default_manager.filter(**{owner: self.dossier}), wanted, key)


def _store_notice(rows: _Rows, record: DossierRecord) -> None:
    dossier = rows.dossier
    pressmarks = [
        Pressmark(dossier=dossier, label=each.label, notice_url=each.notice_url)
        for each in record.pressmarks
    ]
    rows.sync(Pressmark, pressmarks)
    people = {
        person: contributor_for(person)
        for person in dict.fromkeys(each.person for each in record.credits)
    }
    pairs = dict.fromkeys((people[credit.person], credit.role) for credit in record.credits)
    credits = [Credit(dossier=dossier, contributor=person, role=role) for person, role in pairs]
    rows.sync(Credit, credits)


def _store_texts(rows: _Rows, record: DossierRecord, notices: Notices) -> None:
    dossier = rows.dossier
    texts = [Text(dossier=dossier, kind=kind, tei=tei) for kind, tei in record.texts.items()]
    rows.sync(Text, texts, key="kind")
    unspecified = vocabularies.CommentaryType.UNSPECIFIED
    commentaries = [
        Commentary(
            dossier=dossier,
            type=_term(vocabularies.CommentaryType, each.type, unspecified, notices),
            tei=each.tei,
        )
        for each in record.commentaries
    ]
    # In place, so that a form that is open elsewhere sees a conflict, not a row that is gone.
    stored = () if rows.is_new else dossier.commentaries.order_by("-pk").values_list("type", "pk")
    keys = defaultdict(list)
    for type_key, key in stored:
        keys[type_key].append(key)
    for commentary in commentaries:
        commentary.pk = same.pop() if (same := keys[commentary.type_id]) else None
    rows.sync(Commentary, commentaries, key="pk")


def _store_pages(rows: _Rows, records: Sequence[PageRecord]) -> None:
    dossier, digests = rows.dossier, [page.digest for page in records if page.digest]
    images = Image.objects.in_bulk(digests, field_name="digest")
    names = (
        "key",
        "kind",
        "label",
        "image_url",
        "service_url",
        "width",
        "height",
        "provisional",
        "rights",
        "attribution",
    )
    pages = []
    for position, record in enumerate(records, 1):
        page = Page(
            dossier=dossier, position=position, **{name: getattr(record, name) for name in names}
        )
        if record.digest:
            page.show(images[record.digest])
        pages.append(page)
    rows.sync(Page, pages, key="key")
    zones = []
    for page, record in zip(pages, records, strict=True):
        for position, each in enumerate(record.zones, 1):
            zone = Zone(page=page, key=each.key, position=position, kind=each.kind, tei=each.tei)
            zone.shape, zone.coordinates = each.outline.shape, list(each.outline.coordinates)
            zone.passage = each.passage
            zones.append(zone)
    rows.sync(Zone, zones, key="key")


def _store_marks(rows: _Rows, record: DossierRecord, notices: Notices) -> None:
    dossier = rows.dossier
    types = {
        term: _term(vocabularies.SpeechPartType, term, vocabularies.SpeechPartType.TODO, notices)
        for term in dict.fromkeys(part.type for part in record.speech_parts)
    }
    parts = []
    for position, each in enumerate(record.speech_parts, 1):
        part = SpeechPart(dossier=dossier, key=each.key, position=position, type=types[each.type])
        part.wording, part.note, part.passage = each.wording, _note_of(each), each.passage
        parts.append(part)
    rows.sync(SpeechPart, parts, key="key")
    alignments = []
    for pair in record.alignments:
        alignment = Alignment(dossier=dossier)
        alignment.passage, alignment.translation = pair.transcription, pair.translation
        alignments.append(alignment)
    rows.sync(Alignment, alignments)


def _note_of(part: SpeechPartRecord) -> str:
    """A type that is neither a code nor a label joins the note, for whoever classifies the part."""
    code = part.type.code
    if not code or re.match(CODE_PATTERN, code) or vocabularies.SpeechPartType.named(code):
        return part.note
    return f"{part.note} {text_to_tei(f'[{code}]')}".strip()


def _term(model: Any, term: TermRef, fallback: str, notices: Notices) -> Any:
    return entry_for(model, term, notices) or model.objects.get(code=fallback)


def _sync_rows(stored: models.QuerySet[Row], wanted: Sequence[Row], key: str | None) -> None:
    old = list(stored)
    columns = [
        field.attname for field in stored.model._meta.concrete_fields if not field.primary_key
    ]
    if key is None:  # the rows are ordered by their ids: they all stay, or all go
        if _values(old, columns) != _values(wanted, columns):
            stored.delete()
            stored.bulk_create(wanted)
        return
    by_key = {getattr(row, key): row for row in old}
    new, changed = [], []
    for row in wanted:
        if (same := by_key.pop(getattr(row, key), None)) is None:
            new.append(row)
            continue
        row.pk = same.pk
        if _values([row], columns) != _values([same], columns):
            changed.append(row)
    stored.filter(pk__in=[row.pk for row in by_key.values()]).delete()
    stored.model._base_manager.bulk_update(changed, columns, batch_size=100)
    stored.bulk_create(new)


def _values(rows: Iterable[models.Model], columns: list[str]) -> list[list[object]]:
    return [[getattr(row, column) for column in columns] for row in rows]


def _check(row: models.Model) -> None:
    """Validate the short text columns. TEI comes from `markup`, and relations from queries."""
    row.clean_fields(
        exclude=[
            field.name for field in row._meta.fields if not isinstance(field, models.CharField)
        ]
    )
