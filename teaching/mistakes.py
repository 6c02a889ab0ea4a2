"""The words that a class has misread, and where they lie on the page."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

from dossiers.practice.grading import on_the_page
from dossiers.practice.lines import choices_of
from teaching.marking import Marker
from teaching.material import Line
from teaching.models import AcceptedReading, Answer, Assignment
from vocabularies.spelling import one_line

_LEVELS = 4
_AROUND_A_WORD = " ,;:"


@dataclass(frozen=True)
class Reading:
    typed: str  # empty if the word was left out
    names: list[str]


@dataclass(frozen=True)
class HardWord:
    line: Line
    rank: int
    word: str
    context: str  # with the words on either side
    readings: list[Reading]
    copies: int  # that attempted its line
    box: tuple[int, int, int, int] | None  # left, top, width and height on its page

    @property
    def count(self) -> int:
        return sum(len(each.names) for each in self.readings)

    @property
    def level(self) -> int:
        """From 1, for up to a quarter of the copies, to 4."""
        return -(-_LEVELS * self.count // self.copies)

    @property
    def anchor(self) -> str:
        return f"word-{self.line.rank}-{self.rank}"


def hard_words(assignment: Assignment) -> list[HardWord]:
    """The most often misread first, in the copies that are handed in."""
    marked = Answer.objects.filter(work__assignment=assignment, faults__isnull=False)
    rows = marked.order_by("work__student__folded_name").values_list(
        "field", "faults", "work__student__name"
    )
    marker, copies = Marker(assignment), Counter[str]()
    readings: dict[tuple[str, int], dict[str, Reading]] = defaultdict(dict)
    for field, faults, name in rows:
        copies[field] += 1
        for rank, typed in faults or ():
            same = readings[field, rank].setdefault(marker.spelling(typed), Reading(typed, []))
            same.names.append(name)
    words = []
    for line in (each for each in assignment.material.lines if copies[each.field]):
        placed = list(_placed_words(line))
        for place, (rank, word, box) in enumerate(placed):
            if own := readings.get((line.field, rank)):
                context = " ".join(each[1] for each in placed[max(place - 2, 0) : place + 2])
                commonest = sorted(own.values(), key=lambda each: -len(each.names))
                bare = word.strip(_AROUND_A_WORD)
                words.append(
                    HardWord(line, rank, bare, context, commonest, copies[line.field], box)
                )
    return sorted(words, key=lambda each: (-each.count, each.copies))


def accepted_readings(assignment: Assignment) -> list[tuple[AcceptedReading, str]]:
    """Each with the edition's word, of which a word too many has none."""
    readings = list(assignment.accepted_readings.all())
    fields = {each.field for each in readings}
    words = {
        (line.field, rank): word.strip(_AROUND_A_WORD)
        for line in assignment.material.lines
        if line.field in fields
        for rank, word, _box in _placed_words(line)
    }
    return [(each, words.get((each.field, each.word), "")) for each in readings]


def _placed_words(line: Line) -> Iterator[tuple[int, str, tuple[int, int, int, int] | None]]:
    """A word's place is estimated from the written letters before it: zones outline only lines."""
    widths = Counter(
        each.word for each in on_the_page(line.tei) if each.written and not each.is_expansion
    )
    letters = (letter for each in choices_of(line.tei) for letter in each.ways[0])
    before, total = 0, max(widths.total(), 1)
    for rank, own in groupby(letters, lambda letter: letter.word):
        box = None
        if line.outline:
            left, top, right, bottom = line.outline.bounds
            across = (right - left) / total
            box = (
                round(left + before * across),
                top,
                round(max(widths[rank], 1) * across),
                bottom - top,
            )
        before += widths[rank]
        yield rank, one_line("".join(letter.written for letter in own)), box
