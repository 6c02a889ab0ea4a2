"""Restores a backup, of this release or of any earlier one, on either database.

The schema is made anew as the archive had it, filled, then migrated: all in one transaction.
"""

from contextlib import closing
from pathlib import Path

from django.apps import apps
from django.conf import settings
from django.contrib.contenttypes.models import ContentType
from django.core.exceptions import ValidationError
from django.core.files import File
from django.core.files.storage import default_storage
from django.core.management import call_command
from django.core.management.color import no_style
from django.db import DataError, IntegrityError, connection, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader

from adele.backup import tables
from adele.backup.archive import IMAGES, TABLES, TEMPLATES, Reader, damaged, is_named_by, too_recent
from dossiers.editing.rewording import enqueue_outdated
from dossiers.messages import InputError
from dossiers.messages import gettext_noop as _
from dossiers.search.indexing import reindex
from dossiers.storage import events

_IN_USE = ("auth_user", "dossiers_dossier", "dossiers_deletion", "dossiers_contributor")
_WITHOUT_A_MODEL = ("django_migrations", "dossiers_words")


def restore(path: Path, *, replace: bool = False) -> None:
    """Restore the archive, or raise `InputError` and leave the database as it was."""
    with closing(Reader(path)) as archive:
        models = _models_of(archive)
        if not replace and _is_in_use():
            raise InputError(
                _(
                    "This site already has dossiers or accounts. To erase them all and restore, add"
                    " --replace."
                )
            )
        _restore_images(archive)  # named by their content, they replace only a damaged copy
        try:
            _restore_tables(archive, models)
        except (DataError, IntegrityError, ValidationError, KeyError, ValueError) as error:
            raise InputError(
                _("The database refused the backup, and is unchanged (%(cause)s)."), cause=error
            ) from error
        _restore_templates(archive)


def _models_of(archive: Reader) -> list[tables.Model]:
    known = MigrationLoader(None).disk_migrations
    if any((app, name) not in known for app, name in archive.manifest.migrations):
        raise too_recent(archive.manifest.release)
    models = tables.models_at(archive.manifest.migrations)
    if absent := {*tables.kept(models), f"{TABLES}dossiers_dossier.jsonl"} - {
        *archive.names(TABLES)
    }:
        raise damaged(min(absent))
    return models


def _is_in_use() -> bool:
    with connection.cursor() as cursor:
        for table in {*_IN_USE} & {*connection.introspection.table_names()}:
            cursor.execute(f"SELECT 1 FROM {table} LIMIT 1")
            if cursor.fetchone():
                return True
    return False


def _restore_images(archive: Reader) -> None:
    for name in archive.names(IMAGES):
        is_sound = is_named_by(name, archive.manifest.members[name])
        if not default_storage.exists(name) or (
            is_sound and default_storage.size(name) != archive.size(name)
        ):
            default_storage.delete(name)
            with archive.open(name) as member:
                default_storage.save(name, File(member))


def _restore_tables(archive: Reader, models: list[tables.Model]) -> None:
    # SQLite alters tables in a transaction only if its foreign keys were turned off before.
    with connection.constraint_checks_disabled(), transaction.atomic():
        _drop_everything()
        MigrationExecutor(connection).migrate(_latest(archive.manifest.migrations))
        connection.check_constraints()
        names = [model._meta.db_table for model in models if not model._meta.proxy]
        _execute(connection.ops.sql_flush(no_style(), names, allow_cascade=True))
        kept = tables.kept(models)
        for name in archive.names(TABLES):
            with archive.open(name) as member:
                tables.load(kept[name], iter(member))
        _execute(connection.ops.sequence_reset_sql(no_style(), models))
        connection.check_constraints()
        ContentType.objects.clear_cache()
        call_command("migrate", interactive=False, verbosity=0)
        events.log_event()
        reindex()
        enqueue_outdated()


def _latest(migrations: list[list[str]]) -> list[tuple[str, str]]:
    """The migrations that no other depends on. Given any other, Django would migrate backwards."""
    graph = MigrationLoader(None).graph
    keys = {(app, name) for app, name in migrations}
    return sorted(
        key for key in keys if keys.isdisjoint(child.key for child in graph.node_map[key].children)
    )


def _drop_everything() -> None:
    ours = {model._meta.db_table for model in apps.get_models(include_auto_created=True)}
    ours |= {model._meta.db_table for model in tables.models_at(tables.applied_migrations())}
    cascade = " CASCADE" * (connection.vendor == "postgresql")
    _execute(
        [
            f"DROP TABLE IF EXISTS {connection.ops.quote_name(name)}{cascade}"
            for name in (*ours, *_WITHOUT_A_MODEL)
        ]
    )
    ContentType.objects.clear_cache()


def _execute(statements: list[str]) -> None:
    with connection.cursor() as cursor:
        for statement in statements:
            cursor.execute(statement)


def _restore_templates(archive: Reader) -> None:
    for name in archive.names(TEMPLATES):
        target: Path = settings.ADELE_DATA_DIR / name
        target.parent.mkdir(parents=True, exist_ok=True)
        with archive.open(name) as member:
            target.write_bytes(member.read())
