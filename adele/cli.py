"""The `adele` command, which is also `manage.py`."""

import io
import os
import sys

from django.core.management import execute_from_command_line

from dossiers.parallel import collect_garbage_less_often


def main() -> None:
    collect_garbage_less_often()
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "adele.settings")
    if isinstance(sys.stdout, io.TextIOWrapper):  # a terminal may lack some of a report's signs
        sys.stdout.reconfigure(errors="replace")
    execute_from_command_line(sys.argv)
