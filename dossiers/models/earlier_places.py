from django.db import models

from dossiers.models.dossier import Dossier


class EarlierPlaces(models.Model):
    """Where some marks lay before an edit touched their words: undoing it puts them back."""

    dossier = models.ForeignKey(Dossier, models.CASCADE, related_name="earlier_places")
    kind = models.CharField(max_length=20)  # of the text
    plain = models.TextField()  # the text before that edit
    places = models.JSONField()  # by the name of each mark: its start, end and state

    class Meta:
        ordering = ["-pk"]
        default_permissions = ()

    def __str__(self) -> str:
        return self.kind
