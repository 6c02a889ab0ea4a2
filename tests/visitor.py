"""A client on one kept connection, light enough not to hide the server's time."""

import json
import time
from dataclasses import dataclass
from http.client import HTTPConnection, HTTPException
from typing import Any


@dataclass(frozen=True)
class Reply:
    status: int  # 0 if there was none
    body: bytes = b""
    etag: str = ""
    milliseconds: float = 0

    def json(self) -> Any:
        return json.loads(self.body)


class Visitor:
    def __init__(self, port: int, headers: dict[str, str] | None = None) -> None:
        self._connection = HTTPConnection("127.0.0.1", port, timeout=120)
        self._headers = headers or {}
        self._used_at = 0.0

    def get(self, path: str, headers: dict[str, str] | None = None) -> Reply:
        return self.send("GET", path, None, headers or {})

    def put(self, path: str, data: object, etag: str = "*") -> Reply:
        return self.send(
            "PUT", path, json.dumps(data), {"Content-Type": "application/json", "If-Match": etag}
        )

    def send(self, method: str, path: str, body: str | None, headers: dict[str, str]) -> Reply:
        if time.perf_counter() - self._used_at > 1:  # the server may be about to close it
            self._connection.close()
        start = time.perf_counter()
        try:
            self._connection.request(method, path, body, self._headers | headers)
            response = self._connection.getresponse()
            content = response.read()
        except (OSError, HTTPException):
            self._connection.close()
            return Reply(0)
        self._used_at = time.perf_counter()
        return Reply(
            response.status, content, response.getheader("ETag", ""), 1000 * (self._used_at - start)
        )
