from django.db import models
from django.utils.translation import gettext_lazy as _

from dossiers.markup import Editor
from dossiers.models.dossier import Dossier
from dossiers.models.fields import TeiField
from vocabularies.models import CommentaryType


class TextKind(models.TextChoices):
    TRANSCRIPTION = "transcription", _("transcription")
    TRANSLATION = "translation", _("translation")
    REGESTE = "regeste", _("regeste")
    SPEECH = "speech", _("prose beside the speech parts")
    FACSIMILE = "facsimile", _("note on the facsimile")

    @property
    def editor(self) -> Editor:
        own = {"transcription": Editor.TRANSCRIPTION, "translation": Editor.TRANSLATION}
        return own.get(self.value, Editor.COMMENTARY)


class Text(models.Model):
    """A transcription, translation, regeste or note of a dossier. An empty text has no row."""

    Kind = TextKind

    dossier = models.ForeignKey(Dossier, models.CASCADE, related_name="texts")
    kind = models.CharField(_("kind"), max_length=20, choices=TextKind)
    tei = TeiField(_("text"))

    class Meta:
        verbose_name = _("text")
        verbose_name_plural = _("texts")
        constraints = [
            models.UniqueConstraint(name="text_kind_is_unique", fields=["dossier", "kind"]),
            models.CheckConstraint(
                name="text_kind_is_known", condition=models.Q(kind__in=TextKind.values)
            ),
            models.CheckConstraint(name="text_is_not_empty", condition=~models.Q(tei="")),
        ]

    def __str__(self) -> str:
        return self.get_kind_display()


class Commentary(models.Model):
    dossier = models.ForeignKey(Dossier, models.CASCADE, related_name="commentaries")
    type = models.ForeignKey(
        CommentaryType, models.PROTECT, related_name="commentaries", verbose_name=_("type")
    )
    tei = TeiField(_("text"))

    class Meta:
        verbose_name = _("commentary")
        verbose_name_plural = _("commentaries")
        ordering = ["type__position", "pk"]
        constraints = [
            models.CheckConstraint(name="commentary_is_not_empty", condition=~models.Q(tei=""))
        ]

    def __str__(self) -> str:
        return str(self.type)
