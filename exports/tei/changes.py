"""The versions that a header's `revisionDesc` lists."""

from dataclasses import dataclass
from datetime import date

from django.db.models import Q
from django.utils import timezone

from dossiers.models import Contributor, Version
from dossiers.records import DossierRecord

_MOST_EARLIER = 50


@dataclass(frozen=True)
class ListedChange:
    number: int
    day: date | None
    kind: str  # the type of its `listChange`, in the terms of Métopes
    who: str  # the `xml:id` of its author, if the header credits them


def xml_id_of(slug: str) -> str:
    return slug and f"person-{slug}"


def changes_of(record: DossierRecord, new_version: Version | None = None) -> list[ListedChange]:
    """The record's own version, then the latest of the earlier ones that were public.

    `new_version` is the record's own, while it is not yet saved. Accounts are private, so an
    author is named only for their own work, and only if the record credits them.
    """
    credited = {credit.person.slug for credit in record.credits}
    stored = Version.objects.filter(
        Q(number=record.version) | Q(number__lt=record.version, was_public=True),
        dossier__number=record.number or 0,
    ).values_list("number", "made_at", "is_own_work", "author__contributor__slug")
    has_stored = record.version > (1 if new_version else 0)
    rows = list(stored[: _MOST_EARLIER + 1]) if has_stored else []
    authors = {number: slug for number, _time, is_own_work, slug in rows if is_own_work}
    if new_version:
        authors[record.version] = _slug_of_author(new_version)

    def listed(number: int, day: date | None, *, is_public: bool) -> ListedChange:
        who = xml_id_of(authors[number]) if authors.get(number) in credited else ""
        return ListedChange(number, day, "publication" if is_public else "research", who)

    earlier = [row for row in rows if row[0] < record.version][:_MOST_EARLIER]
    return [
        listed(record.version, record.updated_on, is_public=record.is_published),
        *(listed(row[0], timezone.localdate(row[1]), is_public=True) for row in earlier),
    ]


def _slug_of_author(version: Version) -> str:
    if not (version.is_own_work and version.author):
        return ""
    theirs = Contributor.objects.filter(account=version.author)
    return theirs.values_list("slug", flat=True).first() or ""
