"""What one bundle does with a dossier's document, whether it brings it or finds it there.

The document is kept beside its dossier. So an act's TEI, whenever it comes, is completed in the
same way. What the earlier site may not have shown goes into a draft, or into a revision.
"""

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cached_property

from django.contrib.auth.models import User
from django.utils.translation import gettext

from dossiers.editing.changes import changing
from dossiers.history import revisions
from dossiers.imports.earlier.merging import Completed, completed, is_one_act
from dossiers.imports.earlier.numbers import linked_dossiers
from dossiers.imports.readers.earlier.records import NOT_THE_OWNERS, ReadDocument, read_document
from dossiers.imports.readers.earlier.texts import DoubtfulNote
from dossiers.imports.readers.findings import FoundDocument
from dossiers.markup import plain_text
from dossiers.messages import Notices, abridged
from dossiers.messages import gettext_noop as _
from dossiers.models import Bookmark, Comment, Dossier, EarlierDocument
from dossiers.models.labels import field_label
from dossiers.records import DossierRecord
from dossiers.storage.loader import store
from dossiers.storage.snapshots import snapshot
from dossiers.storage.terms import contributor_for, entry_for
from vocabularies.models import Institution, Place

Private = EarlierDocument.Private


class DocumentLoader:
    """Call `as_whole_act` or `added_to`, if either is due, then `save`."""

    def __init__(
        self,
        dossier: Dossier,
        kept: EarlierDocument | None,
        found: FoundDocument | None,
        notices: Notices,
        *,
        publish: bool,
        dry_run: bool,
    ) -> None:
        self._dossier, self._kept, self._found, self._notices = dossier, kept, found, notices
        self._publish, self._is_public = publish, dossier.is_published
        self._is_dry_run = dry_run
        self._is_applied = self.has_revised = False
        self._has_more_than_was_shown = False  # from the dossier's other source
        self.withdraws = False  # the dossier, which only the document had made public
        self._comments: list[Comment] = []
        self._row = EarlierDocument(is_the_act=dossier.pk is None)
        if kept:
            self._row = EarlierDocument.objects.get(pk=kept.pk)
            # An editor who has published the draft has passed all that it holds.
            self._row.may_be_public |= self._is_public and kept.private_part == Private.IN_DRAFT
        self._was_passed = self._row.may_be_public
        self.is_new = bool(found and (kept is None or kept.rows != found.rows))
        if found:
            self._row.number, self._row.rows = found.number, found.rows
            self._row.may_be_public = publish or (self._was_passed and not self.is_new)

    @cached_property
    def _read(self) -> ReadDocument:
        rows, notices = self._row.rows, self._notices if self._found else Notices()
        notices += self._found.notices if self._found else ()
        if self._is_dry_run:  # a new URI renews each dossier that shows it, only to be rolled back
            terms = {
                name: [{**term, "ref": ""} for term in own] for name, own in rows["terms"].items()
            }
            rows = {**rows, "terms": terms}
        return read_document(rows, notices)

    @property
    def is_due(self) -> bool:
        """Whether the bundle brings it anew, or now lets its private part be published."""
        is_released = self._row.may_be_public and self._row.private_part == Private.IN_REVISION
        return bool(self._found) and (self.is_new or is_released)

    @property
    def publishes(self) -> bool:
        """Whether it is new and was public, and the dossier is not one that editors keep back."""
        return self._would_publish and not self._has_more_than_was_shown

    @property
    def _would_publish(self) -> bool:
        dossier = self._dossier
        if self._kept or not self._read.is_public or dossier.edited_by_hand:
            return False
        return not (dossier.pk and dossier.versions.filter(was_public=True).exists())

    @property
    def keeps_a_draft(self) -> bool:
        """Whether the draft holds a private part, that another file must not publish."""
        is_private = self._row.private_part == Private.IN_DRAFT and not self._row.may_be_public
        return is_private and not self._is_public

    def is_another_act_than(self, record: DossierRecord) -> bool:
        return self._row.is_the_act and not is_one_act(record, self._read.record)

    def note_another_source(self) -> None:
        """From now on, the document only completes the dossier's act."""
        self._row.is_the_act, self._row.private_part = False, Private.NONE

    def as_whole_act(self) -> DossierRecord | None:
        """The record that replaces the dossier's. None if the document may only add to that."""
        read = self._read
        if not self._row.is_the_act:
            return None
        would_take_down = self._was_passed or not read.shown.title or self._dossier.edited_by_hand
        if self._kept and self._must_withhold and would_take_down:
            return None
        self._notices += read.remarks
        self._note_doubts(read.doubtful_notes, read.record.texts)
        return self._chosen(read.record, read.shown)

    def added_to(self, record: DossierRecord, *, is_edited: bool) -> DossierRecord:
        """The record with what only the document has, as far as that may be shown."""
        whole = self._completed(record, self._read.record, self._notices, is_edited=is_edited)
        shown = self._completed(record, self._read.shown, Notices(), is_edited=is_edited)
        if not self._publish and _parts_of(shown.record) - _parts_of(self._read.shown):
            self._keep_a_draft()
        if names := whole.record.differences(record):
            message = _("From the earlier site's document %(number)s, it gains: %(fields)s.")
            fields = ", ".join(map(field_label, names))
            self._notices.add_detail(message, number=self._row.number, fields=fields)
            if not self._row.rows["is_owners"] and {*names} & {"commentaries", *whole.record.texts}:
                self._notices.add(NOT_THE_OWNERS)
        unsure = {each.words for each in self._read.doubtful_notes}
        doubts = (each for each in whole.notes if not each.passage.is_sure or each.words in unsure)
        self._note_doubts(doubts, whole.record.texts)
        return self._chosen(whole.record, shown.record)

    def _completed(
        self, record: DossierRecord, given: DossierRecord, notices: Notices, *, is_edited: bool
    ) -> Completed:
        is_owners = self._row.rows["is_owners"]
        return completed(record, given, notices, is_edited=is_edited, is_owners=is_owners)

    def _keep_a_draft(self) -> None:
        """The document does not answer for what another file adds, whichever came first."""
        self._has_more_than_was_shown = True
        was_alone = self._kept and self._kept.is_the_act and not self._row.is_the_act
        is_passed = self._was_passed or self._dossier.edited_by_hand
        if was_alone and self._is_public and self._read.is_public and not is_passed:
            self.withdraws, self._is_public = True, False
        if self.withdraws or self._would_publish:
            self._notices.add(
                _(
                    "The earlier site showed this document, but not all that its other file holds,"
                    " so it is a draft. Publish it in the admin, or import that file with"
                    " --publish."
                )
            )

    def _report_new_state(self, record: DossierRecord) -> None:
        """A later copy neither withdraws nor publishes a dossier, so it says what has changed."""
        if not (self._kept and self.is_new):
            return
        old, new = read_document(self._kept.rows, Notices()), self._read
        hidden = (_parts_of(old.shown) & _parts_of(new.record)) - _parts_of(new.shown)
        if self._is_public and hidden & _parts_of(record):
            self._notices.add(
                _(
                    "The earlier site has withdrawn this document, or a part of it, which stays"
                    " public here. Withdraw it in the admin if it should not be."
                )
            )
        is_newly_shown = new.is_public > old.is_public or (new.shown.title and not old.shown.title)
        if is_newly_shown and not (self._is_public or self._publish):
            self._notices.add(
                _(
                    "The earlier site has published this document, which stays a draft here."
                    " Publish it in the admin if it should be public."
                )
            )

    @property
    def _must_withhold(self) -> bool:
        will_be_public = self._is_public or self._publish or self.publishes
        has_a_private_part = self._read.shown != self._read.record
        return will_be_public and has_a_private_part and not self._row.may_be_public

    def _chosen(self, whole: DossierRecord, shown: DossierRecord) -> DossierRecord:
        """The one of the two that the dossier takes, with the document's links."""
        self._is_applied, record = True, whole
        self._row.private_part = Private.NONE if whole == shown else Private.IN_DRAFT
        if whole != shown and self._must_withhold:
            self._row.private_part, record = Private.IN_REVISION, shown
            self._notices.add(
                _(
                    "What the earlier site may not have shown waits among the dossier's"
                    " unpublished changes."
                )
            )
        self._report_new_state(record)
        linked = (each.public_number for each in linked_dossiers(self._row.rows))
        return replace(record, related=tuple(sorted({*record.related, *linked})))

    def _note_doubts(self, notes: Iterable[DoubtfulNote], texts: Mapping[str, str]) -> None:
        """A note has no state, so a comment asks the editors to check a doubtful one."""
        body = gettext("Check that this note is on the right words: “%(note)s”")
        for each in notes:
            comment = Comment(author_name=gettext("The import"), field=each.kind)
            comment.body = body % {"note": abridged(each.words.strip(), 200)}
            if each.kind in texts and each.passage.text:
                comment.passage, comment.seen_text = each.passage, plain_text(texts[each.kind])
            self._comments.append(comment)
        if self._comments:
            message = _("Notes whose pointers are doubtful each have a comment: %(count)s.")
            self._notices.add(message, count=len(self._comments))

    def save(self, author: User | None) -> None:
        """Call it once the dossier's own change is made."""
        dossier, row = self._dossier, self._row
        if self._is_applied:
            _save_uris(self._read.record)
            if row.private_part == Private.IN_REVISION:
                self._revise(author)
            if self.withdraws:  # the draft now holds what the import had put there
                for revision in dossier.revisions.open().filter(copy__edited_by_hand=False):
                    revisions.discard(revision, author)
            dossier.comments.filter(pk__in=row.comments, replies=None).delete()
            for comment in self._comments:
                comment.dossier = dossier
                comment.save()
            row.comments = [each.pk for each in self._comments]
        if _rank_of(row) != _rank_of(self._kept):
            Bookmark.objects.filter(dossier=dossier).delete()
            if rank := _rank_of(row):
                Bookmark.objects.create(dossier=dossier, position=rank)
        row.dossier = dossier
        row.save()

    def _revise(self, author: User | None) -> None:
        revision, _is_new = revisions.open_revision(self._dossier, author)
        with changing(revision.copy, author=author, by_hand=False) as change:
            is_edited = self._dossier.edited_by_hand or revision.has_changes
            whole = self._completed(
                change.before, self._read.record, Notices(), is_edited=is_edited
            )
            store(revision.copy, whole.record, self._notices)
        self.has_revised = bool(change.differences)
        revisions.note_state(revision, (snapshot(self._dossier), change.after))


def _parts_of(record: DossierRecord) -> Counter[str]:
    """What it has of each step that the earlier site shows or hides."""
    return Counter(record.texts.keys()) + Counter(
        notice=bool(record.title),
        commentaries=len(record.commentaries),
        facsimile=bool(record.zones),
        speechparts=bool(record.speech_parts),
    )


def _rank_of(document: EarlierDocument | None) -> str:
    """On the earlier home page. Empty if it was not there."""
    rank = document.rows["notice"]["bookmark_order"] if document else ""
    return rank if re.fullmatch("[0-9]{1,9}", rank) else ""


def _save_uris(record: DossierRecord) -> None:
    """Terms and people get the document's URIs, even if another file has named them first."""
    for term in filter(lambda term: term.uri, record.countries):
        entry_for(Place, term, Notices(), kind="country")
    if record.institution and record.institution.uri:
        entry_for(Institution, record.institution, Notices())
    for credit in record.credits:
        contributor_for(credit.person)
