"""A collection's acts stay together, in their own order."""

import pytest
from lxml import etree

from tests.factories import make_dossier, page_of
from vocabularies.models import Collection

pytestmark = pytest.mark.django_db

ORDER = [5, 2, 9]  # of the published acts


@pytest.fixture(autouse=True)
def cartulary(db):
    collection = Collection.objects.create(label_fr="Cartulaire <fictif>")
    for number, rank, is_published in ((5, 1, True), (3, 2, False), (2, 3, True), (9, None, True)):
        make_dossier(
            number,
            collection=collection,
            collection_rank=rank,
            collection_number=f"N{number}",
            is_published=is_published,
        )
    make_dossier(4)
    make_dossier(6, collection=Collection.objects.create(label_fr="Secret"), is_published=False)
    return collection


def test_its_page_and_its_facet_list_its_published_acts(client):
    page = page_of(client.get("/collections/cartulaire_fictif/"))
    assert (page.xpath("string(//h1)"), page.xpath("//tbody//th/text()")) == (
        "Cartulaire <fictif>",
        [f"N{each}" for each in ORDER],
    )
    assert client.get("/api/dossiers/?collection=cartulaire_fictif").json()["count"] == 3
    assert page_of(client.get("/indexes/collections/")).xpath("//*[@class='index']//a/text()") == [
        "Cartulaire <fictif>"
    ]


def test_a_collection_of_drafts_is_nowhere(client):
    assert client.get("/collections/secret/").status_code == 404
    for address in ("/dossiers/", "/api/dts/collection/", "/oai/?verb=ListSets"):
        assert "Secret" not in client.get(address).text


def test_previous_and_next_follow_its_order(client):
    found = [
        page_of(client.get(f"/dossiers/{number}/")).xpath(
            "//nav/a[@rel='prev' or @rel='next']/@href"
        )
        for number in ORDER
    ]
    assert found == [["/dossiers/2/"], ["/dossiers/5/", "/dossiers/9/"], ["/dossiers/2/"]]


def test_it_is_a_dts_collection(client):
    album = client.get("/api/dts/collection/").json()
    own = client.get("/api/dts/collection/", {"id": album["member"][0]["@id"]}).json()
    assert (album["totalChildren"], len(album["member"]), own["totalChildren"]) == (5, 5, 3)
    assert [each["@id"].split("/")[-2] for each in own["member"]] == list(map(str, ORDER))
    parents = client.get("/api/dts/collection/", {"id": "5", "nav": "parents"}).json()
    assert (parents["totalParents"], [each["@id"] for each in parents["member"]]) == (
        2,
        [album["@id"], own["@id"]],
    )


def test_it_is_an_oai_set_that_tells_of_withdrawals(client, api, monkeypatch):
    def reply(**arguments):
        return etree.fromstring(client.get("/oai/", arguments).content)

    monkeypatch.setattr("exports.oai.PAGE_SIZE", 2)
    api.patch("/api/dossiers/2/", {"is_published": False}, format="json")
    assert reply(verb="ListSets").findtext(".//{*}setName") == "Cartulaire <fictif>"
    first = reply(verb="ListIdentifiers", metadataPrefix="oai_dc", set="cartulaire_fictif")
    rest = reply(verb="ListIdentifiers", resumptionToken=first.findtext(".//{*}resumptionToken"))
    headers = [each for part in (first, rest) for each in part.iter("{*}header")]
    assert [(each[0].text[-1], each.get("status"), each[2].text) for each in headers] == [
        ("2", "deleted", "cartulaire_fictif"),
        ("5", None, "cartulaire_fictif"),
        ("9", None, "cartulaire_fictif"),
    ]
