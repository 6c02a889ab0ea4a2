"""What a source description or a table of tradition states of the act's best witness."""

import re
from dataclasses import dataclass

from dossiers.imports.readers.holdings.references import holding_in
from dossiers.markup import plain_line, plain_text
from dossiers.records import DossierRecord
from dossiers.records.institutions import may_be_one
from dossiers.records.tradition import Kind, witnesses_of
from vocabularies.spelling import fold

# The first that the description names. A copy that says no more is left to complete.
_COPIES = {
    "cp_figuree": r"copie figuree",
    "cp_authentique": r"vidimus|copie (authentique|collationnee)|inspeximus",
    "cartulaire": r"cart|cartulaire",
    "chancellerie": r"registres? de (la )?chancellerie|jj|reg vat",
    "pancarte": r"pancarte",
    "minute": r"minute|brouillon",
    "cp_informe": r"copie (informe|simple)",
    "faux": r"^(pseudo|pretendu) original",
}
_LOST = re.compile(
    r"\b(perdue?s?|disparue?s?|detruite?s?|non retrouvee?|en deficit|deperdit\w*|lost)\b"
)
_ORIGINAL = r"[Oo]rig(?:inal|inaux)?\b"
_COPY = (
    r"(?:Copie|Cop\.|Vidimus|Cartulaire|Pancarte|Minute|Registre|Enregistr"
    r"|(?:Pseudo-|Prétendu )original)"
)
_REPRODUCTION = (
    r"(?i:fac-? ?sim|[ée]d(?:\.|ition)|indiqué|bibliographie|photo|microfilm|repr|cliché|héliogr)"
)
_NEXT_STATEMENT = re.compile(
    rf"\n|(?<=[.;)])\s+(?={_ORIGINAL}|{_COPY}|{_REPRODUCTION})|(?=\b(?i:fac-? ?sim|cliché\b))"
    rf"|\b[Dd][’']après l[’'](?=original conservé)"
)
# Set on the line, the raised signs of `n° 8²` and `fol. 109°` would make other numbers.
_RAISED = re.compile(
    r'(?<=[0-9])<hi rend="sup">([0-9]+|o)</hi>|(?<=[0-9 ][rvnf])<hi rend="sup">(o)</hi>'
)
_SUPERSCRIPTS = str.maketrans("0123456789o", "⁰¹²³⁴⁵⁶⁷⁸⁹°")


@dataclass(frozen=True)
class Holding:
    """Each value is empty unless the prose states it."""

    institution: str = ""
    pressmark: str = ""
    tradition: str = ""  # its code


def holding_of_witnesses(record: DossierRecord) -> Holding | None:
    """That of the original or, if it is lost, of the first copy. None if none is extant."""
    witnesses = [
        (each.kind, words)
        for each in witnesses_of(record)
        if each.kind in (Kind.ORIGINAL, Kind.COPY)
        and not _is_lost(words := plain_line(_with_raised_signs(each.description)))
    ]
    if not witnesses:
        return None
    kind, words = witnesses[0]
    is_multiple = sum(each is Kind.ORIGINAL for each, _words in witnesses) > 1
    return Holding(*holding_in(words), _tradition(kind, words, is_multiple=is_multiple))


def holding_of_description(description: str) -> Holding:
    """That of `Orig. : Arch. nat., K 27. Fac-sim. : AF 12`, given as TEI."""
    prose = plain_text(_with_raised_signs(description))[:5000]
    statements = (each.strip() for each in _NEXT_STATEMENT.split(prose))
    extant = [
        (_kind_of(each), each)
        for each in statements
        if not (
            re.match(_REPRODUCTION, each)
            or re.fullmatch(r"(?:Orig\. ?:(?: inconnu)?)?\W*", _spaced(each))
        )
        and not _is_lost(each)
    ]
    best = next((kind for kind in (Kind.ORIGINAL, Kind.COPY) if kind in dict(extant)), None)
    own = [words for kind, words in extant if kind is best]
    # The description of one witness may go on in a paragraph that has no label.
    held = _held(own) or _held([words for kind, words in extant if kind is None])
    institution, pressmark = held[0] if held else ("", "")
    if not all(may_be_one(institution, other) for other, _pressmark in held):
        institution = pressmark = ""  # nothing says which of them the dossier shows
    elif len(set(held)) > 1:
        pressmark = ""
    is_multiple = len(set(_held(own))) > 1
    if best is None or (best is Kind.COPY and is_multiple):
        return Holding(institution, pressmark)
    return Holding(institution, pressmark, _tradition(best, own[0], is_multiple=is_multiple))


def _with_raised_signs(tei: str) -> str:
    return _RAISED.sub(lambda raised: (raised[1] or raised[2]).translate(_SUPERSCRIPTS), tei)


def _spaced(words: str) -> str:
    return " ".join(words.split())


def _held(statements: list[str]) -> list[tuple[str, str]]:
    return [holding for holding in map(holding_in, statements) if holding[0]]


def _kind_of(statement: str) -> Kind | None:
    words = re.sub(r"^[A-Z]\.\s+", "", statement)
    if re.match(_ORIGINAL, words):
        return Kind.ORIGINAL
    return Kind.COPY if re.match(_COPY, words) else None


def _is_lost(description: str) -> bool:
    """`Original perdu`, but not `Original, sceau perdu`."""
    words = fold(description[:200])
    lost = _LOST.search(words)
    return lost is not None and not re.search(
        r"\b(sce\w+|bulle|lacs|queue)\b", words[: lost.start()]
    )


def _tradition(kind: Kind, description: str, *, is_multiple: bool) -> str:
    words = fold(description[:300])
    named = [
        (found.start(), code)
        for code, pattern in _COPIES.items()
        if (found := re.search(rf"\b({pattern})\b", words))
    ]
    start, code = min(named, default=(0, ""))
    if kind is Kind.COPY or (code in ("pancarte", "minute") and not start):
        return code
    if re.match(r"orig (copie|cartulaire|vidimus)\b", words):  # `Orig. :` only heads the line
        return code
    return "orig_multiple" if is_multiple or words.startswith("original multiple") else "orig"
