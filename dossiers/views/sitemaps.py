"""The sitemap and `robots.txt`."""

from datetime import datetime
from typing import TypeVar
from urllib.parse import urlsplit

from django.conf import settings
from django.contrib.sitemaps import Sitemap
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.urls import reverse

from dossiers.models import Dossier
from dossiers.views.indexes import INDEXES
from vocabularies.models import PUBLIC_VOCABULARIES

Item = TypeVar("Item")


class _AtSiteUrl(Sitemap[Item]):
    limit = 5000

    def get_protocol(self, protocol: str | None = None) -> str:
        return urlsplit(str(settings.ADELE_SITE_URL)).scheme

    def get_domain(self, site: object = None) -> str:
        return urlsplit(str(settings.ADELE_SITE_URL)).netloc


class _Dossiers(_AtSiteUrl[Dossier]):
    def items(self) -> QuerySet[Dossier]:
        return Dossier.objects.published().only("number", "updated_at")

    def lastmod(self, dossier: Dossier) -> datetime:
        return dossier.updated_at

    def get_latest_lastmod(self) -> None:
        return None  # Django would load every dossier to find it


class _Pages(_AtSiteUrl[str]):
    def items(self) -> list[str]:
        return [
            *(
                reverse(f"dossiers:{name}")
                for name in ("home", "list", "about", "practices", "calendar", "abbreviations")
            ),
            *(reverse("dossiers:index", args=[name]) for name in INDEXES),
            *(reverse("vocabularies:terms", args=[name]) for name in PUBLIC_VOCABULARIES),
            *(
                term.get_absolute_url()
                for model in PUBLIC_VOCABULARIES.values()
                for term in model.objects.all()
            ),
        ]

    def location(self, item: str) -> str:
        return item


SITEMAPS = {"pages": _Pages, "dossiers": _Dossiers}


def robots(request: HttpRequest) -> HttpResponse:
    """Keeps crawlers off the endless combinations of facets. The sitemap names every dossier."""
    lines = (
        "User-agent: *",
        "Disallow: /admin/",
        "Disallow: /classes/",
        "Disallow: /*?",
        "Allow: /sitemap",
        f"Sitemap: {settings.ADELE_SITE_URL}/sitemap.xml",
    )
    return HttpResponse("\n".join(lines) + "\n", content_type="text/plain")
