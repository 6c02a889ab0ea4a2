"""Unpacks archives, and hands each file to the readers with what is known of it."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import ExitStack
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any, TypeVar

from dossiers import limits
from dossiers.imports.sources.archives import Archive
from dossiers.imports.sources.files import Format, SourceFile
from dossiers.imports.sources.inclusions import Inclusions
from dossiers.markup import xml
from dossiers.messages import InputError

Parsed = TypeVar("Parsed")

_EXPECTED = (".xml", ".tei", ".cei", ".json", ".tsv", ".csv", ".xlsx")


@dataclass(frozen=True)
class OpenFile:
    source: SourceFile
    format: Format  # told from its first bytes
    archive: Archive | None  # for a workbook or another document that is a ZIP in form
    _parse: Callable[[SourceFile, Callable[[bytes], Any]], Any]
    _read: Callable[[SourceFile], bytes]
    answers: Mapping[str, str]  # what the user has said in the preview

    @property
    def is_expected(self) -> bool:
        """Whether a fault in it is worth a refusal. Any other file is only skipped."""
        return self.source.named or self.source.name.lower().endswith(_EXPECTED)

    def parsed(self, parse: Callable[[bytes], Parsed]) -> Parsed:
        """What `parse` makes of its bytes. The import keeps only the latest such result."""
        result: Parsed = self._parse(self.source, parse)
        return result

    def content(self) -> bytes:
        """Its bytes, for a reader that takes them piece by piece. Only the latest are kept."""
        return self._read(self.source)

    def xml_root(self, *likely_tags: str) -> xml.Element | None:
        """Its tree, if it is XML that is expected or that opens with one of these tags."""
        if self.format is not Format.XML or self.source.name.lower().endswith(".odd"):
            return None  # an ODD is a schema, written in TEI
        tags = "|".join(likely_tags)
        is_likely = self.is_expected or re.search(rf"<(\w+:)?({tags})\b", self.source.opening())
        return self.parsed(xml.parse) if is_likely else None


def open_files(
    sources: Iterable[SourceFile],
    resources: ExitStack,
    on_error: Callable[[SourceFile, InputError], None],
    answers: Mapping[str, str],
) -> Iterator[OpenFile]:
    """Each file, or an archive's members. They can be read until `resources` is closed."""
    parse = lru_cache(maxsize=1)(lambda source, how: how(source.read(limits.DOCUMENT)))
    read = lru_cache(maxsize=1)(SourceFile.read)

    def walk(source: SourceFile, within: Archive | None) -> Iterator[OpenFile]:
        try:
            kind = source.format()
            archive = Archive(source, resources, within) if kind is Format.ARCHIVE else None
            if archive is None or archive.is_workbook or archive.is_document:
                yield OpenFile(source, kind, archive, parse, read, answers)
            else:
                for member in archive.members():
                    yield from walk(member, archive)
        except InputError as error:
            on_error(source, error)

    files = [file for source in sources for file in walk(source, None)]
    inclusions = Inclusions(
        (file.source for file in files),
        (file.source for file in files if file.format is Format.XML),
    )
    for file in files:
        if not inclusions.is_part_of_another(file.source):
            parse.cache_clear()  # a reader may have taken the last tree apart
            yield replace(file, source=inclusions.completed(file.source))
