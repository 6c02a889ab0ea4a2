"""Queries whose SQL is written once: the ORM takes ten times longer to write it than to run it.

It relies on the ORM's internals, so `tests/dossiers/storage/test_fetching.py` compares the two.
"""

from collections.abc import Callable
from functools import cached_property
from typing import Any, Generic, TypeVar

from django.db import DEFAULT_DB_ALIAS, connection
from django.db.models import Model, QuerySet
from django.db.models import query as django_query

Row = TypeVar("Row", bound=Model)

_PLACEHOLDER = 1_999_999_999  # stands for the integer while the SQL is written


class Prepared(Generic[Row]):
    """The rows of `queryset(n)`, for any integer `n`. It may use `select_related` and `only`."""

    def __init__(self, queryset: Callable[[int], QuerySet[Row]]) -> None:
        self._queryset = queryset

    def __call__(self, integer: int) -> list[Row]:
        sql, parameters, build = self._compiled
        with connection.cursor() as cursor:
            cursor.execute(sql, [integer if each == _PLACEHOLDER else each for each in parameters])
            return build(cursor.fetchall())

    @cached_property
    def _compiled(self) -> tuple[str, list[Any], Callable[[list[Any]], list[Row]]]:
        queryset = self._queryset(_PLACEHOLDER)
        compiler: Any = queryset.query.get_compiler(DEFAULT_DB_ALIAS)
        sql, parameters = compiler.as_sql()
        columns = [column for column, _sql, _alias in compiler.select]
        names = [columns[rank].target.attname for rank in compiler.klass_info["select_fields"]]
        converters = compiler.get_converters(columns)
        joined = django_query.get_related_populators(  # type: ignore[call-arg]
            compiler.klass_info, compiler.select, DEFAULT_DB_ALIAS
        )

        def instance(values: list[Any]) -> Row:
            row = queryset.model.from_db(DEFAULT_DB_ALIAS, names, values[: len(names)])
            for populator in joined:
                populator.populate(values, row)
            return row

        return (
            sql,
            parameters,
            lambda rows: list(map(instance, compiler.apply_converters(rows, converters))),
        )


def set_prefetched(owner: Model, relation: str, rows: list[Any]) -> None:
    """Make `rows` what `owner.<relation>.all()` gives, as `prefetch_related` would."""
    manager = getattr(owner, relation)
    if key := getattr(manager, "field", None):  # the far side of a foreign key
        for row in rows:
            key.set_cached_value(row, owner)
    queryset = manager.get_queryset()
    queryset._result_cache, queryset._prefetch_done = rows, True
    vars(owner).setdefault("_prefetched_objects_cache", {})[relation] = queryset
