"""What every template knows of the site."""

from django.conf import settings
from django.http import HttpRequest


def site(request: HttpRequest) -> dict[str, str]:
    return {
        "publisher": settings.ADELE_PUBLISHER,
        "site_url": settings.ADELE_SITE_URL,
        "series": settings.ADELE_SERIES,
        "licence_url": settings.ADELE_LICENCE_URL,
    }
