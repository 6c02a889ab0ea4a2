"""Disks and databases that are really full, though the machine's own disk is not."""

import errno
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

import pytest
from django.db import connection

SENTENCE = "The server’s disk is full"


@contextmanager
def small_disk(megabytes):
    with tempfile.TemporaryDirectory() as folder:
        try:
            mount = ["mount", "-t", "tmpfs", "-o", f"size={megabytes}m", "tmpfs", folder]
            subprocess.run(mount, check=True, capture_output=True)
        except (OSError, subprocess.CalledProcessError):
            pytest.skip("a small tmpfs cannot be mounted here: it takes Linux, and root's rights")
        try:
            yield Path(folder)
        finally:
            subprocess.run(["umount", "--lazy", folder], check=True)


def fill(disk, leaving=0):
    """Returns the file to remove, to have room again."""
    assert disk.is_mount()
    with (filler := disk / "filler").open("ab", buffering=0) as file:
        try:
            while True:
                file.write(bytes(2**16))
        except OSError as error:
            if error.errno != errno.ENOSPC:
                raise
        file.truncate(filler.stat().st_size - leaving)
    return filler


@contextmanager
def full_database():
    """SQLite may not grow. PostgreSQL raises its error for a full disk at a text or an answer."""
    if connection.vendor == "sqlite":
        start = ["VACUUM", "PRAGMA max_page_count = 1"]  # which it takes as its present size
        end = f"PRAGMA max_page_count = {2**30}"
    else:
        start = [
            "CREATE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql"
            " AS 'BEGIN RAISE disk_full; END'",
            *(
                f"CREATE TRIGGER no_room BEFORE INSERT OR UPDATE ON {table}"
                " EXECUTE FUNCTION no_room()"
                for table in ("dossiers_text", "teaching_answer", "dossiers_uploadentry")
            ),
        ]
        end = "DROP FUNCTION no_room CASCADE"
    with connection.cursor() as cursor:
        for statement in start:
            cursor.execute(statement)
    try:
        yield
    finally:
        with connection.cursor() as cursor:
            cursor.execute(end)
