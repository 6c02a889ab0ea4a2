from typing import Any, ClassVar, Self

from django.core.exceptions import ValidationError
from django.core.validators import RegexValidator
from django.db import models, transaction
from django.urls import reverse
from django.utils.text import slugify
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _

from vocabularies import codes
from vocabularies.fields import LineField, WebAddressField
from vocabularies.signals import entry_changed
from vocabularies.spelling import fold

VID_URL = "http://www.cei.lmu.de/VID/#VID_"

# A code is an `xml:id` in exports, beside `t0`, `r0` and ids that hold a hyphen.
CODE_PATTERN = r"^(?![tr][0-9]+$)[a-z][a-z0-9_]*\Z"
LANGUAGE_PATTERN = r"^[a-z]{2,3}(-[A-Za-z0-9]{1,8})*\Z"


class Entry(models.Model):
    """One line of a controlled list."""

    vocabulary: ClassVar[str]  # the list's name in URLs and file names
    columns: ClassVar[tuple[str, ...]] = ("code", "label_fr", "label_en", "position")
    exported: ClassVar[tuple[str, ...]] = ("label_fr",)  # the fields that a dossier's TEI repeats
    reserved: ClassVar[frozenset[str]] = frozenset()  # codes that the program relies on

    code = models.CharField(
        _("code"),
        max_length=80,
        unique=True,
        validators=[
            RegexValidator(
                CODE_PATTERN,
                _("Use lower-case letters without accents, digits and “_”, starting with a word."),
            )
        ],
        help_text=_("Stands for the term in addresses and exports. It never changes."),
    )
    label_fr = LineField(_("French label"), max_length=300)
    label_en = LineField(_("English label"), max_length=300, blank=True)
    position = models.PositiveIntegerField(
        _("position"), blank=True, default=0, help_text=_("Leave 0 to put it last.")
    )
    former_codes = models.JSONField(default=list, editable=False)  # of those merged into it

    objects: ClassVar[models.Manager[Self]] = models.Manager()

    class Meta:
        abstract = True
        ordering = ["position", "code"]
        constraints = [
            models.CheckConstraint(
                name="%(class)s_has_code_and_label",
                condition=~models.Q(code="") & ~models.Q(label_fr=""),
            )
        ]

    def __str__(self) -> str:
        return self.label

    @transaction.atomic
    def save(self, *args: Any, **kwargs: Any) -> None:
        entries = type(self).objects
        if not self.position:
            self.position = 10 + (entries.aggregate(last=models.Max("position"))["last"] or 0)
        shown = {name: getattr(self, name) for name in self.exported}
        reworded = not self._state.adding and not entries.filter(pk=self.pk, **shown).exists()
        super().save(*args, **kwargs)
        if reworded:
            entry_changed.send(type(self), entry=self)

    @property
    def label(self) -> str:
        """In the reader's language."""
        return (get_language() == "en" and self.label_en) or self.label_fr

    @classmethod
    def with_code(cls, code: str) -> Self | None:
        """The entry that has this code, or into which the one that had it was merged."""
        if same := cls.objects.filter(code=code).first():
            return same
        merged = cls.objects.exclude(former_codes=[])
        return next((entry for entry in merged if code in entry.former_codes), None)

    @classmethod
    def named(cls, name: str, **filters: str) -> Self | None:
        """The entry that has this label or code, whatever the case, accents and punctuation."""
        if same := cls.objects.filter(label_fr=name, **filters).first():
            return same
        wanted, entries = fold(name), list(cls.objects.filter(**filters))
        for entry in entries:
            if fold(entry.label_fr) == wanted:
                return entry
        for entry in entries:
            if wanted in map(fold, filter(None, [entry.label_en, entry.code, *entry.former_codes])):
                return entry
        return None


class Term(Entry):
    """An entry with a definition."""

    class Match(models.TextChoices):
        EXACT = "exact", _("same notion")
        RELATED = "related", _("related notion")

    columns: ClassVar[tuple[str, ...]] = (
        *Entry.columns,
        "definition",
        "model_written",
        "vid",
        "vid_match",
    )

    definition = models.TextField(_("definition"), blank=True, help_text=_("In French."))
    model_written = models.BooleanField(
        _("model-written"),
        default=False,
        help_text=_(
            "The definition was written by a language model, and readers are told so. "
            "Untick this once you have reviewed it."
        ),
    )
    vid = models.CharField(
        _("VID number"),
        max_length=20,
        blank=True,
        validators=[RegexValidator(r"^[0-9]+[a-z_]*\Z", _("Write it as 187, 8b or 196_bis."))],
        help_text=_("Its entry in the Vocabulaire international de la diplomatique."),
    )
    vid_match = models.CharField(_("VID match"), max_length=10, choices=Match, blank=True)

    class Meta(Entry.Meta):
        abstract = True

    def get_absolute_url(self) -> str:
        return f"{reverse('vocabularies:terms', args=[self.vocabulary])}{self.code}/"

    @property
    def vid_url(self) -> str:
        return VID_URL + self.vid if self.vid else ""


