"""Writes what some addresses give, and then whatever that links to."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path, PurePosixPath

from dossiers.models import Image
from exports.site.addresses import STATIC, TILES, Address, address_of
from exports.site.assets import find_asset, needed_by
from exports.site.fetching import fetch
from exports.site.pages import CopiedPage
from exports.site.tiles import tile_files


@dataclass(frozen=True)
class Copy:
    """The copy that is being made, in a folder that was empty."""

    folder: Path
    made_at: datetime

    def write(self, file: str, content: bytes) -> None:
        path = self.folder / file
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)


@dataclass
class Links:
    """The links that a crawl could not satisfy."""

    left: set[Address] = field(default_factory=set)  # for another crawl
    missing: set[str] = field(default_factory=set)  # files for which the site has nothing


def crawl(
    copy: Copy, start: Iterable[Address], follows: Callable[[Address], bool] = lambda _: True
) -> Links:
    seen, links = set(start), Links()
    waiting = list(seen)
    while waiting:
        address = waiting.pop()
        if not follows(address):
            links.left.add(address)
        elif (copy.folder / address.file).is_file():
            continue
        elif (found := _write(copy, address)) is None:
            links.missing.add(address.file)
        else:
            waiting += found - seen
            seen |= found
    return links


def _write(copy: Copy, address: Address) -> set[Address] | None:
    """Write its file, and give its links. None if the site has nothing at this address."""
    if address.route == STATIC:
        return _write_asset(copy, address)
    if address.route == TILES:
        return _write_tiles(copy, PurePosixPath(address.file).parent)
    if (content := fetch(address.url)) is None:
        return None
    page = CopiedPage(content, address, copy.made_at) if address.is_page else None
    copy.write(address.file, bytes(page or content))
    return page.links if page else set()


def _write_asset(copy: Copy, address: Address) -> set[Address] | None:
    if not (source := find_asset(address.url)):
        return None
    copy.write(address.file, source.read_bytes())
    return set(filter(None, map(address_of, needed_by(address.url, source))))


def _write_tiles(copy: Copy, service: PurePosixPath) -> set[Address] | None:
    if not (image := Image.objects.public(service.name)):
        return None
    for name, content in tile_files(image):
        copy.write(f"{service}/{name}", content)
    return set()
