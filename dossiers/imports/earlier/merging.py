"""Tells whether a document and a dossier are one act, and adds to one what only the other has."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from rapidfuzz import fuzz
from rapidfuzz.distance import Indel, Levenshtein

from dossiers.imports import pages
from dossiers.imports.matching.comparing import RELATED, RESEMBLES, words_of
from dossiers.imports.readers.earlier.texts import DoubtfulNote
from dossiers.markup import plain_line, plain_text, tei
from dossiers.markup.carrying_notes import annotated, carried_notes
from dossiers.markup.notes import PlacedNote, notes_of
from dossiers.markup.passages import Passage
from dossiers.markup.plain import plain
from dossiers.messages import Notices, abridged
from dossiers.messages import gettext_noop as _
from dossiers.records import (
    EDITOR,
    FACSIMILE,
    LINE,
    CommentaryRecord,
    DossierRecord,
    ZoneRecord,
    in_header_order,
)
from dossiers.records.carrying import with_texts
from dossiers.records.geometry import with_provisional_size
from dossiers.records.institutions import may_be_one
from vocabularies.spelling import fold

_NOTICE = (
    "title subtitle acte_types traditions languages countries districts institution pressmarks"
    " credit_note"
)
_MUCH_FULLER = 1.25  # times the words
_SAME_WORDS = 85  # out of 100
_SAME_PLACE = 2  # pixels
_NEXT_TO = 3  # characters between two notes of one place, such as a comma and a space
_LONG_NOTE = 8  # words. Unlike `Sic`, it is not written twice by chance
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
    return [*likenesses.values(), has_its_title].count(True) >= (2 if is_contradicted else 1)


@dataclass(frozen=True)
class Completed:
    record: DossierRecord
    notes: list[DoubtfulNote]  # all that it has gained, each to be doubted if its passage is


def completed(
    record: DossierRecord,
    document: DossierRecord,
    notices: Notices,
    *,
    is_edited: bool,
    is_owners: bool = True,
) -> Completed:
    """The record with what only the document has.

    Unless it `is_edited`, a stub gives way too, but only to a text of the document's owner.
    """
    _report_notices(record, document, notices)
    values = {name: getattr(record, name) or getattr(document, name) for name in _NOTICE.split()}
    for name in ("date", "copy_date"):
        values[name] = getattr(record if getattr(record, name).label else document, name)
    people = {fold(each.person.name) for each in record.credits if each.role == EDITOR}
    editors = [each for each in document.credits if fold(each.person.name) not in people]
    texts = dict(record.texts)
    notes: list[DoubtfulNote] = []
    for kind, given in document.texts.items():
        may_yield = not is_edited and (is_owners or kind == "regeste")  # which is the notice's
        kept, left = _kept_and_left(record.texts.get(kind, ""), given, notices, may_yield=may_yield)
        texts[kind] = _with_notes_of(kept, left, kind, notes, notices)
        if kept == given != record.texts.get(kind):
            notes += _notes_in(given, kind)
    record = replace(
        with_texts(record, texts),
        **values,
        credits=in_header_order((*record.credits, *editors)) if editors else record.credits,
        commentaries=_commentaries(record.commentaries, document.commentaries, notices),
    )
    return Completed(_with_marks(record, with_texts(document, texts), notices), notes)


def _report_notices(record: DossierRecord, document: DossierRecord, notices: Notices) -> None:
    def values(each: DossierRecord) -> list[str]:
        pressmarks = " ".join(pressmark.label for pressmark in each.pressmarks)
        return [plain_line(each.title), plain_line(each.subtitle), pressmarks]

    pairs = zip(values(record), values(document), strict=True)
    differing = [(one, other) for one, other in pairs if fold(other) not in fold(one)]
    one, other = record.date.period, document.date.period
    if one and other and not one.overlaps(other):
        differing.append((record.date.label, document.date.label))
    names = [each.institution.label for each in (record, document) if each.institution]
    if len(names) == 2 and not may_be_one(*names):
        differing.append((names[0], names[1]))
    for kept, left in (pair for pair in differing if pair[0]):
        message = _("The notice keeps “%(kept)s”, where the earlier site has “%(left)s”.")
        notices.add(message, kept=abridged(kept, 200), left=abridged(left, 200))


def _words(text: str) -> list[str]:
    return fold(plain_text(text)).split()


def _kept_and_left(own: str, given: str, notices: Notices, *, may_yield: bool) -> tuple[str, str]:
    if not own:
        return given, ""
    if len(_words(given)) > _MUCH_FULLER * len(_words(own)) and may_yield:
        message = _("The earlier site's text is much fuller, and was taken: “%(words)s”.")
        notices.add(message, words=abridged(plain_line(given), 60))
        return given, own
    letters, others = "".join(_words(given)), "".join(_words(own))
    if Indel.distance(letters, others) != len(others) - len(letters):  # else it is all there
        notices.add(
            _("The earlier site's “%(words)s” was not taken. Words that differ: %(count)s."),
            words=abridged(plain_line(given), 60),
            count=Levenshtein.distance(_words(own), _words(given)),
        )
    return own, given


def _commentaries(
    own: Sequence[CommentaryRecord], given: Sequence[CommentaryRecord], notices: Notices
) -> tuple[CommentaryRecord, ...]:
    """One that is only another state of one of the dossier's is not added."""
    result = list(own)
    for new in given:
        likenesses = [Indel.normalized_similarity(_words(e.tei), _words(new.tei)) for e in own]
        if max(likenesses, default=0) < RELATED:
            result.append(new)
            continue
        rank = likenesses.index(max(likenesses))
        kept, left = _kept_and_left(result[rank].tei, new.tei, notices, may_yield=False)
        result[rank] = replace(own[rank], tei=_with_notes_of(kept, left, "", [], notices))
    return tuple(result)


