from typing import Any

from django.db import models
from django.db.models import Q
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from dossiers.markup import Editor, Shape
from dossiers.models.dossier import Dossier
from dossiers.models.fields import TeiField, next_value, passage_is_sound
from dossiers.models.marks import Mark
from dossiers.records import shapes
from dossiers.records.remote_images import RemoteImage
from vocabularies.fields import LineField, WebAddressField

THUMBNAIL_SIZE = "!600,600"


def service_path(digest: str) -> str:
    return reverse("dossiers:image-service", args=[digest])


def image_path(digest: str, size: str = "max") -> str:
    return f"{service_path(digest)}/full/{size}/0/default.jpg"


class ImageManager(models.Manager["Image"]):
    def public(self, digest: str) -> "Image | None":
        """The image, if a published dossier shows it or showed it in a public version.

        Every tile asks for this, and the ORM would take longer to build the query than the tile
        takes.
        """
        found = self.raw(
            """SELECT * FROM dossiers_image AS image WHERE digest = %s AND EXISTS (
                SELECT 1 FROM dossiers_version_disclosed AS shown
                JOIN dossiers_version AS version ON version.id = shown.version_id
                JOIN dossiers_dossier AS dossier ON dossier.id = version.dossier_id
                WHERE shown.image_id = image.id AND version.was_public AND dossier.is_published)""",
            [digest],
        )
        return next(iter(found), None)


class Image(models.Model):
    """An image file as it was given, named by a hash of its content. It never changes."""

    digest = models.CharField(max_length=64, unique=True)
    file = models.FileField(max_length=200)
    width = models.PositiveIntegerField()  # once upright
    height = models.PositiveIntegerField()

    objects = ImageManager()

    class Meta:
        verbose_name = _("image")
        verbose_name_plural = _("images")
        constraints = [
            models.CheckConstraint(name="image_has_size", condition=Q(width__gt=0, height__gt=0))
        ]

    def __str__(self) -> str:
        return self.digest


class Page(models.Model):
    """An image of the dossier, local or remote, or the place kept for one."""

    class Kind(models.TextChoices):
        FACSIMILE = "facsimile", _("facsimile")
        PLATE = "plate", _("plate")

    dossier = models.ForeignKey(Dossier, models.CASCADE, related_name="pages")
    key = models.PositiveIntegerField(editable=False)  # commentaries call it as `#page-<key>`
    position = models.PositiveIntegerField(_("position"), default=0, blank=True)
    kind = models.CharField(_("kind"), max_length=10, choices=Kind, default=Kind.FACSIMILE)
    label = LineField(_("label"), max_length=300, blank=True)
    image = models.ForeignKey(
        Image, models.PROTECT, related_name="pages", null=True, blank=True, editable=False
    )
    image_url = WebAddressField(_("address of a remote image"), blank=True)
    service_url = WebAddressField(_("its IIIF service"), blank=True)
    width = models.PositiveIntegerField(default=1, editable=False)
    height = models.PositiveIntegerField(default=1, editable=False)
    provisional = models.BooleanField(default=True, editable=False)  # the size is a guess
    rights = LineField(_("rights"), max_length=1000, blank=True)
    attribution = LineField(_("attribution"), max_length=2000, blank=True)

    class Meta:
        verbose_name = _("page")
        verbose_name_plural = _("pages")
        ordering = ["position", "key"]
        constraints = [
            models.UniqueConstraint(name="page_key_is_unique", fields=["dossier", "key"]),
            models.CheckConstraint(
                name="page_kind_is_known", condition=Q(kind__in=["facsimile", "plate"])
            ),
            models.CheckConstraint(name="page_has_size", condition=Q(width__gt=0, height__gt=0)),
            models.CheckConstraint(
                name="page_is_local_or_remote",
                condition=Q(image=None) | Q(image_url="", service_url="", provisional=False),
            ),
        ]

    def __str__(self) -> str:
        return self.label or self.get_kind_display().capitalize()

    def save(self, *args: Any, **kwargs: Any) -> None:
        siblings = self.dossier.pages.all()
        self.key = self.key or self.dossier.next_key("pages", siblings)
        self.position = self.position or next_value(siblings, "position")
        super().save(*args, **kwargs)

    def show(self, image: Image) -> None:
        """Use this local image, in place of any remote one."""
        self.image, self.width, self.height = image, image.width, image.height
        self.image_url, self.service_url, self.provisional = "", "", False

    @property
    def anchor(self) -> str:
        return f"page-{self.key}"

    @property
    def full_url(self) -> str:
        return image_path(self.image.digest) if self.image else self.image_url

    @property
    def service(self) -> str:
        """The address of its IIIF image service, if it has one."""
        return service_path(self.image.digest) if self.image else self.service_url

    @property
    def thumbnail_url(self) -> str:
        if self.image:
            return image_path(self.image.digest, THUMBNAIL_SIZE)
        return RemoteImage(self.image_url, self.service_url).at_width(600)

    @property
    def screen_url(self) -> str:
        """The address of an image large enough to read, for a page without the viewer."""
        if self.image:
            return image_path(self.image.digest, "!2000,2000")
        return RemoteImage(self.image_url, self.service_url).at_width(min(self.width, 2000))

    def scale_zones(self, width: int, height: int) -> None:
        """Fit the zones, which were drawn on an image of that size, to the present image."""
        zones = list(self.zones.all())
        for zone in zones:
            zone.coordinates = list(
                zone.outline.scaled(self.width / width, self.height / height).coordinates
            )
        Zone.objects.bulk_update(zones, ["coordinates"], batch_size=100)


