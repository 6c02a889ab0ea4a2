"""The header, from the templates in `templates/exports/tei/`, which an institution may override."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import date
from functools import cache
from typing import Any

from django.conf import settings
from django.template import Engine
from django.template.loader import render_to_string
from django.utils import timezone, translation
from lxml import etree

from dossiers.history.citations import Citation, dossier_url
from dossiers.markup import tei
from dossiers.markup.tei import safe_parser
from dossiers.models import Credit, Imprint, Version
from dossiers.records import EDITOR, DossierRecord, Person, PressmarkRecord, tradition
from exports import addresses

# MARC relator codes.
_RELATORS = {
    "transcription": "trc",
    "translation": "trl",
    "speech": "ann",
    "facsimile": "ann",
    "commentary": "cwt",
    "encoding": "mrk",
    "review": "pfr",
    "supervision": "pdr",
}
_MOST_CHANGES = 50


@dataclass(frozen=True)
class Credited:
    person: Person
    reference: str
    roles: tuple[Credit.Role, ...] = ()

    @property
    def relators(self) -> list[tuple[Credit.Role, str]]:
        return [(role, _RELATORS.get(role, "ctb")) for role in self.roles]


@cache
def _own_engine() -> Engine:
    return Engine(dirs=[str(settings.BASE_DIR / "templates")])


def header(
    record: DossierRecord, name: str = "tei/header", *, own_templates: bool = False, **more: Any
) -> etree._Element:
    render = _own_engine().render_to_string if own_templates else render_to_string
    # An export is the same whoever asks for it.
    with translation.override("fr"):
        rendered = render(f"exports/{name}.xml", _context(record) | more)
    return etree.fromstring(rendered.strip(), safe_parser())


def _context(record: DossierRecord) -> dict[str, Any]:
    roles: dict[Person, list[Credit.Role]] = defaultdict(list)
    for credit in record.credits:
        if credit.role != EDITOR:
            roles[credit.person].append(Credit.Role(credit.role))
    citation = Citation(record)
    return {
        "dossier": record,
        "uri": citation.url,
        "citation": citation,
        "publisher": settings.ADELE_PUBLISHER,
        "series": settings.ADELE_SERIES,
        "licence_url": settings.ADELE_LICENCE_URL,
        "imprint": Imprint.current(),
        "release": settings.ADELE_VERSION,
        "editors": [Credited(person, addresses.person_uri(person)) for person in citation.editors],
        "contributors": [
            Credited(person, addresses.person_reference(person), tuple(done))
            for person, done in roles.items()
        ],
        "pressmarks": record.pressmarks or [PressmarkRecord("")],  # there is always one `bibl`
        **{name: _paragraphs(getattr(record, name)) for name in tradition.FIELDS.values()},
        "tradition": {name: _witnesses(record, name) for name in tradition.FIELDS.values()},
        "related": {number: dossier_url(number) for number in record.related},
        "speech_part_types": list(dict.fromkeys(part.type for part in record.speech_parts)),
        "acte_types_uri": addresses.absolute("vocabularies:terms", "acte-types"),
        "traditions_uri": addresses.absolute("vocabularies:terms", "traditions"),
        "history": _history(record),
    }


def _paragraphs(fragment: str) -> list[str]:
    return list(map(tei.dump, tradition.lines_of(fragment)))


def _witnesses(record: DossierRecord, field: str) -> list[tuple[tradition.Witness, str]]:
    """Each witness of the field, with its whole paragraph."""
    lines = tradition.lines_of(getattr(record, field))
    return [(tradition.witness_in(field, line), tei.dump(line)) for line in lines]


def _history(record: DossierRecord) -> list[tuple[int, date]]:
    """The latest of the earlier versions that were public."""
    if record.version < 2:
        return []
    earlier = Version.objects.filter(
        dossier__number=record.number or 0, number__lt=record.version, was_public=True
    )
    return [
        (number, timezone.localdate(time))
        for number, time in earlier.values_list("number", "made_at")[:_MOST_CHANGES]
    ]
