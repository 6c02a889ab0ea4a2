"""The PDF. Users' text reaches typst as JSON, which `handout.typ` sets and never evaluates."""

import hashlib
import json
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import asdict, replace
from itertools import pairwise
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from dossiers import disk
from dossiers.history.citations import Citation
from dossiers.markup import tei
from dossiers.markup.aligning import level_rows
from dossiers.markup.note_lists import NoteKeys
from dossiers.records import DossierRecord, tradition
from dossiers.records.openings import dateline
from exports.article import typesetting
from exports.article.apparatus import Apparatus, words_of_note
from exports.article.pictures import pictures_of
from exports.article.sections import caption_of, line, sections_of
from exports.article.simplifying import Block, Run, blocks_of

PARTS = (
    "notice",
    "facsimile",
    "regeste",
    "transcription",
    "translation",
    "speech",
    "commentaries",
    "annotations",
)
_PARALLEL = ("transcription", "translation")
_KEPT = 8  # in each of 256 folders
_IN_MEMORY = Path("/dev/shm")


def stored_handout(record: DossierRecord, parts: Collection[str] = PARTS) -> bytes:
    """The PDF, cached in the storage for each version, choice of parts and language."""
    wanted = repr((sorted(parts), get_language(), str(Citation(record)), _template().read_text()))
    digest = hashlib.sha256((repr(record) + wanted).encode()).hexdigest()
    folder = f"handouts/{digest[:2]}"
    name = f"{folder}/{record.number}-{digest[2:22]}.pdf"
    with suppress(FileNotFoundError), default_storage.open(name) as file:
        if (kept := bytes(file.read())).rstrip().endswith(b"%%EOF"):  # else it is being written
            return kept
    document = handout(record, parts)
    with suppress(FileNotFoundError):
        others = [f"{folder}/{other}" for other in default_storage.listdir(folder)[1]]
        others.sort(key=default_storage.get_modified_time, reverse=True)
        for other in (name, *others[_KEPT - 1 :]):
            default_storage.delete(other)
    with disk.unless_full():
        default_storage.save(name, ContentFile(document))
    return document


def _template() -> Path:
    """The typst template: the institution's own, if it has one."""
    folders = settings.ADELE_DATA_DIR, settings.BASE_DIR
    return next(filter(Path.exists, (each / "templates/exports/handout.typ" for each in folders)))


def handout(record: DossierRecord, parts: Collection[str] = PARTS) -> bytes:
    pictures = pictures_of(record, 2200)
    data = {
        "language": get_language(),
        "kicker": _("%(series)s, dossier %(number)s")
        % {"series": settings.ADELE_SERIES, "number": record.number},
        "plainTitle": record.plain_title,
        "title": line(record.title) or [Run(record.plain_title)],
        "subtitle": line(record.subtitle),
        "dateline": dateline(record) if {"notice", "regeste"} & set(parts) else "",
        "pages": {
            page.key: {
                "isLocal": page.key in pictures,
                "url": page.image_url,
                "caption": " · ".join(filter(None, [caption_of(page), page.attribution])),
            }
            for page in record.pages
        },
        "sections": list(_sections(record, parts)),
        "citation": str(Citation(record)),
    }
    files = {f"{key}.jpg": picture for key, picture in pictures.items()}
    return typeset(
        _template(), {**files, "dossier.json": json.dumps(data, default=asdict).encode()}
    )


def typeset(template: Path, files: Mapping[str, bytes]) -> bytes:
    """The PDF that a typst template makes of these files."""
    try:
        return _typeset_in(None, template, files)
    except OSError as error:
        if not (disk.is_full(error) and _IN_MEMORY.is_dir()):
            raise
    return _typeset_in(_IN_MEMORY, template, files)


def _typeset_in(scratch: Path | None, template: Path, files: Mapping[str, bytes]) -> bytes:
    with tempfile.TemporaryDirectory(dir=scratch) as folder:
        for name, data in files.items():
            Path(folder, name).write_bytes(data)
        shutil.copy(template, Path(folder, "handout.typ"))
        fonts = settings.BASE_DIR / "static/vendor/cardo"
        command = [sys.executable, "-P", typesetting.__file__, folder, str(fonts)]
        return subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout


def has_any(record: DossierRecord, parts: Collection[str]) -> bool:
    """Whether the dossier has something to print for one of these parts."""
    return any(_sections(record, parts))


def _sections(record: DossierRecord, parts: Collection[str]) -> Iterator[dict[str, Any]]:
    if "regeste" in parts and not tradition.witnesses_of(record):  # the prose stands for the table
        record = replace(record, witnesses=record.source_description, source_description="")
    sections = [section for section in sections_of(record) if section.name in parts]
    # As in a printed edition, the regeste comes first. The notice goes to the end.
    sections.sort(key=lambda section: (section.name != "regeste", section.name == "notice"))
    titles = [section.title for section in sections if section.name in _PARALLEL]
    for section in sections:
        if section.name not in _PARALLEL or len(titles) == 1:
            apparatus = Apparatus()
            blocks = apparatus.take_from(section.blocks)
            if section.name in _PARALLEL:
                [[blocks]] = _sharing_notes([[blocks]])
            yield asdict(replace(section, blocks=(*blocks, *apparatus.blocks())))
        elif section.name == _PARALLEL[0]:
            yield {"name": "parallel", "titles": titles, "rows": _rows(record)}


def _rows(record: DossierRecord) -> list[Any]:
    texts = tei.load(record.texts["transcription"]), tei.load(record.texts["translation"])
    starts = level_rows(texts, record.sure_pairs)
    apparatus, rows = Apparatus(), []
    for row in zip(*(pairwise([*ranks, None]) for ranks in starts), strict=True):
        cells = (blocks_of(text[start:end]) for text, (start, end) in zip(texts, row, strict=True))
        rows.append([apparatus.take_from(cell, column) for column, cell in enumerate(cells)])
    return _sharing_notes(filter(any, [*rows, [apparatus.blocks(), []]]))


def _sharing_notes(rows: Iterable[Iterable[list[Block]]]) -> list[list[list[Block]]]:
    """A note that is called more than once is printed once: its `link` names the footnote."""
    names: dict[tuple[str, int], str] = {}
    keys = NoteKeys(), NoteKeys()

    def named(run: Run, column: int) -> Run:
        if not run.note:
            return run
        key = keys[column].next_for(words_of_note(run))
        styles = ("repeated",) * (key in names)
        return replace(run, link=names.setdefault(key, f"note-{len(names)}"), styles=styles)

    def shared(block: Block, column: int) -> Block:
        return replace(block, runs=tuple(named(run, column) for run in block.runs))

    return [
        [[shared(block, column) for block in cell] for column, cell in enumerate(row)]
        for row in rows
    ]
