"""Gives each kind of request threads of its own, so that pages never wait for PDFs or images.

The server's threads only wait here. They hold no connection to the database, and can be many.
"""

import re
import threading
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from typing import Any
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from django.http import HttpResponse

# The paths of each lane, and its number of threads. The first that matches is taken.
_LANES = {
    "documents": (r"\.(pdf|docx)$", 2),
    "archives": (r"\.(zip|csv)$", 2),
    "images": (r"/default\.\w+$|/detected-lines/$", 3),
    "pages": ("", 4),
}


class Lanes:
    """A WSGI application that runs another."""

    def __init__(self, application: WSGIApplication) -> None:
        self._application = application
        self._lanes = [
            (re.compile(paths), ThreadPoolExecutor(threads, name))
            for name, (paths, threads) in _LANES.items()
        ]
        self._threads_in_use: set[int] = set()

    @property
    def is_busy(self) -> bool:
        return bool(self._threads_in_use)

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        lane = next(pool for paths, pool in self._lanes if paths.search(environ["PATH_INFO"]))
        self._threads_in_use.add(thread := threading.get_ident())
        try:
            return lane.submit(self._answer, environ, start_response).result()
        finally:
            self._threads_in_use.remove(thread)

    def _answer(self, environ: WSGIEnvironment, start_response: StartResponse) -> list[bytes]:
        """The body, for the server's thread to send, however slow the client is.

        A streamed one is sent from here instead, since it reads the database as it goes.
        """
        writers: list[Callable[[bytes], object]] = []

        def start(*arguments: Any) -> Callable[[bytes], object]:
            writers.append(start_response(*arguments))
            return writers[-1]

        body = self._application(environ, start)
        try:
            if isinstance(body, HttpResponse):
                return list(body)
            for piece in body:
                writers[-1](piece)
            return []
        finally:
            if hasattr(body, "close"):
                body.close()
