"""The list of a text's notes. Two texts that are read together share one, with each note once."""

import re
from collections import Counter
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, field

from lxml import etree

from dossiers.markup.nodes import Content, Node, call_letter, descendants, inner_markup, is_variant
from dossiers.markup.notes import notes_of
from dossiers.markup.plain import plain

_SHORT_NOTE = 30  # letters
_SIGNS = re.compile(r"(?<![0-9\W])\W+|(?<!\W)\W++(?![0-9])")  # but not those between two figures


@dataclass
class ListedNote:
    label: str  # a number; for a variant, letters
    calls: dict[str, str] = field(default_factory=dict)  # the id of each, with its text's prefix
    body: etree._Element = field(default_factory=lambda: etree.Element("span"))

    @property
    def id(self) -> str:
        return next(iter(self.calls))


class NoteKeys:
    """Tells which notes of one text are the same as one another, or as those of another text.

    A retyped copy often has other spaces or quotes. A short note such as `Ibid.` means something
    else each time, so it is the same only as the other text's one of the same rank.
    """

    def __init__(self) -> None:
        self._seen: Counter[str] = Counter()

    def next_for(self, words: str) -> tuple[str, int]:
        letters = _SIGNS.sub("", words) or words
        self._seen[letters] += len(letters) <= _SHORT_NOTE
        return letters, self._seen[letters]


@dataclass(frozen=True)
class _Call:
    key: Hashable
    place: float  # how far through its text it is, from 0 to 1
    note: Node


class Labels:
    """Numbers notes, and gives letters to variants."""

    def __init__(self) -> None:
        self._counts: Counter[bool] = Counter()

    def next_for(self, note: Node) -> str:
        self._counts[is_variant(note)] += 1
        count = self._counts[is_variant(note)]
        return call_letter(count) if is_variant(note) else str(count)


class SharedNotes:
    """The notes of a transcription and its translation, labelled in the order of both."""

    def __init__(self, texts: Mapping[str, Content]) -> None:
        """`texts` are given by the prefixes of their renderers."""
        self._labels = Labels()
        calls = {prefix: _calls_of(text) for prefix, text in texts.items()}
        notes = {call.key: call.note for side in calls.values() for call in side}
        listed = {
            key: ListedNote(self._labels.next_for(notes[key])) for key in _merged(calls.values())
        }
        self.notes = list(listed.values())
        self._uncalled = {
            prefix: iter([listed[call.key] for call in side]) for prefix, side in calls.items()
        }

    def next_in(self, prefix: str, note: Node) -> ListedNote:
        """The entry for that text's next call. A note that is within another comes last."""
        if listed := next(self._uncalled[prefix], None):
            return listed
        self.notes.append(ListedNote(self._labels.next_for(note)))
        return self.notes[-1]


def _calls_of(text: Content) -> list[_Call]:
    keys, length = NoteKeys(), len(plain(text)) or 1
    return [
        _Call(
            (is_variant(each.note), keys.next_for(_words(each.note))), each.end / length, each.note
        )
        for each in notes_of(text)
    ]


def _words(note: Node) -> str:
    """With those of the notes that it holds, and the addresses of its links."""
    inner = list(descendants(note.children))
    notes = (plain(each.children) for each in (note, *inner) if each.kind == "note")
    addresses = (each.attrs.get("target") or each.attrs.get("ref", "") for each in inner)
    return "".join([*notes, *addresses])


def _merged(sides: Iterable[list[_Call]]) -> list[Hashable]:
    """A note of the second text alone goes between the shared ones that surround it there."""
    places: dict[Hashable, float] = {}
    for calls in sides:
        shared, floor = dict(places), 0.0
        own: list[Hashable] = []
        for call in calls:
            if call.key in shared:
                floor = shared.pop(call.key)
                places |= {key: min(places[key], floor - 1e-9) for key in own}
                own = []
            elif call.key not in places:
                places[call.key] = max(call.place, floor)
                own.append(call.key)
    return sorted(places, key=places.__getitem__)


def list_markup(notes: Iterable[ListedNote]) -> str:
    """One `aside` for each note, with the variants first."""
    root, apparatus = etree.Element("div"), etree.Element("div", {"class": "apparatus"})
    for note in notes:
        _write(note, root if note.label.isdigit() else apparatus)
    if len(apparatus):
        root.insert(0, apparatus)
    return inner_markup(root)


def _write(note: ListedNote, parent: etree._Element) -> None:
    aside = etree.SubElement(parent, "aside", {"class": "note", "id": note.id, "role": "note"})
    texts: list[str] = []
    for name, prefix in note.calls.items():
        if name != note.id:  # a link may name it by any of its calls
            etree.SubElement(aside, "span", {"class": "note-alias", "id": name}).text = ""
        if prefix not in texts:
            texts.append(prefix)
            back = {"class": "note-number", "href": f"#{name}-call", "data-of": prefix}
            etree.SubElement(aside, "a", back).text = note.label
    aside.set("data-of", " ".join(texts))
    aside.append(note.body)
