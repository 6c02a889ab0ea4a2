"""People's names and roles, as headers word them."""

import re

from dossiers.records import Person
from vocabularies.spelling import fold, one_line

_WORD = r"[A-ZÀ-ÖØ-ÞŒČŠŽŁ][^\W\d_]*(?:[-’'][^\W\d_]+)*\.?"
_PARTICLE = r"(?:(?:de|du|des|de la|van|van der|von|da|di) |d[’'])"
_WORDS = rf"{_WORD}(?: {_PARTICLE}?{_WORD})*"
# In a sentence, a name opens it, or follows a comma or one of these words.
_NAME = re.compile(
    rf"(?:^\W*|[,;&] |\b(?:par|et|avec|de) |\bd[’'])(?P<first>{_WORDS})(?:, (?P<second>{_WORDS}))?"
)
# What the general rule would take for two people, or cut short.
_INVERTED = re.compile(
    rf"(?P<surname>(?:L[ae]s?|D[eu]s?|Van) {_WORDS}), (?P<forename>{_WORDS})"
    r"(?: (?P<particle>de|du|d’))?(?: ?\((?P<affiliation>[^()]*)\))?"
)
_MOST_WORDS = 8
_NOT_A_NAME = {"ecole", "universite", "archives", "bibliotheque", "institut", "centre", "dossier"}
_NEXT_CLAUSE = re.compile(r"(?:,? (?:avec|sous la direction)\b.*|,? et\b[^,]*|[,;&])\W*$")

# Each clause of a `resp` has the role of the first of these that it holds.
_ROLES = {
    "relu": "review",
    "relect": "review",
    "revis": "review",
    "direction": "supervision",
    "encod": "encoding",
    "transcri": "transcription",
    "tradu": "translation",
    "translat": "translation",
    "regest": "regeste",
    "comment": "commentary",
    "discours": "speech",
    "fac sim": "facsimile",
    "facsim": "facsimile",
}


def roles_in(wording: str) -> list[str]:
    clauses = map(fold, re.split(r"[,;&]| et | and ", wording))
    found = (next((role for stem, role in _ROLES.items() if stem in each), "") for each in clauses)
    return list(dict.fromkeys(filter(None, found)))


def people_in(text: str) -> list[Person]:
    """The people whom a text names, as `Surname, Forename (affiliation)` or in a sentence."""
    text = one_line(text.replace("\xa0", " "))
    if one := _INVERTED.fullmatch(text):
        return [
            Person(
                f"{one['particle'] or ''} {one['surname']}".replace("’ ", "’").strip(),
                one["forename"],
                one["affiliation"] or "",
            )
        ]
    masked = re.sub(r"\([^)]*\)?", lambda brackets: "(" + "_" * (len(brackets[0]) - 1), text)
    names = _names(masked)
    if not names:
        name, _, rest = text.partition("(")
        surname, _, forename = name.strip(" ,").partition(", ")
        is_a_name = surname and len(name.split()) <= _MOST_WORDS
        return [Person(surname, forename, rest.rstrip(" ).").strip())] if is_a_name else []
    ends = [start for _person, start, _end in names[1:]] + [len(text)]
    return [
        Person(
            person.surname,
            person.forename,
            _affiliation(text[end:next_start], next_start < len(text)),
        )
        for (person, _start, end), next_start in zip(names, ends, strict=True)
    ]


def is_only_a_name(text: str, people: list[Person]) -> bool:
    """Whether `text` names one person, with at most an affiliation in brackets."""
    if len(people) != 1:
        return False
    outside_brackets = re.sub(r"\([^)]*\)?", " ", text, count=1)
    return sorted(fold(outside_brackets).split()) == sorted(fold(people[0].name).split())


def _names(masked: str) -> list[tuple[Person, int, int]]:
    names, position = [], 0
    while found := _NAME.search(masked, position):
        first, second = found["first"], found["second"]
        position = found.end("first")
        if fold(first).split()[0] in _NOT_A_NAME:
            continue
        if second and _is_inverted(first, second):
            position = found.end("second")
            person = Person(first, _without_stop(second))
        elif " " in first:
            forename, _, surname = first.partition(" ")
            person = Person(_without_stop(surname), forename)
        else:
            continue
        names.append((person, found.start("first"), position))
    return names


def _is_inverted(first: str, second: str) -> bool:
    """`Le Fauconnier, Camille`, but not `Anne Joly, Luc Roy` nor `Anne Joly, ATER`."""
    is_title = second.isupper() and "." not in second
    is_institution = fold(second).split()[0] in _NOT_A_NAME
    return not (is_title or is_institution or (" " in first and " " in second))


def _without_stop(name: str) -> str:
    return name if re.search(r"\b\w\.$", name) else name.rstrip(".")  # an initial keeps its own


def _affiliation(following: str, more_names: bool) -> str:
    if bracketed := re.match(r" ?\(([^)]*)", following):
        return bracketed[1].strip()
    if not following.startswith(","):
        return ""
    return (_NEXT_CLAUSE.sub("", following) if more_names else following).strip(" ,.]")
