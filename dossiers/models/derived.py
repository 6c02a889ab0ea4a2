"""Rows that are derived from the dossiers. `adele reindex` makes them all again."""

import uuid

from django.db import models

from dossiers.models.dossier import Dossier


class Mention(models.Model):
    """A person, place or work that a dossier's texts name."""

    dossier = models.ForeignKey(Dossier, models.CASCADE, related_name="mentions")
    kind = models.CharField(max_length=10)  # a name of the element table
    spelling = models.CharField(max_length=200)
    folded = models.CharField(max_length=200)
    usual_name = models.CharField(max_length=200, blank=True)
    folded_name = models.CharField(max_length=200, blank=True)  # that name, folded
    uri = models.CharField(max_length=500, blank=True)

    class Meta:
        default_permissions = ()
        indexes = [
            models.Index(fields=["kind", "folded"]),
            models.Index(fields=["kind", "uri"]),
            models.Index(fields=["kind", "folded_name"]),
        ]

    def __str__(self) -> str:
        return self.spelling


class Listing(models.Model):
    """What a list needs of a published dossier."""

    dossier = models.OneToOneField(
        Dossier, models.CASCADE, related_name="listing", primary_key=True
    )
    card = models.JSONField()  # a `search.listings.Card`
    keys = models.JSONField()  # a `search.listings.Keys`
    facets = models.JSONField()  # its values, by facet

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return str(self.pk)


class Searchable(models.Model):
    """One scope of a published dossier as plain text, from which hits are quoted."""

    dossier = models.ForeignKey(Dossier, models.CASCADE, related_name="searchables")
    scope = models.CharField(max_length=20)
    text = models.TextField()

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return self.scope


class Spelling(models.Model):
    """A word that has been published, to be suggested to those who miss it."""

    folded = models.CharField(max_length=60, primary_key=True)
    beginning = models.CharField(max_length=3, db_index=True)
    ending = models.CharField(max_length=4, db_index=True)
    spelling = models.CharField(max_length=60)

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return self.spelling


class Event(models.Model):
    """Something that readers see has changed. Caches are keyed by the latest of these."""

    token = models.UUIDField(default=uuid.uuid4)  # tells it from one that was rolled back
    dossier_key = models.BigIntegerField(null=True)  # None for what is common to the site

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return str(self.token)
