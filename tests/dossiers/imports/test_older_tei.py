"""Each habit of the album's older files, on a small file of our own."""

import pytest

from dossiers.models import Contributor
from dossiers.records.shapes import Outline
from tests.factories import exported, older_tei, record, run_import, transcribed

pytestmark = pytest.mark.django_db


def read(body="", **header):
    (entry,) = run_import({"7.xml": older_tei(body, **header)}).entries
    assert entry.outcome == "created", entry.cause
    return record(), " ".join(entry.notices)


@pytest.mark.parametrize(
    ("given", "label", "title"),
    [
        ("1248, 11 mai. Acte (Beauvais).", "1248, 11 mai", "Acte (Beauvais)."),
        ("1261, Oissery. Acte", "1261", "Oissery. Acte"),
        ("[1251] Lettre", "[1251]", "Lettre"),
        ("1518, 11 janvier (n.st.). Acte", "1518, 11 janvier (n.st.)", "Acte"),
        (
            '1744, 1<hi rend="sup">er</hi> avril. <hi rend="i">Feu</hi>',
            "1744, 1er avril",
            '<hi rend="i">Feu</hi>',
        ),
        ("S.d. Notice", "S.d.", "Notice"),
        ("1248", "1248", "Dossier 7"),
    ],
)
def test_a_title_that_opens_with_a_date_is_split_and_also_kept_whole(given, label, title):
    dossier, _ = read(title=given)
    assert (dossier.date.label, dossier.title, dossier.other_title) == (label, title, given)


@pytest.mark.parametrize("title", ["Jaufre", "100 nouvelles", "Bible, ms. lat. 1520"])
def test_a_title_without_a_date_stays_as_it_is(title):
    dossier, _ = read(title=title)
    assert (dossier.date.label, dossier.title, dossier.other_title) == ("", title, "")


def test_the_number_comes_from_the_file_then_from_its_name_then_is_the_next_free_one(specimens):
    files = {
        "a.xml": older_tei(number=None),
        "12.xml": older_tei(number=None, title="B"),
        "3.xml": older_tei(number=5),
    }
    assert [entry.number for entry in run_import(files).entries] == [5, 12, 13]
    assert {entry.outcome for entry in run_import(files).entries} == {"unchanged"}


def test_one_person_is_one_contributor_however_they_are_written():
    people = """<author>Fictif, Éditeur (élève à l’École)</author>
        <respStmt><resp>document encodé par</resp><name>Editeur FICTIF (élève de l’Ecole)</name></respStmt>"""
    dossier, _ = read(people=people)
    assert [credit.role for credit in dossier.credits] == ["editor", "encoding"]
    assert [(str(each), each.affiliation) for each in Contributor.objects.all()] == [
        ("Éditeur Fictif", "élève à l’École")
    ]
    assert dossier.credit_note == ""


def test_an_author_that_is_a_sentence_gives_its_people_and_is_kept():
    sentence = (
        "Éditeur Fictif, archiviste, ATER à l’École, avec l’aide d’Autrice Fictive et de Tiers de"
        " Fiction"
    )
    dossier, _ = read(people=f"<author>{sentence}</author>")
    assert [credit.person.name for credit in dossier.credits] == [
        "Éditeur Fictif",
        "Autrice Fictive",
        "Tiers de Fiction",
    ]
    assert dossier.credits[0].person.affiliation == "archiviste, ATER à l’École"
    assert dossier.credit_note == sentence


def test_the_boilerplate_pair_of_languages_is_not_taken():
    dossier, _ = read(
        profile='<langUsage><language xml:id="frm"/><language xml:id="fre"/></langUsage>'
    )
    assert dossier.languages == ()


def test_languages_take_their_bcp_47_codes():
    dossier, _ = read(
        profile='<langUsage><language ident="lat"/><language ident="oci"/></langUsage>'
    )
    assert [language.code for language in dossier.languages] == ["la", "oc"]


@pytest.mark.parametrize(
    ("prose", "pressmark"),
    [
        ("Fac-sim. ENC : AF 1 (lithographie).", "AF 1"),
        ("Fac-sim. : Nouveau fonds 4.", "NF 4"),
        ("Fac-sim. ENC : NF : 3 A", "NF 3 A"),
        ("Fac-sim. ENC :", ""),
    ],
)
def test_the_source_description_is_kept_and_gives_the_facsimile_pressmark(prose, pressmark):
    dossier, _ = read(source=f"<p>{prose}</p>")
    assert (dossier.source_description, dossier.facsimile_pressmark) == (
        f"<p>{prose}</p>",
        pressmark,
    )


