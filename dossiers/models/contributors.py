from itertools import chain, count
from typing import Any

from django.conf import settings
from django.core.validators import RegexValidator
from django.db import models, transaction
from django.urls import reverse
from django.utils.text import slugify
from django.utils.translation import gettext_lazy as _

from dossiers.models.dossier import Dossier
from dossiers.records import Person
from dossiers.signals import contributor_changed
from vocabularies.fields import LineField, WebAddressField
from vocabularies.spelling import fold


class Contributor(models.Model):
    forename = LineField(_("forename"), max_length=200, blank=True)
    surname = LineField(_("surname"), max_length=200)
    affiliation = LineField(_("affiliation"), max_length=500, blank=True)
    orcid = models.CharField(
        "ORCID",
        max_length=19,
        blank=True,
        validators=[
            RegexValidator(
                r"^([0-9]{4}-){3}[0-9]{3}[0-9X]\Z", _("Write it as 0000-0000-0000-0000.")
            )
        ],
    )
    uri = WebAddressField(_("IdRef or other URI"), blank=True)
    viaf = models.CharField(
        "VIAF",
        max_length=22,
        blank=True,
        validators=[RegexValidator(r"^[0-9]+\Z", _("Give its number alone."))],
    )
    email = models.EmailField(
        _("public e-mail"),
        blank=True,
        help_text=_("Anyone can read it in the TEI of their dossiers."),
    )
    account = models.OneToOneField(
        settings.AUTH_USER_MODEL,
        models.SET_NULL,
        related_name="contributor",
        verbose_name=_("account"),
        null=True,
        blank=True,
    )
    slug = models.SlugField(max_length=100, unique=True, editable=False)
    # From then on the slug is fixed, since it is in an address. Until then it follows the name.
    was_public = models.BooleanField(default=False, editable=False)
    folded_name = models.CharField(max_length=800, db_index=True, editable=False)

    class Meta:
        verbose_name = _("contributor")
        verbose_name_plural = _("contributors")
        ordering = ["surname", "forename", "pk"]
        constraints = [
            models.CheckConstraint(name="contributor_has_surname", condition=~models.Q(surname="")),
            models.UniqueConstraint(
                name="contributor_orcid_is_unique",
                fields=["orcid"],
                condition=~models.Q(orcid=""),
                violation_error_message=_("Another contributor has this ORCID."),
            ),
        ]

    def __str__(self) -> str:
        return self.person.name

    @transaction.atomic
    def save(self, *args: Any, **kwargs: Any) -> None:
        self.folded_name = fold(str(self))
        stored = None if self._state.adding else Contributor.objects.get(pk=self.pk)
        if stored:
            self.was_public = stored.was_public
            if stored.folded_name != self.folded_name and not stored.was_public:
                FormerSlug.objects.get_or_create(slug=stored.slug, contributor=self)
                self.slug = ""
        self.slug = self.slug or self._free_slug()
        super().save(*args, **kwargs)
        if stored and stored.person != self.person:
            contributor_changed.send(Contributor, contributor=self)

    def get_absolute_url(self) -> str:
        return reverse("dossiers:contributor", args=[self.slug])

    def _free_slug(self) -> str:
        stem = slugify(self.folded_name)[:90] or "contributor"
        slugs = chain([stem], (f"{stem}-{rank}" for rank in count(2)))
        return next(slug for slug in slugs if Contributor.with_slug(slug) in (None, self))

    @classmethod
    def with_slug(cls, slug: str) -> "Contributor | None":
        """The one who has this slug, or had it before they were renamed."""
        return cls.objects.filter(models.Q(slug=slug) | models.Q(former_slugs=slug)).first()

    @property
    def person(self) -> Person:
        """Their public details, as a record."""
        return Person(
            self.surname,
            self.forename,
            self.affiliation,
            self.orcid,
            self.uri,
            self.email,
            self.slug,
            self.viaf,
        )


class FormerSlug(models.Model):
    """Earlier versions name a contributor by it, so nobody else may take it."""

    slug = models.SlugField(max_length=100, primary_key=True)
    contributor = models.ForeignKey(Contributor, models.CASCADE, related_name="former_slugs")

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return self.slug


class Credit(models.Model):
    class Role(models.TextChoices):
        EDITOR = "editor", _("scientific editor")
        TRANSCRIPTION = "transcription", _("transcription")
        TRANSLATION = "translation", _("translation")
        REGESTE = "regeste", _("regeste")
        SPEECH = "speech", _("speech parts")
        COMMENTARY = "commentary", _("commentary")
        FACSIMILE = "facsimile", _("facsimile")
        ENCODING = "encoding", _("encoding")
        REVIEW = "review", _("proofreading")
        SUPERVISION = "supervision", _("supervision")
        OTHER = "other", _("contribution")

    dossier = models.ForeignKey(Dossier, models.CASCADE, related_name="credits")
    contributor = models.ForeignKey(
        Contributor, models.PROTECT, related_name="credits", verbose_name=_("contributor")
    )
    role = models.CharField(_("role"), max_length=20, choices=Role)

    class Meta:
        verbose_name = _("credit")
        verbose_name_plural = _("credits")
        ordering = ["pk"]
        constraints = [
            models.UniqueConstraint(
                name="credit_is_unique", fields=["dossier", "contributor", "role"]
            )
        ]

    def __str__(self) -> str:
        return f"{self.contributor} ({self.get_role_display()})"
