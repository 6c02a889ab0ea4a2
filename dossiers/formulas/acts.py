"""An act and its speech parts, as plain values."""

from collections.abc import Sequence
from dataclasses import dataclass

from dossiers.markup.passages import Passage


@dataclass(frozen=True)
class Formula:
    type: str
    passage: Passage
    number: int = 0  # of its dossier


@dataclass(frozen=True)
class Act:
    plain: str
    formulas: Sequence[Formula]


@dataclass(frozen=True)
class Part:
    """A speech part that is being looked for. Until its end is known, it has its opening words."""

    type: str
    words: range  # their ranks in the text
    weight: float = 0  # how surely such words open such a part
