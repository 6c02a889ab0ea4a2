from typing import Any

import django.core.validators
import django.db.models.deletion
from django.apps import apps as installed
from django.contrib.auth.management import create_permissions
from django.db import migrations, models

import dossiers.models.fields
import vocabularies.fields

GROUPS = {"Contributors": ("view", "add"), "Editors": ("view", "add", "change", "delete")}


def grant(apps: Any, schema_editor: Any) -> None:
    """The groups get the rights on collections that they have on institutions."""
    create_permissions(installed.get_app_config("vocabularies"), verbosity=0, apps=apps)
    permissions = apps.get_model("auth", "Permission").objects
    for group in apps.get_model("auth", "Group").objects.filter(name__in=GROUPS):
        codenames = [f"{verb}_collection" for verb in GROUPS[group.name]]
        group.permissions.add(*permissions.filter(codename__in=codenames))


class Migration(migrations.Migration):
    dependencies = [
        ("dossiers", "0017_workbench"),
        ("vocabularies", "0003_collections"),
    ]

    operations = [
        migrations.AddField(
            model_name="dossier",
            name="collection",
            field=models.ForeignKey(
                blank=True,
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="dossiers",
                to="vocabularies.collection",
                verbose_name="collection",
            ),
        ),
        migrations.AddField(
            model_name="dossier",
            name="collection_number",
            field=vocabularies.fields.LineField(
                blank=True,
                help_text="XII, 12 bis",
                max_length=50,
                verbose_name="number in the collection",
            ),
        ),
        migrations.AddField(
            model_name="dossier",
            name="collection_rank",
            field=models.PositiveIntegerField(
                blank=True,
                help_text="Leave it empty to put it last.",
                null=True,
                validators=[django.core.validators.MaxValueValidator(999999999)],
                verbose_name="rank in the collection",
            ),
        ),
        migrations.AddField(
            model_name="dossier",
            name="mentioned_in",
            field=dossiers.models.fields.TeiField(
                blank=True, help_text="One to a paragraph.", verbose_name="mentioned in"
            ),
        ),
        migrations.AddField(
            model_name="publication",
            name="collection",
            field=models.CharField(blank=True, max_length=80),
        ),
        migrations.AlterField(
            model_name="dossier",
            name="printed_editions",
            field=dossiers.models.fields.TeiField(
                blank=True,
                help_text="One to a paragraph, after its siglum: “a.”, “b.”.",
                verbose_name="earlier printed editions",
            ),
        ),
        migrations.AlterField(
            model_name="dossier",
            name="witnesses",
            field=dossiers.models.fields.TeiField(
                blank=True,
                help_text="One to a paragraph, after its siglum: “A. Original…”, “B. Copie…”.",
                verbose_name="manuscripts",
            ),
        ),
        migrations.AddField("upload", "together", models.BooleanField(default=False)),
        migrations.AddField("upload", "answers", models.JSONField(default=dict)),
        migrations.AddField("upload", "remarks", models.JSONField(default=list)),
        migrations.RunPython(grant, migrations.RunPython.noop),
    ]
