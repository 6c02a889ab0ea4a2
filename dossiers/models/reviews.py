"""What the staff did to a dossier, and said of it. None of this is exported or public."""

from django.conf import settings
from django.contrib.auth.models import User
from django.db import models
from django.db.models import Q
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from dossiers.models.dossier import Dossier
from dossiers.models.fields import passage_in
from dossiers.models.history import Deletion
from dossiers.models.revisions import Revision


def name_of(account: User | None) -> str:
    """The name by which the staff know an account. It may be the login, so is never public."""
    return (account.get_full_name() or account.username) if account else ""


class Activity(models.Model):
    """One entry of a dossier's history: a run of saves by one person, or a step of its review."""

    class Kind(models.TextChoices):
        EDITED = "edited"
        IMPORTED = "imported"
        REWORDED = "reworded"  # a term, a name or a related dossier has changed
        RESTORED = "restored"
        SUBMITTED = "submitted"
        SENT_BACK = "sent_back"
        PUBLISHED = "published"
        UNPUBLISHED = "unpublished"
        DISCARDED = "discarded"
        RECOVERED = "recovered"
        SETTLED = "settled"  # a conflict
        MERGED = "merged"  # a revision, into a dossier that had been unpublished
        WITHDREW = "withdrew"

    dossier = models.ForeignKey(Dossier, models.CASCADE, related_name="activities", null=True)
    deletion = models.ForeignKey(Deletion, models.CASCADE, related_name="activities", null=True)
    kind = models.CharField(max_length=20, choices=Kind)
    author = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, related_name="+", null=True
    )
    author_name = models.CharField(max_length=320, blank=True)  # outlives the account
    made_at = models.DateTimeField(default=timezone.now, db_index=True)  # of its last save
    summary = models.JSONField(default=dict)  # as `history.summaries` makes it
    message = models.TextField(blank=True)
    # The versions that it made: the dossier's, or the revision's.
    first_version = models.PositiveIntegerField(null=True)
    last_version = models.PositiveIntegerField(null=True)
    in_revision = models.BooleanField(default=False)
    revision = models.ForeignKey(Revision, models.SET_NULL, related_name="activities", null=True)

    class Meta:
        ordering = ["-pk"]
        default_permissions = ()
        constraints = [
            models.CheckConstraint(
                name="activity_has_one_owner", condition=Q(dossier=None) ^ Q(deletion=None)
            ),
        ]

    def __str__(self) -> str:
        return f"{self.author_name} {self.kind}"


class Comment(models.Model):
    """A remark on a dossier, on one of its fields or on a passage; or a reply to one."""

    dossier = models.ForeignKey(Dossier, models.CASCADE, related_name="comments", null=True)
    deletion = models.ForeignKey(Deletion, models.CASCADE, related_name="comments", null=True)
    parent = models.ForeignKey("self", models.CASCADE, related_name="replies", null=True)
    author = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, related_name="+", null=True
    )
    author_name = models.CharField(max_length=320, blank=True)
    made_at = models.DateTimeField(default=timezone.now)
    body = models.TextField(_("comment"))
    resolved_at = models.DateTimeField(null=True)
    resolver_name = models.CharField(max_length=320, blank=True)

    field = models.CharField(max_length=200, blank=True)  # a name of `reviews.fields`
    # The passage lies in the text as its author saw it, and is carried from there when it is
    # shown. So it is right after an undo, and whichever revision is open.
    seen_text = models.TextField(blank=True)
    passage_start = models.PositiveIntegerField(default=0)
    passage_end = models.PositiveIntegerField(default=0)
    passage_text = models.TextField(blank=True)
    passage_state = models.CharField(max_length=10, blank=True)
    passage = passage_in("passage")

    class Meta:
        ordering = ["pk"]
        default_permissions = ()
        constraints = [
            models.CheckConstraint(
                name="comment_has_one_owner", condition=Q(dossier=None) ^ Q(deletion=None)
            ),
        ]

    def __str__(self) -> str:
        return self.body

    def get_absolute_url(self) -> str:
        assert self.dossier
        return f"{self.dossier.get_admin_url('review')}#comment-{self.parent_id or self.pk}"
