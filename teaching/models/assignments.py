from functools import cached_property

from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from dossiers.models import Dossier, Version
from teaching.material import Material
from teaching.models.classes import Classroom
from vocabularies.fields import LineField


class Exercise(models.TextChoices):
    """Each is also the field of its answer, but the transcription, which has one for each line."""

    TRANSCRIPTION = "transcription", _("Transcription")
    TRANSLATION = "translation", _("Translation")
    PARTS = "parts", _("Speech parts")
    DATE = "date", _("Date")
    COMMENTARY = "commentary", _("Commentary")

    @classmethod
    def of_field(cls, field: str) -> "Exercise":
        return cls.TRANSCRIPTION if field.startswith("line-") else cls(field)


class Assignment(models.Model):
    class Shown(models.TextChoices):
        RETURNED = "returned", _("When I return the copies")
        CLOSED = "closed", _("At the close")
        HANDED_IN = "handed_in", _("As soon as each hands in")

    classroom = models.ForeignKey(Classroom, models.CASCADE, related_name="assignments")
    title = LineField(
        _("title"), max_length=200, help_text=_("Students see it: give no answer away.")
    )
    instructions = models.TextField(_("instructions"), blank=True, max_length=5000)
    # The assignment outlives both, since it has its own `material`.
    dossier = models.ForeignKey(Dossier, models.SET_NULL, related_name="+", null=True)
    version = models.ForeignKey(Version, models.SET_NULL, related_name="+", null=True)
    stored_material = models.JSONField()
    exercises = models.JSONField()
    fields = models.JSONField()  # of its answers, so that a save need not read the material

    opens_at = models.DateTimeField(_("opens"), default=timezone.now)
    closes_at = models.DateTimeField(_("closes"), null=True, blank=True)
    takes_late_work = models.BooleanField(_("Take late work, and flag it"), default=True)
    is_strict = models.BooleanField(
        _("Strict: case, punctuation, spaces, u/v and i/j count"), default=False
    )
    allows_hints = models.BooleanField(
        _("Allow hints: the number of words, then their initials"), default=False
    )
    gives_the_text = models.BooleanField(
        _("Give the class the transcription, if they are not to make it"), default=False
    )
    model_shown = models.CharField(
        _("the model answer and the marks are shown"),
        max_length=10,
        choices=Shown,
        default=Shown.RETURNED,
    )
    is_returned = models.BooleanField(default=False)

    class Meta:
        verbose_name = _("assignment")
        verbose_name_plural = _("assignments")
        ordering = ["-opens_at", "-pk"]
        default_permissions = ()

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("teaching:assignment", args=[self.pk])

    @cached_property
    def material(self) -> Material:
        return Material.from_json(self.stored_material)

    @property
    def listed_exercises(self) -> list[Exercise]:
        return [each for each in Exercise if each in self.exercises]

    @property
    def has_opened(self) -> bool:
        return self.opens_at <= timezone.now()

    @property
    def has_closed(self) -> bool:
        return bool(self.closes_at and self.closes_at <= timezone.now())

    @property
    def is_time_for_the_model(self) -> bool:
        """Not at a close after which work is taken: a second account would read it, and copy."""
        is_over = self.has_closed and not self.takes_late_work
        is_due = is_over and self.model_shown == self.Shown.CLOSED
        return self.has_opened and (
            self.is_returned or is_due or self.model_shown == self.Shown.HANDED_IN
        )


class AcceptedReading(models.Model):
    """What a teacher lets the whole class type for one word of a line."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="accepted_readings")
    field = models.CharField(max_length=20)
    word = models.IntegerField()  # the `rank` of a `MarkedWord`
    typed = models.CharField(max_length=200, blank=True)  # empty lets the word be left out

    class Meta:
        ordering = ["pk"]
        default_permissions = ()
        constraints = [
            models.UniqueConstraint(
                name="reading_is_accepted_once", fields=["assignment", "field", "word", "typed"]
            )
        ]

    def __str__(self) -> str:
        return self.typed
