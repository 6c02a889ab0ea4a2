"""Redis as a cache that the site can do without."""

import logging
import time
from collections.abc import Callable
from typing import Any

from django.core.cache.backends.redis import RedisCache
from redis import RedisError

logger = logging.getLogger(__name__)

_REST = 2  # seconds, for which a server that failed is not asked again


class DispensableRedisCache(RedisCache):
    """Acts as an empty cache while Redis is down. No key is ever deleted, so none goes stale."""

    _failed_at = -float("inf")

    def get(self, key: Any, default: Any = None, version: int | None = None) -> Any:
        return self._tried(super().get, default, key, default, version)

    def set(self, *args: Any, **kwargs: Any) -> None:
        self._tried(super().set, None, *args, **kwargs)

    def add(self, *args: Any, **kwargs: Any) -> bool:
        return bool(self._tried(super().add, True, *args, **kwargs))

    def _tried(
        self, operation: Callable[..., Any], otherwise: Any, /, *args: Any, **kwargs: Any
    ) -> Any:
        if time.monotonic() - self._failed_at > _REST:
            try:
                return operation(*args, **kwargs)
            except RedisError as error:
                type(self)._failed_at = time.monotonic()
                logger.warning("The cache did not answer: %s", error)
        return otherwise
