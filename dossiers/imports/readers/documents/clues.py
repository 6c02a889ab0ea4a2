"""What a paragraph's own words say of it: that it is a number, a date, a witness, or in Latin."""

import re

from dossiers.imports.readers.date_lines import is_date_line
from dossiers.imports.readers.documents.styles import Role
from dossiers.imports.readers.sigla import witness_kind
from dossiers.records.tradition import Kind
from vocabularies.spelling import fold

_NUMBER = (
    r"(?i:(?:acte|charte|document|pièce)\s+)?(?i:n[°ºo]\.?\s*)?"
    r"\[?(?P<number>(?:[0-9]{1,4}|[IVXLCDM]{1,12})(?:\s?(?:bis|ter|quater|[a-c]\b))?)\]?"
)
_NUMBER_ALONE = re.compile(rf"[—–-]?\s*{_NUMBER}(?:\s?[*†]|\s\([^()]{{1,30}}\))?\s*[.)]?\s*[—–-]?")
_NUMBER_FIRST = re.compile(rf"{_NUMBER}\s*(?:[.)]\s*[—–-]?|\s[—–-])\s+(?=\S)")
_LIKE_A_DATE = re.compile(
    r"\b[0-9]{3,4}\b|\bsiècle\b|\bs\. ?d\b|\b(sans|même) date\b", re.IGNORECASE
)
_ROLES = {Kind.COPY: Role.WITNESS, Kind.EDITION: Role.EDITION, Kind.MENTION: Role.MENTION}
_SECTIONS = {
    **dict.fromkeys(["transcription", "texte", "edition"], Role.TRANSCRIPTION),
    **dict.fromkeys(["traduction", "translation"], Role.TRANSLATION),
    **dict.fromkeys(["commentaire", "commentaires", "commentary"], Role.COMMENTARY),
    **dict.fromkeys(["regeste", "analyse"], Role.REGESTE),
    **dict.fromkeys(["tradition", "tableau de la tradition"], Role.WITNESS),
    **dict.fromkeys(["notes", "apparat", "apparat critique", "variantes"], Role.NOTE),
}
_BACK_MATTER = re.compile("(index|table des?|table generale|bibliographie|glossaire)( [a-z ]+)?")
_OTHER_HEADINGS = ("notice", "parties du discours", "speech parts", "sur l image", "on the image")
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
    r"|^(au (dos|verso|revers|repli)|sur le repli|sceaux?|scelle|acte perdu"
    r"|bibliographie|remarques?)\b"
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


def date_after(title: str) -> str:
    """The date in `Vente d’un pré (12 avril 1250)`."""
    found = re.search(r"\(([^()]{3,60})\)\.?$", title)
    return found[1] if found and is_date_line(found[1]) else ""


def is_like_a_date(words: str) -> bool:
    return (
        len(words.split()) <= 14 and not words.startswith("«") and bool(_LIKE_A_DATE.search(words))
    )


def witness_role(words: str) -> Role | None:
    """The role of a line of the table of tradition."""
    kind = witness_kind(words)
    return _ROLES[kind] if kind else None


def section_role(words: str) -> Role | None:
    """The role of what follows a heading such as “Traduction”."""
    if len(words) >= 40:
        return None
    return Role.UNKNOWN if _BACK_MATTER.fullmatch(fold(words)) else _SECTIONS.get(fold(words))


def is_exported_heading(words: str) -> bool:
    return fold(words) in (*_SECTIONS, *_OTHER_HEADINGS)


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


def has_french(words: str) -> bool:
    return _scores(words)[1] > 0


def is_a_reference(words: str) -> bool:
    """Whether it opens by citing a page, a folio or a number."""
    return bool(_REFERENCE.search(words[:120]))


def speaks_as_an_act(words: str) -> bool:
    """Whether it has the formulas of an act in old French."""
    return bool(_FORMULA.search(fold(words[:400])))


def is_scholarly(words: str) -> bool:
    return bool(_SCHOLARLY.search(fold(words[:1500])))
