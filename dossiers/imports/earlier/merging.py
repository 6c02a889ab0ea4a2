"""Tells whether a document and a dossier are one act, and adds to one what only the other has."""

from collections.abc import Sequence
from dataclasses import replace

from rapidfuzz import fuzz
from rapidfuzz.distance import Indel, Levenshtein

from dossiers.imports import pages
from dossiers.imports.matching.comparing import RELATED, RESEMBLES, words_of
from dossiers.markup import Shape, plain_line, plain_text, tei
from dossiers.markup.canonical import canonical
from dossiers.markup.carrying import carry
from dossiers.markup.notes import PlacedNote, notes_of, with_note
from dossiers.markup.passages import Passage
from dossiers.markup.plain import plain
from dossiers.messages import Notices, abridged
from dossiers.messages import gettext_noop as _
from dossiers.records import FACSIMILE, LINE, DossierRecord, ZoneRecord, in_header_order
from dossiers.records.carrying import with_texts
from dossiers.records.geometry import with_provisional_size
from vocabularies.spelling import fold

_NOTICE = (
    "title subtitle acte_types traditions languages countries districts institution pressmarks"
    " credit_note"
)
_MUCH_FULLER = 1.25  # times the words
_SAME_WORDS = 85  # out of 100
_SAME_PLACE = 2  # pixels
_SAME_TIME = 2  # years, since styles differ


def is_one_act(first: DossierRecord, second: DossierRecord) -> bool:
    """One likeness is enough if nothing speaks against it; else it takes two."""
    likenesses = {
        kind: Indel.normalized_similarity(*words) >= RELATED
        for kind in ("transcription", "regeste")
        if all(words := [words_of(each, kind) for each in (first, second)])
    }
    titles = [fold(plain_line(each.title)).split() for each in (first, second)]
    has_its_title = all(titles) and Indel.normalized_similarity(*titles) >= RESEMBLES
    one, other = first.date.period, second.date.period
    if not (likenesses or has_its_title) and not (first.texts and second.texts):
        return not all(titles) or bool(one and other and one == other)
    gap = (
        one
        and other
        and max(one.earliest.year - other.latest.year, other.earliest.year - one.latest.year)
    )
    is_contradicted = (gap or 0) > _SAME_TIME or likenesses.get("transcription") is False
    return sum(likenesses.values()) + has_its_title > is_contradicted


def completed(
    record: DossierRecord, document: DossierRecord, notices: Notices, *, is_edited: bool
) -> DossierRecord:
    """The record with what only the document has. Unless it `is_edited`, a stub gives way too."""
    values = {name: getattr(record, name) or getattr(document, name) for name in _NOTICE.split()}
    for name in ("date", "copy_date"):
        values[name] = getattr(record if getattr(record, name).label else document, name)
    people = {fold(each.person.name) for each in record.credits if each.role == "editor"}
    editors = [each for each in document.credits if fold(each.person.name) not in people]
    types = {each.type.code for each in record.commentaries}
    commentaries = [each for each in document.commentaries if each.type.code not in types]
    texts = dict(record.texts)
    for kind in document.texts:
        texts[kind] = _text(kind, record, document, notices, is_edited=is_edited)
    record = replace(
        with_texts(record, texts),
        **values,
        credits=in_header_order((*record.credits, *editors)) if editors else record.credits,
        commentaries=(*record.commentaries, *commentaries),
    )
    return _with_marks(record, with_texts(document, texts), notices)


def _text(
    kind: str, record: DossierRecord, document: DossierRecord, notices: Notices, *, is_edited: bool
) -> str:
    if kind not in record.texts:
        return document.texts[kind]
    own, other = words_of(record, kind), words_of(document, kind)
    kept, left = record.texts[kind], document.texts[kind]
    if len(other) > _MUCH_FULLER * len(own) and not is_edited:
        kept, left = left, kept
        message = _("The earlier site's text is much fuller, and was taken: “%(words)s”.")
        notices.add(message, words=abridged(plain_line(kept), 60))
    elif not _is_within("".join(other), "".join(own)):
        notices.add(
            _("The earlier site's “%(words)s” was not taken. Words that differ: %(count)s."),
            words=abridged(plain_line(left), 60),
            count=Levenshtein.distance(own, other),
        )
    return _with_notes_of(kept, left)


