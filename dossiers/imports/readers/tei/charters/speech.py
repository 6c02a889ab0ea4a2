"""Speech parts that are marked in the text itself, as CEI does, and some TEI after it."""

from collections.abc import Iterator
from dataclasses import dataclass

from dossiers import limits, markup
from dossiers.imports.readers.tei.charters.fields import Fields, without_notes
from dossiers.markup import Shape
from dossiers.markup.passages import Passage
from dossiers.markup.xml import Element, attribute
from dossiers.messages import Notices
from dossiers.records import SpeechPartRecord, TermRef
from vocabularies.spelling import characters

# The matches are model-labelled.
_TYPES = {
    "invocatio": "invocation",
    "intitulatio": "suscription",
    "inscriptio": "adresse",
    "salutatio": "salut",
    "arenga": "preambule",
    **dict.fromkeys(["publicatio", "promulgatio", "notificatio"], "notification"),
    "narratio": "expose",
    **dict.fromkeys(["petitio", "intercessio"], "requete"),
    "rogatio": "clause_rogatio",
    "dispositio": "dispositif",
    "sanctio": "clause_penale",
    "corroboratio": "clause_corroboration",
    "testes": "liste_temoins",
    **dict.fromkeys(["subscriptio", "notariusSub"], "souscription"),
    "recognitio": "recognition",
    "datatio": "date",
    "apprecatio": "apprecation",
}
_OWN = {code: code for code in _TYPES.values() if code != "date"}
_SECTIONS = ("protocol", "context", "eschatocol")  # which follow from the parts' types


@dataclass(frozen=True)
class _Found:
    type: str
    wording: Element
    start: int  # in letters, which are all that rewriting a text never changes
    letters: str


def transcription_of(
    elements: list[Element], fields: Fields, notices: Notices
) -> tuple[str, tuple[SpeechPartRecord, ...]]:
    """The text that `elements` make, and its speech parts, each on its own words."""
    marked = {
        each: code for element in elements for each in element.iter() if (code := _type_of(each))
    }
    limits.MARKS.check(len(marked))
    for each in (*marked, *(each for element in elements for each in element.iter(*_SECTIONS))):
        if each.tag not in ("p", "ab", "div"):
            _unmark(each)
    found = list(_Counter(marked).walk(*elements)) if marked else []
    tei = fields.text_of(elements)
    plain = markup.plain_text(tei)
    offsets = [offset for offset, each in enumerate(plain) if not each.isspace()]
    return tei, tuple(
        SpeechPartRecord(
            key,
            TermRef(part.type),
            markup.tei_of(part.wording, Shape.LINE, notices),
            passage=_passage(plain, offsets[part.start : part.start + len(part.letters)], part),
        )
        for key, part in enumerate(found, 1)
    )


def _type_of(element: Element) -> str | None:
    names = [str(element.tag)]
    if element.tag in ("seg", "p", "ab", "div", "setPhrase"):
        names += (
            attribute(element, name).lstrip("#").lower() for name in ("type", "function", "ana")
        )
    return next(filter(None, (_TYPES.get(name) or _OWN.get(name) for name in names)), None)


def _unmark(element: Element) -> None:
    """Drop the formula's tag, and add a space if the next formula touches it."""
    element.tag = "anchor"
    following = element.getnext()
    if not element.tail and following is not None and _is_formula(following):
        element.tail = " "


def _is_formula(element: Element) -> bool:
    return element.tag in ("anchor", *_SECTIONS) or _type_of(element) is not None


def _letters(text: str | None) -> str:
    return "".join(characters(text or "").split())


class _Counter:
    def __init__(self, marked: dict[Element, str]) -> None:
        self._marked, self._count = marked, 0

    def walk(self, *elements: Element) -> Iterator[_Found]:
        for element in elements:
            if element in self._marked:
                wording = without_notes(element)
                if letters := _letters("".join(wording.itertext())):
                    yield _Found(self._marked[element], wording, self._count, letters)
            self._count += len(_letters(element.text))
            for child in element:
                if child.tag != "note":
                    yield from self.walk(child)
                self._count += len(_letters(child.tail))


def _passage(plain: str, offsets: list[int], part: _Found) -> Passage | None:
    passage = Passage.within(plain, offsets[0], offsets[-1] + 1) if offsets else None
    return passage if passage and _letters(passage.text) == part.letters else None
