"""The album's marked formulas, as `tagging` and `classifying` take them."""

from collections import defaultdict
from dataclasses import replace

from django.db.models import QuerySet

from dossiers import markup
from dossiers.editing.texts import read_text
from dossiers.formulas.acts import Act, Formula
from dossiers.formulas.classifying import Classifier
from dossiers.formulas.tagging import Suggestion, Tagger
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
    codes = _codes_of_the_site()
    return [
        replace(each, type=codes[each.type])
        for each in found
        if each.type in codes and not any(map(each.passage.overlaps, marked))
    ]


def _codes_of_the_site() -> dict[str, str]:
    """The code of each type, also under those of the types that were merged into it."""
    types = list(SpeechPartType.objects.exclude(code=SpeechPartType.TODO))
    merged = {former: each.code for each in types for former in each.former_codes}
    return merged | {each.code: each.code for each in types}


def classifier(dossiers: QuerySet[Dossier]) -> Classifier:
    types = SpeechPartType.objects.exclude(code=SpeechPartType.TODO)
    formulas = (formula for act in marked_acts(dossiers).values() for formula in act.formulas)
    return Classifier(dict(types.values_list("code", "label_fr")), formulas)
