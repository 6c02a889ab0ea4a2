"""A text with its notes, and the passages that its pointers and inline marks stand for."""

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from dossiers import limits
from dossiers.imports.readers.earlier.documents import Pointer, Text
from dossiers.imports.readers.earlier.fragments import InlineMark, is_letter, read_fragment
from dossiers.markup import Shape, plain_text, tei, text_to_tei
from dossiers.markup.canonical import canonical
from dossiers.markup.nodes import Node
from dossiers.markup.notes import PlacedNote, with_notes
from dossiers.markup.passages import Passage, State
from dossiers.messages import Notices
from dossiers.messages import gettext_noop as _

NOWHERE = Passage.lost("[…]")  # for a mark that lies on no words
_LONGEST_GLOSSED = 500  # characters. A note on more may have run on, and its call be far off


@dataclass(frozen=True)
class DoubtfulNote:
    kind: str  # of its text
    words: str  # its own
    passage: Passage


def line_of(stored: str, notices: Notices) -> str:
    """A title or a note, as a line of TEI."""
    return ReadText(Text(type="", content=stored, notes=[]), {}, notices, Shape.LINE).tei


class ReadText:
    """Marks are given to it in letters, as `fragments.py` counts them, and come out as passages."""

    def __init__(
        self, text: Text, notes: Mapping[str, str], notices: Notices, shape: Shape = Shape.TEXT
    ) -> None:
        self._fragment, self._notices = read_fragment(text["content"], shape, notices), notices
        self.plain = plain_text(self._fragment.tei)
        self._letters = [offset for offset, each in enumerate(self.plain) if is_letter(each)]
        self._is_intact = len(self._letters) == len(self._fragment.letters)
        self.doubtful_notes: list[tuple[str, Passage]] = []
        placed = []
        limits.MARKS.check(len(text["notes"]) + len(self._fragment.marks))
        for passage, note in self._notes(text["notes"], notes):
            node = Node("note", tei.load(note))
            start = end = len(self.plain.rstrip())
            if passage.is_placed:
                start, end = passage.start, passage.end
            if not passage.is_sure:
                self.doubtful_notes.append((plain_text(note), passage))
            placed.append(PlacedNote(start, end, node))
        content = with_notes(tei.load(self._fragment.tei), placed)
        self.tei = tei.dump(canonical(content, shape, notices))

    def inline(self, tag: str) -> list[InlineMark]:
        return [each for each in self._fragment.marks if each.tag == tag]

    def passage(self, start: int, end: int, *, is_sure: bool = True) -> Passage | None:
        """The words from one letter up to another. None if there are none."""
        end = min(end, len(self._letters))
        if start >= end:
            return None
        following = self._letters[end] if end < len(self._letters) else len(self.plain)
        state = State.ANCHORED if is_sure and self._is_intact else State.CHECK
        return Passage.within(self.plain, self._letters[start], following, state)

    def stretches(self) -> list[Passage | None]:
        """What lies between its `adele-segment` milestones."""
        cuts = [0, *(each.start for each in self.inline("adele-segment")), len(self._letters)]
        return [self.passage(start, end) for start, end in pairwise(cuts)]

    def pointed_at(self, pointers: Sequence[Pointer], *, widens: bool) -> list[Passage | None]:
        """The whole words of each pointer. `widens` takes in all of a word that it cuts.

        A pointer that cuts a word or a tag shows that the text was edited without it. Those that
        follow have then moved too, even if they fall between words by chance, and are to check.
        """
        ranges = [(_offset(each["start"]), _offset(each["end"])) for each in pointers]
        shift = self._shift(ranges)
        ranges = [(start + shift, end + shift) for start, end in ranges]
        astray = [start for start, end in ranges if start != end and not self._fits(start, end)]
        has_moved = any(each.tag.startswith("adele-") for each in self._fragment.marks)
        limit = -1 if has_moved else min(astray, default=self._fragment.length + 1)
        return [
            self._snapped(start, end, widens=widens, is_sure=max(start, end - 1) < limit)
            for start, end in ranges
        ]

    def _shift(self, ranges: list[tuple[int, int]]) -> int:
        """Some pointers were counted before the text was put in its first tag."""
        tags = self._fragment.tags
        opening = tags[0][1] if tags and tags[0][0] == 0 else 0
        plain, shifted = (
            sum(self._fits(start + shift, end + shift) for start, end in ranges)
            for shift in (0, opening)
        )
        if shifted <= plain:
            return 0
        self._notices.add_detail(_("Pointers that had all moved by one tag were put back."))
        return opening

    def _fits(self, start: int, end: int) -> bool:
        fragment = self._fragment
        return 0 <= start < end <= fragment.length and all(
            not fragment.is_in_a_tag(each) and self._is_between_words(fragment.letters_before(each))
            for each in (start, end)
        )

    def _is_between_words(self, rank: int) -> bool:
        if not 0 < rank < len(self._letters):
            return True
        pair = self.plain[self._letters[rank - 1] : self._letters[rank] + 1]
        return not all(each.isalnum() or unicodedata.combining(each) for each in pair)

    def _snapped(self, start: int, end: int, *, widens: bool, is_sure: bool) -> Passage | None:
        first, last = map(self._fragment.letters_before, sorted((start, end)))
        if first == last:
            return None
        widest = self._edge(first, -1), self._edge(last, 1)
        nearest = self._nearest_edge(first), self._nearest_edge(last)
        chosen = widest if widens or nearest[0] == nearest[1] else nearest
        return self.passage(*chosen, is_sure=is_sure)

    def _edge(self, rank: int, step: int) -> int:
        while not self._is_between_words(rank):
            rank += step
        return rank

    def _nearest_edge(self, rank: int) -> int:
        return min(self._edge(rank, -1), self._edge(rank, 1), key=lambda edge: abs(edge - rank))

    def _notes(
        self, pointers: Sequence[Pointer], notes: Mapping[str, str]
    ) -> Iterator[tuple[Passage, str]]:
        """Each note's place, and its TEI."""
        for mark in self.inline("remark"):
            yield self._place_of(mark), text_to_tei(mark.attributes["words"])
        called = {notes.get(mark.attributes.get("id", "")) for mark in self.inline("adele-note")}
        for mark in joined(self.inline("adele-note"), "id"):
            if note := notes.get(mark.attributes.get("id", ""), "").strip():
                yield self._place_of(mark), line_of(note, self._notices)
            else:
                self._notices.add_loss(
                    _("The database lacks the note on “%(words)s”."),
                    words=self._place_of(mark).text[:100],
                )
        pointers = [each for each in pointers if each["note"] not in called]
        for pointer, passage in zip(pointers, self.pointed_at(pointers, widens=True), strict=True):
            passage = passage or self._point(_offset(pointer["end"]))
            if len(passage.text) > _LONGEST_GLOSSED:
                passage = replace(passage, state=State.CHECK)
            yield passage, line_of(pointer["note"], self._notices)

    def _place_of(self, mark: InlineMark) -> Passage:
        if passage := self.passage(mark.start, mark.end):
            return passage
        rank = min(mark.start, len(self._letters))
        offset = self._letters[rank - 1] + 1 if rank else 0
        return Passage(offset, offset, "")

    def _point(self, offset: int) -> Passage:
        """The word before a pointer that takes in none."""
        rank = self._edge(max(self._fragment.letters_before(offset), 1), 1)
        return self.passage(self._edge(rank - 1, -1), rank, is_sure=False) or NOWHERE


def joined(marks: Sequence[InlineMark], *names: str) -> list[InlineMark]:
    """Pieces that touch and agree in these attributes, as one: the editor cuts a mark at a tag."""
    whole: list[InlineMark] = []
    latest: dict[tuple[str, ...], InlineMark] = {}
    for mark in marks:
        key = tuple(mark.attributes.get(name, "") for name in names)
        if key in latest and mark.start <= latest[key].end:
            latest[key].end = max(latest[key].end, mark.end)
        else:
            latest[key] = InlineMark(mark.tag, mark.attributes, mark.start, mark.end)
            whole.append(latest[key])
    return whole


def _offset(pointer: str) -> int:
    return int(pointer) if re.fullmatch(r"-?[0-9]{1,12}", pointer) else -1
