"""The true size of remote images: from `info.json`, or else from the image itself."""

import time
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from urllib.parse import urlsplit

from dossiers import limits
from dossiers.images.decoding import measure
from dossiers.imports.readers.iiif.manifests import parse_json
from dossiers.imports.sources.downloads import Fetcher, UnreachableError
from dossiers.messages import InputError, Message
from dossiers.records.remote_images import RemoteImage
from dossiers.records.shapes import MAX_COORDINATE

Size = tuple[int, int]
_AT_ONCE = 3


def true_sizes(
    images: Sequence[RemoteImage], fetcher: Fetcher, seconds: float
) -> tuple[list[Size | None], Message | None]:
    """Each image's size, or None if it was not learnt in time; and the first failure's cause."""
    deadline, causes = time.monotonic() + seconds, []
    down: set[str] = set()

    def size_of(image: RemoteImage) -> Size | None:
        host = urlsplit(image.url).netloc
        if host in down or time.monotonic() > deadline:
            return None
        try:
            return _declared(image, fetcher) or measure(fetcher.get(image.url, limits.FILE.most))
        except InputError as error:
            causes.append(error.message)
            if isinstance(error, UnreachableError):
                down.add(host)
            return None

    with ThreadPoolExecutor(_AT_ONCE) as pool:
        return list(pool.map(size_of, images)), next(iter(causes), None)


def _declared(image: RemoteImage, fetcher: Fetcher) -> Size | None:
    if not image.service:
        return None
    # Without it, the picture is no guide: a service may cap what it calls the full size.
    info = parse_json(fetcher.get(f"{image.service}/info.json"))
    with suppress(KeyError, TypeError, ValueError, OverflowError):
        width, height = int(info["width"]), int(info["height"])
        if 0 < width <= MAX_COORDINATE and 0 < height <= MAX_COORDINATE:
            return width, height
    return None
