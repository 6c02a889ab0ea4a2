"""Tells a line of a table of tradition by the way in which it opens."""

import re

from dossiers.records.tradition import Kind
from vocabularies.spelling import fold

_AFTER_A_LETTER = r"[0-9¹²³⁴-⁹'’′]{0,2}[.):]\s"
_OF_A_MANUSCRIPT = re.compile(
    r"\b(orig\w*|copies?|arch|archives?|bibl\w*|bnf|cart|cartulaire|mss?|fol|vidimus|parchemin"
    r"|papier|perdue?|lat|registre|coll|collection|fonds|minute|pancarte|extrait|expedition|ibid"
    r"|rouleau|[0-9]+)\b"
)
_OPENINGS = {
    Kind.COPY: (
        r"\(?(original\b|orig\.|copie\b|archives\b|arch\.|bibliothèque\b|bibl\.|bnf\b|cartulaire\b"
        r"|cart\.|vidimus (de|du|par)\b)"
    ),
    Kind.EDITION: r"([ée]d(it)?\.|[ée]dit(ions?|é)\b|publ(\.|ié\b)|imprimé\b)",
    Kind.MENTION: (
        r"(indiqués?\b|mentionné\b|(indic\.|mentions?|analyses?|regestes?|fac-similés?)\s*:)"
    ),
}


def witness_kind(words: str) -> Kind | None:
    """`COPY` stands for any manuscript. `G. abbas…` opens with a name, and not with a siglum."""
    if re.match(r"(?i)s\. ?[dl]\.", words):  # “sans date”
        return None
    if re.match(f"[A-Z]{_AFTER_A_LETTER}", words) and _OF_A_MANUSCRIPT.search(fold(words[3:120])):
        return Kind.COPY
    if re.match(f"[a-z]{_AFTER_A_LETTER}", words):
        return Kind.EDITION
    return next((kind for kind, start in _OPENINGS.items() if re.match(start, words, re.I)), None)
