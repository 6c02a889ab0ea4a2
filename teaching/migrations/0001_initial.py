from typing import Any

import django.db.models.deletion
import django.utils.timezone
from django.apps import apps as installed
from django.conf import settings
from django.contrib.auth.management import create_permissions
from django.db import migrations, models

import teaching.models.classes
import vocabularies.fields


def make_group(apps: Any, schema_editor: Any) -> None:
    """Whoever may add a class is a teacher: the members of the new group, and the editors."""
    create_permissions(installed.get_app_config("teaching"), verbosity=0, apps=apps)
    permission = apps.get_model("auth", "Permission").objects.get(
        content_type__app_label="teaching", codename="add_classroom"
    )
    groups = apps.get_model("auth", "Group").objects
    groups.get_or_create(name="Teachers")
    for group in groups.filter(name__in=["Teachers", "Editors"]):
        group.permissions.add(permission)


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("dossiers", "0020_difficulty"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Classroom",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "name",
                    vocabularies.fields.LineField(max_length=120, verbose_name="name of the class"),
                ),
                (
                    "code",
                    models.CharField(
                        default=teaching.models.classes.new_code,
                        editable=False,
                        max_length=8,
                        unique=True,
                    ),
                ),
                ("is_open", models.BooleanField(default=True)),
                (
                    "teachers",
                    models.ManyToManyField(
                        related_name="classrooms",
                        to=settings.AUTH_USER_MODEL,
                        verbose_name="teachers",
                    ),
                ),
            ],
            options={
                "verbose_name": "class",
                "verbose_name_plural": "classes",
                "ordering": ["-pk"],
            },
        ),
        migrations.CreateModel(
            name="Assignment",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "title",
                    vocabularies.fields.LineField(
                        help_text="Students see it: give no answer away.",
                        max_length=200,
                        verbose_name="title",
                    ),
                ),
                (
                    "instructions",
                    models.TextField(blank=True, max_length=5000, verbose_name="instructions"),
                ),
                ("stored_material", models.JSONField()),
                ("exercises", models.JSONField()),
                ("fields", models.JSONField()),
                (
                    "opens_at",
                    models.DateTimeField(default=django.utils.timezone.now, verbose_name="opens"),
                ),
                ("closes_at", models.DateTimeField(blank=True, null=True, verbose_name="closes")),
                (
                    "takes_late_work",
                    models.BooleanField(default=True, verbose_name="Take late work, and flag it"),
                ),
                (
                    "is_strict",
                    models.BooleanField(
                        default=False,
                        verbose_name="Strict: case, punctuation, spaces, u/v and i/j count",
                    ),
                ),
                (
                    "allows_hints",
                    models.BooleanField(
                        default=False,
                        verbose_name="Allow hints: the number of words, then their initials",
                    ),
                ),
                (
                    "gives_the_text",
                    models.BooleanField(
                        default=False,
                        verbose_name="Give the class the transcription, if they are not to make it",
                    ),
                ),
                (
                    "model_shown",
                    models.CharField(
                        choices=[
                            ("returned", "When I return the copies"),
                            ("closed", "At the close"),
                            ("handed_in", "As soon as each hands in"),
                        ],
                        default="returned",
                        max_length=10,
                        verbose_name="the model answer and the marks are shown",
                    ),
                ),
                ("is_returned", models.BooleanField(default=False)),
                (
                    "dossier",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to="dossiers.dossier",
                    ),
                ),
                (
                    "version",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to="dossiers.version",
                    ),
                ),
                (
                    "classroom",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="assignments",
                        to="teaching.classroom",
                    ),
                ),
            ],
            options={
                "verbose_name": "assignment",
                "verbose_name_plural": "assignments",
                "ordering": ["-opens_at", "-pk"],
                "default_permissions": (),
            },
        ),
        migrations.CreateModel(
            name="Student",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "name",
                    vocabularies.fields.LineField(
                        max_length=120, verbose_name="forename and surname"
                    ),
                ),
                ("folded_name", models.CharField(editable=False, max_length=400)),
                (
                    "identifier",
                    vocabularies.fields.LineField(
                        blank=True,
                        help_text="Optional. The school’s gradebook knows each student by it.",
                        max_length=100,
                        verbose_name="student number",
                    ),
                ),
                (
                    "account",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="student",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "classroom",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="students",
                        to="teaching.classroom",
                    ),
                ),
            ],
            options={
                "verbose_name": "student",
                "verbose_name_plural": "students",
                "ordering": ["folded_name"],
                "default_permissions": (),
            },
        ),
        migrations.CreateModel(
            name="Work",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("saved_at", models.DateTimeField(null=True)),
                ("handed_in_at", models.DateTimeField(null=True)),
                ("is_reopened", models.BooleanField(default=False)),
                ("may_be_credited", models.BooleanField(default=False)),
                ("scores", models.JSONField(default=dict)),
                ("marks", models.JSONField(default=dict)),
                ("comment", models.TextField(blank=True)),
                (
                    "assignment",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="works",
                        to="teaching.assignment",
                    ),
                ),
                (
                    "student",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="works",
                        to="teaching.student",
                    ),
                ),
            ],
            options={
                "verbose_name": "student’s copy",
                "verbose_name_plural": "students’ copies",
                "default_permissions": (),
            },
        ),
        migrations.CreateModel(
            name="Remark",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("field", models.CharField(max_length=20)),
                ("start", models.PositiveIntegerField(default=0)),
                ("words", models.TextField(blank=True)),
                ("body", models.TextField()),
                (
                    "work",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="remarks",
                        to="teaching.work",
                    ),
                ),
            ],
            options={
                "verbose_name": "comment",
                "verbose_name_plural": "comments",
                "ordering": ["start", "pk"],
                "default_permissions": (),
            },
        ),
        migrations.CreateModel(
            name="Answer",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("field", models.CharField(max_length=20)),
                ("text", models.TextField(blank=True)),
                ("revision", models.PositiveIntegerField(default=0)),
                ("writer", models.CharField(blank=True, max_length=40)),
                ("sequence", models.BigIntegerField(default=0)),
                ("hints", models.PositiveSmallIntegerField(default=0)),
                ("faults", models.JSONField(null=True)),
                (
                    "work",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="answers",
                        to="teaching.work",
                    ),
                ),
            ],
            options={
                "verbose_name": "answer",
                "verbose_name_plural": "answers",
                "default_permissions": (),
            },
        ),
        migrations.CreateModel(
            name="AcceptedReading",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("field", models.CharField(max_length=20)),
                ("word", models.IntegerField()),
                ("typed", models.CharField(blank=True, max_length=200)),
                (
                    "assignment",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="accepted_readings",
                        to="teaching.assignment",
                    ),
                ),
            ],
            options={
                "ordering": ["pk"],
                "default_permissions": (),
                "constraints": [
                    models.UniqueConstraint(
                        fields=("assignment", "field", "word", "typed"),
                        name="reading_is_accepted_once",
                    )
                ],
            },
        ),
        migrations.AddConstraint(
            model_name="student",
            constraint=models.UniqueConstraint(
                fields=("classroom", "folded_name"), name="student_is_unique"
            ),
        ),
        migrations.AddConstraint(
            model_name="work",
            constraint=models.UniqueConstraint(
                fields=("assignment", "student"), name="work_is_unique"
            ),
        ),
        migrations.AddConstraint(
            model_name="answer",
            constraint=models.UniqueConstraint(fields=("work", "field"), name="answer_is_unique"),
        ),
        migrations.RunPython(make_group, migrations.RunPython.noop),
    ]
