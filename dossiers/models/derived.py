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
    index_format = models.PositiveSmallIntegerField(default=0)  # see `search.indexing.FORMAT`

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
    """A word that has been published: a suggestion for those who miss it, or a form of another."""

    folded = models.CharField(max_length=60, primary_key=True)
    beginning = models.CharField(max_length=3, db_index=True)
    ending = models.CharField(max_length=4, db_index=True)
    spelling = models.CharField(max_length=60)
    loose = models.CharField(max_length=60, db_index=True, default="")  # `search.latin.spelling`

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return self.spelling


class Paradigm(models.Model):
    """Those forms of a Latin lemma that begin alike, folded. A task copies them from simplemma."""

    lemma = models.TextField()
    loose_stem = models.TextField()  # how they all begin, when loosely spelt
    stem = models.TextField()
    endings = models.TextField()  # parted by single spaces; one may be empty

    class Meta:
        default_permissions = ()
        indexes = [models.Index(fields=["lemma"]), models.Index(fields=["loose_stem"])]

    def __str__(self) -> str:
        return self.lemma

    @property
    def forms(self) -> list[str]:
        return [self.stem + ending for ending in self.endings.split(" ")]

    def has(self, folded: str) -> bool:
        return folded.startswith(self.stem) and folded[len(self.stem) :] in self.endings.split(" ")


class Abbreviation(models.Model):
    """One way in which a published dossier abbreviates a word."""

    dossier = models.ForeignKey(Dossier, models.CASCADE, related_name="abbreviations")
    written = models.CharField(max_length=60)  # folded: `dni`. Empty for a mere sign
    expanded = models.CharField(max_length=60)  # folded: `domini`
    reading = models.CharField(max_length=60)  # `d(omi)ni`
    count = models.PositiveIntegerField()
    century = models.PositiveSmallIntegerField()  # of the witness; 0 if it is undated
    language = models.TextField()  # as `DossierRecord.language`
    line_key = models.PositiveIntegerField(null=True)  # of a zone that may be shown with it

    class Meta:
        default_permissions = ()
        indexes = [models.Index(fields=["written", "expanded"]), models.Index(fields=["expanded"])]

    def __str__(self) -> str:
        return self.reading


class Event(models.Model):
    """Something that readers see has changed. Caches are keyed by the latest of these."""

    token = models.UUIDField(default=uuid.uuid4)  # tells it from one that was rolled back
    dossier_key = models.BigIntegerField(null=True)  # None for what is common to the site

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return str(self.token)
