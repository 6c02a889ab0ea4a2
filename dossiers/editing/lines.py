"""Ties the transcription's written lines to the facsimile's zones. Call it inside `changing`."""

import statistics
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import pairwise

from dossiers.editing.texts import follow_passage, read_text
from dossiers.markup import tei
from dossiers.markup.carrying import carry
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


def line_zones(dossier: Dossier) -> list[Zone]:
    zones = Zone.objects.filter(page__dossier=dossier, kind=Zone.Kind.LINE)
    return list(zones.order_by("page__position", "page__key", "position", "key"))


def tie_all(dossier: Dossier) -> Tied:
    """Pair the free lines and zones in order. If their counts differ, stop at the first doubt."""
    fragment = read_text(dossier, Text.Kind.TRANSCRIPTION)
    text, tied, parting = Excerpts(fragment), [], None
    for lines, zones in _free_runs(written_lines(tei.load(fragment)), line_zones(dossier)):
        count = len(lines) if len(lines) == len(zones) else _matching(lines, zones)
        for line, zone in zip(lines[:count], zones, strict=False):
            _tie(zone, line, text)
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


@contextmanager
def following_lines(dossier: Dossier, *, ties_new: bool) -> Iterator[None]:
    """Round an edit of the transcription: a zone that had a whole line keeps the whole of it.

    With `ties_new`, each line that the edit adds is tied to the next free zone.
    """
    old = read_text(dossier, Text.Kind.TRANSCRIPTION)
    old_lines = written_lines(tei.load(old))
    zones = line_zones(dossier)
    whole = {zone.key for zone in zones if zone.passage in old_lines}
    uneven = {first.key for first, *_rest in _uneven_pairs(zones, old_lines)}
    yield
    if (new := read_text(dossier, Text.Kind.TRANSCRIPTION)) == old or not zones:
        return
    text, lines, zones = Excerpts(new), written_lines(tei.load(new)), line_zones(dossier)
    _widen(zones, whole, lines, text)
    for first, second, upper, lower in list(_uneven_pairs(zones, lines)):
        if first.key not in uneven:  # this edit has moved the break between their lines
            _tie(first, upper, text)
            _tie(second, lower, text)
    unsure = [zone for zone in zones if zone.passage and not zone.passage.is_sure]
    if len(unsure) > 1:  # a large edit, which may be a slip: undoing it must find them as they are
        return
    if ties_new:
        _share_cut_lines(zones, whole, lines, text)
        _rejoin_cut_line(zones, whole, lines, text)
    kept = carry(Excerpts(old).plain, text.plain, old_lines)
    for free_lines, free_zones in _free_runs(lines, zones, retyped=unsure):
        are_new = [not any(map(line.overlaps, kept)) for line in free_lines]
        if are_new[:2] == [False, True]:  # the typing goes on from a line that was left untied
            are_new[0] = True
        for line, zone, is_new in zip(free_lines, free_zones, are_new, strict=False):
            if is_new and (ties_new or (zone.key in whole and len(free_lines) == 1)):
                _tie(zone, line, text)


def _widen(zones: list[Zone], whole: set[int], lines: list[Passage], text: Excerpts) -> None:
    placed = [zone for zone in zones if zone.passage and zone.passage.is_placed]
    for line in lines:
        on_it = [zone for zone in placed if line.overlaps(zone.passage)]
        now = on_it[0].passage if len(on_it) == 1 and on_it[0].key in whole else None
        if now and now != line and line.start <= now.start and now.end <= line.end:
            _tie(on_it[0], line, text)


def _uneven_pairs(
    zones: list[Zone], lines: list[Passage]
) -> Iterator[tuple[Zone, Zone, Passage, Passage]]:
    """Two zones, one under the other, that share two whole lines but not at their break."""
    spans = {(upper.start, lower.end): (upper, lower) for upper, lower in pairwise(lines)}
    for first, second in pairwise(zones):
        one, other = first.passage, second.passage
        if not (one and other and one.is_placed and other.is_placed):
            continue
        pair = spans.get((one.start, other.end))
        is_under = second.outline.bounds[0] < sum(first.outline.bounds[::2]) / 2
        if pair and is_under and one.end != pair[0].end:
            yield first, second, *pair


def _share_cut_lines(
    zones: list[Zone], whole: set[int], lines: list[Passage], text: Excerpts
) -> None:
    """A line that Enter has cut in two gives its second half to the next zone, if that is free."""
    for zone, following in pairwise(zones):
        if zone.key in whole and not following.passage:
            halves = [line for line in lines if line.overlaps(zone.passage)]
            if len(halves) == 2:
                _tie(zone, halves[0], text)
                _tie(following, halves[1], text)


def _rejoin_cut_line(
    zones: list[Zone], whole: set[int], lines: list[Passage], text: Excerpts
) -> None:
    """Backspace undoes that: the last line that was tied gives its words back, and is free."""
    for first, second, following in zip(zones, zones[1:], zones[2:], strict=False):
        if {first.key, second.key} <= whole and second.passage and not following.passage:
            for line in lines:
                if line.overlaps(first.passage) and line.overlaps(second.passage):
                    second.tei = "" if text.is_copied(second.tei, second.passage) else second.tei
                    second.passage = None
                    second.save(update_fields=["tei", *passage_columns("passage")])
                    _tie(first, line, text)
                    return


def _free_runs(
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


def _tie(zone: Zone, line: Passage, text: Excerpts) -> None:
    was, zone.passage = zone.passage, line
    zone.save(update_fields=passage_columns("passage"))
    follow_passage(zone, was, text, text)
