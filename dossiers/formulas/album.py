"""The album's marked formulas, as `tagging` and `classifying` take them."""

from collections import defaultdict

from django.db.models import QuerySet

from dossiers import markup
from dossiers.editing.texts import read_text
from dossiers.formulas.classifying import Classifier
from dossiers.formulas.tagging import Act, Formula, Suggestion, Tagger
from dossiers.markup.passages import State
from dossiers.models import Dossier, SpeechPart, Text
from vocabularies.models import SpeechPartType

_MOST_ACTS = 300  # the latest are enough to learn from, however large the album


def marked_acts(dossiers: QuerySet[Dossier]) -> dict[int, Act]:
    """The acts that have classified speech parts, by dossier number."""
    parts = SpeechPart.objects.filter(passage_state=State.ANCHORED).exclude(
        type__code=SpeechPartType.TODO
    )
    latest = dossiers.filter(pk__in=parts.values("dossier")).order_by("-pk")[:_MOST_ACTS]
    numbers = {key: number or 0 for key, number in latest.values_list("pk", "number")}
    formulas = defaultdict(list)
    for part in parts.filter(dossier__in=numbers).select_related("type"):
        if part.passage:
            formulas[part.dossier_id].append(
                Formula(part.type.code, part.passage, numbers[part.dossier_id])
            )
    texts = Text.objects.filter(dossier__in=numbers, kind=Text.Kind.TRANSCRIPTION)
    return {
        numbers[text.dossier_id]: Act(markup.plain_text(text.tei), formulas[text.dossier_id])
        for text in texts
    }


def suggestions_for(dossier: Dossier, others: QuerySet[Dossier]) -> list[Suggestion]:
    """Suggested speech parts for the stretches of the transcription that have none."""
    tagger = Tagger(marked_acts(others.exclude(pk=dossier.original.pk)).values())
    marked = [part.passage for part in dossier.speech_parts.all()]
    found = tagger.suggest(markup.plain_text(read_text(dossier, Text.Kind.TRANSCRIPTION)))
    return [each for each in found if not any(map(each.passage.overlaps, marked))]


def classifier(dossiers: QuerySet[Dossier]) -> Classifier:
    types = SpeechPartType.objects.exclude(code=SpeechPartType.TODO)
    formulas = (formula for act in marked_acts(dossiers).values() for formula in act.formulas)
    return Classifier(dict(types.values_list("code", "label_fr")), formulas)
