"""A dossier in Dublin Core, for OAI-PMH and DTS."""

from django.conf import settings

from dossiers.history.citations import Citation
from dossiers.markup import plain_line
from dossiers.models import Imprint
from dossiers.records import EDITOR, DossierRecord


def dublin_core(record: DossierRecord, imprint: Imprint | None = None) -> dict[str, list[str]]:
    """The values of each element that has any. Without an `imprint`, the site's is fetched."""

    def names(*, editors: bool) -> list[str]:
        people = (each.person for each in record.credits if (each.role == EDITOR) == editors)
        return [f"{person.surname}, {person.forename}".rstrip(", ") for person in people]

    keeper = [record.institution.label] if record.institution else []
    elements = {
        "title": [record.plain_title],
        "creator": names(editors=True),
        "contributor": names(editors=False),
        "subject": [*(term.label for term in record.acte_types), *record.keyword_list],
        "description": [
            plain_line(record.abstract or record.texts.get("regeste") or record.subtitle)
        ],
        "publisher": [settings.ADELE_PUBLISHER],
        "date": [record.published_on],
        "type": ["Text"],
        "identifier": [Citation(record).url, Citation(record).doi_url],
        "source": [", ".join([*keeper, each.label]) for each in record.pressmarks] or keeper,
        "language": ["fr", *(term.code for term in record.languages)],
        "coverage": [
            record.date.label,
            *(place.label for place in (*record.countries, *record.districts)),
        ],
        "rights": [(imprint or Imprint.current()).licence, settings.ADELE_LICENCE_URL],
    }
    return {
        name: list(dict.fromkeys(filter(None, values)))
        for name, values in elements.items()
        if any(values)
    }
