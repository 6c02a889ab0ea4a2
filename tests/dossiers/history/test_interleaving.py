"""Changes to a revision, interleaved with direct changes to its dossier. None may be lost.

Each change writes a word that is found nowhere else, or removes some, so the test can follow it
without knowing how the merge works.
"""

import os
import re
from dataclasses import replace
from itertools import count
from random import Random

import pytest

from dossiers import markup
from dossiers.editing import changes, publishing
from dossiers.editing.changes import changing
from dossiers.editing.texts import read_text, write_text
from dossiers.history import revisions
from dossiers.history.restoring import recover
from dossiers.models import Deletion, Revision, Zone
from dossiers.storage.snapshots import snapshot
from tests.factories import make_dossier, passage_of
from vocabularies.models import CommentaryType, SpeechPartType

pytestmark = pytest.mark.django_db

LINES = [
    "Universis presentes litteras",
    "salutem in Domino",
    "dedi molendinum meum",
    "Datum anno nono",
]


def words_in(record):
    return set(re.findall(r"zq\d+", repr(record)))


class Editor:
    def __init__(self, seed):
        self.random, self._numbers = Random(seed), count()

    def word(self):
        return f"zq{next(self._numbers)}"

    def change(self, dossier):
        edits = [self.notice, self.text, self.text, self.commentary, self.add_part, self.add_zone]
        edits += [self.move_zone, self.resize_page, self.import_part]
        with changing(dossier):
            self.random.choice(
                [*edits, self.add_page, self.edit_row, self.edit_row, self.delete_row]
            )(dossier)

    def notice(self, dossier):
        setattr(dossier, self.random.choice(["title", "funder", "support"]), self.word())
        dossier.save()

    def text(self, dossier):
        kind = self.random.choice(["transcription", "transcription", "translation", "regeste"])
        lines = re.findall("<l>.*?</l>", read_text(dossier, kind))
        lines.insert(self.random.randint(0, len(lines)), f"<l>{self.word()}</l>")
        write_text(dossier, kind, "".join(lines))

    def commentary(self, dossier):
        kind = CommentaryType.objects.get(code=self.random.choice(["history", "diplomatic"]))
        dossier.commentaries.create(type=kind, tei=f"<p>{self.word()}</p>")

    def add_part(self, dossier):
        words, kind = self.random.choice(LINES), SpeechPartType.objects.get(code="salut")
        dossier.speech_parts.create(
            type=kind, wording=words, note=self.word(), passage=passage_of(dossier, words)
        )

    def add_page(self, dossier):
        dossier.pages.create(label=self.word())

    def add_zone(self, dossier):
        if pages := list(dossier.pages.all()):
            passage = passage_of(dossier, self.random.choice(LINES))
            self.random.choice(pages).zones.create(
                kind="line", shape="circle", coordinates=[5, 5, 5], tei=self.word(), passage=passage
            )

    def move_zone(self, dossier):
        if zones := list(Zone.objects.filter(page__dossier=dossier)):
            zone, page = self.random.choice(zones), self.random.choice(list(dossier.pages.all()))
            Zone.objects.filter(pk=zone.pk).update(page=page)

    def resize_page(self, dossier):
        if pages := list(dossier.pages.all()):
            page = self.random.choice(pages)
            page.width += 1
            page.save()

    def import_part(self, dossier):
        """As a file does, it takes the key after the highest that it sees."""
        self.add_part(dossier)
        *others, new = dossier.speech_parts.order_by("key")
        dossier.speech_parts.filter(pk=new.pk).update(key=others[-1].key + 1 if others else 1)

    def _row(self, dossier):
        rows = [
            *((row, "note") for row in dossier.speech_parts.all()),
            *((row, "label") for row in dossier.pages.all()),
            *((row, "tei") for row in Zone.objects.filter(page__dossier=dossier)),
        ]
        return self.random.choice(rows) if rows else (None, "")

    def edit_row(self, dossier):
        row, column = self._row(dossier)
        if row:
            setattr(row, column, self.word())
            row.save()

    def delete_row(self, dossier):
        if row := self._row(dossier)[0]:
            row.delete()


def assert_marks_are_on_their_words(record):
    plain = markup.plain_text(record.texts["transcription"])
    for mark in (*record.speech_parts, *record.zones):
        assert mark.passage.is_sure
        assert plain[mark.passage.start : mark.passage.end] == mark.passage.text in LINES


@pytest.mark.parametrize("seed", range(int(os.environ.get("ADELE_SEEDS", 16))))
def test_each_change_is_published_or_shown_in_a_conflict(seed):
    editor = Editor(seed)
    dossier = make_dossier(transcription="".join(f"<l>{line}</l>" for line in LINES))
    with changing(dossier):
        for edit in (editor.add_page, editor.add_part, editor.add_zone) * 2:
            edit(dossier)
    revision, _is_new = revisions.open_revision(dossier, None)
    added, removed = set(), set()  # by the revision

    for _step in range(16):
        mine, public = snapshot(revision.copy), snapshot(dossier)
        if (dice := editor.random.random()) < 0.45:
            editor.change(revision.copy)
            now = words_in(snapshot(revision.copy))
            added, removed = (
                (added & now) | (now - words_in(mine)),
                removed | (words_in(mine) - now),
            )
            assert snapshot(dossier) == public
        elif dice < 0.95:
            editor.change(dossier)
        else:
            changes.delete(dossier)
            publishing.publish(dossier := recover(Deletion.objects.get(), None), incomplete=True)

        revision = Revision.objects.get()
        mine, public = snapshot(revision.copy), snapshot(dossier)
        assert added <= words_in(mine)
        assert removed.isdisjoint(words_in(mine))
        # Taking the public side of each conflict leaves no public change out.
        offered = revisions.with_public_side(revision, revisions.conflicts_of(revision))
        assert words_in(public) - removed <= words_in(offered) <= words_in(public) | added
        assert_marks_are_on_their_words(mine)

    while names := revisions.conflicts_of(Revision.objects.get()):
        with pytest.raises(revisions.ConflictError):
            revisions.publish_revision(revision, None)
        keep_public = editor.random.random() < 0.5
        chosen = revisions.with_public_side(revision, names[:1] if keep_public else [])
        revisions.settle(revision, names[0], keep_public=keep_public, author=None)
        assert words_in(snapshot(revision.copy)) == words_in(chosen)
    mine = snapshot(revision.copy)
    assert revisions.publish_revision(revision, None) == []
    assert snapshot(dossier) == replace(mine, is_published=True)
    assert_marks_are_on_their_words(mine)
    assert not Revision.objects.open().exists()
