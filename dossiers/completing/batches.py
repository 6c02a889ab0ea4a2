"""Saves the grid's changes, as one version of each dossier, and undoes them.

Callers check permissions. Each dossier has its own transaction, so that other editors do not wait.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Max
from django.utils import timezone
from django.utils.translation import gettext as _

from dossiers.completing.columns import COLUMNS, Cells, value_of, with_values_of
from dossiers.editing.changes import changing
from dossiers.history.restoring import record_in, with_todays_people
from dossiers.i18n import explain
from dossiers.messages import InputError, Notices
from dossiers.models import Batch, BatchChange, Contributor, Dossier
from dossiers.models.reviews import name_of
from dossiers.records import DossierRecord
from dossiers.storage.loader import store
from dossiers.storage.locks import pausing_for_other_writers, take_write_lock
from dossiers.storage.snapshots import snapshot
from vocabularies.models import Institution, Place
from vocabularies.usage import uses

# The lists in which a cell makes the entry that it names.
_NAMES: dict[str, Any] = {"contributor": Contributor, "institution": Institution, "place": Place}


@dataclass(frozen=True)
class Edit:
    dossier: int  # its key
    column: str
    was: str  # what the editor saw
    value: str


@dataclass(frozen=True)
class Fault:
    dossier: int
    column: str
    message: str
    stored: str | None = None  # what someone else has put there


def save(edits: Iterable[Edit], author: User) -> tuple[Batch | None, list[Fault]]:
    """Nothing is saved if any cell is refused, unless it has become so during the saving."""
    cells, by_dossier = Cells(), defaultdict(list)
    for edit in edits:
        by_dossier[edit.dossier].append(edit)
    dossiers = Dossier.objects.in_bulk(list(by_dossier))
    faults = [
        fault
        for key, own in by_dossier.items()
        for fault in (
            _edited(snapshot(dossiers[key]), own, cells)[1] if key in dossiers else _gone(own)
        )
    ]
    if faults:
        return None, faults
    batch = Batch(author=author, author_name=name_of(author))
    for key, own in pausing_for_other_writers(by_dossier.items()):
        try:
            faults += _save_one(batch, dossiers[key], own, cells)
        except Dossier.DoesNotExist:
            faults += _gone(own)
        except ValidationError as error:
            faults += (Fault(key, each.column, " ".join(error.messages)) for each in own)
    return batch if batch.pk else None, faults


def _gone(edits: Sequence[Edit]) -> list[Fault]:
    return [Fault(each.dossier, each.column, _("This dossier has been deleted.")) for each in edits]


def _edited(
    record: DossierRecord, edits: Sequence[Edit], cells: Cells
) -> tuple[DossierRecord, list[Fault]]:
    stored, faults = cells.of(record), []
    for edit in edits:
        if (now := stored[edit.column]) == edit.value:
            continue
        if now != edit.was:
            message = _("Meanwhile this has become “%(value)s”. Publish again to replace it.")
            faults.append(Fault(edit.dossier, edit.column, message % {"value": now}, now))
            continue
        try:
            record = cells.applied(record, edit.column, edit.value)
        except InputError as error:
            faults.append(Fault(edit.dossier, edit.column, explain(error)))
    return record, faults


@transaction.atomic
def _save_one(batch: Batch, dossier: Dossier, edits: Sequence[Edit], cells: Cells) -> list[Fault]:
    with changing(dossier, author=batch.author) as change:
        change.earns_credit = False
        record, faults = _edited(change.before, edits, cells)
        latest = {
            name: model.objects.aggregate(key=Max("pk", default=0))["key"]
            for name, model in _NAMES.items()
        }
        if record != change.before:
            store(dossier, record, Notices())
    before, after = change.before, change.after
    if names := [
        e.column for e in edits if value_of(before, e.column) != value_of(after, e.column)
    ]:
        batch.columns = [name for name in COLUMNS if name in (*batch.columns, *names)]
        batch.new_entries += [
            (name, each.pk, str(each))
            for name, model in _NAMES.items()
            for each in model.objects.filter(pk__gt=latest[name])
        ]
        batch.save()
        versions = {
            each.number: each for each in dossier.versions.filter(number__gte=before.version)
        }
        batch.changes.create(
            before=versions[before.version], after=versions[after.version], columns=names
        )
    return faults


def undo(batch: Batch, author: User) -> list[tuple[Dossier, str]]:
    """Put the old values back. Return the cells that were left, since they have changed again."""
    left = []
    for each in pausing_for_other_writers(batch.changes.values_list("pk", flat=True)):
        left += _undo_one(each, author)
    _remove_unused(batch)
    Batch.objects.filter(pk=batch.pk).update(undone_at=timezone.now())
    return left


@transaction.atomic
def _remove_unused(batch: Batch) -> None:
    """The names that the batch brought in may be the very slips that are being undone."""
    take_write_lock()
    for name, key, _label in batch.new_entries:
        for entry in _NAMES[name].objects.filter(pk=key):
            if isinstance(entry, Contributor):
                is_used = bool(entry.account_id) or entry.credits.exists()
            else:
                is_used = any(rows.exists() for rows, _field in uses(entry))
            if not is_used:
                entry.delete()


@transaction.atomic
def _undo_one(key: int, author: User) -> list[tuple[Dossier, str]]:
    take_write_lock()
    made = BatchChange.objects.filter(pk=key).select_related("before", "after__dossier").first()
    if not (made and (dossier := made.after.dossier)):  # it has been deleted
        return []
    before, after = (with_todays_people(record_in(each)) for each in (made.before, made.after))
    with changing(dossier, author=author) as change:
        change.earns_credit, record, left = False, change.before, []
        for name in made.columns:
            if value_of(record, name) == value_of(after, name):
                record = with_values_of(record, before, name)
            elif value_of(record, name) != value_of(before, name):
                left.append((dossier, name))
        if record != change.before:
            store(dossier, record, Notices())
    return left
