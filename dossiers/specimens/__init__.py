"""Three invented dossiers, which a new site shows until they are removed."""

from pathlib import Path

from django.db import transaction

from dossiers.editing import changes
from dossiers.imports.report import Report
from dossiers.imports.run import Options, import_files
from dossiers.imports.sources.files import find_files
from dossiers.models import Contributor, Dossier
from dossiers.models.dossier import SPECIMEN_NUMBERS
from vocabularies.models import Institution, Place
from vocabularies.usage import use_count

FOLDER = Path(__file__).parent


def load_specimens() -> Report:
    files = sorted(path for path in FOLDER.iterdir() if path.suffix in (".xml", ".jpg"))
    return import_files(find_files(files), Options(publish=True))


def specimens() -> list[Dossier]:
    """The specimens on the site. A real dossier that has one of their numbers is not one."""
    return list(
        Dossier.objects.filter(number__in=SPECIMEN_NUMBERS, folded_titles__contains="specimen")
    )


@transaction.atomic
def remove_specimens() -> int:
    """Delete them, with the invented people, archive and places that only they use."""
    dossiers = specimens()
    people = list(
        Contributor.objects.filter(credits__dossier__in=dossiers).values_list("pk", flat=True)
    )
    names: set[Institution | Place | None] = set()
    for dossier in dossiers:
        names |= {
            dossier.institution,
            dossier.place_of_issue,
            *dossier.countries.all(),
            *dossier.districts.all(),
        }
        changes.delete(dossier)
    Contributor.objects.filter(pk__in=people, credits=None, account=None).delete()
    for name in names:
        if name and not use_count(name):
            name.delete()
    return len(dossiers)
