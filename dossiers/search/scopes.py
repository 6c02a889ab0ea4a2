"""What a search may be limited to, and the text that each scope has in a dossier."""

import re
import zlib
from collections.abc import Iterable
from dataclasses import replace

from django.db import models
from django.utils.translation import gettext_lazy as _

from dossiers.markup import plain_text, tei
from dossiers.markup.nodes import descendants
from dossiers.markup.plain import plain
from dossiers.records import LINE, DossierRecord, SpeechPartRecord
from dossiers.search.query import Term

BREAK = "\n\x1e\n"  # between two texts of one scope: no phrase runs over it


class Scope(models.TextChoices):
    """The scopes, in order of relevance. The index numbers them: see `indexing` before a change."""

    REFERENCE = "reference", _("Numbers and pressmarks")
    TITLE = "title", _("Titles")
    TRANSCRIPTION = "transcription", _("Transcriptions")
    TRANSLATION = "translation", _("Translations")
    REGESTE = "regeste", _("Regestes")
    COMMENTARY = "commentary", _("Commentaries")
    NOTE = "note", _("Notes")
    ANNOTATION = "annotation", _("Annotations")


FORMULAS = "formulas"  # a scope of the formulary alone, whose words carry their part's type


def texts_of(record: DossierRecord) -> dict[str, str]:
    def joined(texts: Iterable[str]) -> str:
        return BREAK.join(filter(None, texts))

    def of(*fragments: str) -> str:
        return joined(map(plain_text, filter(None, fragments)))

    texts = record.texts
    marks = [*(each.label for each in record.pressmarks), record.facsimile_pressmark]
    # The readings that the transcription lacks: glosses, dorsal notes.
    unlinked = [zone.tei for zone in record.zones if zone.kind == LINE and not zone.passage]
    notes = (
        plain(node.children)
        for fragment in record.fragments()
        if "<note" in fragment
        for node in descendants(tei.load(fragment))
        if node.kind == "note"
    )
    found = {
        Scope.REFERENCE: joined(
            [
                str(record.number),
                *marks,
                *(re.sub(r"\W", "", mark) for mark in marks),
                of(record.source_description, record.witnesses, record.printed_editions),
                of(record.mentioned_in),
            ]
        ),
        Scope.TITLE: joined(
            [
                of(record.title, record.subtitle, record.other_title),
                record.date.label,
                record.surtitle,
                record.short_title,
                record.translated_title,
                record.keywords,
            ]
        ),
        Scope.TRANSCRIPTION: joined(
            [of(texts.get("transcription", "")), "\n".join(map(plain_text, unlinked))]
        ),
        Scope.TRANSLATION: of(texts.get("translation", "")),
        Scope.REGESTE: of(texts.get("regeste", "")),
        Scope.COMMENTARY: of(
            texts.get("speech", ""),
            *(each.tei for each in record.commentaries),
            texts.get("facsimile", ""),
            record.abstract,
            record.hands,
            record.editorial_principles,
        ),
        Scope.NOTE: joined([*notes, of(*(part.note for part in record.speech_parts))]),
        Scope.ANNOTATION: of(*(zone.tei for zone in record.zones if zone.kind != LINE)),
    }
    return {scope.value: text for scope, text in found.items() if text}


def formula_text(part: SpeechPartRecord) -> str:
    return plain_text(part.wording) or (part.passage.text if part.passage else "")


def of_type(code: str, word: str) -> str:
    return f"{zlib.crc32(code.encode()):08x}{word}"


def in_formulas(code: str, term: Term) -> Term:
    def typed(words: Iterable[str]) -> tuple[str, ...]:
        return tuple(of_type(code, word) for word in words)

    return replace(term, words=typed(term.words), forms=tuple(map(typed, term.forms)))
