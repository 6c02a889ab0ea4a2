"""Saving one's work credits one with the role that goes with it. A small correction does not."""

import re
from collections import Counter
from collections.abc import Hashable

from django.contrib.auth.models import User

from dossiers.markup import source, xml
from dossiers.messages import Notices
from dossiers.models import Contributor, Credit, Dossier
from dossiers.records import TEXT_KINDS, DossierRecord
from dossiers.records.tei import read_native
from dossiers.storage.snapshots import snapshot
from vocabularies.spelling import one_line

Role = Credit.Role

# An account's name and e-mail are private, so one that gives no other name is credited as this.
UNNAMED = "Contributeur anonyme"

# A credit takes this share of a role's words or marks, or `_ENOUGH` of them.
# In a short text it takes `_FEWEST`, or more than there were.
_SHARE, _ENOUGH, _FEWEST = 0.2, 100, 5


def credit_author(
    dossier: Dossier, author: User, before: DossierRecord, after: DossierRecord
) -> bool:
    """Credit `author` for the work that the change shows. Return whether any credit changed."""
    if not (roles := _touched(before, after)):
        return False
    held = dossier.credits.filter(contributor__account=author).values_list("role", flat=True)
    undone = dossier.is_revision and _drop_undone(dossier, author, {*roles} & {*held}, after)
    if not (roles := [role for role in roles if role not in held]):
        return undone
    start = _before_their_saves(dossier, author, before)
    earned = [role for role in roles if _is_enough(_work(start, role), _work(after, role))]
    for role in earned:
        dossier.credits.create(contributor=contributor_of(author), role=role)
    return bool(earned) or undone


def _drop_undone(copy: Dossier, author: User, roles: set[str], after: DossierRecord) -> bool:
    """Take back the credits that a revision gave for work of which nothing is left."""
    theirs = Credit.objects.filter(contributor__account=author)
    roles -= {*theirs.filter(dossier=copy.original).values_list("role", flat=True)}
    if not roles:
        return False
    public = snapshot(copy.original)
    undone = roles - {*_touched(public, after)}
    return bool(theirs.filter(dossier=copy, role__in=undone).delete()[0])


def _touched(before: DossierRecord, after: DossierRecord) -> list[str]:
    # Each kind of text has the role of the same name.
    roles = [kind for kind in TEXT_KINDS if after.texts.get(kind) != before.texts.get(kind)]
    others = {
        Role.COMMENTARY: after.commentaries != before.commentaries,
        Role.SPEECH: after.speech_parts != before.speech_parts,
        Role.FACSIMILE: after.zones != before.zones,
    }
    return roles + [role for role, differs in others.items() if differs and role not in roles]


def _before_their_saves(dossier: Dossier, author: User, before: DossierRecord) -> DossierRecord:
    """The record as someone else last left it. Work saved a few words at a time thus adds up."""
    others = dossier.versions.exclude(author=author, is_own_work=True).first()
    if others is None:
        return snapshot(dossier.original) if dossier.is_revision else DossierRecord()
    if others.number == before.version:
        return before
    return read_native(xml.parse(others.tei), Notices())


def _work(record: DossierRecord, role: str) -> Counter[Hashable]:
    """The words and marks that a role answers for."""
    texts = [record.texts.get(role, "")]
    if role == Role.COMMENTARY:
        texts = [each.tei for each in record.commentaries]
    work: Counter[Hashable] = Counter(re.findall(r"\w+", " ".join(map(source.with_notes, texts))))
    if role == Role.SPEECH:
        work.update((part.key, part.type.code) for part in record.speech_parts)
    elif role == Role.FACSIMILE:
        work.update((zone.key, zone.outline) for zone in record.zones)
    return work


def _is_enough(before: Counter[Hashable], after: Counter[Hashable]) -> bool:
    share = min(_ENOUGH, _SHARE * max(before.total(), after.total()))
    return (after - before).total() >= max(share, min(_FEWEST, before.total() + 1))


def contributor_of(account: User) -> Contributor:
    """The account's contributor, made if need be.

    It is never an existing one of the same name: the account could then edit that person's drafts.
    """
    forename, surname = one_line(account.first_name), one_line(account.last_name)
    names = {"forename": forename if surname else "", "surname": surname or forename or UNNAMED}
    return Contributor.objects.get_or_create(account=account, defaults=names)[0]
