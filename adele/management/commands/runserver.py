from typing import Any

from django.conf import settings
from django.contrib.staticfiles.management.commands import runserver

from adele import worker


class Command(runserver.Command):
    """Django's development server, which also runs the site's tasks."""

    def get_handler(self, *args: Any, **options: Any) -> Any:
        if settings.ADELE_WORKER:
            worker.start_threads()
        return super().get_handler(*args, **options)