def _notes_in(text: str, kind: str) -> list[DoubtfulNote]:
    words = plain_text(text)
    return [
        DoubtfulNote(
            kind,
            plain(each.note.children),
            Passage(each.start, each.end, words[each.start : each.end]),
        )
        for each in notes_of(tei.load(text))
    ]


def _with_notes_of(
    text: str, other: str, kind: str, gained: list[DoubtfulNote], notices: Notices
) -> str:
    """The text with the notes that only `other` has, which are also added to `gained`."""
    own, others, placed = notes_of(tei.load(text)), [], []
    for note, passage in carried_notes(other, text):
        likenesses = [_likeness(note, each) for each in own]
        if max(likenesses, default=0) >= _SAME_WORDS:
            twin = own.pop(likenesses.index(max(likenesses)))
            _report_wording(plain(twin.note.children), plain(note.note.children), notices)
        else:
            others.append((note, passage))
    unpaired = [fold(plain(each.note.children)) for each in own]
    for note, passage in others:
        words = plain(note.note.children)
        if len(words.split()) >= _LONG_NOTE and fold(words) in unpaired:  # its pointer has strayed
            unpaired.remove(fold(words))
            message = _("The note “%(note)s” keeps its place, and was not repeated on “%(words)s”.")
            notices.add(message, note=abridged(words, 60), words=abridged(passage.text, 60))
        else:
            placed.append(note)
            gained.append(DoubtfulNote(kind, words, passage))
    return annotated(text, placed)


def _likeness(first: PlacedNote, second: PlacedNote) -> float:
    """Out of 100, and none for notes in two places."""
    if max(first.start, second.start) - min(first.end, second.end) > _NEXT_TO:
        return 0
    return fuzz.ratio(*(fold(plain(each.note.children)) for each in (first, second)))


def _report_wording(kept: str, left: str, notices: Notices) -> None:
    if f" {fold(left)} " not in f" {fold(kept)} " and fold(left):
        message = _("One note or annotation has two wordings. Kept: “%(kept)s”. Not: “%(left)s”.")
        notices.add_loss(message, kept=abridged(kept.strip(), 200), left=left.strip())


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
    count = len(record.speech_parts) + len(document.speech_parts) - len(parts)
    if count := count + (len(document.alignments) if record.alignments else 0):
        message = _("Speech parts and alignments that gave way to the dossier's own: %(count)s.")
        notices.add_detail(message, count=count)
    return replace(
        record,
        speech_parts=tuple(parts),
        alignments=record.alignments or document.alignments,
        pages=_pages(record, document, notices),
    )


def _pages(record: DossierRecord, document: DossierRecord, notices: Notices) -> pages.Pages:
    result = _with_wordings(record, document, notices)
    key, left_out = max((zone.key for zone in record.zones), default=0), 0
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


def _with_wordings(record: DossierRecord, document: DossierRecord, notices: Notices) -> pages.Pages:
    """The record's pages, where an empty zone has the words of its twin."""
    wordings, other_readings = {zone.key: zone.tei for zone in record.zones}, 0
    for given in document.zones:
        if not (given.tei and (own := _twin(given, record.zones))):
            continue
        kept = wordings[own.key] = wordings[own.key] or given.tei
        if given.kind == LINE:
            other_readings += _words(kept) != _words(given.tei)
        else:
            _report_wording(plain_line(kept), plain_line(given.tei), notices)
    if other_readings:
        message = _("Lines that keep their reading, where the earlier site has another: %(count)s.")
        notices.add(message, count=other_readings)
    return tuple(
        replace(page, zones=tuple(replace(zone, tei=wordings[zone.key]) for zone in page.zones))
        for page in record.pages
    )


def _twin(zone: ZoneRecord, others: Sequence[ZoneRecord]) -> ZoneRecord | None:
    """The same zone, on any page: the earlier application has a plate's on the facsimile.

    It has the same outline, or is an annotation that overlaps it and has the same words.
    """
    bounds, words = zone.outline.bounds, plain_line(zone.tei) if zone.kind != LINE else ""
    others = [each for each in others if each.kind == zone.kind]
    for other in others:
        if words and plain_line(other.tei) == words and _overlap(zone, other):
            return other
    for other in others:
        gaps = (abs(a - b) for a, b in zip(bounds, other.outline.bounds, strict=True))
        if max(gaps) <= _SAME_PLACE:
            return other
    return None


def _overlap(first: ZoneRecord, second: ZoneRecord) -> bool:
    lefts, tops, rights, bottoms = zip(first.outline.bounds, second.outline.bounds, strict=True)
    return bool(max(lefts) <= min(rights) and max(tops) <= min(bottoms))


def _tied(zone: ZoneRecord, others: Sequence[ZoneRecord]) -> ZoneRecord:
    twin = None if zone.passage else _twin(zone, [each for each in others if each.passage])
    return replace(zone, passage=twin.passage, tei=zone.tei or twin.tei) if twin else zone
