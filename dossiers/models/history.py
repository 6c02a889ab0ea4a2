import zlib

from django.conf import settings
from django.db import models
from django.db.models import Q
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from dossiers.models.dossier import Dossier
from dossiers.models.facsimile import Image


class Deletion(models.Model):
    """A deleted dossier. It holds the versions until the dossier is recovered."""

    number = models.PositiveIntegerField(_("number"), db_index=True)
    title = models.TextField(_("title"))
    author = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, related_name="+", null=True, blank=True
    )
    cited_by = models.JSONField(default=list)  # the keys of the dossiers that named it
    assignees = models.JSONField(default=list)  # the keys of their accounts
    deleted_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["-deleted_at"]
        default_permissions = ()

    def __str__(self) -> str:
        return f"{self.number}. {self.title}"


class RetiredNumber(models.Model):
    """The number of a deleted dossier, and the version that it had reached.

    A dossier that takes the number counts on from there, so that no citation leads to another act.
    """

    number = models.PositiveIntegerField(primary_key=True)
    last_version = models.PositiveIntegerField()

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return str(self.number)

    @classmethod
    def last_version_of(cls, number: int) -> int:
        return cls.objects.filter(pk=number).values_list("last_version", flat=True).first() or 0


class Version(models.Model):
    """A dossier after one change, stored as TEI so that no migration can affect it."""

    dossier = models.ForeignKey(Dossier, models.CASCADE, related_name="versions", null=True)
    deletion = models.ForeignKey(Deletion, models.CASCADE, related_name="versions", null=True)
    number = models.PositiveIntegerField(_("version"))
    author = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, related_name="+", null=True, blank=True
    )
    author_name = models.CharField(max_length=320, blank=True)  # outlives the account; never public
    made_at = models.DateTimeField(default=timezone.now)
    by_hand = models.BooleanField()
    is_own_work = models.BooleanField(default=False)  # not imported, restored or only approved
    was_public = models.BooleanField()  # and has not been withdrawn since
    withdrawn_at = models.DateTimeField(null=True, blank=True)
    differences = models.JSONField(default=list)  # from the version before
    restores = models.PositiveIntegerField(null=True, blank=True)  # the number of an earlier one
    compressed = models.BinaryField()
    # By the number that each related dossier had then, the primary key of one of its versions.
    # That finds it again even if it has since been renumbered, or deleted and recovered.
    related_versions = models.JSONField(default=dict)
    # The images that no earlier version shows in public. They are served while this one is.
    disclosed = models.ManyToManyField(Image, "versions", blank=True)

    class Meta:
        ordering = ["-number"]
        default_permissions = ()
        constraints = [
            models.UniqueConstraint(name="version_is_unique", fields=["dossier", "number"]),
            models.CheckConstraint(
                name="version_has_one_owner", condition=Q(dossier=None) ^ Q(deletion=None)
            ),
        ]

    def __str__(self) -> str:
        return f"Version {self.number}"

    @property
    def tei(self) -> bytes:
        return zlib.decompress(self.compressed)

    @tei.setter
    def tei(self, document: bytes) -> None:
        self.compressed = zlib.compress(document)


class Publication(models.Model):
    """A number that has been public, and when it last changed, for OAI-PMH harvesters."""

    number = models.PositiveIntegerField(primary_key=True)
    changed_at = models.DateTimeField(db_index=True)
    is_withdrawn = models.BooleanField(default=False)
    # The code of its collection, which is its set. Harvesters of a set must learn of deletions.
    collection = models.CharField(max_length=80, blank=True)

    class Meta:
        ordering = ["number"]
        default_permissions = ()

    def __str__(self) -> str:
        return str(self.number)

    @classmethod
    def note(cls, number: int, *, is_public: bool, collection: str = "") -> None:
        now = {"changed_at": timezone.now().replace(microsecond=0), "is_withdrawn": not is_public}
        if is_public:
            Publication.objects.bulk_create(
                [Publication(number=number, collection=collection, **now)],
                update_conflicts=True,
                unique_fields=["number"],
                update_fields=[*now, "collection"],
            )
        else:
            cls.objects.filter(number=number, is_withdrawn=False).update(**now)


class Outdated(models.Model):
    """A dossier that shows a renamed term or person, and awaits its new version."""

    dossier = models.OneToOneField(Dossier, models.CASCADE, related_name="+", primary_key=True)

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return str(self.pk)
