"""How a dossier's page opens, numbers its lines and lists its notes. The acts are invented."""

import pytest

from dossiers.markup import tei
from dossiers.markup.lines import written_lines
from tests.exports.readers import pdf_text
from tests.factories import edit_text, make_dossier, page_of
from vocabularies.models import Place

pytestmark = pytest.mark.django_db

LONG = "Le lundi qui suit le troisième dimanche après Pâques"


def note(words):
    return f"<note>{words}</note>"


def shown(client, **fields):
    make_dossier(**fields)
    return page_of(client.get("/dossiers/1/"))


def calls(page, kind):
    return page.xpath(f"//*[@id='{kind}']//*[@class='note-call']/text()")


def listed(page):
    return [each[-1].text_content() for each in page.xpath("//*[@id='text-notes']//aside")]


def note_named(page, name):
    return page.xpath(f"string(//aside[descendant-or-self::*[@id='{name}']]/*[last()])")


def test_a_note_that_both_texts_call_stands_once_and_keeps_both_its_addresses(client):
    page = shown(
        client,
        transcription=f"<p>a{note('« Un »')} b{note('Latin')} c{note('Trois')}</p>",
        translation=f"<p>a{note('Français')} b{note('Un')} c{note('Trois')}</p>",
    )
    assert listed(page) == ["Français", "« Un »", "Latin", "Trois"]
    assert (calls(page, "transcription"), calls(page, "translation")) == (
        ["2", "3", "4"],
        ["1", "2", "4"],
    )
    names = ("transcription-note-1", "translation-note-1", "translation-note-2")
    assert [note_named(page, name) for name in names] == ["« Un »", "Français", "« Un »"]
    ids = page.xpath("//@id")
    assert len(ids) == len(set(ids))
    assert {link[1:] for link in page.xpath("//a/@href[starts-with(., '#')]")} <= set(ids)


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("Mort en 1240", "Mort en 1241"),
        ('<ref target="https://example.org/a">Voir</ref>', '<ref target="/b">Voir</ref>'),
        ("?", "!"),
        ("Soit 1,5 livre", "Soit 15 livre"),
    ],
)
def test_notes_that_differ_are_both_kept(client, one, other):
    page = shown(client, transcription=f"<p>a{note(one)}</p>", translation=f"<p>a{note(other)}</p>")
    assert len(listed(page)) == 2


@pytest.mark.parametrize("has_a_translation", [True, False])
def test_a_repeated_note_stands_once_unless_it_is_an_ibid(client, has_a_translation):
    text = "".join(f"<l>a{note(words)}</l>" for words in (LONG, "Ibid.", LONG, "Ibid."))
    page = shown(client, transcription=text, translation=f"<l>a</l>{text}" * has_a_translation)
    assert listed(page) == [LONG, "Ibid.", "Ibid."]
    assert calls(page, "transcription") == ["1", "2", "1", "3"]
    printed = pdf_text(client.get("/dossiers/1.pdf").content)
    assert (printed.count("Pâques"), printed.count("Ibid")) == (1, 2)


def test_a_variant_that_both_texts_carry_stands_once(client):
    text = '<p>a<note type="variant">dedit B</note></p>'
    assert listed(shown(client, transcription=text, translation=text)) == ["dedit B"]
    assert pdf_text(client.get("/dossiers/1.pdf").content).count("dedit") == 1


def test_lines_that_breaks_part_are_numbered_as_they_are_written(client):
    text = (
        f'<p>Ego <persName>Odo<lb/>abbas</persName>{note("un<lb/>deux")} neces<lb break="no"/>sitate'
        "<lb/><lb/>dedi</p><p>Actum</p>"
    )
    page = shown(client, transcription=text)
    assert page.xpath("//@data-line") == ["1", "2", "3", "4", "5"]
    lines = [
        "".join(page.xpath(f"//*[contains(@data-marks, '{name}')]/text()")).strip()
        for name in page.xpath("//*[@data-line]/@id")
    ]
    assert lines == ["Ego Odo", "abbas neces", "sitate", "dedi", "Actum"]
    assert lines == [each.text for each in written_lines(tei.load(text))]


def test_a_break_within_a_line_does_not_change_the_numbers_of_release_0_1(client):
    page = shown(client, transcription="<l>a<lb/>b</l><l>c</l>")
    assert page.get_element_by_id("transcription-line-2").text_content() == "c"


@pytest.mark.parametrize(
    ("regeste", "opening"),
    [
        ("<p>Don.</p>", ["1248 — Brenne", "Don."]),
        ("<head>1248, 11 mai. Brenne.</head><p>Don.</p>", ["1248, 11 mai. Brenne.", "Don."]),
        ("<head>Cession</head><p>Don.</p>", ["1248 — Brenne", "Cession", "Don."]),
    ],
)
def test_the_page_and_the_pdf_open_with_date_regeste_and_tradition(client, regeste, opening):
    dossier = make_dossier(
        date_label="1248",
        place_of_issue=Place.objects.create(label_fr="Brenne"),
        source_description="<p>Original perdu.</p>",
        transcription="<p>Ego</p>",
    )
    edit_text(dossier, regeste, "regeste")
    page, expected = page_of(client.get("/dossiers/1/")), [*opening, "Original perdu."]
    blocks = page.xpath("//header//*[@id='regeste']//*[self::p or self::h3]")
    assert [each.text_content() for each in blocks] == expected
    printed = "".join(pdf_text(client.get("/dossiers/1.pdf").content).split())
    assert "".join([*expected, "Transcription"]).replace(" ", "") in printed
    assert printed.count("perdu") == page.text_content().count("perdu") == 1


def test_the_layers_are_off_unless_the_address_asks_for_them(client, specimens):
    def ticked(query):
        return page_of(client.get(f"/dossiers/9001/{query}")).xpath(
            "//*[@class='layers']//input[@checked]/@name"
        )

    assert ticked("") == ticked("?parts=hidden") == []
    assert ticked("?parts=shown&notes=shown&names=shown") == ["parts", "notes", "names"]
