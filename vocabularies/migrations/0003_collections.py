import django.core.validators
from django.db import migrations, models

import vocabularies.fields


class Migration(migrations.Migration):
    dependencies = [
        ("vocabularies", "0002_terms"),
    ]

    operations = [
        migrations.CreateModel(
            name="Collection",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "code",
                    models.CharField(
                        help_text="Stands for the term in addresses and exports. It never changes.",
                        max_length=80,
                        unique=True,
                        validators=[
                            django.core.validators.RegexValidator(
                                "^(?![tr][0-9]+$)[a-z][a-z0-9_]*\\Z",
                                "Use lower-case letters without accents, digits and “_”, starting with a word.",
                            )
                        ],
                        verbose_name="code",
                    ),
                ),
                (
                    "label_fr",
                    vocabularies.fields.LineField(max_length=300, verbose_name="French label"),
                ),
                (
                    "label_en",
                    vocabularies.fields.LineField(
                        blank=True, max_length=300, verbose_name="English label"
                    ),
                ),
                (
                    "position",
                    models.PositiveIntegerField(
                        blank=True,
                        default=0,
                        help_text="Leave 0 to put it last.",
                        verbose_name="position",
                    ),
                ),
                ("former_codes", models.JSONField(default=list, editable=False)),
                (
                    "uri",
                    vocabularies.fields.WebAddressField(
                        blank=True, max_length=1000, verbose_name="URI"
                    ),
                ),
            ],
            options={
                "verbose_name": "collection",
                "verbose_name_plural": "collections",
                "ordering": ["code"],
                "abstract": False,
                "constraints": [
                    models.CheckConstraint(
                        condition=models.Q(
                            models.Q(("code", ""), _negated=True),
                            models.Q(("label_fr", ""), _negated=True),
                        ),
                        name="collection_has_code_and_label",
                    )
                ],
            },
        ),
    ]
