"""Which of the site's addresses the copy holds, and in which files."""

import hashlib
import posixpath
from dataclasses import dataclass
from urllib.parse import parse_qsl, quote, unquote, urlencode, urlsplit

from django.conf import settings
from django.urls import Resolver404, resolve
from django.utils.text import slugify

from dossiers.search.facets import FACETS

SEARCH_PAGE = "search/index.html"
STATIC, LIST, DOSSIER, TILES = "static", "dossiers:list", "dossiers:detail", "dossiers:image-info"

_FACETS = {facet.name for facet in FACETS}
_CENTURIES = {(str(year + 1), str(year + 100)) for year in range(0, 3000, 100)}
_ORDERS = {"sort", "view"}
# The routes of pages, each with the parameters that give another page.
_PAGES: dict[str, set[str]] = {
    "dossiers:home": set(),
    "dossiers:about": set(),
    LIST: {"page", "from", "to", *_FACETS, *_ORDERS},
    DOSSIER: set(),
    "dossiers:compare": set(),
    "dossiers:term": {"page"},
    "dossiers:indexes": set(),
    "dossiers:index": {"page"},
    "dossiers:name": {"key", "page"},
    "dossiers:institution": {"page"},
    "dossiers:collection": {"page"},
    "dossiers:contributor": {"page"},
    "vocabularies:index": set(),
    "vocabularies:terms": set(),
}
_FILES = {
    "messages",
    "dossiers:image",
    TILES,
    *(f"exports:{name}" for name in ("tei", "pdf", "bib", "ris", "json", "skos", "taxonomy")),
}


@dataclass(frozen=True)
class Address:
    url: str  # on the site
    file: str  # in the copy
    route: str
    number: int | None = None  # of the dossier that it belongs to

    @property
    def is_page(self) -> bool:
        return self.route in _PAGES


def address_of(url: str) -> Address | None:
    """What the copy keeps for a path of the site, with its query. None if it needs the server."""
    parts = urlsplit(url)
    path = unquote(parts.path)
    if {".", ".."} & set(path.split("/")) or "\\" in path:
        return None
    if path.startswith(settings.STATIC_URL):
        return Address(parts.path, path[1:], STATIC)
    try:
        match = resolve(path)
    except Resolver404:  # the site would redirect to the same with a slash
        return (
            None
            if path.endswith("/")
            else address_of(parts._replace(path=f"{parts.path}/").geturl())
        )
    route, number = match.view_name, match.kwargs.get("number")
    pairs = sorted(parse_qsl(parts.query))
    if route == DOSSIER:  # its other parameters only say how to show it
        pairs = [pair for pair in pairs if pair[0] == "version"]
    if route in _FILES and not pairs:
        return Address(parts.path, path[1:], route, number)
    given = dict(pairs)
    if route not in _PAGES or len(given) < len(pairs) or not given.keys() <= _PAGES[route]:
        return None
    if route == LIST:
        if not _is_one_filter_at_most(given):
            return None
        given = _without_needless_order(given)
    page = given.pop("page", "1")
    folder = path[1:] + "".join(f"{name}-{_as_file_name(value)}/" for name, value in given.items())
    if page == "1":
        return Address(_url(parts.path, given), f"{folder}index.html", route, number)
    file = f"{folder}page-{_as_file_name(page)}.html"
    return Address(_url(parts.path, given | {"page": page}), file, route, number)


def relative(target: str, source: str) -> str:
    """The link from one file of the copy to another."""
    return quote(posixpath.relpath(f"/{target}", posixpath.dirname(f"/{source}")), safe="/,!")


def followed(link: str, source: str) -> str:
    """The file that a relative link leads to."""
    path = unquote(urlsplit(link).path)
    return posixpath.normpath(posixpath.join(posixpath.dirname(source), path))


def _is_one_filter_at_most(given: dict[str, str]) -> bool:
    """One value of one facet, or one century: filters combine without end."""
    facets = len(given.keys() & _FACETS)
    if not given.keys() & {"from", "to"}:
        return facets <= 1
    return not facets and (given.get("from", ""), given.get("to", "")) in _CENTURIES


def _without_needless_order(given: dict[str, str]) -> dict[str, str]:
    """Only the whole list comes in every order. By date is the default."""
    is_filtered = given.keys() - _ORDERS - {"page"}
    return {
        name: value
        for name, value in given.items()
        if not (is_filtered and name in _ORDERS) and (name, value) != ("sort", "date")
    }


def _as_file_name(value: str) -> str:
    """A name that any file system takes, and that no other value has."""
    slug = slugify(value)[:40]
    return slug if slug == value else f"{slug}-{hashlib.sha256(value.encode()).hexdigest()[:10]}"


def _url(path: str, given: dict[str, str]) -> str:
    return f"{path}?{urlencode(given)}" if given else path
