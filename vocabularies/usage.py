"""An entry in use cannot be deleted, but can be merged into another."""

from collections.abc import Iterator
from typing import Any

from django.db import models, transaction
from django.utils.translation import gettext as _

from vocabularies.models import Entry
from vocabularies.signals import entry_changed


class MergeError(ValueError):
    pass


def uses(entry: Entry) -> Iterator[tuple[models.QuerySet[Any], str]]:
    """The rows that point at `entry`, with the name of the field that does."""
    for relation in entry._meta.get_fields(include_hidden=True):
        if isinstance(relation, models.ManyToOneRel):
            name = relation.field.name
            yield relation.field.model._base_manager.filter(**{name: entry}), name


def use_count(entry: Entry) -> int:
    return sum(rows.count() for rows, _name in uses(entry))


def obstacle_to_deleting(entry: Entry) -> str:
    if entry.code in entry.reserved:
        return _("“%(term)s” is needed by the album itself.") % {"term": entry}
    if use_count(entry):
        return _("“%(term)s” is in use: merge it into another term instead.") % {"term": entry}
    return ""


def protect(instance: Entry, **kwargs: Any) -> None:
    """`on_delete=PROTECT` for many-to-many fields, whose rows Django would silently drop."""
    if obstacle := obstacle_to_deleting(instance):
        raise models.ProtectedError(obstacle, {instance})


@transaction.atomic
def merge(entry: Entry, into: Entry) -> None:
    """Give all that uses `entry` to `into`, which answers to its code from now on."""
    if entry == into:
        return
    if entry.code in entry.reserved:
        raise MergeError(obstacle_to_deleting(entry))
    if getattr(entry, "kind", None) != getattr(into, "kind", None):
        message = _("“%(term)s” and “%(other)s” are not of the same kind.")
        raise MergeError(message % {"term": entry, "other": into})
    was_used = use_count(entry)
    for rows, name in uses(entry):
        if rows.model._meta.auto_created:  # a many-to-many table, where a pair stands only once
            (owner,) = (f.name for f in rows.model._meta.fields if f.is_relation and f.name != name)
            owners = rows.model._base_manager.filter(**{name: into}).values(owner)
            rows.filter(**{f"{owner}__in": owners}).delete()
        rows.update(**{name: into})
    into.former_codes = [*into.former_codes, entry.code, *entry.former_codes]
    into.save()
    entry.delete()
    if was_used:
        entry_changed.send(type(into), entry=into)
