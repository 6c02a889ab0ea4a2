"""What the public never sees."""

import pytest

from dossiers.editing import publishing
from dossiers.models import Dossier, SiteText
from tests.crawling import crawl
from tests.factories import (
    add_page,
    add_zone,
    complete,
    edit_text,
    make_dossier,
    mark_part,
    page_of,
    staff,
)

pytestmark = pytest.mark.django_db

ROUTES = [
    "/dossiers/{}/",
    "/dossiers/{}.xml",
    "/dossiers/{}.xml?version=1",
    *(
        f"/dossiers/{{}}.{end}"
        for end in ("pdf", "bib", "ris", "json", "zip", "xml?profile=metopes")
    ),
    *(
        f"/api/dts/{route}={{}}&down=1"
        for route in ("collection/?id", "navigation/?resource", "document/?resource")
    ),
    "/api/dossiers/{}/",
    "/api/dossiers/{}/commentaries/",
    "/dossiers/{}/parts/1/",
    *(f"/dossiers/{{}}/practice/{end}" for end in ("", "parts/", "parts/1/")),
    "/iiif/{}/manifest.json",
    "/iiif/{}/search?q=a",
    *(
        f"/api/dossiers/{{}}/{route}/"
        for route in (
            "texts/transcription",
            "speech-parts",
            "speech-parts/1",
            "zones",
            "alignments",
            "pages",
        )
    ),
]


def test_a_draft_answers_as_a_number_that_does_not_exist(client):
    dossier = complete(make_dossier(transcription="<p>Ego</p>"))
    page = add_page(dossier)
    mark_part(dossier, "Ego"), add_zone(page, "Ego")
    images = [page.full_url, page.service + "/info.json"]
    assert {client.get(url.format(1)).status_code for url in (*ROUTES, *images)} == {200}
    publishing.unpublish(dossier)
    assert {
        client.get(url.format(number)).status_code
        for url in (*ROUTES, *images)
        for number in (1, 2)
    } == {404}
    assert [
        url
        for url, response in crawl(client)
        if not response.streaming and b"/dossiers/1/" in response.content
    ] == []


def test_no_public_reply_holds_an_accounts_name_or_address(client, specimens):
    author = staff("hidden-login", "Editors", email="hidden-login@album.example")
    edit_text(Dossier.objects.get(number=9001), "<p>Neuf</p>", "regeste", author)
    replies = dict(
        crawl(client, lambda url: "/iiif/images/" not in url and not url.startswith("/static/"))
    )
    replies |= {url: client.get(url.format(9001)) for url in ROUTES}
    assert [
        url for url, response in replies.items() if b"hidden-login" in response.getvalue()
    ] == []
    assert {response.status_code for response in replies.values()} == {200}


def test_the_home_and_about_pages_take_an_institutions_own_words(client):
    for place in ("home", "about"):
        SiteText.objects.create(place=place, title="Notre album", tei="<p>A &lt;b&gt;</p>")
    for url in ("/", "/about/"):
        assert "Notre album A <b>" in " ".join(page_of(client.get(url)).text_content().split())
