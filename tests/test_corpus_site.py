"""The real album, as the public gets it."""

import json
import os
import re

import jsonschema
import pytest
from sickle import Sickle
from sickle.response import OAIResponse

from dossiers.markup import plain_line
from dossiers.models import Dossier, Zone
from dossiers.practice.marking import has_letters, mark
from dossiers.snapshots import record_of, whole
from exports.article.profiles import PROFILES, export_profile
from tests.crawling import crawl
from tests.exports.readers import assert_valid, words_missing
from tests.factories import page_of

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("corpus")]


@pytest.mark.parametrize(
    "q", ['"presentes litteras"', "uniuersi", "necessitate", "official beauvais"]
)
def test_a_search_finds_dossier_20(client, q):
    pages = (client.get("/dossiers/", {"q": q, "page": page}).text for page in (1, 2))
    assert any('href="/dossiers/20/?q=' in page for page in pages)


@pytest.mark.parametrize("query", ["", "?language=la&type=eveque"])
def test_every_facet_value_leads_to_as_many_results_as_it_says(client, query):
    page = page_of(client.get(f"/dossiers/{query}"))
    counts = {link.get("href"): link[0].text for link in page.find_class("value")}
    counts |= {link.get("href"): link.get("data-count") for link in page.xpath("//*[@data-count]")}
    assert len(counts) > (20 if query else 100)
    assert {
        url: page_of(client.get(f"/dossiers/{url}")).find_class("total")[0].text.split()[0]
        for url in counts
    } == counts


def test_every_manifest_is_valid_iiif(client, shared):
    validator = jsonschema.Draft7Validator(
        json.loads((shared / "schemas/iiif/iiif_3_0.json").read_text())
    )
    collection = client.get("/iiif/collection.json").json()
    assert len(collection["items"]) == Dossier.objects.count() == 89
    for document in (collection, *(client.get(item["id"]).json() for item in collection["items"])):
        validator.validate(document)


def test_a_crawl_meets_no_broken_link(client):
    slow = re.compile(
        "$^"
        if os.environ.get("ADELE_WHOLE_CORPUS")
        else r"/iiif/images/|\.(pdf|zip|ris|json)$|/.*\?|/dossiers/[0-9]+/parts/(?!1/)"
    )
    statuses = {
        url: response.status_code
        for url, response in crawl(client, lambda url: not slow.search(url))
    }
    assert len(statuses) > 400
    assert {url: status for url, status in statuses.items() if status != 200} == {}


@pytest.mark.parametrize("profile", PROFILES)
def test_every_article_is_valid_and_has_every_word(shared, profile):
    records = [record_of(dossier) for dossier in whole(Dossier.objects.all())]
    documents = [export_profile(record, profile) for record in records]
    assert_valid(shared, profile, documents)
    missing = {
        record.number: words_missing(record, document)
        for record, document in zip(records, documents, strict=True)
    }
    assert {number: words for number, words in missing.items() if words} == {}


def test_every_pdf_builds(client):
    numbers = (
        Dossier.objects.values_list("number", flat=True)
        if os.environ.get("ADELE_WHOLE_CORPUS")
        else (1, 5, 20, 30, 49, 72, 109)
    )
    assert {client.get(f"/dossiers/{number}.pdf").content[:4] for number in numbers} == {b"%PDF"}


def test_sickle_harvests_every_dossier(client, monkeypatch):
    """Its requests are handed to the test client, which alone sees the corpus's transaction."""
    harvester = Sickle("http://testserver/oai/")
    monkeypatch.setattr(
        harvester, "harvest", lambda **given: OAIResponse(client.get("/oai/", given), given)
    )
    titles = {
        each.header.identifier: each.metadata["title"]
        for each in harvester.ListRecords(metadataPrefix="oai_dc")
    }
    assert len(titles) == 89
    assert "Beauvais" in titles["oai:album.example:20"][0]


def test_every_lines_own_reading_scores_full_marks_and_one_letter_changed_does_not():
    readings = [
        tei
        for tei in Zone.objects.filter(kind="line").values_list("tei", flat=True)
        if has_letters(tei)
    ]
    assert len(readings) > 3200
    for tei in readings:
        own = plain_line(tei)
        at = next(rank for rank in reversed(range(len(own))) if own[rank].isalnum())
        changed = own[:at] + ("q" if own[at].lower() != "q" else "z") + own[at + 1 :]
        for strict in (False, True):
            assert {word.verdict for word in mark(tei, own, strict=strict)} == {"right"}, own
            assert {word.verdict for word in mark(tei, changed, strict=strict)} != {"right"}, own
