"""A passage: a stretch of a text's plain form, to which a mark is attached."""

from dataclasses import dataclass
from enum import StrEnum


class State(StrEnum):
    ANCHORED = "anchored"
    CHECK = "check"  # an edge was rewritten: someone should look
    LOST = "lost"  # its words are gone from the text; they are kept here


@dataclass(frozen=True)
class Passage:
    """`start` and `end` count code points. Unless it is lost, `text == plain[start:end]`."""

    start: int
    end: int
    text: str
    state: State = State.ANCHORED

    @classmethod
    def within(
        cls, plain: str, start: int, end: int, state: State = State.ANCHORED
    ) -> "Passage | None":
        """The words of `plain[start:end]`, without the spaces around them; None if it has none."""
        stretch = plain[start:end]
        words = stretch.strip()
        start += len(stretch) - len(stretch.lstrip())
        return cls(start, start + len(words), words, state) if words else None

    @classmethod
    def lost(cls, text: str) -> "Passage":
        return cls(0, 0, text, State.LOST)

    @property
    def is_sure(self) -> bool:
        """Whether no edit has left it in doubt. Readers see only such marks."""
        return self.state is State.ANCHORED

    @property
    def is_placed(self) -> bool:
        return self.state is not State.LOST

    def overlaps(self, other: "Passage | None") -> bool:
        return other is not None and self.start < other.end and other.start < self.end
