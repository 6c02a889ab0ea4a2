"""The header, from the templates in `templates/exports/tei/`, which an institution may override."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cache

from django.conf import settings
from django.template import Engine
from django.template.loader import render_to_string
from django.utils import translation
from lxml import etree

from dossiers.markup.tei import safe_parser
from dossiers.models import Credit
from dossiers.records import EDITOR, DossierRecord, Person, PressmarkRecord
from exports import addresses


@dataclass(frozen=True)
class Credited:
    person: Person
    reference: str
    roles: tuple[Credit.Role, ...] = ()


@cache
def _own_engine() -> Engine:
    return Engine(dirs=[str(settings.BASE_DIR / "templates")])


def header(record: DossierRecord, *, own_templates: bool) -> etree._Element:
    roles: dict[Person, list[Credit.Role]] = defaultdict(list)
    for credit in record.credits:
        if credit.role != EDITOR:
            roles[credit.person].append(Credit.Role(credit.role))
    context = {
        "dossier": record,
        "uri": addresses.dossier_uri(record.number),
        "publisher": settings.ADELE_PUBLISHER,
        "series": settings.ADELE_SERIES,
        "licence_url": settings.ADELE_LICENCE_URL,
        "editors": [
            Credited(credit.person, addresses.person_uri(credit.person))
            for credit in record.credits
            if credit.role == EDITOR
        ],
        "contributors": [
            Credited(person, addresses.person_reference(person), tuple(done))
            for person, done in roles.items()
        ],
        "pressmarks": record.pressmarks or [PressmarkRecord("")],  # there is always one `bibl`
        "related": {number: addresses.dossier_uri(number) for number in record.related},
        "speech_part_types": list(dict.fromkeys(part.type for part in record.speech_parts)),
        "acte_types_uri": addresses.absolute("vocabularies:terms", "acte-types"),
        "traditions_uri": addresses.absolute("vocabularies:terms", "traditions"),
    }
    # An export is the same whoever asks for it.
    with translation.override("fr"):
        render = _own_engine().render_to_string if own_templates else render_to_string
        rendered = render("exports/tei/header.xml", context)
    return etree.fromstring(rendered.strip(), safe_parser())
