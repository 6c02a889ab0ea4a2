"""Keeps the derived rows in step with a dossier. A draft has none but its names.

A release that changes what they hold (a card's fields, the folding, the scopes) raises `FORMAT`:
`serve` then indexes every dossier again.
"""

import re
from dataclasses import asdict

from django.db import connection, transaction

from dossiers.markup import tei
from dossiers.models import Abbreviation, Dossier, Listing, Searchable
from dossiers.parallel import reusable
from dossiers.records import DossierRecord
from dossiers.search import abbreviations, facets, listings, scopes
from dossiers.search.engines import STOP, engine
from dossiers.search.latin.spelling import all_loosely
from dossiers.search.names import index_names
from dossiers.search.scopes import FORMULAS, Scope
from dossiers.search.words import readings
from dossiers.storage import events
from dossiers.storage.fetching import with_contents
from dossiers.storage.locks import pausing_for_other_writers, take_write_lock
from dossiers.storage.snapshots import record_of

NUMBERS = {name: number for number, name in enumerate([*Scope.values, FORMULAS])}
FORMAT = 1
_NOT_A_LETTER = re.compile(r"\W")


def index(dossier: Dossier, record: DossierRecord, *, is_new: bool = False) -> None:
    """A dossier that `is_new` has no rows to remove."""
    index_names(dossier, record, is_new=is_new)
    if is_new and record.is_published:
        events.log_event(dossier.pk)
    elif not is_new and (record.is_published or Listing.objects.filter(pk=dossier.pk).exists()):
        remove_from_index(dossier.pk)
    if not record.is_published:
        return
    Listing.objects.create(
        dossier=dossier,
        card=asdict(listings.card_of(record)),
        keys=listings.keys_of(record),
        facets=facets.values_of(record),
        index_format=FORMAT,
    )
    texts = scopes.texts_of(record)
    Searchable.objects.bulk_create(
        Searchable(dossier=dossier, scope=scope, text=text) for scope, text in texts.items()
    )
    words, spellings = _words_by_scope(record, texts)
    engine().store(dossier.pk, words)
    _store_spellings(spellings)
    abbreviations.index_abbreviations(dossier.pk, record)


def work_ahead(record: DossierRecord) -> None:
    """Call the `reusable` functions that `index` will, as far as this record tells."""
    facets.values_of(record)
    list(abbreviations.rows_of(record))
    _words_by_scope(record, scopes.texts_of(record))
    for fragment in record.fragments():
        tei.load(fragment)


def remove_from_index(key: int) -> None:
    events.log_event(key)
    Listing.objects.filter(pk=key).delete()
    Searchable.objects.filter(dossier=key).delete()
    Abbreviation.objects.filter(dossier=key).delete()
    engine().store(key, {})


def _words_by_scope(
    record: DossierRecord, texts: dict[str, str]
) -> tuple[dict[int, list[str]], dict[str, str]]:
    """The folded words, by the number of their scope; and the first spelling of each."""
    found = {NUMBERS[scope]: _words(text) for scope, text in texts.items()}
    formulas = [(part.type.code, _words(scopes.formula_text(part))) for part in record.speech_parts]
    words = {scope: folded.split() for scope, (folded, _spellings) in found.items()}
    words[NUMBERS[FORMULAS]] = [
        scopes.of_type(code, word) for code, (folded, _spelt) in formulas for word in folded.split()
    ]
    spellings: dict[str, str] = {}
    for _folded, own in reversed([*found.values(), *(each for _code, each in formulas)]):
        spellings |= own
    return words, spellings


@reusable
def _words(texts: str) -> tuple[str, dict[str, str]]:
    """The folded words, parted by spaces; and the first spelling of each."""
    folded, spellings = [], dict[str, str]()
    for text in texts.split(scopes.BREAK):
        for words in readings(text):
            for word in words:
                if word.folded not in spellings:
                    spellings[word.folded] = text[word.start : word.end]
                folded.append(word.folded)
            folded.append(STOP)
    return " ".join(folded), spellings


def _unknown(words: list[str]) -> list[str]:
    known: set[str] = set()
    with connection.cursor() as cursor:
        for start in range(0, len(words), 900):
            batch = words[start : start + 900]
            places = ", ".join(["%s"] * len(batch))
            cursor.execute(
                f"SELECT folded FROM dossiers_spelling WHERE folded IN ({places})", batch
            )
            known.update(word for (word,) in cursor.fetchall())
    return [word for word in words if word not in known]


def _store_spellings(spellings: dict[str, str]) -> None:
    words = _unknown(list(filter(str.isalpha, spellings)))
    rows = [
        (word, word[:3], word[-4:], _NOT_A_LETTER.sub("", spellings[word].lower())[:60], loose)
        for word, loose in zip(words, all_loosely(words), strict=True)
    ]
    with connection.cursor() as cursor:  # `bulk_create` would take longer than all the rest
        for start in range(0, len(rows), 200):
            batch = rows[start : start + 200]
            cursor.execute(
                "INSERT INTO dossiers_spelling (folded, beginning, ending, spelling, loose)"
                f" VALUES {', '.join(['(%s, %s, %s, %s, %s)'] * len(batch))}"
                " ON CONFLICT DO NOTHING",
                [value for row in batch for value in row],
            )


def reindex(*, only_missing: bool = False) -> int:
    missing = Dossier.objects.published().exclude(listing__index_format=FORMAT)
    dossiers = missing if only_missing else Dossier.objects.all()
    keys = list(dossiers.values_list("pk", flat=True))
    for start in pausing_for_other_writers(range(0, len(keys), 50)):
        with transaction.atomic():
            take_write_lock()
            for dossier in with_contents(Dossier.objects.filter(pk__in=keys[start : start + 50])):
                index(dossier, record_of(dossier))
    return len(keys)