def _is_within(letters: str, others: str) -> bool:
    return Indel.distance(letters, others) == len(others) - len(letters)


def _with_notes_of(text: str, other: str) -> str:
    content, there, here = tei.load(text), plain_text(other), plain_text(text)
    own = [fold(plain(each.note.children)) for each in notes_of(content)]
    new = [
        each
        for each in notes_of(tei.load(other))
        if all(fuzz.ratio(fold(plain(each.note.children)), words) < _SAME_WORDS for words in own)
    ]
    for each in new:
        # A note on a point follows the words before it.
        start = each.start if each.start < each.end else max(each.start - 20, 0)
        was = Passage.within(there, start, each.end)
        now = carry(there, here, [was])[0] if was else Passage(0, 0, "")
        end = now.end if now.is_placed else len(here.rstrip())
        start = now.start if now.is_placed and each.start < each.end else end
        content = with_note(content, PlacedNote(start, end, each.note))
    return tei.dump(canonical(content, Shape.TEXT, Notices())) if new else text


def _with_marks(record: DossierRecord, document: DossierRecord, notices: Notices) -> DossierRecord:
    """Both have the same texts."""
    parts = list(record.speech_parts)
    marked = {(each.type.code, each.wording) for each in parts}
    for part in document.speech_parts:
        is_there = any(
            part.passage and part.passage.overlaps(e.passage) for e in record.speech_parts
        )
        if not is_there and (part.type.code, part.wording) not in marked:
            parts.append(replace(part, key=1 + max((each.key for each in parts), default=0)))
    return replace(
        record,
        speech_parts=tuple(parts),
        alignments=record.alignments or document.alignments,
        pages=_pages(record, document, notices),
    )


def _pages(record: DossierRecord, document: DossierRecord, notices: Notices) -> pages.Pages:
    result, key = record.pages, max((zone.key for zone in record.zones), default=0)
    left_out = 0
    for rank, given in enumerate(document.pages, 1):
        result, index = pages.with_slot(result, pages.Slot(FACSIMILE, rank))
        page = result[index]
        if not (page.digest or page.image_url):
            page = replace(page, image_url=given.image_url, service_url=given.service_url)
        new = [zone for zone in given.zones if not _twin(zone, record.zones)]
        if any(zone.kind == LINE for zone in page.zones):  # a page has one set of lines
            left_out += sum(zone.kind == LINE for zone in new)
            new = [zone for zone in new if zone.kind != LINE]
        zones = [_tied(zone, given.zones) for zone in page.zones]
        zones += (replace(zone, key=key + rank) for rank, zone in enumerate(new, 1))
        page, key = replace(page, zones=tuple(zones)), key + len(new)
        result = (
            *result[:index],
            with_provisional_size(page) if new else page,
            *result[index + 1 :],
        )
    if left_out:
        message = _("The page has its own lines, so others were not taken: %(count)s.")
        notices.add_loss(message, count=left_out)
    return result


def _twin(zone: ZoneRecord, others: Sequence[ZoneRecord]) -> ZoneRecord | None:
    """The same zone, on any page: the earlier application has a plate's on the facsimile."""
    bounds = zone.outline.bounds
    for other in (each for each in others if each.kind == zone.kind):
        gaps = (abs(a - b) for a, b in zip(bounds, other.outline.bounds, strict=True))
        if max(gaps) <= _SAME_PLACE:
            return other
    words = plain_line(zone.tei) if zone.kind != LINE else ""
    return next((each for each in others if words and plain_line(each.tei) == words), None)


def _tied(zone: ZoneRecord, others: Sequence[ZoneRecord]) -> ZoneRecord:
    twin = None if zone.passage else _twin(zone, [each for each in others if each.passage])
    return replace(zone, passage=twin.passage, tei=zone.tei or twin.tei) if twin else zone
