"""Reads the album's older TEI, most of which is invalid. `docs/importing.md` gives the rules."""

from dataclasses import replace

from dossiers.imports.anchors import anchored
from dossiers.imports.legacy import header, repairs, sections, zones
from dossiers.imports.legacy.speech import take_speech_parts
from dossiers.imports.xml import Element
from dossiers.messages import Notices
from dossiers.records import DossierRecord


def read_legacy(root: Element, notices: Notices) -> DossierRecord:
    """`root` is taken apart in the process."""
    repairs.repair(root, notices)
    pages = zones.take_pages(root, notices)
    speech_parts = take_speech_parts(root, notices)
    texts, commentaries = sections.read_sections(root, notices)
    record = replace(
        header.read_header(root, notices),
        pages=pages,
        speech_parts=speech_parts,
        texts=texts,
        commentaries=commentaries,
    )
    return anchored(record, notices)
