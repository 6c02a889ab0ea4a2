"""Carries the notes of one text onto another state of the same text. None is ever dropped."""

from collections.abc import Sequence

from dossiers.markup import Shape, plain_text, tei
from dossiers.markup.canonical import canonical
from dossiers.markup.carrying import carry
from dossiers.markup.notes import PlacedNote, notes_of, with_notes
from dossiers.markup.passages import Passage
from dossiers.messages import Notices

_LEAD = 20  # characters: a note on a point follows the words before it


def carried_notes(source: str, target: str) -> list[tuple[PlacedNote, Passage]]:
    """Each note of `source` as it lies in `target`, with what became of its words.

    One whose words are gone goes to the end.
    """
    there, here, carried = plain_text(source), plain_text(target), []
    for each in notes_of(tei.load(source)):
        is_on_words = each.start < each.end
        start = each.start if is_on_words else max(each.start - _LEAD, 0)
        was = Passage.within(there, start, each.end)
        now = carry(there, here, [was])[0] if was else Passage(0, 0, "")
        end = now.end if now.is_placed else len(here.rstrip())
        start = now.start if now.is_placed and is_on_words else end
        carried.append((PlacedNote(start, end, each.note), now))
    return carried


def annotated(text: str, notes: Sequence[PlacedNote]) -> str:
    if not notes:
        return text
    return tei.dump(canonical(with_notes(tei.load(text), notes), Shape.TEXT, Notices()))
