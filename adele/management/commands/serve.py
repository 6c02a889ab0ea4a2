import os
import secrets
import sys
from argparse import ArgumentParser
from contextlib import nullcontext
from typing import Any

from django.conf import settings
from django.contrib.auth.models import User
from django.core.management import CommandError, call_command
from django.utils.translation import gettext as _

from adele import server, worker
from dossiers.management.base import AlbumCommand, migration_lock
from dossiers.models import Dossier
from dossiers.search.indexing import reindex
from dossiers.specimens import load_specimens

ADMINISTRATOR = "admin"


class Command(AlbumCommand):
    help = "Migrate the database and serve the site, with a worker for its tasks."
    needs_database = False

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--host", default="127.0.0.1")
        parser.add_argument("--port", type=int, default=8000)

    def handle(self, *args: Any, host: str, port: int, **options: Any) -> None:
        try:
            listener = server.listen(host, port)
        except (OSError, OverflowError) as error:
            message = _("Cannot listen on %(host)s:%(port)s (%(cause)s). Choose another --port.")
            raise CommandError(message % {"host": host, "port": port, "cause": error}) from error
        with migration_lock():
            call_command("migrate", interactive=False, verbosity=0)
            reindex(only_missing=True)
            is_new = not User.objects.exists()
            if is_empty := is_new and not Dossier.objects.exists():
                load_specimens()
            if is_new:
                self._create_the_administrator()
        if is_empty and sys.platform != "win32":
            # The specimens' images have started libvips's threads, which a forked worker would
            # wait on for ever.
            self.stdout.flush()
            os.execv(sys.executable, sys.orig_argv)
        address = f"http://{f'[{host}]' if ':' in host else host}:{listener.getsockname()[1]}/"
        self.stdout.write(_("The album is at %(address)s. Ctrl+C stops it.") % {"address": address})
        if "ADELE_SITE_URL" not in os.environ and address != f"{settings.ADELE_SITE_URL}/":
            advice = _(
                "Exports give the site's address as %(url)s: set ADELE_SITE_URL to change that."
            )
            self.stdout.write(advice % {"url": settings.ADELE_SITE_URL})
        self.stdout.flush()
        with worker.child_process() if settings.ADELE_WORKER else nullcontext():
            server.serve(listener)

    def _create_the_administrator(self) -> None:
        password = secrets.token_urlsafe(12)
        User.objects.create_superuser(ADMINISTRATOR, password=password)
        self.stdout.write(
            _("Log in at /admin/ with this account. Its password is shown only once.")
        )
        self.stdout.write(_("  Username: %(name)s") % {"name": ADMINISTRATOR})
        self.stdout.write(_("  Password: %(password)s") % {"password": password})
