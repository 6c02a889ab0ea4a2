"""A site's content read from the tables themselves, so that no exporter can hide a loss."""

from django.apps import apps
from django.db import models

from dossiers.models import Contributor, Dossier, Image
from vocabularies.models import Entry, Institution, Place, Term

# What says when and how a dossier came, not what it is.
_BOOKKEEPING = {"id", "version", "updated_at", "edited_by_hand", "last_keys"}
_NOT_CONTENT = {
    "ImportedSource",
    "Activity",
    "Version",
    "Version_disclosed",
    "Event",
    "Publication",
    "Spelling",
}


def _value(value):
    if isinstance(value, Entry):
        return value.code, value.label_fr, getattr(value, "uri", ""), getattr(value, "vid", "")
    if isinstance(value, Dossier):
        return value.number
    return _row(value) if isinstance(value, models.Model) else str(value)


def _row(row):
    fields = [field.name for field in row._meta.fields if field.name not in _BOOKKEEPING]
    return [(name, _value(getattr(row, name))) for name in fields]


def rows_of_the_site():
    tables = apps.get_app_config("dossiers").get_models(include_auto_created=True)
    return {
        model.__name__: sorted(map(repr, map(_row, model.objects.select_related())))
        for model in tables
        if model.__name__ not in _NOT_CONTENT
    }


def empty_the_site():
    for model in (Dossier, Contributor, Image, Institution, Place):
        model.objects.all().delete()
    for model in apps.get_app_config("vocabularies").get_models():
        if issubclass(model, Term):
            model.objects.filter(definition="").delete()
