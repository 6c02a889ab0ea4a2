import os
from typing import Any

import django
from django.conf import settings
from django.core.handlers.wsgi import WSGIHandler

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "adele.settings")
django.setup(set_prefix=False)

from adele import worker  # noqa: E402


class Application(WSGIHandler):
    """Under `runserver` or any server but `adele serve`, it also runs the site's tasks."""

    def __call__(self, environ: Any, start_response: Any) -> Any:
        if settings.ADELE_WORKER:
            worker.start_threads()  # not on import: the server may have yet to fork
        return super().__call__(environ, start_response)


application = Application()
