"""What a list shows of each dossier."""

from collections.abc import Mapping

from django.db.models import Prefetch, QuerySet

from dossiers.models import Dossier, Page
from dossiers.models.dossier import DossierQuerySet

_FILTERS = {
    "type": "acte_types",
    "tradition": "traditions",
    "language": "languages",
    "part": "speech_parts__type",
}


def for_cards(dossiers: QuerySet[Dossier]) -> QuerySet[Dossier]:
    """In a fixed number of queries."""
    return dossiers.prefetch_related(
        Prefetch("pages", Page.objects.select_related("image")), "languages"
    )


def filtered(dossiers: DossierQuerySet, chosen: Mapping[str, list[str]]) -> DossierQuerySet:
    for parameter, relation in _FILTERS.items():
        if codes := [code.replace("\0", "") for code in chosen.get(parameter, []) if code]:
            dossiers = dossiers.filter(
                pk__in=Dossier.objects.filter(**{f"{relation}__code__in": codes})
            )
    return dossiers
