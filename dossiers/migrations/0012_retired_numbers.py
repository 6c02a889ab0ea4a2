from django.apps.registry import Apps
from django.db import migrations, models
from django.db.backends.base.schema import BaseDatabaseSchemaEditor


def retire_deleted_numbers(apps: Apps, schema_editor: BaseDatabaseSchemaEditor) -> None:
    deletions = apps.get_model("dossiers", "Deletion").objects.order_by().values_list("number")
    retired = apps.get_model("dossiers", "RetiredNumber")
    retired.objects.bulk_create(
        retired(number=number, last_version=last or 0)
        for number, last in deletions.annotate(models.Max("versions__number"))
    )


class Migration(migrations.Migration):
    dependencies = [("dossiers", "0011_small_word_rows")]

    operations = [
        migrations.AddField(
            model_name="version", name="related_versions", field=models.JSONField(default=dict)
        ),
        migrations.CreateModel(
            name="RetiredNumber",
            fields=[
                ("number", models.PositiveIntegerField(primary_key=True, serialize=False)),
                ("last_version", models.PositiveIntegerField()),
            ],
            options={"default_permissions": ()},
        ),
        migrations.RunPython(retire_deleted_numbers, migrations.RunPython.noop),
    ]