class Zone(Mark):
    """A line of the page with its own reading, or an annotation of a detail."""

    class Kind(models.TextChoices):
        LINE = "line", _("line")
        ANNOTATION = "annotation", _("annotation")

    class Form(models.TextChoices):
        RECTANGLE = shapes.RECTANGLE, _("rectangle")
        CIRCLE = shapes.CIRCLE, _("circle")
        POLYGON = shapes.POLYGON, _("polygon")

    page = models.ForeignKey(Page, models.CASCADE, related_name="zones")
    key = models.PositiveIntegerField(editable=False)  # unique in the dossier: `#zone-<key>`
    position = models.PositiveIntegerField(default=0)
    kind = models.CharField(_("kind"), max_length=10, choices=Kind)
    shape = models.CharField(_("shape"), max_length=10, choices=Form)
    coordinates = models.JSONField(_("coordinates"))  # as `Outline` says; they may leave the image
    tei = TeiField(_("text"), blank=True, shape=Shape.LINE, editor=Editor.TRANSCRIPTION)

    class Meta:
        verbose_name = _("zone")
        verbose_name_plural = _("zones")
        ordering = ["position", "key"]
        constraints = [
            models.UniqueConstraint(name="zone_key_is_unique", fields=["page", "key"]),
            models.CheckConstraint(
                name="zone_shape_is_known",
                condition=Q(shape__in=[shapes.RECTANGLE, shapes.CIRCLE, shapes.POLYGON]),
            ),
            models.CheckConstraint(
                name="zone_passage_is_sound",
                condition=(Q(kind="line") & passage_is_sound("passage", optional=True))
                | Q(kind="annotation", passage_state=""),
            ),
        ]

    def __str__(self) -> str:
        return self.anchor

    def save(self, *args: Any, **kwargs: Any) -> None:
        self.key = self.key or self.page.dossier.next_key(
            "zones", Zone.objects.filter(page__dossier=self.page.dossier)
        )
        self.position = self.position or next_value(self.page.zones.all(), "position")
        super().save(*args, **kwargs)

    @property
    def anchor(self) -> str:
        return f"zone-{self.key}"

    @property
    def outline(self) -> shapes.Outline:
        return shapes.Outline(self.shape, tuple(self.coordinates))
