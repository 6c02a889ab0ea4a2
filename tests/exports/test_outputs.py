import csv
import io
import json
import zipfile

import bibtexparser
import pytest
import rdflib
import rispy
from lxml import etree

from dossiers.editing.changes import changing
from dossiers.markup import text_to_tei
from dossiers.models import Contributor, Dossier, Imprint
from exports.article import handout
from exports.article.profiles import PROFILES, export_profile
from tests.exports.readers import assert_valid, pdf_text, words_missing
from tests.factories import (
    complete,
    edit_text,
    exported,
    make_dossier,
    mark_part,
    record,
    run_import,
    xpath,
)
from tests.sites import empty_the_site
from vocabularies.models import SpeechPartType

pytestmark = pytest.mark.django_db

HOSTILE = 'Dupont & fils <1248> "copie" ]]> {{ 1 }} #panic() $x$ \\'
FULL = {
    "difficulty": "hard",
    **dict.fromkeys(["short_title", "translated_title", "funder", "sponsor", "support"], HOSTILE),
    **dict.fromkeys(["surtitle", "repository_town", "repository_country"], HOSTILE),
    **dict.fromkeys(
        ["abstract", "witnesses", "printed_editions"],
        '<p>Un <hi rend="i">B</hi></p><p>De<lb/>ux<note>n</note></p>'
        "<p><persName>a</persName><title>b</title></p>",
    ),
    "subtitle": '<ref target="https://album.example/">Lien</ref>',
    "keywords": "dîme;sceau",
    "edition_number": "2",
    "edition_date": "2024-05",
    "doi": "10.1234/a",
    "deposit_url": "https://album.example/deposit",
    "dimensions": "250 × 180 mm",
}
IMPRINT = {
    "authority": "A & B",
    "place": "Paris",
    "licence": "CC BY",
    "issn": "0000-0000",
    "funder": "F",
    "award": "1",
    "sponsor": "S",
    "principles": "<p>P</p>",
}


@pytest.fixture
def full(specimens):
    Imprint.objects.create(**IMPRINT)
    Contributor.objects.update(viaf="1", uri="https://www.idref.fr/00000000X")
    with changing(dossier := Dossier.objects.get(number=9001)):
        Dossier.objects.filter(pk=dossier.pk).update(**FULL)
        dossier.related.clear()
    with changing(dossier):
        dossier.save()


def test_a_dossier_with_every_field_is_valid_and_comes_back_whole(full, judge):
    before, document = record(9001), exported(9001)
    judge.assert_hold(document)
    images = {
        page.digest: Dossier.objects.get(number=9001).pages.get(key=page.key).image.file.read()
        for page in before.pages
    }
    empty_the_site()
    Imprint.objects.all().delete()
    run_import({"9001.xml": document, **images})
    assert record(9001) == before
    assert Imprint.objects.values(*IMPRINT).get() == IMPRINT


@pytest.mark.parametrize("profile", PROFILES)
def test_an_article_is_valid_and_has_every_word(full, shared, profile):
    make_dossier(title="")
    documents = {
        number: export_profile(record(number), profile) for number in (1, 9001, 9002, 9003)
    }
    assert_valid(shared, profile, documents.values())
    assert [words_missing(record(number), document) for number, document in documents.items()] == [
        set()
    ] * 4


def test_an_articles_archive_holds_the_images_that_it_names(client, specimens):
    archive = zipfile.ZipFile(
        io.BytesIO(client.get("/dossiers/9003.zip?profile=openedition").getvalue())
    )
    assert xpath(archive.read("9003.xml"), "//t:graphic/@url") == archive.namelist()[1:] != []


def test_users_text_stays_text_in_every_output(client):
    complete(
        make_dossier(
            title=text_to_tei(HOSTILE), transcription=f"<p>a<note>{text_to_tei(HOSTILE)}</note></p>"
        )
    )

    def get(url):
        return client.get(url).getvalue()

    documents = [get(f"/dossiers/1.xml?profile={profile}") for profile in ("", *PROFILES)]
    documents.append(get("/oai/?verb=ListRecords&metadataPrefix=oai_dc"))
    assert [etree.fromstring(each).findtext(".//{*}title") for each in documents] == [HOSTILE] * 4
    assert pdf_text(get("/dossiers/1.pdf")).replace(" ", "").count(HOSTILE.replace(" ", "")) == 3
    assert rispy.loads(get("/dossiers/1.ris").decode())[0]["title"] == HOSTILE
    assert (
        json.loads(get("/dossiers/1.json"))[0]["title"]
        == json.loads(get("/api/dossiers/1/"))["title"]
        == HOSTILE
    )
    read = getattr(bibtexparser, "parse_string", None) or bibtexparser.loads
    (entry,) = read(get("/dossiers/1.bib").decode()).entries
    assert ("Dupont \\& fils" in entry["title"], "Fictif" in entry["editor"]) == (True, True)


def test_a_teacher_prints_the_image_without_the_answers_and_it_is_made_once(
    client, specimens, monkeypatch
):
    url = "/dossiers/9001.pdf?parts=facsimile"
    assert "Radulphus" in pdf_text(client.get("/dossiers/9001.pdf").content)
    assert "Radulphus" not in pdf_text(client.get(url).content)
    monkeypatch.setattr(handout, "handout", lambda *args: b"made again")
    assert client.get(url).content.startswith(b"%PDF")
    edit_text(Dossier.objects.get(number=9001), "<p>Neuf</p>")
    assert client.get(url).content == b"made again"


