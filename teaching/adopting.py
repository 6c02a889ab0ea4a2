"""Takes a student's text into the dossier's draft or revision. Callers check permissions."""

import re
from difflib import SequenceMatcher

from django.contrib.auth.models import User
from django.db import transaction

from dossiers.editing.changes import changing
from dossiers.editing.texts import read_text, write_text
from dossiers.history.revisions import copy_to_edit
from dossiers.markup import clean_tei, plain_text, text_to_tei
from dossiers.markup.carrying_notes import annotated, carried_notes
from dossiers.markup.passages import Passage
from dossiers.models import Dossier
from teaching import credits
from teaching.material import Line
from teaching.models import Exercise, Work
from vocabularies.models import CommentaryType
from vocabularies.spelling import fold

_SPELLING = 3  # letters by which a line's reading may be shorter than the same words of the text


def adoptable(work: Work, dossier: Dossier) -> dict[Exercise, str]:
    """Its texts as TEI. One that was made from only some lines cannot stand for the dossier's."""
    texts = dict(work.answers.values_list("field", "text")) if work.pk and work.handed_in_at else {}
    material, copy, found = work.assignment.material, dossier.working_copy(), {}
    lines = [texts.get(line.field, "") for line in material.lines]
    is_filled = material.is_whole and all(each.strip() for each in lines)
    if is_filled and covers(material.lines, read_text(copy, Exercise.TRANSCRIPTION)):
        tei = _blocks("\n".join(lines), "l" if len(lines) > 1 else "p")
        found[Exercise.TRANSCRIPTION] = re.sub(r"\((\w+)\)", r"<ex>\1</ex>", tei)
    if material.is_whole or not read_text(copy, Exercise.TRANSLATION):
        found[Exercise.TRANSLATION] = _blocks(texts.get(Exercise.TRANSLATION, ""), "p")
    found[Exercise.COMMENTARY] = _blocks(texts.get(Exercise.COMMENTARY, ""), "p")
    return {exercise: clean_tei(tei).tei for exercise, tei in found.items() if tei}


def covers(lines: list[Line], transcription: str) -> bool:
    """Whether every word of the text is on a line, which may spell or cut it otherwise."""
    words = fold(plain_text(transcription)).split()
    read = [word for line in lines for word in fold(plain_text(line.tei)).split()]
    for change, start, end, first, last in SequenceMatcher(None, words, read, False).get_opcodes():
        lacking = len("".join(words[start:end])) - len("".join(read[first:last]))
        if change == "delete" or lacking > _SPELLING:
            return False
    return True


def _blocks(text: str, tag: str) -> str:
    return "".join(f"<{tag}>{each}</{tag}>" for each in map(text_to_tei, text.splitlines()) if each)


@transaction.atomic
def adopt(work: Work, exercise: Exercise, dossier: Dossier, teacher: User) -> list[Passage]:
    """It replaces a transcription or a translation, and is added to the commentaries.

    The notes of the text that it replaces are carried onto it. Returns their new passages.
    """
    tei, copy, notes = adoptable(work, dossier)[exercise], copy_to_edit(dossier, teacher), []
    with changing(copy, author=teacher) as change:
        change.earns_credit = False
        if exercise != Exercise.COMMENTARY:
            notes = carried_notes(read_text(copy, exercise), tei)
            write_text(copy, exercise, annotated(tei, [note for note, _passage in notes]))
        elif not copy.commentaries.filter(tei=tei).exists():
            copy.commentaries.create(
                type=CommentaryType.objects.get(code=CommentaryType.UNSPECIFIED), tei=tei
            )
        if work.may_be_credited:
            credits.give(work, exercise, copy)
    return [passage for _note, passage in notes]
