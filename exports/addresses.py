"""The URIs by which exports name things on the site."""

from urllib.parse import quote

from django.conf import settings
from django.urls import reverse

from dossiers.models.facsimile import image_path
from dossiers.records import PageRecord, Person


def absolute(route: str, *args: object) -> str:
    return f"{settings.ADELE_SITE_URL}{reverse(route, args=args)}"


def image_uri(page: PageRecord) -> str:
    return f"{settings.ADELE_SITE_URL}{image_path(page.digest)}" if page.digest else page.image_url


def person_uri(person: Person) -> str:
    """Their URI, else their ORCID's, if they have either."""
    return person.uri or (f"https://orcid.org/{person.orcid}" if person.orcid else "")


def person_reference(person: Person) -> str:
    """Their public e-mail, else their URI, else their page on the site."""
    if person.email:
        return f"mailto:{quote(person.email, safe='@+')}"
    return person_uri(person) or absolute("dossiers:contributor", person.slug)


def iiif_uri(number: int | None, name: str) -> str:
    return absolute("exports:manifest", number).removesuffix("manifest.json") + name
