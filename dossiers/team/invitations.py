"""Invitations: a link with which a newcomer opens their own account."""

from django.conf import settings
from django.contrib.auth.models import User
from django.core import signing
from django.db import transaction
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from dossiers.editing.credits import contributor_of
from dossiers.models import Invitation
from dossiers.models.dossier import edits_everything
from dossiers.team.mail import send_later

# The groups that one may be invited into.
ROLES = {
    "Contributors": gettext_lazy("Contributor"),
    "Editors": gettext_lazy("Editor"),
    "Teachers": gettext_lazy("Teacher"),
}
_OUTSIDE_THE_ADMIN = "Teachers"

_SALT = "dossiers.invitation"


def path_of(invitation: Invitation) -> str:
    """It is signed with the secret key, so that a backup alone opens no account."""
    return reverse("invitation", args=[signing.Signer(salt=_SALT).sign(invitation.pk.hex)])


def invitation_with(token: str) -> Invitation | None:
    """None if the link is false, used or expired, or if its author may no longer invite."""
    try:
        key = signing.Signer(salt=_SALT).unsign(token)
    except signing.BadSignature:
        return None
    found = Invitation.objects.usable().filter(pk=key).first()
    return found if found and edits_everything(found.invited_by) else None


def send_invitation(invitation: Invitation) -> bool:
    """Return whether an e-mail will be sent."""
    context = {
        "invitation": invitation,
        "series": settings.ADELE_SERIES,
        "link": settings.ADELE_SITE_URL + path_of(invitation),
    }
    subject = _("You are invited to join %(series)s") % {"series": settings.ADELE_SERIES}
    return send_later(invitation.email, subject, render_to_string("mail/invitation.txt", context))


@transaction.atomic
def accept(invitation: Invitation, account: User) -> bool:
    """Save the new account with its role. Return False if the link has just been used."""
    if not Invitation.objects.usable().filter(pk=invitation.pk).delete()[0]:
        return False
    account.is_staff, account.email = invitation.role.name != _OUTSIDE_THE_ADMIN, invitation.email
    account.save()
    account.groups.add(invitation.role)
    if account.is_staff:
        contributor_of(account)
    return True
