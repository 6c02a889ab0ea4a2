import uuid

from django.conf import settings
from django.db import models
from django.utils import timezone


class Upload(models.Model):
    """Files sent to the admin, which are first previewed, then imported. It is kept a few days."""

    class Stage(models.TextChoices):
        PREVIEWING = "previewing"
        PREVIEWED = "previewed"
        IMPORTING = "importing"
        IMPORTED = "imported"
        FAILED = "failed"

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    author = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")
    files = models.JSONField(default=list)  # each one's name, place in the storage and size
    publish = models.BooleanField(default=False)
    replace = models.BooleanField(default=False)
    together = models.BooleanField(default=False)
    answers = models.JSONField(default=dict)  # to the preview's questions, by their keys
    stage = models.CharField(max_length=10, choices=Stage, default=Stage.PREVIEWING)
    turn = models.PositiveIntegerField(default=0)  # counts steps: an older step's task does nothing
    done = models.PositiveIntegerField(default=0)
    total = models.PositiveIntegerField(default=0)  # of dossiers; 0 while the files are sorted
    alive_at = models.DateTimeField(default=timezone.now)  # when its work was last seen to go on
    summary = models.TextField(blank=True)
    remarks = models.JSONField(default=list)  # each kind once, as the report shows them

    def __str__(self) -> str:
        return ", ".join(name for name, _place, _size in self.files)

    @property
    def is_at_work(self) -> bool:
        return self.stage in (self.Stage.PREVIEWING, self.Stage.IMPORTING)


class UploadEntry(models.Model):
    """One line of an upload's report."""

    upload = models.ForeignKey(Upload, models.CASCADE, related_name="entries")
    outcome = models.CharField(max_length=10)
    shown = models.JSONField()

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.outcome
