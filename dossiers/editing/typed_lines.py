"""Keeps each zone on its line while the transcription is typed. Call it inside `changing`."""

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import pairwise

from dossiers.editing.lines import free_runs, line_zones, tie
from dossiers.editing.texts import read_text
from dossiers.markup import plain_text, tei
from dossiers.markup.carrying import carry
from dossiers.markup.excerpts import Excerpts
from dossiers.markup.lines import written_lines
from dossiers.markup.passages import Passage
from dossiers.models import Dossier, Text, Zone
from dossiers.models.fields import passage_columns


@contextmanager
def following_lines(dossier: Dossier, *, ties_new: bool) -> Iterator[None]:
    """Round an edit of the transcription: a zone that had a whole line keeps the whole of it.

    With `ties_new`, each line that the edit adds is tied to the next free zone.
    """
    if not (zones := line_zones(dossier)):
        yield
        return
    old = read_text(dossier, Text.Kind.TRANSCRIPTION)
    old_lines = written_lines(tei.load(old))
    whole = {zone.key for zone in zones if zone.passage in old_lines}
    uneven = {first.key for first, *_rest in _uneven_pairs(zones, old_lines)}
    yield
    if (new := read_text(dossier, Text.Kind.TRANSCRIPTION)) == old:
        return
    text, lines, zones = Excerpts(new), written_lines(tei.load(new)), line_zones(dossier)
    _widen(zones, whole, lines, text)
    for first, second, upper, lower in list(_uneven_pairs(zones, lines)):
        if first.key not in uneven:  # this edit has moved the break between their lines
            tie(first, upper, text)
            tie(second, lower, text)
    unsure = [zone for zone in zones if zone.passage and not zone.passage.is_sure]
    if len(unsure) > 1:  # a large edit, which may be a slip: undoing it must find them as they are
        return
    if ties_new:
        _share_cut_lines(zones, whole, lines, text)
        _rejoin_cut_line(zones, whole, lines, text)
    kept = carry(plain_text(old), text.plain, old_lines)
    typed = [line for line in lines if not any(map(line.overlaps, kept))]
    if ties_new:  # a line that is typed again may look enough like itself to draw its zone back
        _widen(zones, {zone.key for zone in unsure}, typed, text)
    for free_lines, free_zones in free_runs(lines, zones, retyped=unsure):
        are_new = [line in typed for line in free_lines]
        if are_new[:2] == [False, True]:  # the typing goes on from a line that was left untied
            are_new[0] = True
        for line, zone, is_new in zip(free_lines, free_zones, are_new, strict=False):
            if is_new and (ties_new or (zone.key in whole and len(free_lines) == 1)):
                tie(zone, line, text)


def _widen(zones: list[Zone], whole: set[int], lines: list[Passage], text: Excerpts) -> None:
    placed = [zone for zone in zones if zone.passage and zone.passage.is_placed]
    for line in lines:
        on_it = [zone for zone in placed if line.overlaps(zone.passage)]
        now = on_it[0].passage if len(on_it) == 1 and on_it[0].key in whole else None
        if now and now != line and line.start <= now.start and now.end <= line.end:
            tie(on_it[0], line, text)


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
                tie(zone, halves[0], text)
                tie(following, halves[1], text)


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
                    tie(first, line, text)
                    return
