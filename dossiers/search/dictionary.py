"""The dictionary of abbreviations: its entries, with their counts and their examples."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import lru_cache

from django.db.models import F, Q, QuerySet, Sum, Window
from django.db.models.functions import RowNumber

from dossiers.models import Abbreviation
from dossiers.storage.events import Stamp

Pair = tuple[str, str]  # a word as written and as expanded, both folded
Counted = tuple[str, str, int]  # a pair, and how often it occurs


@dataclass
class Entry:
    """One abbreviation with one of its expansions."""

    written: str
    expanded: str
    readings: Counter[str] = field(default_factory=Counter)
    centuries: Counter[int] = field(default_factory=Counter)
    languages: Counter[str] = field(default_factory=Counter)

    @property
    def reading(self) -> str:
        return min(self.readings, key=lambda each: (-self.readings[each], each))

    @property
    def total(self) -> int:
        return self.readings.total()


def attested(century: int | None = None, language: str = "") -> QuerySet[Abbreviation]:
    """Drafts have no rows, so all of these are public."""
    rows = Abbreviation.objects.all()
    if century is not None:
        rows = rows.filter(century=century)
    return rows.filter(language=language) if language else rows


@lru_cache(maxsize=1)
def coverage(stamp: Stamp) -> list[tuple[int, str, int]]:
    """The occurrences by century and language. It reads every row, so is kept until an event."""
    return list(attested().values_list("century", "language").annotate(Sum("count")))


def entries_for(rows: QuerySet[Abbreviation], key: str) -> list[Entry]:
    """Those that are written so, then those that are expanded so; the commonest first."""
    found = (
        rows.filter(Q(written=key) | Q(expanded=key))
        .values_list("written", "expanded", "reading", "century", "language")
        .annotate(Sum("count"))
    )
    entries: dict[Pair, Entry] = {}
    for written, expanded, reading, century, language, count in found:
        entry = entries.setdefault((written, expanded), Entry(written, expanded))
        entry.readings[reading] += count
        entry.centuries[century] += count
        entry.languages[language] += count
    return sorted(
        entries.values(), key=lambda each: (each.written != key, -each.total, each.reading)
    )


def examples_for(
    rows: QuerySet[Abbreviation], key: str, most: int
) -> dict[Pair, list[Abbreviation]]:
    """For each entry, the rows to show: those with a line first, from many centuries."""
    order = [F("line_key").asc(nulls_last=True), F("dossier").asc()]
    rank = Window(RowNumber(), partition_by=["written", "expanded", "century"], order_by=order)
    firsts = (
        rows.filter(Q(written=key) | Q(expanded=key)).annotate(rank=rank).filter(rank__lte=most)
    )
    found: dict[Pair, list[Abbreviation]] = defaultdict(list)
    for row in sorted(firsts, key=lambda row: (row.line_key is None, row.rank, row.dossier_id)):
        found[row.written, row.expanded].append(row)
    return {
        pair: sorted(each[:most], key=lambda row: row.century or 99) for pair, each in found.items()
    }


def counts(
    rows: QuerySet[Abbreviation], *, alphabetical: bool = False
) -> "QuerySet[Abbreviation, Counted]":
    """The commonest first, unless in the order of their written letters."""
    counted = rows.values_list("written", "expanded").annotate(total=Sum("count"))
    return counted.order_by(*["written"] * alphabetical, "-total", "written", "expanded")


def headwords(rows: QuerySet[Abbreviation], counted: Iterable[Counted]) -> list[Entry]:
    """These entries with their readings, but no centuries or languages."""
    entries = {(written, expanded): Entry(written, expanded) for written, expanded, _ in counted}
    own = rows.filter(
        written__in={written for written, _ in entries},
        expanded__in={expanded for _, expanded in entries},
    )
    for written, expanded, reading, count in own.values_list(
        "written", "expanded", "reading"
    ).annotate(Sum("count")):
        if entry := entries.get((written, expanded)):
            entry.readings[reading] += count
    return list(entries.values())


def pictured(rows: QuerySet[Abbreviation], pairs: list[Pair]) -> list[Abbreviation]:
    """A row that has a line, for each of these entries that has one."""
    order = [F("count").desc(), F("dossier").asc()]
    rank = Window(RowNumber(), partition_by=["written", "expanded"], order_by=order)
    lined = rows.filter(written__in=[written for written, _expanded in pairs]).exclude(
        line_key=None
    )
    firsts = {(row.written, row.expanded): row for row in lined.annotate(rank=rank).filter(rank=1)}
    return [firsts[pair] for pair in pairs if pair in firsts]
