"""Restores a version, or a deleted dossier, by reading its TEI back."""

from dataclasses import replace

from django.contrib.auth.models import User
from django.db import transaction

from dossiers.editing.changes import changing
from dossiers.markup import xml
from dossiers.messages import Notices
from dossiers.messages import gettext_noop as _
from dossiers.models import Contributor, Deletion, Dossier, Image, Version
from dossiers.records import DossierRecord, PageRecord, Person
from dossiers.records.tei import read_native
from dossiers.storage.loader import store
from dossiers.storage.locks import take_write_lock
from dossiers.storage.page_images import exported_digest, with_local_image


def record_in(version: Version) -> DossierRecord:
    """The record that a version's TEI holds, with its images found again."""
    record = read_native(xml.parse(version.tei), Notices())
    digests = filter(None, map(exported_digest, record.pages))
    images = Image.objects.in_bulk(list(digests), field_name="digest")

    def with_image(page: PageRecord) -> PageRecord:
        image = images.get(exported_digest(page))
        return with_local_image(page, image) if image else page

    return replace(record, pages=tuple(map(with_image, record.pages)))


def restore(
    dossier: Dossier, version: Version, author: User | None, expected_version: int | None = None
) -> Notices:
    """Make a new version with an old one's content. The number and the status do not change."""
    notices, record = Notices(), with_todays_people(record_in(version))
    with changing(dossier, author=author, expected_version=expected_version) as change:
        change.restores = version.number
        related = {number: _todays_number(version, number) for number in record.related}
        record = replace(
            record,
            is_published=dossier.is_published,
            published_on=dossier.published_on or record.published_on,
            related=tuple(filter(None, related.values())),
        )
        store(dossier, record, notices)
        if absent := [str(number) for number, now in related.items() if not now]:
            message = _("It is related to dossiers that are not here: %(numbers)s.")
            notices.add(message, numbers=", ".join(absent))
        if author and not dossier.is_editable_by(author):  # that version did not credit them yet
            dossier.assignees.add(author)
        if dossier.is_published and (missing := dossier.missing()):
            notices.add(_("To complete: %(fields)s."), fields=", ".join(missing))
    return notices


def _todays_number(version: Version, number: int) -> int | None:
    """The number of the dossier that the version called `number`. None if it is deleted."""
    key = version.related_versions.get(str(number))  # release 0.1 noted none
    related = Dossier.objects.filter(**{"versions": key} if key else {"number": number})
    return related.values_list("number", flat=True).first()


@transaction.atomic
def recover(deletion: Deletion, author: User | None) -> Dossier:
    """Bring a deleted dossier back as a draft, under the next free number if its own is taken."""
    take_write_lock()
    deletion = Deletion.objects.get(pk=deletion.pk)
    last = deletion.versions.latest("number")
    is_taken = Dossier.objects.filter(number=deletion.number).exists()
    dossier = Dossier(number=0 if is_taken else deletion.number, version=last.number)
    dossier.save()
    for rows in (deletion.versions, deletion.activities, deletion.comments):
        rows.update(dossier=dossier, deletion=None)
    dossier.assignees.set(User.objects.filter(pk__in=deletion.assignees))
    restore(dossier, last, author)
    # Only now: they would take the whole restored dossier in as a change.
    deletion.revisions.update(dossier=dossier, deletion=None)
    deletion.delete()
    for other in Dossier.objects.filter(pk__in=deletion.cited_by):
        with changing(other, author=author, by_hand=False):
            other.related.add(dossier)
    return dossier


def with_todays_people(record: DossierRecord) -> DossierRecord:
    """The record with people's present details, so that no removed e-mail comes back."""

    def today(person: Person) -> Person:
        known = Contributor.with_slug(person.slug)
        return known.person if known else replace(person, email="")

    people = {person: today(person) for person in {credit.person for credit in record.credits}}
    credits = (replace(credit, person=people[credit.person]) for credit in record.credits)
    return replace(record, credits=tuple(credits))
