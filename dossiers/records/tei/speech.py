"""Reads a speech part. Its wording is a retyped copy of the transcription, kept as it is."""

from copy import deepcopy

from dossiers import markup
from dossiers.markup import Shape
from dossiers.markup.xml import Element, attribute, detach, select
from dossiers.messages import Notices
from dossiers.records import SpeechPartRecord, TermRef
from vocabularies.codes import TODO


def read_speech_part(seg: Element, key: int, notices: Notices) -> SpeechPartRecord:
    wording = deepcopy(seg)
    for inner in select(wording, ".//seg[@ana]//note[@type='speech']"):
        detach(inner)  # it belongs to a part within this one
    own = next(iter(select(wording, ".//note[@type='speech']")), None)
    note = "" if own is None else markup.tei_of(detach(own), Shape.LINE, notices)
    code = attribute(seg, "ana").strip("# ") or TODO
    return SpeechPartRecord(key, TermRef(code), markup.tei_of(wording, Shape.LINE, notices), note)
