"""The wordings that are closest to a speech part's, with the words in which they differ."""

from dataclasses import dataclass

from rapidfuzz import fuzz, process
from rapidfuzz.distance import LCSseq

from dossiers.markup import plain_text
from dossiers.models import SpeechPart
from dossiers.search.words import words_of

_MOST_COMPARED, _MOST_SHOWN, _LEAST_LIKENESS = 2000, 20, 30


@dataclass(frozen=True)
class Parallel:
    part: SpeechPart
    likeness: int  # out of 100
    pieces: list[tuple[str, bool]]  # its wording, each piece with whether it differs


def closest(part: SpeechPart) -> list[Parallel]:
    """The most similar published parts: of the same type or, if it has none yet, of any."""
    others = SpeechPart.objects.filter(dossier__is_published=True).exclude(dossier=part.dossier_id)
    if part.type.is_settled:
        others = others.filter(type=part.type)
    wordings = {
        key: plain_text(tei)
        for key, tei in others.order_by("-pk").values_list("pk", "wording")[:_MOST_COMPARED]
    }
    own = _folded(plain_text(part.wording))
    spelt = {key: " ".join(_folded(text)) for key, text in wordings.items()}
    found = process.extract(
        " ".join(own), spelt, scorer=fuzz.ratio, limit=_MOST_SHOWN, score_cutoff=_LEAST_LIKENESS
    )
    parts = others.select_related("dossier", "type").in_bulk([key for _text, _score, key in found])
    return [
        Parallel(parts[key], round(score), _marked(wordings[key], own))
        for _text, score, key in found
        if key in parts
    ]


def _folded(text: str) -> list[str]:
    return [word.folded for word in words_of(text)]


def _marked(text: str, own: list[str]) -> list[tuple[str, bool]]:
    words, pieces, cursor = words_of(text), [], 0
    for run in LCSseq.opcodes(own, [word.folded for word in words]):
        if run.tag != "equal" and run.dest_end > run.dest_start:
            start, end = words[run.dest_start].start, words[run.dest_end - 1].end
            pieces += [(text[cursor:start], False), (text[start:end], True)]
            cursor = end
    return [*pieces, (text[cursor:], False)]
