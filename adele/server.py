"""The production server: gunicorn, or waitress where gunicorn cannot run."""

import ctypes
import gc
import os
import platform
import socket
import sys
from collections.abc import Callable
from typing import Any

from django.conf import settings
from django.core.servers.basehttp import get_internal_wsgi_application
from django.db import connections

_THREADS = 4
_M_MMAP_THRESHOLD, _M_ARENA_MAX = -3, -8  # of glibc's `mallopt`


def listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    listener = socket.create_server((host, port), family=family)
    # gunicorn sets this too late for those who connect as it starts: each reply would lag 40 ms.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def serve(listener: socket.socket, on_start: Callable[[], None] = lambda: None) -> None:
    """Each process that answers requests calls `on_start`."""
    tune_memory()
    connections.close_all()  # a connection must not be shared with the forked workers
    if sys.platform == "win32":
        import waitress

        on_start()
        waitress.serve(get_internal_wsgi_application(), sockets=[listener], threads=2 * _THREADS)
    else:
        _gunicorn(listener, on_start)


def tune_memory() -> None:
    gc.set_threshold(20_000)  # at the default, collecting takes an eighth of a dossier's page
    if platform.libc_ver()[0] == "glibc":
        # Else it keeps some 90 MB that libvips's many threads have freed.
        mallopt = ctypes.CDLL(None).mallopt
        mallopt(_M_ARENA_MAX, 2)
        mallopt(_M_MMAP_THRESHOLD, 256 * 1024)


def _gunicorn(listener: socket.socket, on_start: Callable[[], None]) -> None:
    from gunicorn.app.base import BaseApplication

    options = {
        "bind": f"fd://{listener.detach()}",
        "workers": int(os.environ.get("WEB_CONCURRENCY") or min(os.cpu_count() or 1, 4)),
        "threads": _THREADS,
        "graceful_timeout": 5,
        "post_worker_init": lambda worker: on_start(),
        "logconfig_dict": {
            **settings.LOGGING,
            "loggers": {
                "gunicorn.error": {"level": "WARNING", "propagate": True},
                "gunicorn.access": {"level": "WARNING"},
            },
        },
        "control_socket_disable": True,
    }

    class Server(BaseApplication):  # type: ignore[misc]
        def load_config(self) -> None:
            for name in options.keys() & self.cfg.settings.keys():
                self.cfg.set(name, options[name])

        def load(self) -> Any:
            return get_internal_wsgi_application()

    Server().run()
