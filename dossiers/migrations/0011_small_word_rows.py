"""On PostgreSQL, the word index keeps its values out of its rows: see `search.engines`."""

from typing import Any

from django.db import migrations


def keep_rows_small(apps: Any, schema_editor: Any) -> None:
    if schema_editor.connection.vendor == "postgresql":
        schema_editor.execute("ALTER TABLE dossiers_words SET (toast_tuple_target = 128)")


class Migration(migrations.Migration):
    dependencies = [("dossiers", "0010_outdated")]
    operations = [migrations.RunPython(keep_rows_small, migrations.RunPython.noop)]
