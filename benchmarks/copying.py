"""Makes a site several times larger by copying its rows: importing would take hours.

Every dossier is there again under new numbers, with all that lists and searches read. Its zones
and its history are not copied.
"""

from django.apps import apps
from django.core.management.color import no_style
from django.db import connection, models, transaction

from dossiers.models import Dossier, ImportedSource, Version
from dossiers.search.engines import SLOTS
from dossiers.storage import events


@transaction.atomic
def multiply(times: int) -> None:
    step = Dossier.objects.aggregate(last=models.Max("pk"))["last"]
    shifts = " UNION ALL ".join(f"SELECT {step * rank} AS shift" for rank in range(1, times))
    copies = f"({shifts}) AS shifts"
    tables: list[type[models.Model]] = [Dossier]
    tables += [
        model
        for model in apps.get_app_config("dossiers").get_models(include_auto_created=True)
        if model not in (Dossier, ImportedSource, Version)
        and any(field.name == "dossier" for field in model._meta.fields)
    ]
    with connection.cursor() as cursor:
        _copy_words(copies)
        for model in tables:
            values = {
                f'"{field.column}"': _copied(field.name, str(field.column))
                for field in model._meta.concrete_fields
                if model is Dossier or field.name != "id"
            }
            table = model._meta.db_table
            cursor.execute(
                f"INSERT INTO {table} ({', '.join(values)}) SELECT {', '.join(values.values())}"
                f" FROM {table}, {copies}"
            )
        for statement in connection.ops.sequence_reset_sql(no_style(), [Dossier]):
            cursor.execute(statement)
    events.log_event()


def _copy_words(copies: str) -> None:
    with connection.cursor() as cursor:
        if connection.vendor == "sqlite":
            cursor.execute(
                f"INSERT INTO dossiers_words (rowid, words) SELECT own.rowid + shift * {SLOTS},"
                f" words FROM dossiers_words AS own, {copies} ORDER BY 1"
            )
            return
        cursor.execute("SELECT pg_get_indexdef('dossiers_words_lexemes'::regclass)")
        index = cursor.fetchone()[0]
        cursor.execute("DROP INDEX dossiers_words_lexemes")
        cursor.execute(
            f"INSERT INTO dossiers_words SELECT slot + shift * {SLOTS}, words || '', lexemes FROM"
            f" dossiers_words, {copies} ORDER BY 1"
        )
        cursor.execute("SET maintenance_work_mem = '4GB'")
        cursor.execute(index)


def _copied(name: str, column: str) -> str:
    if name in ("id", "number", "dossier"):
        return f"{column} + shift"
    if name in ("card", "keys") and connection.vendor == "sqlite":
        path = "$.number" if name == "card" else "$[0]"
        return f"json_set({column}, '{path}', json_extract({column}, '{path}') + shift)"
    if place := {"card": "number", "keys": "0"}.get(name):
        return (
            f"jsonb_set({column}, '{{{place}}}', to_jsonb(({column} #>> '{{{place}}}')::int +"
            " shift))"
        )
    return f'"{column}"'
