from django.db import models

from dossiers.models.dossier import Dossier


class Mention(models.Model):
    """A person, place or work that a dossier's texts name. `dossiers.names` derives these rows."""

    dossier = models.ForeignKey(Dossier, models.CASCADE, related_name="mentions")
    kind = models.CharField(max_length=10)  # a name of the element table
    spelling = models.CharField(max_length=200)
    folded = models.CharField(max_length=200)
    uri = models.CharField(max_length=500, blank=True)

    class Meta:
        default_permissions = ()
        indexes = [models.Index(fields=["kind", "folded"]), models.Index(fields=["kind", "uri"])]

    def __str__(self) -> str:
        return self.spelling
