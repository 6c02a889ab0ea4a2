"""Puts a new copy in the place of the last one, and touches no other file of the folder."""

import os
import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from django.utils.translation import gettext as _

INVENTORY = ".adele-files"  # the files that exports wrote here, one on each line
_SCRATCH = ".adele-partial"


@contextmanager
def replacing_copy_in(folder: Path) -> Iterator[Path]:
    """Gives an empty folder to write in. If that fails, the last copy stays as it was."""
    folder, scratch = folder.resolve(), folder.resolve() / _SCRATCH
    old = _read_inventory(folder)
    _refuse_to_overwrite(folder, {"index.html"} - old)  # the likeliest, before the long work
    shutil.rmtree(scratch, ignore_errors=True)  # that of an export which was killed
    scratch.mkdir(parents=True)
    try:
        yield scratch
        new = {
            each.relative_to(scratch).as_posix() for each in scratch.rglob("*") if each.is_file()
        }
        _refuse_to_overwrite(folder, new - old)
        _write_inventory(folder, old | new)  # so that no file is forgotten if this is cut short
        for name in old - new:
            _delete(folder, name)
        for name in new:
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (scratch / name).replace(folder / name)
        _write_inventory(folder, new)
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


def _read_inventory(folder: Path) -> set[str]:
    try:
        return set(filter(None, (folder / INVENTORY).read_text("utf-8").splitlines()))
    except FileNotFoundError:
        return set()


def _write_inventory(folder: Path, names: Iterable[str]) -> None:
    partial = folder / _SCRATCH / INVENTORY
    partial.write_text("".join(f"{name}\n" for name in sorted(names)), "utf-8")
    partial.replace(folder / INVENTORY)


def _refuse_to_overwrite(folder: Path, names: Iterable[str]) -> None:
    for name in sorted(names):
        if os.path.lexists(folder / name):
            cause = _("%(file)s is not from an earlier copy: move it, or choose another folder")
            raise FileExistsError(cause % {"file": folder / name})


def _delete(folder: Path, name: str) -> None:
    """Delete a file, and the folders that this empties. One that is outside `folder` stays."""
    path = (folder / name).parent.resolve() / Path(name).name
    if not (path.is_relative_to(folder) and path.is_file()):
        return
    path.unlink()
    with suppress(OSError):  # the first that is not empty
        for parent in path.relative_to(folder).parents[:-1]:
            (folder / parent).rmdir()
