"""The word index. Both databases are given the same folded words, and give the same hits."""

import json
from collections.abc import Mapping, Sequence
from itertools import pairwise, product
from typing import Any, Protocol

from django.db import connection, transaction

from dossiers.search.query import MAX_WORDS, Term
from dossiers.search.words import common_start

SLOTS = 16  # for each dossier: a row is numbered `dossier * SLOTS + scope`
STOP = "j"  # parts two texts. Folding turns every j into i, so no search can ask for it
_CHUNK = 5000  # words: a `tsvector` holds a megabyte at most
# For a common word the planner would rather scan the table, or keep an inexact bitmap. Either way
# it would unpack every `tsvector`, a cost that it does not count.
_PLANNER_SETTINGS = (
    "SET LOCAL enable_seqscan = off; SET LOCAL work_mem = '64MB'; SET LOCAL jit = off;"
)
# Each hit costs a visit to its row, so rows must be small. PostgreSQL moves values out of a row
# only if it passes 2 KB: spaces make sure that it does, and are compressed to almost nothing.
_PADDED = 2048
_SHORTEST_STEM = 2
_MOST_PAIRS = 400  # of two words' forms: past so many, checking the texts is quicker


class Engine(Protocol):
    def store(self, key: int, words: Mapping[int, Sequence[str]]) -> None:
        """Replace the indexed words of one dossier, which are given by scope."""

    def find(self, term: Term) -> list[int]:
        """The numbers of the rows that hold the term."""

    def find_forms(self, term: Term, scope: int) -> list[int]:
        """The numbers of one scope's rows that hold the term in any of its `forms`."""


def engine() -> Engine:
    return _Postgres() if connection.vendor == "postgresql" else _Sqlite()


def _numbers(sql: str, parameters: list[Any]) -> list[int]:
    """Run a query that returns its numbers as one string, which is much faster than rows."""
    with connection.cursor() as cursor:
        cursor.execute(sql, parameters)
        found = cursor.fetchone()[0]
    return list(json.loads(f"[{found or ''}]"))


def _pattern(term: Term) -> str:
    """A regular expression for a phrase in any of its forms, among words that spaces surround."""
    phrase = " ".join(f"(?:{'|'.join(each)})" for each in term.forms)
    return f" {phrase}{'' if term.is_prefix else ' '}"


class _Sqlite:
    def store(self, key: int, words: Mapping[int, Sequence[str]]) -> None:
        with connection.cursor() as cursor:
            cursor.execute(
                "DELETE FROM dossiers_words WHERE rowid BETWEEN %s AND %s",
                [key * SLOTS, (key + 1) * SLOTS - 1],
            )
            cursor.executemany(
                "INSERT INTO dossiers_words (rowid, words) VALUES (%s, %s)",
                [(key * SLOTS + scope, " ".join(each)) for scope, each in words.items()],
            )

    def find(self, term: Term) -> list[int]:
        phrases = (" ".join([*term.words[:-1], ending]) for ending in term.endings)
        query = " OR ".join(f'"{phrase}"' + "*" * term.is_prefix for phrase in phrases)
        return _numbers(
            "SELECT group_concat(rowid) FROM dossiers_words WHERE dossiers_words MATCH %s", [query]
        )

    def find_forms(self, term: Term, scope: int) -> list[int]:
        sql = (
            "SELECT group_concat(rowid) FROM dossiers_words"
            f" WHERE dossiers_words MATCH %s AND rowid %% {SLOTS} = %s"
        )
        if len(term.forms) == 1:
            return _numbers(sql, [" OR ".join(f'"{form}"' for form in term.forms[0]), scope])
        return _numbers(
            f"{sql} AND (' ' || words || ' ') REGEXP %s", [self._wider(term), scope, _pattern(term)]
        )

    @staticmethod
    def _wider(term: Term) -> str:
        """A query that finds the phrase, and a little more: FTS5 has no choices within a phrase.

        Forms are asked for by their stem or, if they have none, anywhere in the row.
        """
        runs: list[list[str]] = [[]]
        apart = []
        for rank, forms in enumerate(term.forms, 1):
            star = "*" * (term.is_prefix and rank == len(term.forms))
            if len(forms) == 1:
                runs[-1].append(f'"{forms[0]}"{star}')
            elif len(stem := common_start(forms)) >= _SHORTEST_STEM:
                runs[-1].append(f'"{stem}"*')
            else:
                apart.append(" OR ".join(f'"{form}"{star}' for form in forms))
                runs.append([])
        return " AND ".join(f"({each})" for each in [*map(" + ".join, runs), *apart] if each)


class _Postgres:
    """A `tsvector` keeps only 256 places of a word, and none past the 16,383rd, so its phrases are
    not exact. Pairs of words are indexed instead, and a longer phrase is then checked in the text.
    """

    def store(self, key: int, words: Mapping[int, Sequence[str]]) -> None:
        rows = []
        for scope, whole in words.items():
            for start in range(0, len(whole), _CHUNK):
                chunk = whole[start : start + _CHUNK + MAX_WORDS]
                lexemes = {*chunk, *(f"_{one}_{other}" for one, other in pairwise(chunk))}
                text = f" {' '.join(chunk)} ".ljust(_PADDED)
                rows.append((key * SLOTS + scope, text, " ".join(lexemes)))
        with connection.cursor() as cursor:
            cursor.execute(
                "DELETE FROM dossiers_words WHERE slot BETWEEN %s AND %s",
                [key * SLOTS, (key + 1) * SLOTS - 1],
            )
            cursor.executemany(
                "INSERT INTO dossiers_words"
                " VALUES (%s, %s, array_to_tsvector(string_to_array(%s, ' ')))",
                rows,
            )

    def find(self, term: Term) -> list[int]:
        queries, patterns = [], []
        for ending in term.endings:
            words = [*term.words[:-1], ending]
            lexemes = [f"_{one}_{other}" for one, other in pairwise(words)] or words
            queries.append(" & ".join(f"'{each}'" for each in lexemes) + ":*" * term.is_prefix)
            patterns.append(f"% {' '.join(words)}{'' if term.is_prefix else ' '}%")
        sql = "SELECT string_agg(slot::text, ',') FROM dossiers_words WHERE lexemes @@ %s::tsquery"
        with transaction.atomic(savepoint=False), connection.cursor() as cursor:
            cursor.execute(_PLANNER_SETTINGS)
            if len(term.words) > 2:
                return _numbers(f"{sql} AND words LIKE ANY(%s)", [" | ".join(queries), patterns])
            return _numbers(sql, [" | ".join(queries)])

    def find_forms(self, term: Term, scope: int) -> list[int]:
        needs = [
            [f"_{one}_{other}" for one, other in product(*two)] for two in pairwise(term.forms)
        ]
        if not needs or max(map(len, needs)) > _MOST_PAIRS:
            needs = list(map(list, term.forms))
        stars = [*[""] * (len(needs) - 1), ":*" * term.is_prefix]
        query = " & ".join(
            "({})".format(" | ".join(f"'{lexeme}'{star}" for lexeme in lexemes))
            for lexemes, star in zip(needs, stars, strict=True)
        )
        sql = (
            "SELECT string_agg(slot::text, ',') FROM dossiers_words"
            f" WHERE lexemes @@ %s::tsquery AND slot %% {SLOTS} = %s"
        )
        with transaction.atomic(savepoint=False), connection.cursor() as cursor:
            cursor.execute(_PLANNER_SETTINGS)
            if len(needs) > 1:
                return _numbers(f"{sql} AND words ~ %s", [query, scope, _pattern(term)])
            return _numbers(sql, [query, scope])
