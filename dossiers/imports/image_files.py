"""The images of one import, by the names under which other files call them."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from operator import eq
from pathlib import PurePath, PureWindowsPath
from urllib.parse import unquote

from dossiers.imports.sources.files import SourceFile


@dataclass(frozen=True)
class Scan:
    file: SourceFile
    digest: str
    pages: Sequence[SourceFile]  # itself, unless it holds several


class ImageFiles:
    def __init__(self) -> None:
        self.scans: list[Scan] = []
        self._by_stem: dict[str, list[Scan]] = defaultdict(list)

    def add(self, scan: Scan) -> None:
        self.scans.append(scan)
        self._by_stem[PurePath(scan.file.name).stem.lower()].append(scan)

    def named(self, name: str, by: SourceFile) -> Scan | None:
        """Whatever its extension. Of several, the one in the folder named, else nearest to `by`."""
        wanted = PureWindowsPath(unquote(name).lower())  # which takes either kind of slash

        def nearness(scan: Scan) -> tuple[int, int, bool]:
            own = PurePath(scan.file.path.lower())
            return (
                _in_common(own.parts[-2::-1], wanted.parts[-2::-1]),
                _in_common(own.parts, PurePath(by.path.lower()).parts),
                own.suffix == wanted.suffix,
            )

        return max(self._by_stem.get(wanted.stem, ()), key=nearness, default=None)


def _in_common(one: Sequence[str], other: Sequence[str]) -> int:
    return [*map(eq, one, other), False].index(False)


def in_natural_order(file: SourceFile) -> list[str]:
    """A sort key that puts `p2` before `p10`."""
    return [
        part.zfill(20) if part.isdigit() else part
        for part in re.split("([0-9]+)", file.path.lower())
    ]
