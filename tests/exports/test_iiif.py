"""Manifests and their content search."""

import pytest
import pyvips

from dossiers.editing.changes import changing
from tests.factories import add_page, add_zone, make_dossier

pytestmark = pytest.mark.django_db


def test_a_manifest_has_its_provider_and_a_thumbnail_of_its_facsimile(client, settings):
    dossier = make_dossier()
    add_page(dossier, "plate")
    add_page(dossier, width=1300, height=701)
    manifest = client.get("/iiif/1/manifest.json").json()
    (thumbnail,), (provider,) = manifest["thumbnail"], manifest["provider"]
    served = pyvips.Image.new_from_buffer(client.get(thumbnail["id"]).getvalue(), "")
    assert (thumbnail["width"], thumbnail["height"]) == (600, served.height)
    assert (provider["type"], provider["label"]) == ("Agent", {"fr": [settings.ADELE_PUBLISHER]})


def test_the_thumbnail_of_a_remote_image_is_never_wider_than_it(client):
    service = "https://images.example/a"
    with changing(dossier := make_dossier()):
        url = f"{service}/full/max/0/default.jpg"
        dossier.pages.create(image_url=url, service_url=service, width=400, height=300)
    (thumbnail,) = client.get("/iiif/1/manifest.json").json()["thumbnail"]
    assert thumbnail["id"] == f"{service}/full/400,/0/default.jpg"


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ("", ["Omnibus", "Sceau"]),
        ("q=", ["Omnibus", "Sceau"]),
        ("motivation=commenting", ["Sceau"]),
        ("q=omnibus", ["Omnibus"]),
        ("q=!", []),
    ],
)
def test_a_missing_parameter_does_not_restrict_a_search(client, query, expected):
    page = add_page(make_dossier())
    add_zone(page, tei="Omnibus")
    add_zone(page, tei="Sceau", kind="annotation")
    items = client.get(f"/iiif/1/search?{query}").json()["items"]
    assert [item["body"]["value"] for item in items] == expected
