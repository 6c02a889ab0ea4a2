from typing import Any

from django.conf import settings
from django.db import models
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _

from dossiers.markup import Shape
from dossiers.models.dossier import Dossier
from dossiers.models.fields import TeiField, next_value
from vocabularies.fields import LineField


class SiteText(models.Model):
    """An institution's own words for a page. Until it has any, the page has the project's."""

    class Place(models.TextChoices):
        HOME = "home", _("Home")
        ABOUT = "about", _("About")

    place = models.CharField(_("page"), max_length=10, choices=Place)
    language = models.CharField(
        _("language"), max_length=10, choices=settings.LANGUAGES, default="fr"
    )
    title = LineField(_("title"), max_length=200, blank=True)
    tei = TeiField(_("text"))

    class Meta:
        verbose_name = _("text of the site")
        verbose_name_plural = _("texts of the site")
        ordering = ["-place", "-language"]
        constraints = [
            models.UniqueConstraint(name="sitetext_is_unique", fields=["place", "language"])
        ]

    def __str__(self) -> str:
        return f"{self.get_place_display()} ({self.get_language_display()})"

    @classmethod
    def of(cls, place: str) -> "SiteText | None":
        """The text for this place in the reader's language, else in the other."""
        return min(
            cls.objects.filter(place=place),
            key=lambda text: text.language != get_language(),
            default=None,
        )


class Imprint(models.Model):
    """What every TEI header says of the site. There is one, or none."""

    id = models.PositiveSmallIntegerField(primary_key=True, default=1, editable=False)
    authority = LineField(
        _("authority"),
        max_length=500,
        blank=True,
        help_text=_("Who answers for the files, if not the publisher."),
    )
    place = LineField(_("place of publication"), max_length=200, blank=True)
    licence = LineField(_("name of the licence"), max_length=500, blank=True)
    issn = LineField("ISSN", max_length=20, blank=True)
    funder = LineField(_("funder"), max_length=500, blank=True)
    award = LineField(_("grant number"), max_length=100, blank=True)
    sponsor = LineField(_("sponsor"), max_length=500, blank=True)
    principles = TeiField(_("editorial principles"), blank=True, shape=Shape.PARAGRAPHS)
    contact = models.EmailField(_("public e-mail"), blank=True, help_text=_("Given to harvesters."))

    class Meta:
        verbose_name = verbose_name_plural = _("imprint")
        constraints = [models.CheckConstraint(name="imprint_is_single", condition=models.Q(id=1))]

    def __str__(self) -> str:
        return str(settings.ADELE_SERIES)

    @classmethod
    def current(cls) -> "Imprint":
        return cls.objects.first() or cls()


class Bookmark(models.Model):
    """A dossier chosen for the home page. It is shown there while it is published."""

    dossier = models.OneToOneField(
        Dossier, models.CASCADE, related_name="bookmark", verbose_name=_("dossier")
    )
    position = models.PositiveIntegerField(
        _("position"), blank=True, help_text=_("Leave it empty to put it last.")
    )

    class Meta:
        verbose_name = _("dossier on the home page")
        verbose_name_plural = _("dossiers on the home page")
        ordering = ["position", "pk"]

    def __str__(self) -> str:
        return str(self.dossier)

    def save(self, *args: Any, **kwargs: Any) -> None:
        if self.position is None:
            self.position = next_value(Bookmark.objects.all(), "position")
        super().save(*args, **kwargs)
