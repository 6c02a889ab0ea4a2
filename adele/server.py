"""The production server: gunicorn, or waitress where gunicorn cannot run."""

import ctypes
import os
import platform
import socket
import sys
import time
from collections.abc import Callable
from typing import Any

from django.conf import settings
from django.core.servers.basehttp import get_internal_wsgi_application
from django.db import connections

from adele.lanes import Lanes
from dossiers.parallel import collect_garbage_less_often, cores

_OPEN_REQUESTS = 500  # in each process. `Lanes` says how many are worked on at once
_BETWEEN_CLOSINGS = 0.2  # seconds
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
        waitress.serve(Lanes(get_internal_wsgi_application()), sockets=[listener], threads=100)
    else:
        _gunicorn(listener, on_start)


def tune_memory() -> None:
    collect_garbage_less_often()
    if platform.libc_ver()[0] == "glibc":
        # Else it keeps some 90 MB that libvips's many threads have freed.
        mallopt = ctypes.CDLL(None).mallopt
        mallopt(_M_ARENA_MAX, 2)
        mallopt(_M_MMAP_THRESHOLD, 256 * 1024)


def _share_the_load() -> Callable[[Any, Any], None]:
    """gunicorn's `pre_request` hook, with which a busy process lets some of its clients go.

    A connection that is kept alive stays with the process that accepted it, however idle the others
    are. Its client opens another, which a process that is free accepts first.
    """
    next_closing = 0.0

    def pre_request(worker: Any, request: Any) -> None:
        nonlocal next_closing
        if worker.wsgi.is_busy and time.monotonic() > next_closing:
            next_closing = time.monotonic() + _BETWEEN_CLOSINGS
            request.force_close()

    return pre_request


def _gunicorn(listener: socket.socket, on_start: Callable[[], None]) -> None:
    from gunicorn.app.base import BaseApplication

    options = {
        "bind": f"fd://{listener.detach()}",
        "workers": int(os.environ.get("WEB_CONCURRENCY") or min(cores(), 4)),
        "threads": _OPEN_REQUESTS,
        "pre_request": _share_the_load(),
        "graceful_timeout": 5,
        # Each process keeps a file there, and could not start if it were on a full disk.
        "worker_tmp_dir": "/dev/shm" if os.access("/dev/shm", os.W_OK) else None,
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
            return Lanes(get_internal_wsgi_application())

    Server().run()
