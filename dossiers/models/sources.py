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
