"""What one bundle does with a dossier's document, whether it brings it or finds it there.

The document is kept beside its dossier. So an act's TEI, whenever it comes, is completed in the
same way. What the earlier site did not show waits in a revision, if the dossier is public.
"""

import re
from dataclasses import replace

from django.contrib.auth.models import User
from django.utils.translation import gettext

from dossiers.editing.changes import changing
from dossiers.history import revisions
from dossiers.imports.earlier.merging import completed, is_one_act
from dossiers.imports.earlier.numbers import linked_dossiers
from dossiers.imports.readers.earlier.records import ReadDocument, read_document
from dossiers.imports.readers.earlier.texts import DoubtfulNote
from dossiers.imports.readers.findings import FoundDocument
from dossiers.markup import plain_text
from dossiers.markup.passages import State
from dossiers.messages import Notices, abridged
from dossiers.messages import gettext_noop as _
from dossiers.models import Bookmark, Comment, Dossier, EarlierDocument
from dossiers.records import ANNOTATION, DossierRecord
from dossiers.storage.loader import store
from dossiers.storage.snapshots import snapshot
from dossiers.storage.terms import contributor_for, entry_for
from vocabularies.models import Institution, Place


class DocumentLoader:
    def __init__(
        self, dossier: Dossier, stored: DossierRecord, notices: Notices, *, publish: bool
    ) -> None:
        self.publishes = False  # the document was public, and so will its dossier be
        self._dossier, self._stored, self._notices, self._publish = (
            dossier,
            stored,
            notices,
            publish,
        )
        kept = EarlierDocument.objects.filter(dossier=dossier).first() if dossier.pk else None
        self._kept = self._new = kept
        self._read: ReadDocument | None = None
        self._for_revision: DossierRecord | None = None
        self._doubtful: list[DoubtfulNote] = []
        self._has_new_bookmark = False

    @property
    def is_there(self) -> bool:
        return self._kept is not None

    @property
    def has_arrived(self) -> bool:
        """Whether the bundle has brought a document that is new to the dossier."""
        return self._new is not self._kept and self._read is not None

    def take(self, found: FoundDocument, *, again: bool) -> bool:
        """Take the bundle's document. False if the dossier has had it, and `again` is not asked."""
        kept = self._kept
        is_new = kept is None or kept.rows != found.rows
        self._new = EarlierDocument(
            number=found.number,
            rows=found.rows,
            is_the_act=kept.is_the_act if kept else self._dossier.pk is None,
            may_be_public=self._publish or (not is_new and self._may_be_public()),
            is_withheld=bool(kept and kept.is_withheld),
            comments=kept.comments if kept else [],
        )
        if not (is_new or again or (self._new.is_withheld and self._publish)):
            return False
        self._notices += found.notices
        self._read = read_document(found.rows, self._notices)
        is_untouched = not (self._dossier.edited_by_hand or self._has_been_public())
        self.publishes = kept is None and self._read.is_public and is_untouched
        rank = found.rows["notice"]["bookmark_order"]
        self._has_new_bookmark = rank != (kept.rows["notice"]["bookmark_order"] if kept else "")
        return True

    def as_the_act(self) -> DossierRecord | None:
        """The document's record, if that is to be the dossier's whole act."""
        assert self._new and self._read
        was_withheld = self._new.is_withheld and not self._dossier.edited_by_hand
        if not self._new.is_the_act or (
            self._must_withhold() and self._dossier.pk and not was_withheld
        ):
            return None
        self._doubtful = list(self._read.doubtful_notes)
        self._report_marks(self._read.record)
        self._new.is_withheld = False
        if not self._must_withhold():
            return self._with_links(self._read.record)
        self._withhold(self._read.record)
        return self._with_links(self._read.shown)

    def gives_way_to(self, record: DossierRecord) -> bool:
        """Whether the dossier is only a document, and `record` another act of the same number."""
        kept = self._kept
        if not (kept and kept.is_the_act):
            return False
        return not is_one_act(record, read_document(kept.rows, Notices()).record)

    def yield_the_act(self) -> bool:
        """Note that another file now gives the act. False if the dossier has no document."""
        if not (new := self._new):
            return False
        self._read = read_document(new.rows, Notices())
        new.may_be_public, new.is_the_act = self._may_be_public(), False
        return True

    def completed(self, record: DossierRecord, *, is_edited: bool) -> DossierRecord:
        """The record with what only the document has, as far as that may be shown."""
        assert self._new and self._read
        message = _("It is also document %(number)s of the earlier site: what it lacked was added.")
        self._notices.add_detail(message, number=self._new.number)
        whole = completed(record, self._read.record, self._notices, is_edited=is_edited)
        self._doubtful = [
            each
            for each in self._read.doubtful_notes
            if each.kind and whole.texts.get(each.kind) != record.texts.get(each.kind)
        ]
        self._new.is_withheld = False
        if self._must_withhold():
            shown = completed(record, self._read.shown, Notices(), is_edited=is_edited)
            if shown != whole:
                self._withhold(self._read.record)
                return self._with_links(shown)
        return self._with_links(whole)

    def save(self, author: User | None) -> None:
        """Call it once the dossier's own change is made."""
        if not (new := self._new):
            return
        new.dossier = self._dossier
        if self._read:
            self._save_addresses(self._read.record)
            self._revise(author)
            self._save_comments(new)
        if self._has_new_bookmark:
            self._save_bookmark(new.rows["notice"]["bookmark_order"])
        new.save()

    def _has_been_public(self) -> bool:
        return bool(self._dossier.pk) and self._dossier.versions.filter(was_public=True).exists()

    def _may_be_public(self) -> bool:
        """`--publish` was given with it, or all of it has been published here since."""
        kept = self._kept
        return bool(
            kept and (kept.may_be_public or (self._stored.is_published and not kept.is_withheld))
        )

    def _must_withhold(self) -> bool:
        assert self._new and self._read
        is_public = self._stored.is_published or self.publishes or self._publish
        return is_public and not self._new.may_be_public and self._read.shown != self._read.record

    def _withhold(self, record: DossierRecord) -> None:
        assert self._new
        self._new.is_withheld, self._for_revision = True, record
        self._notices.add(
            _(
                "What the earlier site may not have shown waits among the dossier's unpublished"
                " changes."
            )
        )

    def _with_links(self, record: DossierRecord) -> DossierRecord:
        assert self._new
        linked = (each.public_number for each in linked_dossiers(self._new.rows))
        return replace(record, related=tuple(sorted({*record.related, *linked})))

    def _report_marks(self, record: DossierRecord) -> None:
        passages = [each.passage for each in record.speech_parts]
        passages += [each.passage for each in record.zones]
        count = sum(bool(each and each.state is not State.ANCHORED) for each in passages)
        if count := count + len(record.alignments) - len(record.sure_pairs):
            message = _("Marks whose pointers are doubtful came in to be checked: %(count)s.")
            self._notices.add(message, count=count)
        if any(zone.kind == ANNOTATION for zone in record.zones):
            self._notices.add(
                _(
                    "Check its annotations: the older album drew them on a separate plate, which"
                    " only its TEI has."
                )
            )

    def _save_addresses(self, record: DossierRecord) -> None:
        """Terms and people get the document's URIs, even if another file has named them first."""
        for term in filter(lambda term: term.uri, record.countries):
            entry_for(Place, term, Notices(), kind="country")
        if record.institution and record.institution.uri:
            entry_for(Institution, record.institution, Notices())
        for credit in record.credits:
            contributor_for(credit.person)

    def _revise(self, author: User | None) -> None:
        if not self._for_revision:
            return
        revision, _is_new = revisions.open_revision(self._dossier, author)
        with changing(revision.copy, author=author, by_hand=False) as change:
            is_edited = self._dossier.edited_by_hand or revision.has_changes
            whole = completed(change.before, self._for_revision, Notices(), is_edited=is_edited)
            store(revision.copy, whole, self._notices)
        revisions.note_state(revision, (snapshot(self._dossier), change.after))

    def _save_comments(self, new: EarlierDocument) -> None:
        """A note has no state, so a comment asks the editors to check a doubtful one."""
        assert self._read
        self._dossier.comments.filter(pk__in=new.comments, replies=None).delete()
        new.comments, texts = [], self._read.record.texts
        body = gettext("Check that this note is on the right words: “%(note)s”")
        for each in self._doubtful:
            comment = Comment(
                dossier=self._dossier, author_name=gettext("The import"), field=each.kind
            )
            comment.body = body % {"note": abridged(each.words.strip(), 200)}
            if each.kind in texts:
                comment.passage, comment.seen_text = each.passage, plain_text(texts[each.kind])
            comment.save()
            new.comments.append(comment.pk)
        if self._doubtful:
            message = _("Notes whose pointers are doubtful each have a comment: %(count)s.")
            self._notices.add(message, count=len(self._doubtful))

    def _save_bookmark(self, rank: str) -> None:
        if re.fullmatch("[0-9]{1,9}", rank):
            Bookmark.objects.update_or_create(dossier=self._dossier, defaults={"position": rank})
        else:
            Bookmark.objects.filter(dossier=self._dossier).delete()
