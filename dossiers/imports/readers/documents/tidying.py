"""Makes a document's paragraphs those that its author sees, before each is given a role."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from dossiers.imports.readers.date_lines import is_date_line
from dossiers.imports.readers.documents import clues
from dossiers.imports.readers.documents.paragraphs import Paragraph
from dossiers.imports.readers.documents.styles import LABELS, Role, own_style, role_of_style
from dossiers.imports.sources.files import SourceFile
from dossiers.markup.inlines import tidy_line
from dossiers.markup.nodes import LINE_BREAK


def is_exported(paragraphs: Sequence[Paragraph]) -> bool:
    return any(role_of_style(each.style) is Role.DOSSIER for each in paragraphs)


def tidied(paragraphs: Sequence[Paragraph]) -> list[Paragraph]:
    """Those that hold something. A picture on its own goes with the paragraph before it."""
    if not is_exported(paragraphs):
        paragraphs = [part for each in paragraphs for part in _parts(_with_common_style(each))]
    written: list[Paragraph] = []
    waiting: tuple[SourceFile, ...] = ()
    for each in paragraphs:
        own = own_style(each.style)
        is_blank_line = own is not None and own[1] == "line"  # it parts two stanzas
        if is_blank_line or any(child != LINE_BREAK for child in each.content):
            written.append(replace(each, pictures=(*waiting, *each.pictures)))
            waiting = ()
        elif written and each.pictures:
            written[-1] = replace(written[-1], pictures=(*written[-1].pictures, *each.pictures))
        else:
            waiting += each.pictures
    return written


def _with_common_style(paragraph: Paragraph) -> Paragraph:
    """Another author's “Planche” is not the export's, whose words an import leaves out."""
    own = own_style(paragraph.style)
    is_special = own is not None and (own[0] not in LABELS or own[0] is Role.LEFT_OUT)
    return replace(paragraph, style="") if is_special else paragraph


def _parts(paragraph: Paragraph) -> Iterator[Paragraph]:
    """An act's heading is often typed as one paragraph, with line breaks."""
    groups = groupby(paragraph.content, lambda child: child == LINE_BREAK)
    lines = [tidy_line(tuple(group)) for is_break, group in groups if not is_break]
    parts = [replace(paragraph, content=line, pictures=()) for line in lines]
    if len(parts) > 1 and (
        any(is_date_line(each.words) for each in parts[:2])
        or any(clues.witness_role(each.words) is Role.WITNESS for each in parts[1:])
    ):
        yield from (*parts[:-1], replace(parts[-1], pictures=paragraph.pictures))
    else:
        yield paragraph
