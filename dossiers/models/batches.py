"""The changes that an editor has made to many notices at once, kept so that they can be undone."""

from django.conf import settings
from django.db import models
from django.utils import timezone

from dossiers.models.history import Version


class Batch(models.Model):
    author = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, related_name="+", null=True
    )
    author_name = models.CharField(max_length=320)
    made_at = models.DateTimeField(default=timezone.now)
    undone_at = models.DateTimeField(null=True)
    columns = models.JSONField(default=list)  # the names of those in which it changed any cell
    new_entries = models.JSONField(default=list)  # the model, key and name of each that it made

    class Meta:
        ordering = ["-pk"]
        default_permissions = ()

    def __str__(self) -> str:
        return f"{self.author_name} {self.made_at}"


class BatchChange(models.Model):
    """One dossier of a batch. The two versions hold the old and the new values."""

    batch = models.ForeignKey(Batch, models.CASCADE, related_name="changes")
    before = models.ForeignKey(Version, models.CASCADE, related_name="+")
    after = models.ForeignKey(Version, models.CASCADE, related_name="+")
    columns = models.JSONField()

    class Meta:
        ordering = ["pk"]
        default_permissions = ()

    def __str__(self) -> str:
        return str(self.after)
