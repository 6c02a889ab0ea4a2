from django.db import models

from dossiers.models.dossier import Dossier


class ImportedSource(models.Model):
    """What the last import took for one part of a dossier, so that the next knows what is new."""

    dossier = models.ForeignKey(Dossier, models.CASCADE, related_name="sources")
    slot = models.CharField(max_length=40)  # "tei", "row", "manifest", "facsimile-1", "plate-1"…
    digest = models.CharField(max_length=64, db_index=True)
    cells = models.JSONField(default=dict)  # a table's row, which also wins over later TEI

    class Meta:
        constraints = [
            models.UniqueConstraint(name="source_slot_is_unique", fields=["dossier", "slot"])
        ]

    def __str__(self) -> str:
        return self.slot


class EarlierDocument(models.Model):
    """The document of the earlier application that a dossier was made or completed from."""

    class Private(models.TextChoices):
        """Where the dossier has what the earlier site may not have shown."""

        NONE = ""
        IN_DRAFT = "draft"
        IN_REVISION = "revision"

    dossier = models.OneToOneField(
        Dossier, models.CASCADE, related_name="earlier_document", primary_key=True
    )
    number = models.PositiveIntegerField(db_index=True)  # there, and so in its old addresses
    rows = models.JSONField()  # a `Document` of `imports.readers.earlier`
    is_the_act = models.BooleanField()  # no other file gives the dossier's act
    may_be_public = models.BooleanField(default=False)  # whatever the earlier site showed
    private_part = models.CharField(max_length=10, blank=True)
    comments = models.JSONField(default=list)  # the keys of those on its doubtful notes

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return str(self.number)
