import sys
import threading
from argparse import SUPPRESS, ArgumentParser
from contextlib import suppress
from typing import Any

from django.utils.translation import gettext as _

from adele import server, worker
from dossiers.management.base import AlbumCommand


class Command(AlbumCommand):
    help = "Run the site's tasks, such as imports. It may be stopped at any moment."
    needs_database = False  # it waits until a server has migrated

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--until-input-ends", action="store_true", help=SUPPRESS)

    def handle(self, *args: Any, until_input_ends: bool, **options: Any) -> None:
        server.tune_memory()
        worker.start_threads()
        if until_input_ends:
            sys.stdin.read()
            return
        self.stdout.write(_("The worker is running. Ctrl+C stops it."))
        self.stdout.flush()
        with suppress(KeyboardInterrupt):
            threading.Event().wait()