class ActeType(Term):
    vocabulary = "acte-types"

    class Meta(Term.Meta):
        verbose_name = _("acte type")
        verbose_name_plural = _("acte types")


class Tradition(Term):
    vocabulary = "traditions"

    class Meta(Term.Meta):
        verbose_name = _("mode of tradition")
        verbose_name_plural = _("modes of tradition")


class SpeechPartType(Term):
    class Section(models.TextChoices):
        PROTOCOL = "protocol", _("Protocol")
        TEXT = "text", _("Text")
        ESCHATOCOL = "eschatocol", _("Eschatocol")

    TODO = codes.TODO

    vocabulary = "speech-parts"
    columns = (*Term.columns, "section", "example")
    exported = ("label_fr", "vid")
    reserved = frozenset({TODO})

    section = models.CharField(_("section of the act"), max_length=10, choices=Section, blank=True)
    example = LineField(_("example"), max_length=500, blank=True)

    class Meta(Term.Meta):
        verbose_name = _("speech-part type")
        verbose_name_plural = _("speech-part types")

    @property
    def is_settled(self) -> bool:
        return self.code != self.TODO

    @property
    def public_label(self) -> str:
        """That a part is still to be classified is the editors' business."""
        return self.label if self.is_settled else str(_("Formula"))


class CommentaryType(Term):
    DIPLOMATIC, HISTORY, PALEOGRAPHY = "diplomatic", "history", "paleography"
    UNSPECIFIED = codes.UNSPECIFIED

    vocabulary = "commentary-types"
    reserved = frozenset({DIPLOMATIC, HISTORY, PALEOGRAPHY, UNSPECIFIED})

    class Meta(Term.Meta):
        verbose_name = _("commentary type")
        verbose_name_plural = _("commentary types")

    def clean(self) -> None:
        if self.code in SECTION_TYPES:
            raise ValidationError({"code": _("This code names another part of a dossier's TEI.")})


# A commentary's code is the `@type` of a `div`, as these are.
SECTION_TYPES = frozenset(
    {"facsimile", "text", "transcription", "translation", "regeste", "speech", "comments"}
)


class Language(Entry):
    vocabulary = "languages"

    code = models.CharField(
        _("code"),
        max_length=80,
        unique=True,
        validators=[RegexValidator(LANGUAGE_PATTERN, _("Use a BCP 47 code, such as la or fro."))],
        help_text=_("Its BCP 47 code. It never changes."),
    )

    class Meta(Entry.Meta):
        verbose_name = _("language")
        verbose_name_plural = _("languages")


class Authority(Entry):
    """A proper name. It is listed in alphabetical order, and its code is made from it."""

    columns: ClassVar[tuple[str, ...]] = ("code", "label_fr", "label_en", "uri")
    exported = ("label_fr", "uri")

    uri = WebAddressField(_("URI"), blank=True)

    class Meta(Entry.Meta):
        abstract = True
        ordering = ["code"]

    def save(self, *args: Any, **kwargs: Any) -> None:
        if not self.code:
            stem = slugify(fold(self.label_fr))[:70].replace("-", "_")
            stem = stem if stem[:2].isalpha() else f"name_{stem}"
            self.code, rank = stem, 1
            while self.with_code(self.code):
                rank += 1
                self.code = f"{stem}_{rank}"
        super().save(*args, **kwargs)


class Institution(Authority):
    vocabulary = "institutions"

    class Meta(Authority.Meta):
        verbose_name = _("institution")
        verbose_name_plural = _("institutions")


class Collection(Authority):
    """A cartulary or another edition, whose acts keep their own numbers and order."""

    vocabulary = "collections"

    class Meta(Authority.Meta):
        verbose_name = _("collection")
        verbose_name_plural = _("collections")


class Place(Authority):
    class Kind(models.TextChoices):
        COUNTRY = "country", _("country")
        DISTRICT = "district", _("district")
        LOCALITY = "locality", _("locality")

    vocabulary = "places"
    columns = (*Authority.columns, "kind")

    kind = models.CharField(_("kind"), max_length=10, choices=Kind)

    class Meta(Authority.Meta):
        verbose_name = _("place")
        verbose_name_plural = _("places")


PUBLIC_VOCABULARIES: dict[str, type[Term]] = {
    model.vocabulary: model for model in (ActeType, Tradition, SpeechPartType)
}
