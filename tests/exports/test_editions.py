"""The table of tradition and the apparatus, on the page, in the PDF and in Word."""

import io
import zipfile

import docx
import pytest
from django.core.management import call_command
from lxml import etree
from pypdf import PdfReader

from dossiers.models import Dossier
from tests.factories import (
    add_page,
    edit_text,
    make_dossier,
    mark_part,
    page_of,
    read_as,
    record,
    run_import,
    told,
)

pytestmark = pytest.mark.django_db

TEXT = (
    '<p>Ego <persName key="Aubry" ref="https://example.org/a">Al<ex>bericus</ex></persName><note>Mort en <hi rend="i">1240</hi>.</note> '
    '<seg type="noted">dedi<note type="variant">dedit B.</note></seg> <supplied>pratum</supplied><note type="variant">om. B.</note> '
    '<add n="g">&lt;meum&gt;</add> <gap/> <pb n="2v"/>ecclesie.</p><l>Actum</l><l/><l>Datum</l>'
)
TABLE = ["A. Original perdu.", "B. Copie.", "a. Gallia.", "Mentioned in: Inventaire.", "— Pouillé."]


@pytest.fixture
def dossier(db):
    made = make_dossier(
        transcription=TEXT,
        witnesses="<p>B. Copie.</p><p>A. Original perdu.</p>",
        printed_editions="<p>a. Gallia.</p>",
        mentioned_in="<p>Inventaire.</p><p>Pouillé.</p>",
    )
    edit_text(made, "<p>Don.</p>", "regeste")
    add_page(made)
    return made


def test_the_page_sets_them_as_an_edition_does(client, dossier):
    page = page_of(client.get("/dossiers/1/"))
    opening = [each.text_content() for each in page.xpath("//*[@id='regeste']//p")]
    assert opening == ["s.d.", "Don.", *TABLE]
    assert page.xpath("//*[@id='tradition']//i/text()") == ["A", "B", "a"]
    assert page.xpath("//*[@id='transcription']//*[@class='note-call']/text()") == ["1", "a", "b"]
    assert [each.text_content() for each in page.xpath("//*[@class='apparatus']/aside")] == [
        "adedit B.",
        "bom. B.",
    ]
    assert (
        client.get("/api/dossiers/?q=dedit").json()["count"]
        == client.get("/api/dossiers/?q=pouille").json()["count"]
        == 1
    )


@pytest.mark.parametrize("translation", ["", "<p>Moi.</p>"])
def test_the_pdf_lists_the_variants_apart(client, dossier, translation):
    edit_text(dossier, translation, "translation")
    pages = PdfReader(io.BytesIO(client.get("/dossiers/1.pdf").content)).pages
    words = "".join("".join(each.extract_text() for each in pages).split())
    assert ("Don.A.Originalperdu.B.Copie.a.Gallia." in words, "(a)deditB.—(b)om.B." in words) == (
        True,
        True,
    )


def test_word_has_named_styles_real_notes_and_the_facsimile(client, dossier):
    data = client.get("/dossiers/1.docx").content
    document, parts = docx.Document(io.BytesIO(data)), zipfile.ZipFile(io.BytesIO(data))
    styled = [(each.style.name, each.text) for each in document.paragraphs]
    assert [text for style, text in styled if style.startswith(("Regeste", "Tradition"))] == [
        "Don.",
        *TABLE,
    ]
    assert ("Transcription", "Ego Albericus dedi [pratum] (g)<meum> […] //(2v)ecclesie.") in styled
    notes = [
        etree.fromstring(parts.read(f"word/{name}.xml")).xpath("normalize-space()")
        for name in ("footnotes", "endnotes")
    ]
    assert (notes, len(document.inline_shapes)) == (["Mort en 1240.", "dedit B. om. B."], 1)


def test_word_comes_back_whole_on_another_site(client, dossier):
    data, before = client.get("/dossiers/1.docx").content, record(1)
    Dossier.objects.all().delete()
    (back,) = read_as({"a.docx": data})
    assert back.texts["transcription"] == TEXT.replace(
        ' key="Aubry" ref="https://example.org/a"', ""
    )
    assert (back.printed_editions, back.mentioned_in, len(back.pages)) == (
        before.printed_editions,
        before.mentioned_in,
        1,
    )


def corrected(data):
    document = docx.Document(io.BytesIO(data))
    next(
        run for each in document.paragraphs for run in each.runs if run.text == "Ego "
    ).text = "Nos "
    document.save(written := io.BytesIO())
    return written.getvalue()


def test_a_correction_made_in_word_changes_nothing_else(client, dossier):
    mark_part(dossier, "ecclesie")
    before = record(1)
    run_import({"a.docx": corrected(client.get("/dossiers/1.docx").content)})
    assert (record(1).differences(before), record(1).texts["transcription"]) == (
        ("transcription",),
        TEXT.replace("Ego", "Nos"),
    )


def test_a_word_file_that_is_older_than_an_edit_does_not_undo_it(client, dossier):
    old = client.get("/dossiers/1.docx").content
    edit_text(dossier, "<p>Don d’un pré.</p>", "regeste")
    assert "would overwrite" in told(run_import({"a.docx": old}))


def test_a_selection_is_one_document_without_drafts(client, dossier, tmp_path, monkeypatch):
    make_dossier(2, title="Vente", transcription="<p>Ego Odo.</p>")
    make_dossier(3, title="Secret", is_published=False)
    data = client.get("/dossiers.docx").content
    assert client.get("/dossiers/3.docx").status_code == 404
    call_command("export_dossiers", tmp_path / "out", format="docx", stdout=io.StringIO())
    assert sorted(each.name for each in (tmp_path / "out").iterdir()) == ["1.docx", "2.docx"]
    monkeypatch.setattr("exports.views.MOST_DOSSIERS", 1)
    assert "1 dossiers at most" in client.get("/dossiers.docx").text
    Dossier.objects.all().delete()
    assert [(each.number, each.title) for each in read_as({"a.docx": data})] == [
        (1, "Acte"),
        (2, "Vente"),
    ]
