"""Ties the transcription's written lines to the facsimile's zones. Call it inside `changing`."""

import statistics
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from django.db.models import QuerySet

from dossiers.editing.texts import follow_passage, read_text
from dossiers.markup import tei
from dossiers.markup.excerpts import Excerpts
from dossiers.markup.lines import written_lines
from dossiers.markup.passages import Passage
from dossiers.models import Dossier, Text, Zone
from dossiers.models.fields import passage_columns

_ODD = 1.6  # a line that is so many times too long or too short for its zone is another's


@dataclass(frozen=True)
class Parting:
    """Where lines and zones, taken in order, stop matching. One of the two may have run out."""

    lines: int  # how many there were to tie
    zones: int
    line: Passage | None
    zone: int | None  # its key


@dataclass(frozen=True)
class Tied:
    zones: list[int]  # their keys
    parting: Parting | None


def zones_of(dossier: Dossier) -> QuerySet[Zone]:
    """In reading order."""
    zones = Zone.objects.filter(page__dossier=dossier).select_related("page")
    return zones.order_by("page__position", "page__key", "position", "key")


def line_zones(dossier: Dossier) -> list[Zone]:
    return list(zones_of(dossier).filter(kind=Zone.Kind.LINE))


def tie_all(dossier: Dossier) -> Tied:
    """Pair the free lines and zones in order. If their counts differ, stop at the first doubt."""
    fragment = read_text(dossier, Text.Kind.TRANSCRIPTION)
    text, tied, parting = Excerpts(fragment), [], None
    for lines, zones in free_runs(written_lines(tei.load(fragment)), line_zones(dossier)):
        count = len(lines) if len(lines) == len(zones) else _matching(lines, zones)
        for line, zone in zip(lines[:count], zones, strict=False):
            tie(zone, line, text)
            tied.append(zone.key)
        if len(lines) != len(zones) and not parting:
            line_left, zone_left = lines[count : count + 1], zones[count : count + 1]
            parting = Parting(
                len(lines),
                len(zones),
                next(iter(line_left), None),
                zone_left[0].key if zone_left else None,
            )
    return Tied(tied, parting)


def free_runs(
    lines: list[Passage], zones: list[Zone], retyped: Sequence[Zone] = ()
) -> Iterator[tuple[list[Passage], list[Zone]]]:
    """The lines and the zones that are still free between each two ties.

    A zone whose words are lost is not free, unless its line is being `retyped`.
    """
    placed = [zone.passage for zone in zones if zone.passage and zone.passage.is_placed]
    free = [line for line in lines if not any(map(line.overlaps, placed))]
    run: list[Zone] = []
    for zone in zones:
        if zone.passage and zone.passage.is_placed:
            count = sum(line.start < zone.passage.start for line in free)
            yield free[:count], run
            free, run = free[count:], []
        elif not zone.passage or zone in retyped:
            run.append(zone)
    yield free, run


def _matching(lines: list[Passage], zones: list[Zone]) -> int:
    """How many pairs come before the first whose line does not fit its zone's width."""
    widths = (max(zone.outline.bounds[2] - zone.outline.bounds[0], 1) for zone in zones)
    densities = [len(line.text) / width for line, width in zip(lines, widths, strict=False)]
    usual = statistics.median(densities or [1])
    # A rectangle is often drawn wider than a short line; a proposed polygon fits its ink.
    odd = (
        rank
        for rank, density in enumerate(densities)
        if density > usual * _ODD
        or (density < usual / _ODD and zones[rank].shape == Zone.Form.POLYGON)
    )
    return next(odd, len(densities))


def tie(zone: Zone, line: Passage, text: Excerpts) -> None:
    was, zone.passage = zone.passage, line
    zone.save(update_fields=passage_columns("passage"))
    follow_passage(zone, was, text, text)