@pytest.mark.parametrize("title", ["=1+1", "+a", "-a", "@a"])
def test_a_title_that_looks_like_a_formula_opens_as_text_and_imports_back(client, title):
    dossier = complete(make_dossier(title=title))
    with changing(dossier):
        dossier.pressmarks.create(label="A & B")
    before, table = record(1), client.get("/dossiers.csv").getvalue()
    assert list(csv.reader(io.StringIO(table.decode("utf-8-sig"))))[1][1] == f"'{title}"
    empty_the_site()
    run_import({"dossiers.csv": table})
    assert (record(1).title, record(1).pressmarks, record(1).languages) == (
        title,
        before.pressmarks,
        before.languages,
    )


def test_the_table_of_a_site_changes_nothing_when_it_is_imported_there(client, specimens):
    client.defaults["HTTP_ACCEPT_LANGUAGE"] = "fr"
    assert {
        entry.outcome
        for entry in run_import({"t.csv": client.get("/dossiers.csv").getvalue()}).entries
    } == {"unchanged"}


def test_a_selection_downloads_as_it_is_listed(client, specimens):
    archive = zipfile.ZipFile(io.BytesIO(client.get("/dossiers.zip?q=9002").getvalue()))
    assert archive.namelist() == ["9002.xml"]
    assert b"salutem" in client.get("/vocabularies/speech-parts/salut.csv").getvalue()


def test_a_vocabulary_is_read_as_skos_and_is_valid_tei(client, shared):
    graph = rdflib.Graph().parse(
        data=client.get("/vocabularies/speech-parts.rdf").content, format="xml"
    )
    greeting = rdflib.URIRef("https://album.example/vocabularies/speech-parts/salut/")
    assert str(graph.value(greeting, rdflib.SKOS.exactMatch)).endswith("VID_194")
    assert_valid(
        shared,
        "tei",
        [
            client.get(f"/vocabularies/{name}.xml").content
            for name in ("speech-parts", "traditions")
        ],
    )


@pytest.mark.parametrize("query", ["", "&profile=metopes"])
def test_an_old_version_does_not_give_an_address_that_was_removed(client, specimens, query):
    Contributor.objects.update(email="editor@album.example")
    with changing(dossier := Dossier.objects.get(number=9001)):
        Dossier.objects.filter(pk=dossier.pk).update(support="Papier")
    url = f"/dossiers/9001.xml?version={record(9001).version}{query}"
    assert b"editor@album.example" in client.get("/dossiers/9001.xml").content
    Contributor.objects.update(email="")
    with changing(dossier):
        Dossier.objects.filter(pk=dossier.pk).update(support="Parchemin")
    assert b"editor@" not in (reply := client.get(url)).content
    assert reply.status_code == 200


def test_the_citation_of_a_version_leads_to_that_version(client, specimens):
    assert b"/dossiers/9001/?version=1}" in client.get("/dossiers/9001.bib?version=1").content


def test_a_link_too_long_for_a_pdf_is_set_as_words(client):
    link = f'<p><ref target="https://album.example/{"a" * 9000}">Radulphus</ref></p>'
    complete(make_dossier(translation=link))
    assert "Radulphus" in pdf_text(client.get("/dossiers/1.pdf").content)


def test_a_corrected_pressmark_keeps_its_catalogue_link(client, specimens):
    before = record(9001).pressmarks[0]
    table = client.get("/dossiers.csv").getvalue().replace(b"1 H 14", b"1 H 15")
    run_import({"table.csv": table})
    after = record(9001).pressmarks[0]
    assert (after.label, after.notice_url) == (before.label.replace("14", "15"), before.notice_url)
    assert after.notice_url


def test_a_date_of_spaces_is_no_date(api):
    make_dossier()
    assert api.patch("/api/dossiers/1/", {"date": " "}, format="json").json()["date"] == ""


def test_an_institution_may_have_its_own_handout(client, settings, tmp_path):
    settings.ADELE_DATA_DIR = tmp_path
    (own := tmp_path / "templates/exports/handout.typ").parent.mkdir(parents=True)
    own.write_text('Chez nous : #json("dossier.json").plainTitle')
    make_dossier(title="Don")
    assert "Chez nous : Don" in pdf_text(client.get("/dossiers/1.pdf").content)


def test_a_note_that_both_texts_carry_is_printed_once(client):
    note = "<note>Attention au millésime</note>"
    make_dossier(
        transcription=f"<p>anno{note}</p>", translation=f"<p>an{note} et<note>Autre</note></p>"
    )
    printed = pdf_text(client.get("/dossiers/1.pdf").content)
    assert (printed.count("millésime"), printed.count("Autre")) == (1, 1)


def test_readers_are_not_told_that_a_part_is_still_to_be_classified(client):
    mark_part(make_dossier(transcription="<p>salutem</p>"), "salutem", "todo")
    todo = SpeechPartType.objects.get(code="todo")
    shown = client.get("/dossiers/1/").text + pdf_text(client.get("/dossiers/1.pdf").content)
    assert "Formula" in shown
    assert todo.label_fr not in shown
    assert todo.label_en not in shown
