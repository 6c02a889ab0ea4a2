"""A notice as the cells of a table, and the cells that hold several values or people."""

import re
from collections.abc import Iterable, Sequence

from dossiers.markup import plain_line
from dossiers.records import EDITOR, CreditRecord, DossierRecord, Person, in_header_order
from dossiers.records.people import people_in
from vocabularies.spelling import fold

_SEPARATORS = {"districts": "&;,", "languages": "&;,", "editors": "&;"}


def cells_of(record: DossierRecord) -> dict[str, str]:
    """By the names that `rows.apply_row` reads them back under."""
    terms = "acte_types", "traditions", "countries", "districts"
    several = {
        **{name: [each.label for each in getattr(record, name)] for name in terms},
        "languages": [each.code for each in record.languages],
        "pressmarks": [each.label for each in record.pressmarks],
        "editors": list(map(written_name, editors_of(record))),
    }
    return {
        "title": plain_line(record.title),
        "subtitle": plain_line(record.subtitle),
        "date": record.date.label,
        "copy_date": record.copy_date.label,
        "place_of_issue": record.place_of_issue.label if record.place_of_issue else "",
        "institution": record.institution.label if record.institution else "",
        "facsimile_pressmark": record.facsimile_pressmark,
        **{name: joined(name, values) for name, values in several.items()},
    }


def joined(name: str, values: Iterable[str]) -> str:
    signs = _SEPARATORS.get(name, "&")
    return " & ".join(re.sub(rf"[{signs}\\]", r"\\\g<0>", value) for value in values)


def values_in(name: str, cell: str) -> list[str]:
    """The cell split at its column's separators, except after a backslash."""
    signs = _SEPARATORS.get(name, "&")
    parts = re.findall(rf"(?:\\.|[^{signs}])+", cell)
    return list(filter(None, (re.sub(rf"\\([{signs}\\])", r"\1", part).strip() for part in parts)))


def editors_of(record: DossierRecord) -> list[Person]:
    return [each.person for each in record.credits if each.role == EDITOR]


def written_name(person: Person) -> str:
    """With the forename first, if it can be read back so."""
    read = [(each.surname, each.forename) for each in people_in(person.name)]
    if read == [(person.surname, person.forename)] or not person.forename:
        return person.name
    return f"{person.surname}, {person.forename}"


def people_named(cell: str, known: Sequence[Person] = ()) -> list[Person]:
    """One of `known` keeps their details."""
    by_name = {fold(name): each for each in known for name in (each.name, written_name(each))}
    people: list[Person] = []
    for name in values_in("editors", cell):
        surname, _comma, forename = (each.strip() for each in name.partition(","))
        is_inverted = name.count(",") == 1 and "(" not in name and len(people_in(name)) < 2
        read = [Person(surname, forename)] if is_inverted and surname else people_in(name)
        people += [by_name[fold(name)]] if fold(name) in by_name else read or [Person(name)]
    return people


def with_editors(
    credits: Sequence[CreditRecord], people: Iterable[Person]
) -> tuple[CreditRecord, ...]:
    others = (each for each in credits if each.role != EDITOR)
    return in_header_order((*(CreditRecord(person, EDITOR) for person in people), *others))
