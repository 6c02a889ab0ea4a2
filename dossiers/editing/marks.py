"""Placing marks on a dossier's texts. Call it inside `changing`."""

from dossiers.editing.texts import follow_passage, read_text
from dossiers.markup import plain_line, plain_text, tei
from dossiers.markup.aligning import align
from dossiers.markup.excerpts import Excerpts
from dossiers.markup.passages import Passage
from dossiers.models import Alignment, Dossier, SpeechPart, Text, Zone
from vocabularies.spelling import one_line


def update_after_placing(mark: SpeechPart | Zone, dossier: Dossier, was: Passage | None) -> None:
    """After a mark's passage was set, update its wording and its place among the speech parts."""
    if mark.passage == was or not (mark.passage and mark.passage.is_placed):
        return
    text = Excerpts(read_text(dossier, Text.Kind.TRANSCRIPTION))
    follow_passage(mark, was, text, text)
    if isinstance(mark, SpeechPart):
        _reorder(mark)


def is_reading_of_other_words(zone: Zone, dossier: Dossier, passage: Passage) -> bool:
    """Whether an untied zone still reads the words that it was once tied to, by mistake."""
    if zone.passage or (reading := plain_line(zone.tei)) == one_line(passage.text):
        return False
    return reading in one_line(plain_text(read_text(dossier, Text.Kind.TRANSCRIPTION)))


def _reorder(part: SpeechPart) -> None:
    """Put the part before the first that begins later or that it encloses."""

    def place(each: SpeechPart) -> tuple[int, int]:
        return each.passage_start, -each.passage_end

    parts = list(SpeechPart.objects.filter(dossier=part.dossier).exclude(pk=part.pk))
    later = (
        rank for rank, each in enumerate(parts) if each.passage_end and place(each) > place(part)
    )
    parts.insert(next(later, len(parts)), part)
    for position, each in enumerate(parts, 1):
        each.position = position
    SpeechPart.objects.bulk_update(parts, ["position"], batch_size=100)


def align_lines(dossier: Dossier) -> int | None:
    """Align the lines that are not yet. Return how many; None if they cannot be paired."""
    kinds = Text.Kind.TRANSCRIPTION, Text.Kind.TRANSLATION
    pairs = align(*(tei.load(read_text(dossier, kind)) for kind in kinds), at_breaks=True)
    new = []
    for left, right in not_yet_aligned(dossier, pairs):
        alignment = Alignment(dossier=dossier)
        alignment.passage, alignment.translation = left, right
        new.append(alignment)
    return len(Alignment.objects.bulk_create(new)) if pairs else None


def not_yet_aligned(
    dossier: Dossier, pairs: list[tuple[Passage, Passage]]
) -> list[tuple[Passage, Passage]]:
    stored = list(dossier.alignments.all())
    return [
        (left, right)
        for left, right in pairs
        if not any(left.overlaps(old.passage) or right.overlaps(old.translation) for old in stored)
    ]
