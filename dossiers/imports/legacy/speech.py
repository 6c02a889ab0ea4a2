"""Speech parts. Their wording is a retyped copy of the transcription, and is kept as it is."""

import re
from copy import deepcopy

from dossiers import markup
from dossiers.imports.xml import Element, attribute, detach, select
from dossiers.markup import Shape
from dossiers.messages import Notices
from dossiers.records import SpeechPartRecord, TermRef
from vocabularies.models import CODE_PATTERN, SpeechPartType


def take_speech_parts(root: Element, notices: Notices) -> tuple[SpeechPartRecord, ...]:
    segs = select(root, "text//div[normalize-space(@type)='speech']//seg[@ana]")
    parts = tuple(read_speech_part(seg, key, notices) for key, seg in enumerate(segs, 1))
    for seg in segs:
        detach(seg, " ")
    return parts


def read_speech_part(seg: Element, key: int, notices: Notices) -> SpeechPartRecord:
    wording = deepcopy(seg)
    for inner in select(wording, ".//seg[@ana]//note[@type='speech']"):
        detach(inner)  # it belongs to a part within this one
    own = next(iter(select(wording, ".//note[@type='speech']")), None)
    note = "" if own is None else markup.tei_of(detach(own), Shape.LINE, notices)
    code = attribute(seg, "ana").strip("# ") or SpeechPartType.TODO
    if not re.match(CODE_PATTERN, code) and not SpeechPartType.named(code):
        note = f"{note} {markup.text_to_tei(f'[{code}]')}".strip()  # for whoever settles its type
    return SpeechPartRecord(key, TermRef(code), markup.tei_of(wording, Shape.LINE, notices), note)
