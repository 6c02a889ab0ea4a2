"""Tables as lines of JSON that any database takes: the names of the columns, then each row.

Models are those of the archive's own migrations, never today's, so no change to them can spoil it.
"""

import base64
import datetime
import json
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any
from uuid import UUID

from django.db import connection, models
from django.db.migrations.loader import MigrationLoader

from adele.backup.archive import TABLES

Model = type[models.Model]

# Sessions, failed logins and tasks are short-lived; uploads are not yet content.
_APPS_LEFT_OUT = {"axes", "django_tasks_database", "sessions"}
_DERIVED = {"abbreviation", "event", "listing", "mention", "paradigm", "searchable", "spelling"}
_LEFT_OUT = {"upload", "uploadentry", *_DERIVED}
_BATCH = 20


def applied_migrations() -> list[list[str]]:
    loader = MigrationLoader(connection)
    return sorted(
        [app, name] for app, name in loader.applied_migrations if app not in _APPS_LEFT_OUT
    )


def models_at(migrations: Iterable[list[str]]) -> list[Model]:
    state = MigrationLoader(None).project_state([(app, name) for app, name in migrations])
    return state.apps.get_models(include_auto_created=True)


def kept(all_models: Iterable[Model]) -> dict[str, Model]:
    """The models that a backup holds, by member name. What `reindex` makes is left out."""
    return {
        f"{TABLES}{model._meta.db_table}.jsonl": model
        for model in all_models
        if not (
            model._meta.proxy
            or (model._meta.app_label == "dossiers" and model._meta.model_name in _LEFT_OUT)
        )
    }


def dump(model: Model) -> Iterator[bytes]:
    names = [field.attname for field in model._meta.concrete_fields]
    yield _line(names)
    yield from map(_line, model._base_manager.order_by("pk").values_list(*names).iterator(200))


def _line(values: Iterable[object]) -> bytes:
    return json.dumps(values, ensure_ascii=False, default=_written).encode() + b"\n"


def _written(value: object) -> str:
    if isinstance(value, bytes | memoryview):
        return base64.b64encode(value).decode()
    if isinstance(value, datetime.date):
        return value.isoformat()
    if isinstance(value, UUID):
        return str(value)
    raise TypeError(f"A backup cannot hold {type(value)}")


def load(model: Model, lines: Iterator[bytes]) -> None:
    """Insert the rows with SQL, since saving a model would set its dates anew."""
    by_name = {field.attname: field for field in model._meta.concrete_fields}
    fields = [by_name[name] for name in json.loads(next(lines))]
    quoted = connection.ops.quote_name
    columns = ", ".join(quoted(str(field.column)) for field in fields)
    row = f"({', '.join(['%s'] * len(fields))})"
    with connection.cursor() as cursor:
        while batch := list(islice(lines, _BATCH)):
            cursor.execute(
                f"INSERT INTO {quoted(model._meta.db_table)} ({columns}) VALUES"
                f" {', '.join([row] * len(batch))}",
                [
                    _stored(field, value)
                    for line in batch
                    for field, value in zip(fields, json.loads(line), strict=True)
                ],
            )


def _stored(field: "models.Field[Any, Any]", value: Any) -> Any:
    is_encoded = isinstance(field, models.BinaryField | models.DateField | models.UUIDField)
    return field.get_db_prep_save(field.to_python(value) if is_encoded else value, connection)
