"""A site of its own for a benchmark, which never touches a real one."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager

import django
from django.core.management import call_command


@contextmanager
def scratch_site() -> Iterator[None]:
    with tempfile.TemporaryDirectory() as folder:
        os.environ.update(
            ADELE_DATA_DIR=folder, DATABASE_URL="", DJANGO_SETTINGS_MODULE="adele.settings"
        )
        django.setup()
        call_command("migrate", verbosity=0)
        yield
