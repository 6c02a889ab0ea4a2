import uuid
from datetime import datetime, timedelta
from typing import Self

from django.conf import settings
from django.contrib.auth.models import Group
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from vocabularies.fields import LineField

LIFETIME = timedelta(days=14)


def _expiry() -> datetime:
    return timezone.now() + LIFETIME


class InvitationQuerySet(models.QuerySet["Invitation"]):
    def usable(self) -> Self:
        return self.filter(expires_at__gt=timezone.now())


class Invitation(models.Model):
    """An offer of a staff account. It is deleted when it is accepted, so it works only once."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    name = LineField(_("name"), max_length=200)
    role = models.ForeignKey(Group, models.CASCADE, related_name="+", verbose_name=_("role"))
    email = models.EmailField(_("e-mail"), blank=True)
    invited_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")
    expires_at = models.DateTimeField(default=_expiry)

    objects = InvitationQuerySet.as_manager()

    class Meta:
        ordering = ["-expires_at"]
        default_permissions = ()

    def __str__(self) -> str:
        return self.name
