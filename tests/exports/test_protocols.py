"""DTS and OAI-PMH."""

import json
from datetime import UTC, datetime

import pytest
from jsonschema import Draft202012Validator
from lxml import etree
from referencing import Registry, Resource
from referencing.jsonschema import DRAFT202012

from dossiers.editing import changes, publishing
from dossiers.models import Imprint, Publication
from tests.exports.readers import assert_valid
from tests.factories import make_dossier, page_of, xpath

pytestmark = pytest.mark.django_db

LINES = "<l>un</l><l/><l>deux</l><l>trois</l>"
BROKEN = (
    "<head>Don</head><p>Ego <persName>Odo<lb/>abbas</persName> <note>un<lb/>deux</note><lb/><lb/>"
    '<note>trois</note>neces<lb break="no"/>sitate</p><list><item>Testes<list><item>Hugo</item></list>'
    "</item></list><p>Actum</p>"
)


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
            "navigation/?resource=1&down=-1&tree=lines",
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
        ("down=1&tree=pages", 404),
        ("ref=transcription.2&down=0&tree=lines", [f"transcription.{rank}" for rank in (1, 2, 3)]),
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


def cited(client, tree=""):
    """Each unit of the first text, as the document endpoint gives it."""
    asked = {"resource": 1, "tree": tree}
    members = client.get("/api/dts/navigation/", asked | {"down": -1}).json()["member"][1:]
    return {
        name: client.get("/api/dts/document/", asked | {"ref": name}).content
        for name in (each["identifier"] for each in members)
    }


def words_of(document):
    return "".join(xpath(document, "/*/*[2]//text()[not(ancestor::t:note)]")).strip()


def test_dts_cites_the_lines_that_breaks_part_as_the_page_numbers_them(client):
    make_dossier(transcription=BROKEN)
    lines, page = cited(client, "lines"), page_of(client.get("/dossiers/1/"))
    assert len(lines) == 8
    assert {name: words_of(line) for name, line in lines.items()} == {
        name.replace("-line-", "."): "".join(
            page.xpath(f"//*[@data-marks='{name}']/text()")
        ).strip()
        for name in page.xpath("//*[@data-line]/@id")
    }
    assert xpath(lines["transcription.3"], "//t:l/t:persName/text()") == ["abbas"]
    assert xpath(lines["transcription.3"], "//t:l/t:note/text()") == ["un", "deux"]
    assert xpath(lines["transcription.4"], "//t:l/t:note/text() | //t:l/t:lb/@break") == [
        "trois",
        "no",
    ]


def test_dts_cites_list_items_and_keeps_the_numbers_of_paragraphs(client):
    make_dossier(transcription=BROKEN)
    assert [(name, words_of(unit)[:6]) for name, unit in cited(client).items()] == [
        ("transcription.1", "Ego Od"),
        ("transcription.item-1", "Testes"),
        ("transcription.item-2", "Hugo"),
        ("transcription.2", "Actum"),
    ]


@pytest.mark.parametrize("tree", ["lines", "pages"])
def test_a_tree_alone_has_no_effect_on_a_document(client, tree):
    make_dossier(transcription=BROKEN)
    url = "/api/dts/document/?resource=1"
    assert client.get(f"{url}&tree={tree}").content == client.get(url).content


def test_each_unit_is_found_in_the_whole_document_by_its_identifier(client, shared):
    """As ThunderDots looks for it."""
    make_dossier(transcription=BROKEN, translation=LINES)
    document = client.get("/api/dts/document/?resource=1").content
    members = client.get("/api/dts/navigation/?resource=1&down=-1").json()["member"]
    assert xpath(document, "//t:body//@xml:id") == [each["identifier"] for each in members]
    assert xpath(document, "//*[@xml:id='translation.2']/text()") == ["deux"]
    assert_valid(shared, "tei", [document])


def test_a_dts_collection_is_whole_unless_a_page_is_asked_for(client, monkeypatch):
    """ThunderDots follows no link to a next page, and leaves the final slash out."""
    monkeypatch.setattr("exports.dts.views._PAGE_SIZE", 2)
    for number in (1, 2, 3):
        make_dossier(number)
    whole = client.get("/api/dts/collection", follow=True).json()
    first = client.get("/api/dts/collection/?page=1").json()
    assert (len(whole["member"]), len(first["member"]), "view" in whole) == (3, 2, False)
    assert first["member"] + client.get(first["view"]["next"]).json()["member"] == whole["member"]


def test_dts_gives_dublin_core_as_uris_or_with_its_language(client):
    make_dossier()
    core = client.get("/api/dts/collection/?id=1").json()["dublinCore"]
    assert core.pop("identifier") == ["https://album.example/dossiers/1/"]
    assert core["title"] == [{"lang": "fr", "value": "Acte"}]
    assert {tuple(value) for values in core.values() for value in values} == {("lang", "value")}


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


def test_the_imprints_licence_reaches_harvesters_who_have_already_come(client, settings):
    settings.ADELE_LICENCE_URL = "https://licences.example/by"
    make_dossier()
    Publication.objects.update(changed_at=datetime(2020, 1, 1, tzinfo=UTC))
    Imprint.objects.create(licence="CC BY")
    reply = oai(client, "verb=ListRecords&metadataPrefix=oai_dc&from=2021-01-01")
    assert [each.text for each in reply.iter("{*}rights")] == ["CC BY", settings.ADELE_LICENCE_URL]


@pytest.mark.parametrize(
    "bounds",
    [
        "from=0001-01-01",
        "until=9999-12-31",
        "from=0001-01-01T00:00:00Z&until=9999-12-31T23:59:59Z",
    ],
)
def test_a_harvest_may_be_bounded_by_any_year(client, monkeypatch, bounds):
    monkeypatch.setattr("exports.oai.PAGE_SIZE", 1)
    make_dossier(1)
    make_dossier(2)
    first = oai(client, f"verb=ListIdentifiers&metadataPrefix=oai_dc&{bounds}")
    token = first.findtext(".//{*}resumptionToken")
    second = oai(client, f"verb=ListIdentifiers&resumptionToken={token}")
    assert [each.findtext(".//{*}identifier")[-1] for each in (first, second)] == ["1", "2"]


@pytest.mark.parametrize(
    ("query", "code"),
    [
        ("verb=x", "badVerb"),
        ("verb=ListRecords", "badArgument"),
        ("verb=ListRecords&metadataPrefix=oai_dc&from=2020-13-01", "badArgument"),
        ("verb=ListRecords&metadataPrefix=oai_dc&from=0000-01-01", "badArgument"),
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
