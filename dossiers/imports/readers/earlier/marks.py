"""A document's speech parts and alignments: from its inline marks, else from its pointers."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import replace
from itertools import zip_longest

from dossiers.imports.readers.earlier.documents import Document
from dossiers.imports.readers.earlier.texts import NOWHERE, ReadText, joined, line_of
from dossiers.markup import text_to_tei
from dossiers.markup.carrying import carry
from dossiers.markup.excerpts import Excerpts
from dossiers.markup.passages import Passage, State
from dossiers.markup.sentences import propose
from dossiers.messages import Notices
from dossiers.messages import gettext_noop as _
from dossiers.records import AlignmentRecord, SpeechPartRecord, TermRef
from vocabularies.codes import TODO
from vocabularies.spelling import fold, one_line

_LEAST_SHARED = 0.25  # of a line, with where it is expected
# Its labels for our types. Any other is looked up as it is, or left to classify.
_TYPES = {
    "date temps": "date",
    "date lieu": "date_lieu",
    "adresse universelle": "adresse",
    "notification universelle": "notification",
}


def speech_parts_of(
    document: Document, transcription: ReadText, notices: Notices
) -> tuple[SpeechPartRecord, ...]:
    found = list(_inline_parts(document, transcription, notices))
    if not found:
        pointers, excerpts = document["parts"], Excerpts(transcription.tei)
        passages = transcription.pointed_at(pointers, widens=False)
        found = [
            (
                each["type"],
                each["note"],
                excerpts.of(passage) if passage else "",
                passage or NOWHERE,
            )
            for each, passage in zip(pointers, passages, strict=True)
        ]
    return tuple(
        SpeechPartRecord(key, _type(label), wording, _note(label, note, notices), passage)
        for key, (label, note, wording, passage) in enumerate(found, 1)
    )


def _inline_parts(
    document: Document, transcription: ReadText, notices: Notices
) -> Iterator[tuple[str, str, str, Passage]]:
    """The type, note, wording and passage of each. They lie in a copy of the transcription."""
    copy = transcription
    if stored := document["texts"].get("speech_parts"):
        copy = ReadText(stored, document["notes"], notices)
    marks = joined(copy.inline("adele-speechpart"), "id", "type_id", "note")
    excerpts, there = Excerpts(copy.tei), [copy.passage(each.start, each.end) for each in marks]
    here = iter(carry(copy.plain, transcription.plain, filter(None, there)))
    for mark, passage in zip(marks, there, strict=True):
        label = document["part_types"].get(mark.attributes.get("type_id", ""), "")
        wording = excerpts.of(passage) if passage else ""
        yield label, mark.attributes.get("note", ""), wording, next(here) if passage else NOWHERE


def _type(label: str) -> TermRef:
    # The loader tries a code that is in words as a label, and else puts it in the part's note.
    return TermRef(_TYPES.get(fold(label)) or _in_words(label) or TODO)


def _note(label: str, note: str, notices: Notices) -> str:
    """With the label, if that says more than our type."""
    finer = text_to_tei(f"[{_in_words(label)}]") if fold(label).endswith("universelle") else ""
    return f"{line_of(note, notices)} {finer}".strip()


def _in_words(label: str) -> str:
    return one_line(label.replace("_", " ")).capitalize()[:200]


def alignments_of(
    document: Document, transcription: ReadText, translation: ReadText, notices: Notices
) -> tuple[AlignmentRecord, ...]:
    texts = transcription, translation
    if any(text.inline("adele-segment") for text in texts):
        sides = _between_milestones(*texts, notices)
    else:
        sides = [
            text.pointed_at([pair[side] for pair in document["alignments"]], widens=False)
            for side, text in enumerate(texts)
        ]
        sides[1] = list(_checked_by_sense(transcription.plain, translation.plain, *sides))
    pairs = list(zip_longest(*sides))
    kept = dict.fromkeys(
        AlignmentRecord(own or NOWHERE, translated or NOWHERE)
        for own, translated in pairs
        if own or translated
    )
    if count := len(pairs) - len(kept):
        message = _("Alignments that held no words, or repeated another, were left out: %(count)s.")
        notices.add_detail(message, count=count)
    return tuple(kept)


def _checked_by_sense(
    transcription: str, translation: str, *sides: list[Passage | None]
) -> Iterator[Passage | None]:
    """The translation's passages, to check if they are not where their sentence has its own.

    Most of these pairs were made by the rank of their lines, from which a translation may stray.
    """
    sentences = propose(transcription, translation) if any(sides[0]) else []
    cuts = [(0, 0), *((own.end, translated.end) for own, translated in sentences)]

    def expected(offset: int) -> float:
        index = min(bisect_left(cuts, (offset, 0), 1), len(cuts) - 1)
        (start, there), (end, there_end) = cuts[index - 1 : index + 1]
        return there + (there_end - there) * (offset - start) / (end - start)

    for own, translated in zip(*sides, strict=True):
        if sentences and own and translated:
            start, end = expected(own.start), expected(own.end)
            shared = min(end, translated.end) - max(start, translated.start)
            if shared < _LEAST_SHARED * min(end - start, len(translated.text)):
                translated = replace(translated, state=State.CHECK)
        yield translated


def _between_milestones(
    transcription: ReadText, translation: ReadText, notices: Notices
) -> list[list[Passage | None]]:
    sides = [transcription.stretches(), translation.stretches()]
    if len(sides[0]) == len(sides[1]):
        return sides
    notices.add(
        _("The transcription has %(first)s segments, and the translation %(second)s."),
        first=len(sides[0]),
        second=len(sides[1]),
    )
    return [[each and replace(each, state=State.CHECK) for each in side] for side in sides]
