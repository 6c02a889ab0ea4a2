import io
import unicodedata
from dataclasses import replace

import pytest
from django.core.management import call_command

from dossiers.dates import Dating, read_label
from dossiers.editing.changes import changing
from dossiers.markup.passages import Passage, State
from dossiers.models import Contributor, Dossier
from exports.tei import export_tei
from tests.factories import (
    complete,
    exported,
    make_dossier,
    mark_part,
    passage_of,
    record,
    run_import,
    xpath,
)
from tests.sites import empty_the_site, rows_of_the_site
from vocabularies.models import ActeType, CommentaryType, Place, SpeechPartType

pytestmark = pytest.mark.django_db

HOSTILE = 'Dupont & fils <1248> "copie" ]]> {{ 1 }}'


@pytest.fixture
def full_dossier():
    """One with every field that the specimens leave empty, and awkward text in each."""
    dossier = complete(make_dossier(7, transcription="<p>Omnibus <ex>et cetera</ex> salutem</p>"))
    mark_part(
        dossier,
        "Omnibus et",
        SpeechPartType.objects.create(code="chrisme", label_fr="Chrisme", vid="146").code,
    )
    with changing(dossier):
        dossier.title = dossier.subtitle = 'Dupont &amp; fils &lt;1248&gt; "copie"'
        dossier.credit_note = dossier.facsimile_pressmark = HOSTILE
        dossier.date = Dating("1300, 29 février", read_label("1300, 29 février"))
        dossier.copy_date = Dating("à Pâques", read_label("vers 1400"))
        dossier.place_of_issue = Place.objects.create(
            label_fr=HOSTILE, kind="locality", uri="https://example.org/?a&b"
        )
        dossier.save()
        dossier.acte_types.add(ActeType.objects.create(code="sultan", label_fr=HOSTILE))
        dossier.commentaries.create(
            type=CommentaryType.objects.create(code="art", label_fr="Décor"), tei="<p>a</p>"
        )
        dossier.pressmarks.create(label=HOSTILE, notice_url="https://example.org/n")
        dossier.pages.create(
            label=HOSTILE,
            image_url="https://example.org/i.jpg",
            service_url="https://example.org/i",
            rights=HOSTILE,
        )
        dossier.pages.create(kind="plate").zones.create(
            kind="annotation", shape="circle", coordinates=[-3, 4, 5]
        )
        for surname, orcid in (("Fictive", "0000-0000-0000-0001"), ("Fictive", "")):
            person = Contributor.objects.create(
                surname=surname,
                orcid=orcid,
                affiliation=HOSTILE,
                email="a@example.org",
                uri="https://example.org/p",
            )
            dossier.credits.create(contributor=person, role="translation")
        todo = SpeechPartType.objects.get(code="todo")
        dossier.speech_parts.create(type=todo, passage=Passage.lost("mots\nperdus"))
        dossier.speech_parts.create(
            type=todo, passage=replace(passage_of(dossier, "salutem"), state=State.CHECK)
        )
    return dossier


def test_export_then_import_gives_the_same_database_rows(specimens, full_dossier, tmp_path):
    make_dossier(8, title="", is_published=False)
    before = rows_of_the_site()
    call_command("export_dossiers", tmp_path, "--drafts", stdout=io.StringIO())
    empty_the_site()
    call_command("import_dossiers", tmp_path, stdout=io.StringIO())
    assert rows_of_the_site() == before


def test_the_specimens_a_full_dossier_and_an_empty_one_are_valid(specimens, full_dossier, judge):
    make_dossier(8, title="", is_published=False)
    judge.assert_hold(*(exported(number) for number in (7, 8, 9001, 9002, 9003)))


def test_the_designs_specimen_is_read_whole(shared):
    run_import({"specimen.xml": (shared / "design/specimen.xml").read_bytes()})
    dossier = record(9001)
    assert [part.passage.start for part in dossier.speech_parts] == [0, 85]
    assert dossier.alignments[0].translation.text == "Moi, Hugues, seigneur de Valombre,"
    assert [credit.role for credit in dossier.credits] == ["editor", "transcription", "translation"]
    assert dossier.credits[1].person.email == "contributrice@example.org"
    assert dossier.pages[1].zones[0].outline.coordinates == (34, 38, 20)


def test_passages_stay_on_their_words_in_a_file_that_was_indented_and_decomposed(specimens):
    before = record(9002)
    mangled = unicodedata.normalize("NFD", exported(9002).decode()).replace("<lb/>", "\n   <lb/>\n")
    run_import({"9002.xml": mangled.encode()}, replace=True)
    assert record(9002) == before


def test_without_its_images_an_export_keeps_their_addresses_until_they_come(specimens):
    before, tei = record(9002), exported(9002)
    picture = Dossier.objects.get(number=9002).pages.get().image.file.read()
    empty_the_site()
    run_import({"9002.xml": tei})
    assert (
        record(9002).pages[0].image_url
        == f"https://album.example/iiif/images/{before.pages[0].digest}/full/max/0/default.jpg"
    )
    run_import({"scan.jpg": picture})
    assert record(9002).pages == before.pages


def test_a_range_is_of_low_precision_and_a_julian_leap_day_is_custom(full_dossier):
    assert xpath(exported(), "//t:origDate[not(@type)]/@notAfter-custom") == ["1300-02-29"]
    ranged = export_tei(replace(record(), date=Dating("[1165-1172]", read_label("1165-1172"))))
    assert xpath(ranged, "//t:creation/t:date/@when | //t:creation/t:date/@precision") == [
        "1172",
        "low",
    ]


def test_a_contributor_is_referred_to_by_e_mail_else_uri_else_their_page(client):
    dossier = make_dossier(7)
    for details in (
        {"email": "a@example.org", "uri": "https://example.org/a"},
        {"uri": "https://example.org/b"},
        {},
    ):
        with changing(dossier):
            dossier.credits.create(
                contributor=Contributor.objects.create(surname="Fictive", **details), role="regeste"
            )
    assert xpath(exported(), "//t:respStmt/t:name/@ref") == [
        "mailto:a@example.org",
        "https://example.org/b",
        "https://album.example/contributors/fictive-3/",
    ]
    assert client.get("/contributors/fictive-3/").status_code == 200


def test_a_download_is_the_same_in_any_language_and_names_no_draft(client, specimens):
    Dossier.objects.filter(number=9002).update(is_published=False)
    english = client.get("/dossiers/9001.xml")
    assert english.content == client.get("/dossiers/9001.xml", HTTP_ACCEPT_LANGUAGE="fr").content
    assert xpath(english.content, "//t:relatedItem/@n") == ["9003"]
    assert english["Content-Type"] == "application/tei+xml; charset=utf-8"


def test_an_institution_can_override_a_part_of_the_header(settings, tmp_path):
    own = tmp_path / "exports/tei/edition.xml"
    own.parent.mkdir(parents=True)
    own.write_text("<editionStmt><edition>Notre édition</edition></editionStmt>")
    settings.TEMPLATES = [
        {**settings.TEMPLATES[0], "DIRS": [tmp_path, *settings.TEMPLATES[0]["DIRS"]]}
    ]
    make_dossier(7)
    assert xpath(exported(), "string(//t:edition)") == "Notre édition"
