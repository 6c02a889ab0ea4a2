"""What a paragraph's own words say of it: that it is a number, a date, a witness, or in Latin."""

import re
from contextlib import suppress

from dossiers.dates import read_label
from dossiers.dates.labels import MAX_LABEL_LENGTH
from dossiers.imports.readers.documents.styles import Role
from dossiers.imports.readers.sigla import witness_kind
from dossiers.messages import InputError
from dossiers.records.tradition import Kind
from vocabularies.spelling import fold

_NUMBER = (
    r"(?i:(?:acte|charte|document|pièce)\s+)?(?i:n[°ºo]\.?\s*)?"
    r"\[?(?P<number>(?:[0-9]{1,4}|[IVXLCDM]{1,12})(?:\s?(?:bis|ter|quater|[a-c]\b))?)\]?"
)
_NUMBER_ALONE = re.compile(rf"[—–-]?\s*{_NUMBER}\s*[.)]?\s*[—–-]?")
_NUMBER_FIRST = re.compile(rf"{_NUMBER}\s*(?:[.)]\s*[—–-]?|\s[—–-])\s+(?=\S)")
_BETWEEN_DATE_AND_PLACE = re.compile(r"\.?\s+[—–-]+\s+|\.\s*[—–]\s*|[.,;]\s+|(?<=\])\s+")
_LIKE_A_DATE = re.compile(r"\b[0-9]{3,4}\b|\bsiècle\b|\bs\. ?d\b|\bsans date\b", re.IGNORECASE)
_ROLES = {Kind.COPY: Role.WITNESS, Kind.EDITION: Role.EDITION, Kind.MENTION: Role.MENTION}
_SECTIONS = {
    **dict.fromkeys(["transcription", "texte", "edition"], Role.TRANSCRIPTION),
    **dict.fromkeys(["traduction", "translation"], Role.TRANSLATION),
    **dict.fromkeys(["commentaire", "commentaires", "commentary"], Role.COMMENTARY),
    **dict.fromkeys(["regeste", "analyse"], Role.REGESTE),
    **dict.fromkeys(["tradition", "tableau de la tradition"], Role.WITNESS),
    **dict.fromkeys(["notes", "apparat", "apparat critique", "variantes"], Role.NOTE),
}
_LATIN = re.compile(
    "ego|nos|quod|cum|ad|in|ut|per|pro|sunt|atque|vel|sive|quam|hoc|hec|haec|apud|dei|gratia|domini"
    "|anno|notum|sit|nec|etiam|vero|e[ij]us|dedit?|ab|ex|sancti"
    "|[a-z]{3,}([uae]m|us|unt|ii|ae)"
)
_FRENCH = re.compile(
    "l[ea]?|les|du|des|d|une?|aux?|dans|pour|par|sur|avec|cette|ce|son|sa|ses|leur|qu|il|elle|donne"
    "|confirme|vend|a|ete|en"
)
_REFERENCE = re.compile(r"(?i)\b(?:pp?\.|fol\.|f°|col\.|t\.|n[°ºo])\s?[0-9IVXLC]")
_FORMULA = re.compile(
    r"\b(l[ea]i?tt?res? (verr|orr)ont|a? ?s[ac]+[av]*voir a to|sa[ic]+hent|salut"
    r"|(fa?i|fe)[sz]+(ons?)? (a ?)?s[ac]+voir|en tesmoing|l an de (grace|l incarnation|nostre))\b"
)
# An editor's words, which an act in old French does not use.
_SCHOLARLY = re.compile(
    r"\b((cet|l|un|les|deux|des) actes?|cette charte|la date|datation|l original|la copie"
    r"|edition|siecle|le texte|cartulaire|manuscrit|d apres|cf|voir n)\b"
)


def number_alone(words: str) -> str:
    found = _NUMBER_ALONE.fullmatch(words)
    return found["number"] if found else ""


def split_number(words: str) -> tuple[str, int]:
    """The number that opens `12. — 1231, mai`, and where the rest starts."""
    if alone := number_alone(words):
        return alone, len(words)
    found = _NUMBER_FIRST.match(words)
    return (found["number"], found.end()) if found else ("", 0)


def is_readable_date(label: str) -> bool:
    with suppress(InputError):
        read_label(label)
        return bool(label.strip("[]. "))
    return False


def split_date(words: str) -> tuple[str, str] | None:
    """The date and what goes with it, in `1231, mai. — Paris.` or `Paris, 11 mai 1231`."""
    cuts = list(_BETWEEN_DATE_AND_PLACE.finditer(words[:MAX_LABEL_LENGTH]))
    candidates = [(words, "")]
    candidates += [(words[: cut.start()], words[cut.end() :]) for cut in reversed(cuts)]
    candidates += [
        (words[cut.end() :], place)
        for cut in cuts
        if re.fullmatch(r"(?:[^\W\d]|[ '’()\[\]-]){3,40}", place := words[: cut.start()])
    ]
    for label, rest in candidates:
        is_cut_short = re.match(r"(?!s\. ?l\b|[àa]u? )[0-9a-z(]", rest) or " — " in rest[:40]
        if not is_cut_short and is_readable_date(label):
            return without_full_stop(label), rest
    return None


def without_full_stop(words: str) -> str:
    """But for that of an abbreviation: `s.d.`, `n. st.`"""
    return words if re.search(r"(?i)\b(s|d|l|st)\.$", words) else words.rstrip(". ")


def is_like_a_date(words: str) -> bool:
    return len(words.split()) <= 14 and words[0] != "«" and bool(_LIKE_A_DATE.search(words))


def witness_role(words: str) -> Role | None:
    """The role of a line of the table of tradition."""
    kind = witness_kind(words)
    return _ROLES[kind] if kind else None


def section_role(words: str) -> Role | None:
    """The role of what follows a heading such as “Traduction”."""
    return _SECTIONS.get(fold(words)) if len(words) < 40 else None


def _scores(words: str) -> tuple[int, int]:
    folded = fold(words[:1500]).split()
    latin, french = (
        sum(bool(each.fullmatch(word)) for word in folded) for each in (_LATIN, _FRENCH)
    )
    return latin, french


def is_latin(words: str) -> bool:
    latin, french = _scores(words)
    return latin > french


def is_french(words: str) -> bool:
    latin, french = _scores(words)
    return french > latin + 1


def is_a_reference(words: str) -> bool:
    """Whether it opens by citing a page, a folio or a number."""
    return bool(_REFERENCE.search(words[:120]))


def speaks_as_an_act(words: str) -> bool:
    """Whether it has the formulas of an act in old French."""
    return bool(_FORMULA.search(fold(words[:400])))


def is_scholarly(words: str) -> bool:
    return bool(_SCHOLARLY.search(fold(words[:1500])))
