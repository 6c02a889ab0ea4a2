"""Makes a backup while the site is in use."""

import os
from contextlib import ExitStack
from pathlib import Path

from django.conf import settings
from django.core.files.storage import default_storage
from django.utils import timezone

from adele.backup import tables
from adele.backup.archive import TEMPLATES, Manifest, Writer, is_backup, is_member, is_named_by
from adele.backup.scratch import draft_in
from dossiers.messages import InputError
from dossiers.messages import gettext_noop as _
from dossiers.storage.locks import consistent_reads


def back_up(target: Path) -> list[str]:
    """Write the backup, and return the images that are lost or damaged.

    If there are any, the archive is written at `incomplete(target)` instead.
    """
    if target.exists() and target.stat().st_size and not is_backup(target):
        raise InputError(_("%(file)s is not a backup, and will not be overwritten."), file=target)
    with draft_in(target.parent) as draft:
        with draft.open("wb") as file, ExitStack() as stack:
            with consistent_reads():
                if not (migrations := tables.applied_migrations()):
                    raise InputError(
                        _("There is no site here: check ADELE_DATA_DIR and DATABASE_URL.")
                    )
                writer = Writer(
                    file, Manifest(settings.ADELE_VERSION, timezone.now().isoformat(), migrations)
                )
                stack.callback(writer.abandon)
                images = _add_tables(writer, tables.models_at(migrations))
            # An image is stored before its row, and never changes or goes.
            lost = [name for name in images if not _add_image(writer, name)]
            _add_templates(writer)
            writer.close()
            file.flush()
            os.fsync(file.fileno())
        draft.replace(incomplete(target) if lost else target)
    return lost


def incomplete(target: Path) -> Path:
    """The path for an archive that lacks images, so that it replaces no whole one."""
    return target.with_name(f"{target.name}.incomplete")


def _add_tables(writer: Writer, models: list[tables.Model]) -> list[str]:
    for name, model in tables.kept(models).items():
        writer.add(name, tables.dump(model))
    (image,) = (model for model in models if model._meta.label == "dossiers.Image")
    return list(image._base_manager.values_list("file", flat=True))


def _add_image(writer: Writer, name: str) -> bool:
    try:
        with default_storage.open(name) as original:
            return is_named_by(name, writer.add(name, original.chunks()))
    except FileNotFoundError:
        return False


def _add_templates(writer: Writer) -> None:
    folder: Path = settings.ADELE_DATA_DIR / TEMPLATES
    for path in sorted(folder.rglob("*")):
        name = path.relative_to(folder.parent).as_posix()
        if path.is_file() and is_member(name):
            writer.add(name, [path.read_bytes()])