@pytest.mark.parametrize(
    "content",
    [
        '<p><term n="glose">mot</term></p>',
        (
            '<p><term n="1" xml:id="a">mot</term></p><div type="note"><note'
            ' target="#a">glose</note></div>'
        ),
        '<p><seg corresp="a">mot</seg><note xml:id="a">glose</note></p>',
    ],
)
def test_each_way_of_noting_a_segment_gives_the_same_note(content):
    dossier, notices = read(transcribed(content))
    assert dossier.texts["transcription"] == '<p><seg type="noted">mot<note>glose</note></seg></p>'
    assert notices == ""


def test_a_red_line_is_coloured_but_not_its_gloss():
    dossier, _ = read(transcribed('<l rend="rouge">a <add>b</add></l>'))
    assert dossier.texts["transcription"] == '<l><hi style="color: #a4262c">a</hi> <add>b</add></l>'


def test_zones_take_their_shape_from_their_numbers_and_each_div_is_a_page():
    dossier, notices = read(
        """<div type="facsimile"><p>Remarque.</p><p><seg rend="1,2,30,40">a</seg><seg rend="9,9,5">b</seg></p></div>
        <div type="facsimile"><p><seg rend="1,2,3,4,5,6">c</seg><seg rend="-7,2,30,40">d</seg></p></div>"""
    )
    assert [[zone.outline.shape for zone in page.zones] for page in dossier.pages] == [
        ["rectangle", "circle"],
        ["polygon", "rectangle"],
    ]
    assert dossier.pages[1].zones[1].outline == Outline("rectangle", (-7, 2, 30, 40))
    assert "-7,2,30,40" in notices
    assert dossier.texts == {"facsimile": "<p>Remarque.</p>"}


def test_a_page_without_an_image_gets_a_provisional_size_that_holds_its_zones():
    (page,) = read('<div type="facsimile"><p><seg rend="1,2,300,40">a</seg></p></div>')[0].pages
    assert page.provisional
    assert page.width >= 300
    assert page.height >= 40


def test_a_zone_may_be_drawn_in_a_surface():
    surface = (
        '<facsimile><surface><graphic width="90px" height="80px"/><zone xml:id="z" ulx="1" uly="2"'
        ' lrx="3" lry="4"/></surface></facsimile>'
    )
    (page,) = read('<div type="facsimile"><p><seg facs="#z">a</seg></p></div>', before=surface)[
        0
    ].pages
    assert (page.width, page.height, page.zones[0].outline.coordinates) == (90, 80, (1, 2, 3, 4))


def test_a_figure_gives_a_separate_plate_that_the_commentary_opens():
    dossier, _ = read("""<div type="facsimile"><p><seg rend="1,2,3,4">a</seg></p></div>
        <div type="diplomatic"><figDesc><seg rend="5,6,7">Sceau.</seg></figDesc><p>b</p></div>""")
    assert [(page.kind, page.zones[0].kind) for page in dossier.pages] == [
        ("facsimile", "line"),
        ("plate", "annotation"),
    ]
    assert dossier.commentaries[0].tei == '<figure facs="#page-2"/><p>b</p>'


def test_speech_parts_keep_their_wording_and_the_prose_beside_them():
    dossier, _ = read(
        """<div type="speech"><head>Parties du discours</head><p>Avis.</p>
        <p><seg ana=" date">Acctum<note type="speech">Lieu</note></seg><seg ana="todo">x</seg></p></div>"""
    )
    assert [(part.type.code, part.wording, part.note) for part in dossier.speech_parts] == [
        ("date", "Acctum", "Lieu"),
        ("todo", "x", ""),
    ]
    assert dossier.texts == {"speech": "<p>Avis.</p>"}


@pytest.mark.parametrize(
    ("attributes", "code"),
    [
        ('type="history"', "history"),
        ('subtype="diplomatique"', "diplomatic"),
        ('n="paléographie"', "paleography"),
        ('type="comprendre"', "commentaire"),
    ],
)
def test_a_commentary_gets_its_type_and_keeps_its_heading(attributes, code):
    (commentary,) = read(f"<div {attributes}><head>Titre</head><p>a</p></div>")[0].commentaries
    assert (commentary.type.code, commentary.tei) == (code, "<head>Titre</head><p>a</p>")


