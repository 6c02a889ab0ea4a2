"""Writes the copy: each dossier, then the pages that lead to them, and the search."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from django.conf import settings
from django.urls import reverse
from django.utils import timezone, translation
from django.utils.translation import gettext as _
from tqdm import tqdm

from dossiers.models import Dossier
from dossiers.parallel import in_parallel
from dossiers.search.indexing import reindex
from dossiers.storage.locks import named_lock
from exports.site.addresses import DOSSIER, TILES, Address, address_of
from exports.site.crawling import Copy, Links, crawl
from exports.site.pages import without_links_to
from exports.site.replacing import replacing_copy_in
from exports.site.search import WordIndex, write_search_page, write_texts


@dataclass(frozen=True)
class CopiedDossier:
    number: int
    links: Links
    words: dict[str, bytes]  # its rows of the search's index


def write_site(folder: Path, processes: int = 0) -> int:
    """Write the public album, in the site's own language. Gives the number of dossiers."""
    reindex(only_missing=True)  # as the server does when it starts
    numbers = list(Dossier.objects.published().values_list("number", flat=True))
    with (
        _alone(),
        replacing_copy_in(folder) as scratch,
        translation.override(settings.LANGUAGE_CODE),
    ):
        copy, index, links = Copy(scratch, timezone.now()), WordIndex(), Links()
        copied = in_parallel(partial(copy_dossier, copy), numbers, processes)
        for each in tqdm(copied, total=len(numbers), leave=False, disable=None):
            index.add(each.number, each.words)
            links.left |= each.links.left
            links.missing |= each.links.missing
        index.write(copy)
        start = links.left | write_search_page(copy) | _addresses(reverse("dossiers:home"))
        _drop_links_to(links.missing | crawl(copy, start).missing, copy)
    return len(numbers)


@contextmanager
def _alone() -> Iterator[None]:
    """A second export would take the first one's unfinished files for those of a killed one."""
    with named_lock("static-copy") as is_free:
        if not is_free:
            raise FileExistsError(_("another static copy is being written: wait for it to end"))
        yield


def copy_dossier(copy: Copy, number: int) -> CopiedDossier:
    """Write a dossier's pages, TEI, PDF, images and texts. Any process may do this."""

    def is_its_own(address: Address) -> bool:
        return address.number == number or address.route in ("dossiers:image", TILES)

    key = Dossier.objects.published().filter(number=number).values_list("pk", flat=True).first()
    with translation.override(settings.LANGUAGE_CODE):
        words, start = write_texts(copy, key, number) if key else ({}, set())
        links = crawl(copy, start | _addresses(reverse(DOSSIER, args=[number])), is_its_own)
    return CopiedDossier(number, links, words)


def _addresses(*urls: str) -> set[Address]:
    return set(filter(None, map(address_of, urls)))


def _drop_links_to(missing: Collection[str], copy: Copy) -> None:
    """An editor's text may link to a dossier that is not public."""
    for path in copy.folder.rglob("*.html") if missing else ():
        file = path.relative_to(copy.folder).as_posix()
        path.write_bytes(without_links_to(missing, path.read_bytes(), file))
