"""The header, from the templates in `templates/exports/tei/`, which an institution may override."""

import re
from collections import defaultdict
from dataclasses import dataclass
from functools import cache
from typing import Any

from django.conf import settings
from django.template import Engine
from django.template.loader import render_to_string
from django.utils import translation
from lxml import etree

from dossiers.history.citations import Citation, dossier_url
from dossiers.markup import tei
from dossiers.markup.tei import safe_parser
from dossiers.models import Credit, Imprint, Version
from dossiers.records import EDITOR, DossierRecord, Person, PressmarkRecord, tradition
from exports import addresses
from exports.tei.changes import changes_of, xml_id_of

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
# The leaves or pages that a pressmark names outright: `fol. 145v`, `ff. 3 r°-4`, `p. 12 bis`.
_LEAF = r"(?:[0-9]+|[IVXLC]+|[ivxlc]+)(?:\s?(?:bis|ter))?(?:\s?(?:recto|verso|[rv][o°º]?[ab]?))?"
_LOCUS = re.compile(
    r"(?<=[,;(\s])(?:(?:ff?|[Ff]ols?|pp?)\.|f(?:ol)?[°º]|(?:fol|folios?|feuillets?|pages?)\s)\s?"
    rf"{_LEAF}(?:\s?(?:[-–]|et|à)\s?(?:{_LEAF}|verso|v[o°º]?)){{0,4}}(?=$|[,;.)]|\s[(;])"
)


@dataclass(frozen=True)
class Credited:
    person: Person
    reference: str
    roles: tuple[Credit.Role, ...] = ()
    xml_id: str = ""  # only where the header first names them

    @property
    def relators(self) -> list[tuple[Credit.Role, str]]:
        return [(role, _RELATORS.get(role, "ctb")) for role in self.roles]


@cache
def _own_engine() -> Engine:
    return Engine(dirs=[str(settings.BASE_DIR / "templates")])


def header(
    record: DossierRecord,
    name: str = "tei/header",
    *,
    own_templates: bool = False,
    new_version: Version | None = None,
    **more: Any,
) -> etree._Element:
    render = _own_engine().render_to_string if own_templates else render_to_string
    # An export is the same whoever asks for it.
    with translation.override("fr"):
        rendered = render(f"exports/{name}.xml", _context(record, new_version) | more)
    return etree.fromstring(rendered.strip(), safe_parser())


def _context(record: DossierRecord, new_version: Version | None) -> dict[str, Any]:
    roles: dict[Person, list[Credit.Role]] = defaultdict(list)
    for credit in record.credits:
        if credit.role != EDITOR:
            roles[credit.person].append(Credit.Role(credit.role))
    citation, changes = Citation(record), changes_of(record, new_version)
    return {
        "dossier": record,
        "uri": citation.url,
        "citation": citation,
        "publisher": settings.ADELE_PUBLISHER,
        "series": settings.ADELE_SERIES,
        "licence_url": settings.ADELE_LICENCE_URL,
        "imprint": Imprint.current(),
        "release": settings.ADELE_VERSION,
        "editors": [
            Credited(person, addresses.person_uri(person), xml_id=xml_id_of(person.slug))
            for person in citation.editors
        ],
        "contributors": [
            Credited(
                person,
                addresses.person_reference(person),
                tuple(done),
                "" if person in citation.editors else xml_id_of(person.slug),
            )
            for person, done in roles.items()
        ],
        "pressmarks": record.pressmarks or [PressmarkRecord("")],  # there is always one `bibl`
        "loci": [locus for each in record.pressmarks for locus in _LOCUS.findall(each.label)],
        **{name: _paragraphs(getattr(record, name)) for name in tradition.FIELDS.values()},
        "tradition": {name: _witnesses(record, name) for name in tradition.FIELDS.values()},
        "related": {number: dossier_url(number) for number in record.related},
        "speech_part_types": list(dict.fromkeys(part.type for part in record.speech_parts)),
        "acte_types_uri": addresses.absolute("vocabularies:terms", "acte-types"),
        "traditions_uri": addresses.absolute("vocabularies:terms", "traditions"),
        "changes": changes,
        "history": [(each.number, each.day) for each in changes[1:]],  # for release 0.1's templates
    }


def _paragraphs(fragment: str) -> list[str]:
    return list(map(tei.dump, tradition.lines_of(fragment)))


def _witnesses(record: DossierRecord, field: str) -> list[tuple[tradition.Witness, str]]:
    """Each witness of the field, with its whole paragraph."""
    lines = tradition.lines_of(getattr(record, field))
    return [(tradition.witness_in(field, line), tei.dump(line)) for line in lines]