def test_a_file_with_every_oddity_at_once_loses_nothing(judge):
    body = """
    <div type="facsimile"><head>Recto</head><p>Avis <seg rend="1,2,3,4,5">a <del>b</del></seg><cb/><seg rend="7,8">c</seg></p></div>
    <div type="text">
      <div type="transcription"><head>Transcription</head><l>a <del>b</del></l><cb n="2"/>nu<l><term n="x"><term n="y">c</term></term></l>
        <p>d<l>e</l><quote><l>f</l></quote></p></div>
      <div type="regeste"><head>1248.</head><head>Paris.</head><p>g</p></div><p>égaré</p>
      <div type="comprendre"><head>Pour comprendre</head><list><head>h</head><item><p>i</p><p>j<lb/></p></item></list></div>
    </div>
    <div type="speech"><div><head>Un</head><p><seg ana="inconnue">a <seg ana="date">b<note type="speech">k</note></seg>
      <note type="speech">l</note><note type="speech">m</note></seg> et <note>n</note></p></div></div>
    <div type="diplomatic"><figure rend="1.jpg"><head>o</head><figDesc>p <seg rend="1,2,3">q</seg></figDesc></figure>
      <figure rend="2.jpg"/><figDesc><seg rend="4,5,6">r</seg></figDesc></div>
    <div type="diplomatic"><p>s<note target="#nulle-part">t</note></p></div>"""
    people = (
        "<author>Atelier de fiction</author><respStmt><resp>photographié"
        " par</resp><name>Fictif</name></respStmt>"
    )
    source = older_tei(body, people=people)
    run_import({"7.xml": source})
    judge.assert_hold(exported(), sources=[source])


@pytest.mark.parametrize(
    ("title", "when", "told"),
    [
        ("1590, 16 janvier Mandement (Paris).", "1590-01-16", ""),
        ("1248, mardi 11 mai. Acte", "1248-05-11", ""),
        ("1248 Acte royal", "1248", ""),
        ("1248, 31 juin. Acte", "1248", "check it"),
        ("Avant 1200. Acte", None, "could not be read"),
        ("Cartulaire, fol. 112-113", None, ""),
    ],
)
def test_a_titles_date_is_never_cut_short_or_invented_in_silence(title, when, told):
    dossier, notices = read(title=title)
    assert (dossier.date.period and dossier.date.period.when) == when
    assert told in notices if told else notices == ""


def test_a_commentary_left_inside_another_division_is_still_a_commentary():
    inner = '<div type="commentaire"><p>Un</p><div n="histoire"><p>Deux</p></div></div>'
    dossier, _ = read(transcribed(f"<l>Ego</l>{inner}"))
    assert dossier.texts == {"transcription": "<l>Ego</l>"}
    assert {each.type.code: each.tei for each in dossier.commentaries} == {
        "commentaire": "<p>Un</p>",
        "history": "<p>Deux</p>",
    }


def test_a_structured_source_description_keeps_its_words_apart():
    dossier, _ = read(source="<bibl><idno>lat. 12</idno><date>1200</date></bibl>")
    assert dossier.source_description == "<p>lat. 12 1200</p>"


def test_a_worded_date_takes_its_period_from_its_code():
    date = '<creation><date when="1248-05-11">lundi après Jubilate</date></creation>'
    dating = read(profile=date)[0].date
    assert (dating.label, dating.period.when) == ("lundi après Jubilate", "1248-05-11")


def test_one_person_may_have_a_double_name_and_two_roles():
    people = "<respStmt><resp>transcription et traduction</resp><name>La Fictive, Marie Anne de (élève)</name></respStmt>"
    assert [(each.person.name, each.role) for each in read(people=people)[0].credits] == [
        ("Marie Anne de La Fictive", "transcription"),
        ("Marie Anne de La Fictive", "translation"),
    ]


def test_a_distant_note_joins_the_line_that_it_points_at():
    body = (
        transcribed('<l xml:id="a">Ego</l>')
        + '<div type="note"><note target="#a">Sic.</note></div>'
    )
    assert read(body)[0].texts == {"transcription": "<l>Ego<note>Sic.</note></l>"}
