"""Each image as a tiled pyramid, from which any region is cut quickly.

Pyramids are a cache on the server's own disk: one that is missing is made again from the original,
and the least used go when there are too many. While the disk is full, the latest stay in memory.
"""

import os
import shutil
import tempfile
import threading
import time
from contextlib import suppress
from functools import lru_cache
from pathlib import Path

import pyvips
from django.conf import settings

from dossiers import disk
from dossiers.images.decoding import upright
from dossiers.models import Image

TILE = 512
_STORED_TILE = 256  # libvips will not read a larger one in a very small image
_ABANDONED = 3600  # seconds: the process that was writing there has been killed
_MOST_UNSAVED = 4

_building = threading.Lock()  # a page asks for all its tiles at once
_unsaved: dict[Path, bytes] = {}  # those for which the disk had no room, oldest first


def build(image: Image) -> Path | bytes:
    """The pyramid's file; or its content, if the disk has no room for it."""
    folder: Path = settings.ADELE_DATA_DIR / "pyramids"
    path = folder / f"{image.digest}.tif"
    if path.exists():
        return path
    with _building:
        if path.exists() or path in _unsaved:
            return _unsaved.get(path, path)
        content = _pyramid_of(image)
        with disk.unless_full():
            folder.mkdir(exist_ok=True)
            _evict(folder)
            _write(content, path)
            _unsaved.clear()  # there is room again
            return path
        if len(_unsaved) == _MOST_UNSAVED:
            del _unsaved[next(iter(_unsaved))]
        return _unsaved.setdefault(path, content)


def level(image: Image, wanted: int) -> tuple[pyvips.Image, int]:
    """The pyramid's level `wanted`, or its smallest if it has fewer; and that level's number."""
    try:
        return _level(build(image), wanted)
    except FileNotFoundError:  # another process has just removed it, to make room
        return _level(build(image), wanted)


def _level(pyramid: Path | bytes, wanted: int) -> tuple[pyvips.Image, int]:
    def page(rank: int) -> pyvips.Image:
        if isinstance(pyramid, Path):
            return _opened(pyramid, rank)
        return pyvips.Image.tiffload_buffer(pyramid, page=rank)

    rank = min(wanted, page(0).get_n_pages() - 1)
    return page(rank), rank


@lru_cache(maxsize=16)
def _opened(path: Path, rank: int) -> pyvips.Image:
    os.utime(path)
    return pyvips.Image.tiffload(str(path), page=rank)


def _pyramid_of(image: Image) -> bytes:
    with image.file.open("rb") as original:
        data = original.read()
    options = {
        "tile_width": _STORED_TILE,
        "tile_height": _STORED_TILE,
        "compression": "jpeg",
        "Q": 89,
    }
    return bytes(upright(data).tiffsave_buffer(tile=True, pyramid=True, keep="none", **options))


def _write(content: bytes, path: Path) -> None:
    with tempfile.TemporaryDirectory(dir=path.parent) as scratch:
        partial = Path(scratch, path.name)
        partial.write_bytes(content)
        partial.replace(path)


def _evict(folder: Path) -> None:
    kept = 0
    with suppress(FileNotFoundError):  # another process is at the same work
        for scratch in filter(Path.is_dir, folder.iterdir()):
            if scratch.stat().st_mtime < time.time() - _ABANDONED:
                shutil.rmtree(scratch)
        files = [(each.stat(), each) for each in os.scandir(folder) if each.is_file()]
        for stat, file in sorted(files, key=lambda each: -each[0].st_mtime):
            kept += stat.st_size
            if kept > settings.ADELE_PYRAMID_CACHE_MB * 10**6:
                Path(file).unlink()
