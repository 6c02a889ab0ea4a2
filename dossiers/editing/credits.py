"""Saving a text credits its author with the role that goes with it."""

from collections.abc import Iterator

from django.contrib.auth.models import User

from dossiers.models import Contributor, Credit, Dossier
from dossiers.records import DossierRecord
from vocabularies.spelling import one_line

Role = Credit.Role

# An account's name and e-mail are private, so one that gives no other name is credited as this.
UNNAMED = "Contributeur anonyme"


def credit_author(
    dossier: Dossier, author: User, before: DossierRecord, after: DossierRecord
) -> bool:
    """Credit `author` for the work that the change shows. Return whether any credit is new."""
    roles = list(dict.fromkeys(_roles(before, after)))
    if not roles:
        return False
    contributor = contributor_of(author)
    made = [dossier.credits.get_or_create(contributor=contributor, role=role)[1] for role in roles]
    return True in made


def _roles(before: DossierRecord, after: DossierRecord) -> Iterator[str]:
    edited = [kind for kind, text in after.texts.items() if text != before.texts.get(kind)]
    yield from edited  # each kind of text has the role of the same name
    if set(after.commentaries) - set(before.commentaries):
        yield Role.COMMENTARY
    if before.texts.get("transcription") != after.texts.get("transcription"):
        return  # marks that follow an edit are nobody's work
    if set(after.speech_parts) - set(before.speech_parts):
        yield Role.SPEECH
    if set(after.zones) - set(before.zones):
        yield Role.FACSIMILE


def contributor_of(account: User) -> Contributor:
    """The account's contributor, made if need be.

    It is never an existing one of the same name: the account could then edit that person's drafts.
    """
    forename, surname = one_line(account.first_name), one_line(account.last_name)
    names = {"forename": forename if surname else "", "surname": surname or forename or UNNAMED}
    return Contributor.objects.get_or_create(account=account, defaults=names)[0]
