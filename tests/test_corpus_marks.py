"""The real album's passages, as imported and across random edits."""

from random import Random

import pytest

from dossiers.formulas.album import classifier
from dossiers.markup import plain_line, plain_text
from dossiers.markup.carrying import carry
from dossiers.models import Dossier, SpeechPart, Zone
from dossiers.snapshots import snapshot
from tests.dossiers.markup.edits import EDITS, edited
from tests.factories import edit_text, exported

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("corpus")]


def passages_of(record):
    marks = [mark.passage for mark in (*record.speech_parts, *record.zones)]
    return [*filter(None, marks), *(pair.transcription for pair in record.alignments)]


def test_nearly_every_speech_part_and_line_has_a_passage():
    parts, lines = SpeechPart.objects.all(), Zone.objects.filter(kind="line")
    assert (parts.count(), lines.count()) == (319, 3239)
    assert parts.filter(passage_state="anchored").count() >= 305
    assert lines.filter(passage_state="anchored").count() >= 3150


def test_most_unclassified_parts_get_a_proposal():
    propose = classifier(Dossier.objects.all()).propose
    parts = SpeechPart.objects.filter(type__code="todo")
    proposals = {part: propose(plain_line(part.wording), plain_line(part.note)) for part in parts}
    assert len(proposals) == 49
    assert len(list(filter(None, proposals.values()))) >= 40
    assert [each.type for part, each in proposals.items() if part.dossier.number == 69] == [
        "recognition",
        "date_lieu",
        "apprecation",
    ]


def where_it_went(passage, moves, after):
    """Its new bounds, if the edit neither changed its letters nor came between them."""
    letters = [
        passage.start + shift for shift, each in enumerate(passage.text) if not each.isspace()
    ]
    targets = [moves.get(offset) for offset in letters]
    if None in targets or targets != sorted(targets):
        return None
    start, end = targets[0], targets[-1] + 1
    return (
        (start, end) if "".join(after[start:end].split()) == "".join(passage.text.split()) else None
    )


@pytest.mark.parametrize("edit", EDITS)
def test_a_passage_that_an_edit_did_not_touch_covers_the_same_words(edit):
    random, untouched, astray = Random(1), 0, []
    for record in map(snapshot, Dossier.objects.filter(texts__kind="transcription")):
        before, passages = plain_text(record.texts["transcription"]), passages_of(record)
        for _trial in range(3):
            tei, moves = edited(random, before, edit)
            after = plain_text(tei)
            for old, new in zip(passages, carry(before, after, passages), strict=True):
                assert new.text == (after[new.start : new.end] if new.is_placed else old.text)
                if bounds := where_it_went(old, moves, after):
                    untouched += 1
                    if (new.start, new.end, new.state) != (*bounds, "anchored"):
                        astray.append((record.number, old, new))
    assert untouched > 10_000
    assert astray == []


def test_after_random_edits_no_mark_is_dropped_and_every_export_is_valid(judge):
    random, exports, placed = Random(2), [], []
    for dossier in Dossier.objects.filter(texts__kind="transcription"):
        before = snapshot(dossier)
        tei = before.texts["transcription"]
        for edit in random.sample(EDITS, 4):
            tei, _moves = edited(random, plain_text(tei), edit)
        edit_text(dossier, tei)
        assert len(passages_of(snapshot(dossier))) == len(passages_of(before))
        placed += [each.is_placed for each in passages_of(snapshot(dossier))]
        exports.append(exported(dossier.number))
    assert sum(placed) > 0.97 * len(placed)
    judge.assert_hold(*exports)
