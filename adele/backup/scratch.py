"""The hidden folder in which an archive is written, until it is whole."""

import shutil
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from django.core.files import locks

_PREFIX, _DRAFT, _LOCK = ".adele-", "backup", "lock"
_LONGEST_START = 60  # seconds, from the making of a folder to the taking of its lock


@contextmanager
def draft_in(folder: Path) -> Iterator[Path]:
    """An empty file that goes at the end of the block. Those of killed backups go first."""
    for other in folder.glob(_PREFIX + "?" * 8):
        with suppress(OSError):  # it is another user's, or has just gone
            if _is_abandoned(other):
                shutil.rmtree(other)
    with (
        tempfile.TemporaryDirectory(dir=folder, prefix=_PREFIX) as scratch,
        Path(scratch, _LOCK).open("w") as lock,
    ):
        with suppress(OSError):  # some network disks have no locks
            locks.lock(lock, locks.LOCK_EX)
        (draft := Path(scratch, _DRAFT)).touch(0o600)  # it holds passwords' hashes, and API tokens
        yield draft


def _is_abandoned(scratch: Path) -> bool:
    """Whether it is a backup's folder, and its lock is free: a lock goes with its process."""
    names = {each.name for each in scratch.iterdir()}
    has_started = _DRAFT in names or scratch.stat().st_mtime < time.time() - _LONGEST_START
    if scratch.is_symlink() or not (has_started and names <= {_DRAFT, _LOCK}):
        return False
    with (scratch / _LOCK).open("a") as lock:
        return locks.lock(lock, locks.LOCK_EX | locks.LOCK_NB)
