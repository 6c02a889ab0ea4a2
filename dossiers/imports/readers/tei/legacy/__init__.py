"""Reads the album's older TEI, most of which is invalid. `docs/importing.md` gives the rules."""

from dataclasses import replace

from dossiers.imports.readers.tei.anchors import anchored
from dossiers.imports.readers.tei.legacy import header, repairs, zones
from dossiers.markup.xml import Element, detach, select
from dossiers.messages import Notices
from dossiers.records import DossierRecord, SpeechPartRecord
from dossiers.records.tei import sections
from dossiers.records.tei.speech import read_speech_part

_OWN = (
    "text//div[@type='text']/div[@type='transcription' or @type='translation' or @type='regeste']"
    " | text//div[@type='speech']//seg[@ana] | text//div[@type='facsimile']//seg[@rend or @facs]"
)
_SHARED = "text//div[@type='speech' or @type='comments']"  # other editions have these too
_OF_AN_EDITION = "text//docDate | text//argument | text//listWit"
_OF_ANOTHER_PROJECT = (
    f"{_OF_AN_EDITION} | teiHeader//origDate | teiHeader//msDesc | text/body/p | text/body/div[not("
    "@type='speech' or @type='comments' or @type='facsimile' or @type='text')][@xml:lang or p]"
)


def is_legacy(root: Element) -> bool:
    """Whether it is laid out as the album's files are. No one division or attribute says so."""
    is_numbered = root.find("teiHeader//idno[@type='numero']") is not None
    if select(root, _OWN):
        return is_numbered or not select(root, _OF_AN_EDITION)
    if is_numbered:
        return not select(root, f"{_OF_AN_EDITION} | teiHeader//origDate")
    return bool(select(root, _SHARED)) and not select(root, _OF_ANOTHER_PROJECT)


def read_legacy(root: Element, notices: Notices) -> DossierRecord:
    """The record of one of the album's older files. Reading removes elements from `root`."""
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


def take_speech_parts(root: Element, notices: Notices) -> tuple[SpeechPartRecord, ...]:
    segs = select(root, "text//div[normalize-space(@type)='speech']//seg[@ana]")
    parts = tuple(read_speech_part(seg, key, notices) for key, seg in enumerate(segs, 1))
    for seg in segs:
        detach(seg, " ")
    return parts
