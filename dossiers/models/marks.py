"""Marks: what is attached to a passage of a text. They are stored apart, so may overlap."""

from typing import Any

from django.db import models
from django.utils.translation import gettext_lazy as _

from dossiers.markup import Editor, Shape
from dossiers.models.dossier import Dossier
from dossiers.models.fields import TeiField, next_value, passage_in, passage_is_sound
from vocabularies.models import SpeechPartType


class Mark(models.Model):
    """Something that may have a passage of the transcription."""

    passage_start = models.PositiveIntegerField(default=0, editable=False)
    passage_end = models.PositiveIntegerField(default=0, editable=False)
    passage_text = models.TextField(blank=True, editable=False)
    passage_state = models.CharField(max_length=10, blank=True, editable=False)
    passage = passage_in("passage")

    class Meta:
        abstract = True


class SpeechPart(Mark):
    dossier = models.ForeignKey(Dossier, models.CASCADE, related_name="speech_parts")
    key = models.PositiveIntegerField(editable=False)  # commentaries cite it as `#part-<key>`
    position = models.PositiveIntegerField(_("position"), default=0)
    type = models.ForeignKey(
        SpeechPartType, models.PROTECT, related_name="parts", verbose_name=_("type")
    )
    wording = TeiField(_("wording"), blank=True, shape=Shape.LINE, editor=Editor.TRANSCRIPTION)
    note = TeiField(_("note"), blank=True, shape=Shape.LINE)

    class Meta:
        verbose_name = _("speech part")
        verbose_name_plural = _("speech parts")
        ordering = ["position", "key"]
        constraints = [
            models.UniqueConstraint(name="speechpart_key_is_unique", fields=["dossier", "key"]),
            models.CheckConstraint(
                name="speechpart_passage_is_sound",
                condition=passage_is_sound("passage", optional=True),
            ),
        ]

    def __str__(self) -> str:
        return str(self.type)

    def save(self, *args: Any, **kwargs: Any) -> None:
        siblings = self.dossier.speech_parts.all()
        self.key = self.key or self.dossier.next_key("speech_parts", siblings)
        self.position = self.position or next_value(siblings, "position")
        super().save(*args, **kwargs)

    @property
    def anchor(self) -> str:
        return f"part-{self.key}"


class Alignment(Mark):
    """A passage of the transcription, and the passage of the translation that renders it."""

    dossier = models.ForeignKey(Dossier, models.CASCADE, related_name="alignments")
    translation_start = models.PositiveIntegerField(default=0, editable=False)
    translation_end = models.PositiveIntegerField(default=0, editable=False)
    translation_text = models.TextField(blank=True, editable=False)
    translation_state = models.CharField(max_length=10, blank=True, editable=False)
    translation = passage_in("translation")

    class Meta:
        verbose_name = _("alignment")
        verbose_name_plural = _("alignments")
        ordering = ["passage_start", "passage_end", "translation_start", "pk"]
        constraints = [
            models.CheckConstraint(
                name="alignment_passages_are_sound",
                condition=passage_is_sound("passage", optional=False)
                & passage_is_sound("translation", optional=False),
            )
        ]

    def __str__(self) -> str:
        return f"{self.passage_text} ↔ {self.translation_text}"
