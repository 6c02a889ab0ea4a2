"""What OpenEdition's manual and the header guide of Métopes ask for."""

from dataclasses import replace

import pytest

from dossiers.dates import Dating, read_label
from dossiers.editing.changes import changing
from dossiers.history.restoring import record_in
from dossiers.models import Contributor, Imprint
from dossiers.records import CreditRecord, DossierRecord, Person, PressmarkRecord, TermRef
from exports.article.profiles import export_profile
from exports.tei import export_tei
from exports.word import export_word
from tests.exports.readers import assert_valid
from tests.factories import (
    complete,
    edit_text,
    exported,
    make_dossier,
    record,
    run_import,
    staff,
    xpath,
)
from tests.sites import empty_the_site

pytestmark = pytest.mark.django_db

ACT = DossierRecord(number=1, title="Acte")
FULLER = {"surtitle": "Chartes", "repository_town": "Rouen", "repository_country": "France"}


def openedition(**fields):
    return export_profile(replace(ACT, **fields), "openedition")


def test_openedition_gets_authors_and_only_roles_that_every_journal_imports():
    roles = {"A": "editor", "B": "commentary", "C": "translation", "D": "encoding"}
    credits = [CreditRecord(Person(name, slug=name), role) for name, role in roles.items()]
    article = openedition(credits=credits)
    assert xpath(article, "//t:author//t:surname/text()") == ["A", "B"]
    assert xpath(article, "//t:editor[not(@role)]//t:surname/text()") == ["A"]
    assert xpath(article, "//t:editor/@role") == ["translator"]
    assert "D (" in xpath(article, "string(//t:body)")


@pytest.mark.parametrize(
    ("published_on", "dates", "remarks"),
    [
        ("2008-03-01", ["01/03/2008"], []),
        ("2008-03", [], ["Première publication\u00a0: mars 2008."]),
        ("", [], []),
    ],
)
def test_openedition_gets_a_whole_date_and_no_day_is_made_up(published_on, dates, remarks):
    article = openedition(published_on=published_on)
    assert xpath(article, "//t:publicationStmt/t:date/text()") == dates
    assert xpath(article, "//t:sourceDesc/t:p[2]/text()") == remarks


@pytest.mark.parametrize(
    ("title", "expected"),
    [
        ("Don de Louis X.", "Don de Louis X"),
        ('Don <hi rend="i">à Marly.</hi>', "Don à Marly"),
        ('<hi rend="i">Legenda</hi>.', "Legenda"),
        ("Don<lb/>royal", "Don royal"),
        *((each, each) for each in ("Dons, etc.", "Don, s.d.", "Don du XIIe s.", "Omnibus...")),
        *((each, each) for each in ("Don de 1250, n. st.", "Don du 3 déc.")),
    ],
)
def test_an_openedition_title_is_one_line_with_no_final_stop(title, expected):
    article = openedition(title=title, subtitle="B.", surtitle="C.", translated_title="D.")
    assert xpath(article, "string(//t:title[@type='main'])") == expected
    assert xpath(article, "//t:title[@type!='main']/text()") == ["B", "C", "D"]
    assert not xpath(article, "//t:title/t:lb")


@pytest.mark.parametrize(
    ("label", "centuries"),
    [("1200", ["XIIe siècle"]), ("1195-1205", ["XIIe siècle", "XIIIe siècle"]), ("s.d.", [])],
)
def test_openedition_indexes_an_act_under_its_centuries(label, centuries):
    article = openedition(date=Dating(label, read_label(label)))
    assert xpath(article, "//t:keywords[@scheme='chronological']//t:item/text()") == centuries


def test_the_surtitle_and_the_repositorys_place_come_back_from_a_version_and_from_word():
    dossier = make_dossier(transcription="<p>Omnibus</p>", **FULLER)
    paths = ("title[@type='sup']", "msIdentifier/t:settlement", "msIdentifier/t:country")
    assert [xpath(exported(1), f"string(//t:{path})") for path in paths] == [*FULLER.values()]
    assert record_in(dossier.versions.get()) == record(1)
    word = export_word([record(1)])
    empty_the_site()
    run_import({"1.docx": word})
    assert {name: getattr(record(1), name) for name in FULLER} == FULLER


def test_a_collection_is_the_corpus_title_but_not_of_an_article():
    act = replace(ACT, collection=TermRef("fictif", "Cartulaire"), surtitle="Chartes")
    assert xpath(export_tei(act), "//t:titleStmt/t:title[@type='corpus']/text()") == ["Cartulaire"]
    assert xpath(export_profile(act, "metopes"), "//t:titleStmt/t:title/@type") == ["main", "sup"]


@pytest.mark.parametrize(
    ("pressmark", "loci"),
    [
        ("ms. 12, fol. 145v", ["fol. 145v"]),
        ("lat. 9, ff. 3 r°-4, n° 2", ["ff. 3 r°-4"]),
        ("H 4 (f°\u00a07 bis)", ["f°\u00a07 bis"]),
        ("LL 1157, p. 40 et 42", ["p. 40 et 42"]),
        ("fr. 2164", []),
        ("Arsenal, F. 12", []),
        ("Réserve Fol. 12 A 3", []),
        ("K 27, n° 8", []),
    ],
)
def test_the_leaves_that_a_pressmark_names_are_its_locus(pressmark, loci):
    document = export_tei(replace(ACT, pressmarks=(PressmarkRecord(pressmark),)))
    assert xpath(document, "//t:msItem/t:locus/text()") == loci


def test_a_change_names_its_author_only_if_the_dossier_credits_them(client, judge, shared):
    dossier, credited = complete(make_dossier(transcription="<p>un</p>")), staff("credited")
    Contributor.objects.update(account=credited)
    with changing(dossier):
        dossier.pressmarks.create(label="ms. 12, fol. 3")
        dossier.credits.create(contributor=credited.contributor, role="review")
    edit_text(dossier, "<p>deux</p>", author=staff("private"))
    edit_text(dossier, "<p>trois</p>", author=credited)
    document, article = exported(1), export_profile(record(1), "metopes")
    assert xpath(document, "//t:change[@who]/@n") == ["5"]
    assert xpath(document, "//t:change/@who") == xpath(article, "//t:change/@who")
    assert xpath(document, "//t:editor[concat('#', @xml:id) = //t:change/@who]")
    assert xpath(article, "//t:author/t:persName[concat('#', @xml:id) = //t:change/@who]")
    assert client.get("/dossiers/1.xml?version=5").content == document
    judge.assert_hold(document)
    assert_valid(shared, "metopes", [article])


def test_changes_are_listed_as_research_or_as_publication():
    make_dossier()
    draft = export_tei(replace(record(1), version=2, is_published=False))
    assert xpath(draft, "//t:listChange/@type | //t:change/@n") == [
        *("research", "2"),
        *("publication", "1"),
    ]


def test_a_metopes_article_has_no_series_statement_and_only_its_schema_as_source():
    Imprint.objects.create(issn="0000-0000")
    article = export_profile(ACT, "metopes")
    assert not xpath(article, "//t:seriesStmt | //t:sourceDesc/t:bibl")
    assert ["Commons Publishing" in each for each in xpath(article, "//t:sourceDesc/*/text()")] == [
        True
    ]
    assert xpath(article, "//t:ab//t:idno[@type='ISSN']/text()") == ["0000-0000"]
    assert "dossier 1" in xpath(article, "string(//t:ab/t:desc[@type='citation'])")
