"""Each image as a tiled pyramid, from which any region is cut quickly.

Pyramids are a cache on the server's own disk: one that is missing is made again from the original,
and the least used go when there are too many.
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

from dossiers.images.decoding import upright
from dossiers.models import Image

TILE = 512
_STORED_TILE = 256  # libvips will not read a larger one in a very small image
_ABANDONED = 3600  # seconds: the process that was writing there has been killed

_building = threading.Lock()  # a page asks for all its tiles at once


def build(image: Image) -> Path:
    folder: Path = settings.ADELE_DATA_DIR / "pyramids"
    path = folder / f"{image.digest}.tif"
    if not path.exists():
        with _building:
            if not path.exists():
                folder.mkdir(exist_ok=True)
                _evict(folder)
                _write(image, path)
    return path


def level(image: Image, wanted: int) -> tuple[pyvips.Image, int]:
    """The pyramid's level `wanted`, or its smallest if it has fewer; and that level's number."""
    try:
        return _level(build(image), wanted)
    except FileNotFoundError:  # another process has just removed it, to make room
        return _level(build(image), wanted)


def _level(path: Path, wanted: int) -> tuple[pyvips.Image, int]:
    rank = min(wanted, _opened(path, 0).get_n_pages() - 1)
    return _opened(path, rank), rank


@lru_cache(maxsize=16)
def _opened(path: Path, rank: int) -> pyvips.Image:
    os.utime(path)
    return pyvips.Image.tiffload(str(path), page=rank)


def _write(image: Image, path: Path) -> None:
    with image.file.open("rb") as original:
        data = original.read()
    with tempfile.TemporaryDirectory(dir=path.parent) as scratch:
        partial = Path(scratch, path.name)
        options = {
            "tile_width": _STORED_TILE,
            "tile_height": _STORED_TILE,
            "compression": "jpeg",
            "Q": 89,
        }
        upright(data).tiffsave(str(partial), tile=True, pyramid=True, keep="none", **options)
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
