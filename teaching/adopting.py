"""Takes a student's text into the dossier's draft or revision. Callers check permissions."""

import re

from django.contrib.auth.models import User
from django.db import transaction

from dossiers.editing.changes import changing
from dossiers.editing.texts import write_text
from dossiers.history.revisions import copy_to_edit
from dossiers.imports.readers.tables.cells import people_named
from dossiers.markup import clean_tei, text_to_tei
from dossiers.models import Dossier
from dossiers.storage.terms import contributor_for
from teaching.models import Exercise, Work
from vocabularies.models import CommentaryType


def adoptable(work: Work) -> dict[Exercise, str]:
    """Its texts as TEI. A transcription of only some lines cannot stand for the dossier's."""
    texts = dict(work.answers.values_list("field", "text")) if work.pk and work.handed_in_at else {}
    material, found = work.assignment.material, {}
    lines = [texts.get(line.field, "") for line in material.lines]
    if material.is_whole and all(each.strip() for each in lines):
        tei = _blocks("\n".join(lines), "l" if len(lines) > 1 else "p")
        found[Exercise.TRANSCRIPTION] = re.sub(r"\((\w+)\)", r"<ex>\1</ex>", tei)
    for exercise in (Exercise.TRANSLATION, Exercise.COMMENTARY):
        found[exercise] = _blocks(texts.get(exercise, ""), "p")
    return {exercise: clean_tei(tei).tei for exercise, tei in found.items() if tei}


def _blocks(text: str, tag: str) -> str:
    return "".join(f"<{tag}>{each}</{tag}>" for each in map(text_to_tei, text.splitlines()) if each)


@transaction.atomic
def adopt(work: Work, exercise: Exercise, dossier: Dossier, teacher: User) -> None:
    """It replaces a transcription or a translation, and is added to the commentaries."""
    tei, copy = adoptable(work)[exercise], copy_to_edit(dossier, teacher)
    with changing(copy, author=teacher) as change:
        change.earns_credit = False
        if exercise != Exercise.COMMENTARY:
            write_text(copy, exercise, tei)
        elif not copy.commentaries.filter(tei=tei).exists():
            copy.commentaries.create(
                type=CommentaryType.objects.get(code=CommentaryType.UNSPECIFIED), tei=tei
            )
        for person in people_named(work.student.name)[:1] if work.may_be_credited else ():
            copy.credits.get_or_create(contributor=contributor_for(person), role=exercise)
