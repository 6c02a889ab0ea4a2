"""The search page, and the files that `static/js/copy/search.js` reads.

| File in `search/` | Holds |
|---|---|
| `index.json` | The dossiers' numbers by date, the scopes, and the first word of each shard |
| `words/K.json` | A shard: for each of its words, rows of a dossier, a scope and positions |
| `dossiers/N.json` | A dossier's card and its texts, from which passages are quoted |

So a search fetches only the shards of its own words, and the texts of one page of results.
"""

import json
from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import Any

from django.template.loader import render_to_string
from django.urls import reverse
from lxml import html

from dossiers.models import Searchable
from dossiers.search.catalogue import catalogue
from dossiers.search.results import results
from dossiers.search.scopes import BREAK, Scope
from dossiers.search.words import readings
from exports.site.addresses import SEARCH_PAGE, Address
from exports.site.crawling import Copy
from exports.site.fetching import request_for
from exports.site.pages import CopiedPage

SHARD_SIZE = 100_000  # bytes; one word is never split


def write_search_page(copy: Copy) -> set[Address]:
    """Gives the addresses that it links to."""
    page = _page(copy, "exports/site/search.html", {"scopes": Scope.choices})
    copy.write(SEARCH_PAGE, bytes(page))
    return page.links


def write_texts(copy: Copy, key: int, number: int) -> tuple[dict[str, bytes], set[Address]]:
    """Write a dossier's card and texts. Gives each word's rows, and what the card links to."""
    page = _page(copy, "exports/site/card.html", {"results": results([key])})
    if not (cards := page.root.find_class("dossier-card")):  # it has just been withdrawn
        return {}, set()
    texts = dict(Searchable.objects.filter(dossier=key).values_list("scope", "text"))
    card = html.tostring(cards[0], encoding="unicode", with_tail=False)
    copy.write(f"search/dossiers/{number}.json", _json({"card": card, "texts": texts}))
    rows: dict[str, bytes] = defaultdict(bytes)
    for rank, scope in enumerate(Scope.values):
        for word, positions in _positions(texts.get(scope, "")).items():
            rows[word] += _json([number, rank, *positions]) + b","
    return dict(rows), page.links


class WordIndex:
    """Gathers the dossiers' rows. They are kept as JSON, which takes a tenth of the memory."""

    def __init__(self) -> None:
        self._rows: dict[str, bytearray] = defaultdict(bytearray)
        self._numbers: set[int] = set()

    def add(self, number: int, rows: Mapping[str, bytes]) -> None:
        if rows:
            self._numbers.add(number)
        for word, found in rows.items():
            self._rows[word] += found

    def write(self, copy: Copy) -> None:
        shards = list(self._shards())
        for rank, words in enumerate(shards):
            entries = (b"[" + _json(word) + b",[" + self._rows[word][:-1] + b"]]" for word in words)
            copy.write(f"search/words/{rank}.json", b"[%b]" % b",".join(entries))
        album = catalogue()
        by_date = (album.keys[key].number for key in album.orders["date"])
        index = {
            "numbers": [number for number in by_date if number in self._numbers],
            "scopes": Scope.values,
            "shards": [words[0] for words in shards],
        }
        copy.write("search/index.json", _json(index))

    def _shards(self) -> Iterator[list[str]]:
        words: list[str] = []
        size = 0
        for word in sorted(self._rows, key=lambda word: word.encode("utf-16-be")):  # as scripts do
            if words and size + len(self._rows[word]) > SHARD_SIZE:
                yield words
                words, size = [], 0
            words.append(word)
            size += len(word) + len(self._rows[word])
        if words:
            yield words


def _positions(texts: str) -> dict[str, list[int]]:
    """Each word's ranks. One is skipped between two texts, so that no phrase runs over."""
    positions, start = defaultdict(list), 0
    for words in (words for text in texts.split(BREAK) for words in readings(text)):
        for rank, word in enumerate(words, start):
            positions[word.folded].append(rank)
        start += len(words) + 1
    return positions


def _page(copy: Copy, template: str, context: dict[str, Any]) -> CopiedPage:
    address = Address(reverse("dossiers:list"), SEARCH_PAGE, "search")
    source = render_to_string(template, context, request_for(address.url))
    return CopiedPage(source.encode(), address, copy.made_at)


def _json(value: object) -> bytes:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":")).encode()
