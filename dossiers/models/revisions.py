from typing import Self

from django.conf import settings
from django.db import models
from django.db.models import Q
from django.utils import timezone

from dossiers.models.dossier import Dossier
from dossiers.models.history import Deletion


class RevisionQuerySet(models.QuerySet["Revision"]):
    def open(self) -> Self:
        return self.filter(discarded_at=None)

    def discarded(self) -> Self:
        return self.exclude(discarded_at=None).filter(is_closed=False)


class Revision(models.Model):
    """Unpublished changes to a published dossier. They are made on `copy`, a hidden draft.

    The copy takes in each change to its dossier as it happens, so it is always the dossier plus the
    revision's own changes, except in the fields that `conflicts` names.
    """

    copy = models.OneToOneField(
        Dossier, models.CASCADE, related_name="as_revision", primary_key=True
    )
    dossier = models.ForeignKey(Dossier, models.CASCADE, related_name="revisions", null=True)
    deletion = models.ForeignKey(Deletion, models.CASCADE, related_name="revisions", null=True)
    started_from = models.PositiveIntegerField()  # the dossier's version
    conflicts = models.JSONField(default=list)  # names, as `records.merging` gives them
    has_changes = models.BooleanField(default=False)  # whether the copy differs from the dossier
    opened_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, related_name="+", null=True
    )
    opened_at = models.DateTimeField(default=timezone.now)
    discarded_at = models.DateTimeField(null=True)  # or closed
    # Its work has gone into the dossier. The copy is then empty, and only holds the saves.
    is_closed = models.BooleanField(default=False)

    objects = RevisionQuerySet.as_manager()

    class Meta:
        ordering = ["-opened_at"]
        default_permissions = ()
        constraints = [
            models.UniqueConstraint(
                name="one_revision_is_open", fields=["dossier"], condition=Q(discarded_at=None)
            ),
            models.CheckConstraint(
                name="revision_has_one_owner", condition=Q(dossier=None) ^ Q(deletion=None)
            ),
        ]

    def __str__(self) -> str:
        return str(self.copy)

    @property
    def number(self) -> int:
        """That of the dossier that it revises, even if that has been deleted."""
        owner = self.dossier or self.deletion
        assert owner and owner.number
        return owner.number
