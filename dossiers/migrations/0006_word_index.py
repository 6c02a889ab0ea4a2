"""The word index, which each database has in its own way; and editors' rights on the site's texts."""

from typing import Any

from django.apps import apps as installed
from django.contrib.auth.management import create_permissions
from django.db import migrations

TABLES = {
    "sqlite": [
        "CREATE VIRTUAL TABLE dossiers_words USING fts5(words, tokenize='ascii', columnsize=0)"
    ],
    "postgresql": [
        "CREATE TABLE dossiers_words (slot bigint NOT NULL, words text NOT NULL, lexemes tsvector NOT NULL)",
        "CREATE INDEX dossiers_words_slot ON dossiers_words (slot)",
        "CREATE INDEX dossiers_words_lexemes ON dossiers_words USING gin (lexemes)",
    ],
}


def make_index(apps: Any, schema_editor: Any) -> None:
    for statement in TABLES[schema_editor.connection.vendor]:
        schema_editor.execute(statement)


def drop_index(apps: Any, schema_editor: Any) -> None:
    schema_editor.execute("DROP TABLE dossiers_words")


def grant(apps: Any, schema_editor: Any) -> None:
    create_permissions(installed.get_app_config("dossiers"), verbosity=0, apps=apps)
    permissions = apps.get_model("auth", "Permission").objects.filter(
        content_type__model__in=["sitetext", "imprint"]
    )
    for group in apps.get_model("auth", "Group").objects.filter(name="Editors"):
        group.permissions.add(*permissions)


class Migration(migrations.Migration):
    dependencies = [("dossiers", "0005_lists_and_header")]
    operations = [
        migrations.RunPython(make_index, drop_index),
        migrations.RunPython(grant, migrations.RunPython.noop),
    ]
