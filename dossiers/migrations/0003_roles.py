"""The two groups. `DossierQuerySet.editable_by` limits contributors to their own drafts."""

from typing import Any

from django.apps import apps as installed
from django.contrib.auth.management import create_permissions
from django.db import migrations

TERMS = ("actetype", "tradition", "speechparttype", "commentarytype", "language")
NAMES = ("contributor", "institution", "place")

GROUPS = {
    "Contributors": [
        "add_dossier",
        "change_dossier",
        *(f"view_{model}" for model in (*TERMS, *NAMES)),
        *(f"add_{model}" for model in NAMES),
    ],
    "Editors": [
        "publish_dossier",
        *(
            f"{verb}_{model}"
            for verb in ("view", "add", "change", "delete")
            for model in ("dossier", *TERMS, *NAMES)
        ),
    ],
}


def make_groups(apps: Any, schema_editor: Any) -> None:
    for label in ("dossiers", "vocabularies"):  # Django would make them only after all migrations
        create_permissions(installed.get_app_config(label), verbosity=0, apps=apps)
    permissions = apps.get_model("auth", "Permission").objects
    for name, codenames in GROUPS.items():
        group, _created = apps.get_model("auth", "Group").objects.get_or_create(name=name)
        group.permissions.add(*permissions.filter(codename__in=codenames))


class Migration(migrations.Migration):
    dependencies = [
        ("auth", "0012_alter_user_first_name_max_length"),
        ("contenttypes", "0002_remove_content_type_name"),
        ("dossiers", "0002_history_and_review"),
    ]
    operations = [migrations.RunPython(make_groups, migrations.RunPython.noop)]
