"""What an assignment keeps of its dossier, so that later edits change neither it nor its marks."""

from dataclasses import asdict, dataclass, replace
from typing import Any, Self

from dossiers.practice.dating import expected_date, reckoned_date
from dossiers.practice.exercises import lines_of, parts_of, right_types
from dossiers.practice.grading import has_letters
from dossiers.records import FACSIMILE, DossierRecord, PageRecord
from dossiers.records.shapes import Outline


@dataclass(frozen=True)
class Line:
    """For a dossier without zones, the whole transcription is one line, with no outline."""

    rank: int
    tei: str
    page: int = 0  # its key
    outline: Outline | None = None

    @property
    def field(self) -> str:
        return f"line-{self.rank}"


@dataclass(frozen=True)
class Part:
    types: list[str]  # the editor's, then any other that is right too
    start: int
    end: int
    words: str


@dataclass(frozen=True)
class Material:
    language: str
    pages: list[PageRecord]
    lines: list[Line]
    is_whole: bool  # it has all the dossier's lines
    transcription: str
    translation: str
    commentaries: list[str]
    parts: list[Part]
    date: str  # as `expected_date` gives it
    clause: str  # from which the calendar finds that date, if it does

    @classmethod
    def of(cls, record: DossierRecord) -> Self:
        transcription, read = record.texts.get("transcription", ""), reckoned_date(record)
        lines = [
            Line(rank, zone.tei, page.key, zone.outline)
            for rank, (page, zone) in enumerate(lines_of(record), 1)
        ]
        with_lines = {line.page for line in lines}
        return cls(
            language=record.language,
            pages=[
                replace(page, zones=())
                for page in record.pages
                if (page.digest or page.image_url)
                and (page.kind == FACSIMILE or page.key in with_lines)
            ],
            lines=lines or ([Line(1, transcription)] if has_letters(transcription) else []),
            is_whole=True,
            transcription=transcription,
            translation=record.texts.get("translation", ""),
            commentaries=[each.tei for each in record.commentaries],
            parts=[
                Part(right_types(part), passage.start, passage.end, passage.text)
                for part in parts_of(record)
                if (passage := part.passage) and passage.is_sure
            ],
            date=expected_date(record),
            clause=read.clause if read else "",
        )

    def with_lines(self, ranks: set[int]) -> Self:
        lines = [line for line in self.lines if line.rank in ranks]
        return replace(self, lines=lines, is_whole=lines == self.lines)

    def to_json(self) -> dict[str, Any]:
        return asdict(self)

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> Self:
        def line(rank: int, tei: str, page: int, outline: dict[str, Any] | None) -> Line:
            shape = Outline(outline["shape"], tuple(outline["coordinates"])) if outline else None
            return Line(rank, tei, page, shape)

        return cls(
            **{
                **stored,
                "pages": [PageRecord(**each) for each in stored["pages"]],
                "lines": [line(**each) for each in stored["lines"]],
                "parts": [Part(**each) for each in stored["parts"]],
            }
        )
