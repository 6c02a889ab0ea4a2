"""Passages, as anchors in their text and spans in `standOff`."""

from dossiers.markup import tei
from dossiers.markup.nodes import ANCHOR, Content, Node, rewrite
from dossiers.markup.passages import Passage, State
from dossiers.markup.plain import with_anchors
from dossiers.records import DossierRecord, SpeechPartRecord, ZoneRecord
from exports.tei.elements import Element, add

_ANCHOR_PREFIXES = {"transcription": "t", "translation": "r"}


class StandOff:
    def __init__(self, record: DossierRecord) -> None:
        self._record = record
        marks: list[SpeechPartRecord | ZoneRecord] = [*record.speech_parts, *record.zones]
        passages = [
            *(("transcription", mark.passage) for mark in marks if mark.passage),
            *(("transcription", pair.transcription) for pair in record.alignments),
            *(("translation", pair.translation) for pair in record.alignments),
        ]
        self._ids = {
            each: f"passage-{rank}" for rank, each in enumerate(dict.fromkeys(passages), 1)
        }

    def pointer(self, passage: Passage | None, kind: str = "transcription") -> str:
        return f"#{self._ids[kind, passage]}" if passage else ""

    def anchored(self, kind: str) -> Content:
        """The text of this kind, with an anchor at each edge of its passages."""

        def identified(node: Node) -> Content:
            if node.kind != ANCHOR:
                return (node,)
            return (Node(ANCHOR, (), {"xml:id": _ANCHOR_PREFIXES[kind] + node.attrs["n"]}),)

        placed = [passage for text, passage in self._ids if text == kind and passage.is_placed]
        edges = [edge for passage in placed for edge in (passage.start, passage.end)]
        return rewrite(with_anchors(tei.load(self._record.texts[kind]), edges), identified)

    def add_to(self, root: Element) -> None:
        if not self._ids:
            return
        stand_off = add(root, "standOff")
        spans = add(stand_off, "spanGrp")
        for (kind, passage), name in self._ids.items():
            state = "" if passage.state is State.ANCHORED else passage.state.value
            if passage.is_placed:
                start, end = (
                    f"#{_ANCHOR_PREFIXES[kind]}{edge}" for edge in (passage.start, passage.end)
                )
                add(spans, "span", id=name, type=state, from_=start, to=end)
            else:
                add(spans, "span", passage.text, id=name, type=state)
        if self._record.alignments:
            links = add(stand_off, "linkGrp", type="alignment")
            for pair in self._record.alignments:
                ends = (
                    self.pointer(pair.transcription),
                    self.pointer(pair.translation, "translation"),
                )
                add(links, "link", target=" ".join(ends))
