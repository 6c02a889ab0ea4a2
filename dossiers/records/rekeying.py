"""Gives other keys to a record's new pages, zones and speech parts, where another took the same.

The editing tools never choose such a key, but an imported file brings its own.
"""

from collections.abc import Mapping
from dataclasses import fields, is_dataclass, replace
from itertools import count
from typing import Any

from dossiers.records import DossierRecord, PageRecord, SpeechPartRecord, ZoneRecord

_ROWS = {PageRecord: "pages", ZoneRecord: "zones", SpeechPartRecord: "speech_parts"}
_POINTERS = {"pages": ' facs="#page-{}"', "speech_parts": ' target="#part-{}"'}


def without_clashes(
    base: DossierRecord, theirs: DossierRecord, mine: DossierRecord, last_keys: Mapping[str, int]
) -> DossierRecord:
    """`mine`, with a new key for each row that it added under a key that `theirs` also added."""
    new_keys: dict[str, dict[int, int]] = {}
    for name in _ROWS.values():
        was, their_own, my_own = (
            {row.key: row for row in getattr(each, name)} for each in (base, theirs, mine)
        )
        added = sorted((their_own.keys() & my_own.keys()) - was.keys())
        free = count(1 + max([last_keys.get(name, 0), *was, *their_own, *my_own]))
        new_keys[name] = {key: next(free) for key in added if their_own[key] != my_own[key]}
    rekeyed: DossierRecord = _rekeyed(mine, new_keys) if any(new_keys.values()) else mine
    return rekeyed


def _rekeyed(value: Any, new_keys: Mapping[str, Mapping[int, int]]) -> Any:
    """Any part of a record, with the new keys in its rows and in its texts' pointers."""
    if type(value) is str:
        for name, pointer in _POINTERS.items():
            for old, new in new_keys[name].items():
                value = value.replace(pointer.format(old), pointer.format(new))
        return value
    if isinstance(value, tuple):
        return tuple(_rekeyed(each, new_keys) for each in value)
    if isinstance(value, Mapping):
        return {key: _rekeyed(each, new_keys) for key, each in value.items()}
    if is_dataclass(value) and not isinstance(value, type):
        parts = {each.name: _rekeyed(getattr(value, each.name), new_keys) for each in fields(value)}
        if rows := _ROWS.get(type(value)):
            parts["key"] = new_keys[rows].get(parts["key"], parts["key"])
        return replace(value, **parts)
    return value
