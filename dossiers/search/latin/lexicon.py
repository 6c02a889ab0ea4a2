"""Copies simplemma's Latin dictionary to the database, so that no server process has to load it.

The copy owes nothing to the dossiers: it is made once, and no edit can leave it behind.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from django.db import connection, transaction

from dossiers.models import Paradigm
from dossiers.search.latin.endings import completed
from dossiers.search.latin.spelling import all_loosely, loosely
from dossiers.search.words import common_start
from dossiers.storage import events
from dossiers.storage.locks import take_write_lock
from vocabularies.spelling import fold, medieval_fold

_SHORTEST_MERGED = 5  # letters: `littera` and `litera` are one lemma, `annus` and `anus` are two
_ROOT = 3  # letters: the forms that begin alike share a row
_BATCH = 200

Row = tuple[str, str, str, str]


def simplemma_entries() -> Iterable[tuple[str, str]]:
    """Each Latin form, with its lemma. They take memory only until they have been read."""
    from simplemma.strategies.dictionaries import DefaultDictionaryFactory

    return DefaultDictionaryFactory(cache_max_size=0).get_dictionary("la").items()


def store(entries: Iterable[tuple[str, str]]) -> None:
    """Replace the lexicon by these forms, each given with its lemma."""
    forms: dict[str, bytearray] = defaultdict(bytearray)  # a million strings would weigh too much
    for form, lemma in entries:
        if form.isalpha() and lemma.isalpha():
            forms[lemma] += f"{fold(form)} ".encode()
    del entries
    rows = [row for lemma in forms for row in _rows(fold(lemma), forms[lemma].decode().split())]
    with transaction.atomic(), connection.cursor() as cursor:
        take_write_lock()
        Paradigm.objects.all().delete()
        for start in range(0, len(rows), _BATCH):  # `bulk_create` would hold the lock much longer
            batch = rows[start : start + _BATCH]
            cursor.execute(
                "INSERT INTO dossiers_paradigm (lemma, loose_stem, stem, endings)"
                f" VALUES {', '.join(['(%s, %s, %s, %s)'] * len(batch))}",
                [value for row in batch for value in row],
            )
        events.log_event()


def _rows(lemma: str, forms: list[str]) -> Iterator[Row]:
    name = medieval_fold(lemma)
    if len(loosely(name)) >= _SHORTEST_MERGED and not name.endswith("que"):
        name = loosely(name)
    # Folding them as one long word is several times quicker.
    words = sorted(set(medieval_fold("0".join(completed(lemma, set(forms)))).split("0")))
    by_root: dict[str, dict[str, str]] = defaultdict(dict)
    for word, loose in zip(words, all_loosely(words), strict=True):
        by_root[loose[:_ROOT]][word] = loose
    for alike in by_root.values():
        stem = common_start(alike)
        endings = " ".join(word.removeprefix(stem) for word in alike)
        yield name, common_start(alike.values()), stem, endings
