"""Placing marks on a dossier's texts. Call it inside `changing`."""

from dossiers.editing.texts import follow_passage, read_text
from dossiers.markup import tei
from dossiers.markup.aligning import align
from dossiers.markup.excerpts import Excerpts
from dossiers.markup.passages import Passage
from dossiers.models import Alignment, Dossier, SpeechPart, Text, Zone


def placed(mark: SpeechPart | Zone, dossier: Dossier, was: Passage | None) -> None:
    """Its passage has been set, in place of what it `was`: it takes its new words and rank."""
    if mark.passage == was or not (mark.passage and mark.passage.is_placed):
        return
    text = Excerpts(read_text(dossier, Text.Kind.TRANSCRIPTION))
    follow_passage(mark, was, text, text)
    if isinstance(mark, SpeechPart):
        _rank(mark)


def _rank(part: SpeechPart) -> None:
    """Before the first part that begins later, or that it encloses. Others keep their order."""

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
    """How many links were added where there was none; None if the texts' lines do not agree."""
    kinds = Text.Kind.TRANSCRIPTION, Text.Kind.TRANSLATION
    pairs = align(*(tei.load(read_text(dossier, kind)) for kind in kinds))
    stored = list(dossier.alignments.all())
    new = []
    for left, right in pairs:
        if not any(left.overlaps(old.passage) or right.overlaps(old.translation) for old in stored):
            alignment = Alignment(dossier=dossier)
            alignment.passage, alignment.translation = left, right
            new.append(alignment)
    return len(Alignment.objects.bulk_create(new)) if pairs else None
