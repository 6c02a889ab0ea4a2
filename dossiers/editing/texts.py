"""Writing a dossier's texts, so that its marks stay on their words. Call it inside `changing`."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from django.db.models import QuerySet

from dossiers.editing.undoing import carry_with_memory
from dossiers.markup.excerpts import Excerpts
from dossiers.markup.passages import Passage, State
from dossiers.models import Alignment, Dossier, SpeechPart, Text, Zone
from dossiers.models.fields import passage_columns


@dataclass(frozen=True)
class Unsettled:
    """A mark that an edit has left to check, or has lost."""

    mark: SpeechPart | Zone | Alignment
    passage: Passage

    @property
    def kind(self) -> str:
        """The name of its route in the API."""
        return {SpeechPart: "speech-parts", Zone: "zones", Alignment: "alignments"}[type(self.mark)]

    @property
    def key(self) -> int:
        return self.mark.pk if isinstance(self.mark, Alignment) else self.mark.key


def read_text(dossier: Dossier, kind: str) -> str:
    return (
        Text.objects.filter(dossier=dossier, kind=kind).values_list("tei", flat=True).first() or ""
    )


def write_text(dossier: Dossier, kind: str, tei: str) -> list[Unsettled]:
    """Store a fragment that `markup` has made, and carry the text's passages across the edit."""
    old = read_text(dossier, kind)
    if tei == old:
        return []
    if tei:
        Text.objects.update_or_create(dossier=dossier, kind=kind, defaults={"tei": tei})
    else:
        Text.objects.filter(dossier=dossier, kind=kind).delete()
    marks = [(mark, side) for rows, side in marks_on(dossier, kind) for mark in rows]
    passages = [getattr(mark, side) for mark, side in marks]
    before, after = Excerpts(old), Excerpts(tei)
    carried = carry_with_memory(dossier, kind, (before.plain, after.plain), marks)
    unsettled, moved = [], defaultdict(list)
    for (mark, side), was, now in zip(marks, passages, carried, strict=True):
        setattr(mark, side, now)
        if now != was:
            moved[type(mark), side].append(mark)
        if now.state not in (was.state, State.ANCHORED):
            unsettled.append(Unsettled(mark, now))
        if not isinstance(mark, Alignment) and after.differs(now, before, was):
            follow_passage(mark, was, before, after)
    for (model, side), rows in moved.items():
        model.objects.bulk_update(rows, passage_columns(side), batch_size=100)
    return unsettled


def follow_passage(
    mark: SpeechPart | Zone, was: Passage | None, before: Excerpts, after: Excerpts
) -> None:
    """Update a mark's wording from its new passage, unless an editor had retyped it."""
    column = "wording" if isinstance(mark, SpeechPart) else "tei"
    own = getattr(mark, column)
    if (wording := after.wording(own, mark.passage, before, was)) != own:
        setattr(mark, column, wording)
        mark.save(update_fields=[column])


def marks_on(dossier: Dossier, kind: str) -> Iterator[tuple[QuerySet[Any], str]]:
    """The marks that have a passage in this text, with the name of that passage."""
    if kind == Text.Kind.TRANSCRIPTION:
        yield SpeechPart.objects.filter(dossier=dossier).exclude(passage_state=""), "passage"
        yield Zone.objects.filter(page__dossier=dossier).exclude(passage_state=""), "passage"
        yield Alignment.objects.filter(dossier=dossier), "passage"
    elif kind == Text.Kind.TRANSLATION:
        yield Alignment.objects.filter(dossier=dossier), "translation"


def unsettled_count(dossier: Dossier) -> int:
    return sum(
        rows.exclude(**{f"{side}_state": State.ANCHORED}).count()
        for kind in (Text.Kind.TRANSCRIPTION, Text.Kind.TRANSLATION)
        for rows, side in marks_on(dossier, kind)
    )
