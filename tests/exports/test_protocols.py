"""DTS and OAI-PMH."""

import json

import pytest
from jsonschema import Draft202012Validator
from lxml import etree
from referencing import Registry, Resource
from referencing.jsonschema import DRAFT202012

from dossiers.editing import changes, publishing
from tests.factories import make_dossier

pytestmark = pytest.mark.django_db

LINES = "<l>un</l><l/><l>deux</l><l>trois</l>"


def test_dts_replies_are_valid(client, shared):
    make_dossier(transcription=LINES)
    schemas = {
        path.name: json.loads(path.read_text())
        for path in (shared / "schemas/dts").glob("*.schema.json")
    }
    registry = Registry().with_resources(
        (name, Resource.from_contents(each, DRAFT202012)) for name, each in schemas.items()
    )
    urls = {
        "entry": [""],
        "collection": ["collection/", "collection/?id=1&nav=parents"],
        "navigation": [
            "navigation/?resource=1&down=-1",
            "navigation/?resource=1&ref=transcription.2",
        ],
    }
    for name, paths in urls.items():
        for path in paths:
            Draft202012Validator(
                schemas[f"{name}_response.schema.json"], registry=registry
            ).validate(client.get(f"/api/dts/{path}").json())


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ("down=1", ["transcription", "translation"]),
        ("ref=translation&down=1", ["translation", "translation.1"]),
        ("ref=transcription.2&down=0", [f"transcription.{rank}" for rank in (1, 2, 3)]),
        (
            "start=transcription.2&end=transcription.3&down=-1",
            ["transcription.2", "transcription.3"],
        ),
        ("", 400),
        ("ref=a&start=b", 400),
        ("ref=transcription.9", 404),
    ],
)
def test_dts_navigates_by_text_and_line(client, query, expected):
    make_dossier(transcription=LINES, translation="<p>one</p>")
    response = client.get(
        f"/api/dts/navigation/?resource=https://album.example/dossiers/1/&{query}"
    )
    assert (
        response.status_code
        if isinstance(expected, int)
        else [each["identifier"] for each in response.json()["member"]]
    ) == expected


def test_dts_gives_the_lines_that_are_asked_for(client):
    make_dossier(transcription=LINES)
    document = etree.fromstring(
        client.get(
            "/api/dts/document/?resource=1&start=transcription.2&end=transcription.3"
        ).content
    )
    assert [line.text for line in document.find("{*}wrapper")] == ["deux", "trois"]


def oai(client, query):
    return etree.fromstring(client.get(f"/oai/?{query}").content)


def test_harvesters_are_told_of_withdrawn_dossiers_and_never_of_drafts(client):
    (
        make_dossier(1),
        publishing.unpublish(make_dossier(2)),
        changes.delete(make_dossier(3)),
        make_dossier(4, is_published=False),
    )
    reply = oai(client, "verb=ListRecords&metadataPrefix=oai_dc&from=2000-01-01")
    assert [(each[0].text[-1], each.get("status")) for each in reply.iter("{*}header")] == [
        ("1", None),
        ("2", "deleted"),
        ("3", "deleted"),
    ]
    assert len(reply.findall(".//{*}metadata")) == 1


@pytest.mark.parametrize(
    ("query", "code"),
    [
        ("verb=x", "badVerb"),
        ("verb=ListRecords", "badArgument"),
        ("verb=ListRecords&metadataPrefix=oai_dc&from=2020-13-01", "badArgument"),
        ("verb=ListRecords&metadataPrefix=mods", "cannotDisseminateFormat"),
        ("verb=ListIdentifiers&metadataPrefix=oai_dc&until=2000-01-01", "noRecordsMatch"),
        ("verb=ListRecords&resumptionToken=%00", "badResumptionToken"),
        ("verb=GetRecord&metadataPrefix=oai_dc&identifier=oai:album.example:2", "idDoesNotExist"),
        ("verb=ListSets", "noSetHierarchy"),
    ],
)
def test_oai_errors(client, query, code):
    make_dossier()
    assert oai(client, query).find("{*}error").get("code") == code
