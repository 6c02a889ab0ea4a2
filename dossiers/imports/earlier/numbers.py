"""Which dossier each document of the earlier application is, and what numbers they take."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from django.contrib.auth.models import User
from django.db.models import QuerySet

from dossiers.editing.changes import changing
from dossiers.imports.earlier.merging import is_one_act
from dossiers.imports.matching.comparing import compare
from dossiers.imports.pairing import Bundle
from dossiers.imports.readers.earlier.documents import Document
from dossiers.imports.readers.earlier.records import read_document
from dossiers.imports.readers.findings import FoundDocument
from dossiers.messages import Notices
from dossiers.messages import gettext_noop as _
from dossiers.models import Dossier, EarlierDocument, Publication, RetiredNumber
from dossiers.models.dossier import SPECIMEN_NUMBERS
from dossiers.records import DossierRecord
from dossiers.storage.snapshots import snapshot


class Numbers:
    """Spare numbers follow all those of the site and of the files, whatever the files' order."""

    def __init__(self, bundles: Sequence[Bundle]) -> None:
        self.arrived: list[int] = []  # the dossiers that have had a new document
        wanted = (each.document.number if each.document else each.number for each in bundles)
        self._last = max({*filter(None, wanted)} - {*SPECIMEN_NUMBERS}, default=0)

    def _spare(self) -> int:
        self._last = max(self._last + 1, Dossier.objects.next_number())
        while self._last in SPECIMEN_NUMBERS:
            self._last += 1
        return self._last

    def numbered(self, bundle: Bundle, found: FoundDocument) -> Bundle:
        number, notices = self._number_of(found), Notices()
        if number != found.number:
            message = _("Another act has the number %(old)s, so this one is dossier %(new)s.")
            notices.add(message, old=found.number, new=number)
        return replace(bundle, number=number, notices=notices)

    def move_aside(self, dossier: Dossier, author: User | None, notices: Notices) -> None:
        """Give a document's dossier a spare number, even if it is public."""
        old = dossier.public_number
        with changing(dossier, author=author, by_hand=False):
            if dossier.published_on:  # so that no cited version leads to another act
                RetiredNumber(old, dossier.version).save()
                Publication.note(old, is_public=False)
            dossier.number = self._spare()
            dossier.save()
        message = _(
            "The earlier site's document %(old)s is another act: it is now dossier %(new)s."
        )
        notices.add(message, old=old, new=dossier.number)

    def _number_of(self, found: FoundDocument) -> int:
        """That of the dossier that has the document or its act; else its own, if that is free."""
        known = EarlierDocument.objects.filter(number=found.number).select_related("dossier")
        for each in known:
            if _is_the_same_document(each.rows, found.rows):
                return each.dossier.public_number
        holder = Dossier.objects.filter(number=found.number).first()
        if holder is None or (
            not EarlierDocument.objects.filter(dossier=holder).exists()
            and is_one_act(snapshot(holder), _record_of(found.rows))
        ):
            return found.number
        return self._spare()


def _record_of(document: Document) -> DossierRecord:
    return read_document(document, Notices()).record


def _is_the_same_document(kept: Document, given: Document) -> bool:
    """False only for that of another site's database, which has nothing in common with it."""
    if kept == given or kept["notice"]["title"] == given["notice"]["title"]:
        return True
    old, new = _record_of(kept), _record_of(given)
    is_written = all(each.texts.keys() & {"transcription", "regeste"} for each in (old, new))
    return not is_written or compare(new, old).shares_its_vocabulary


def linked_dossiers(document: Document) -> QuerySet[Dossier]:
    numbers = [each for each in document["links"] if each.isascii() and each.isdigit()]
    return Dossier.objects.filter(earlier_document__number__in=[e for e in numbers if len(e) < 10])


def link(numbers: Iterable[int], author: User | None) -> None:
    """Relate these dossiers to those of the documents that theirs are linked to."""
    kept = EarlierDocument.objects.filter(dossier__number__in=numbers).select_related("dossier")
    for each in (each for each in kept if each.rows["links"]):
        with changing(each.dossier, author=author, by_hand=False):
            each.dossier.related.add(*linked_dossiers(each.rows).exclude(pk=each.dossier.pk))
