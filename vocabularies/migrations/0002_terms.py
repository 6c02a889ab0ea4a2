"""The starting vocabularies. The tables in `terms/` are part of this migration."""

import csv
from pathlib import Path

from django.apps.registry import Apps
from django.db import migrations

TABLES = {
    "ActeType": "acte-types",
    "Tradition": "traditions",
    "SpeechPartType": "speech-parts",
    "CommentaryType": "commentary-types",
    "Language": "languages",
}


def load_terms(apps: Apps, schema_editor: object) -> None:
    for name, table in TABLES.items():
        model = apps.get_model("vocabularies", name)
        lines = (Path(__file__).parent / "terms" / f"{table}.tsv").read_text("utf-8").splitlines()
        model.objects.bulk_create(
            model(
                position=10 * rank,
                **row,
                **({"model_written": True} if "definition" in row else {}),
            )
            for rank, row in enumerate(csv.DictReader(lines, delimiter="\t"), 1)
        )


class Migration(migrations.Migration):
    dependencies = [("vocabularies", "0001_initial")]
    operations = [migrations.RunPython(load_terms, migrations.RunPython.noop)]
