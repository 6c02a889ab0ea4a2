"""What a critical edition has: witnesses, variants, names, links and images."""

import pytest

from dossiers.markup import plain_line
from dossiers.models import Dossier, Mention
from dossiers.records.tradition import witnesses_of
from tests.dossiers.imports.charters import CRITICAL, tei
from tests.factories import (
    exported,
    image,
    make_dossier,
    read_as,
    record,
    refusal,
    run_import,
    told,
    zipped,
)

pytestmark = pytest.mark.django_db


def read(*parts, **more):
    return read_as({"acte.xml": tei(*parts, **more).encode()})[0]


def table(found):
    return [(each.kind, each.siglum, plain_line(each.description)) for each in witnesses_of(found)]


def test_a_volumes_lists_serve_each_of_its_acts(judge):
    run_import({"v.xml": CRITICAL})
    first, second = record(1), record(2)
    for kept in (
        '<persName key="Eudes Roux" ref="https://example.org/eudes">Odo</persName><note>Mort en 1240.</note>',
        '<seg type="noted">dedimus<note type="variant">dedi B</note></seg> <seg type="noted">pratum<note type="variant">om. B</note></seg>',
        '<hi rend="i">meum</hi><note type="variant">sic B.</note>.',
    ):
        assert kept in first.texts["transcription"]
    assert (
        '<ref target="/dossiers/1/">supra</ref><note>Mort en 1240.</note>'
        in second.texts["transcription"]
    )
    assert set(Mention.objects.filter(spelling="Petrus").values_list("usual_name", flat=True)) == {
        "Petrus (pers_2)"
    }
    assert table(first) == [("copy", "B", "Cartulaire, BnF, lat. 1.")]
    assert table(second) == [("copy", "A", "[Copie.] Arch. nat., J 1.")]
    judge.assert_hold(exported(1), exported(2))


def test_the_export_of_an_edited_act_reads_back_the_same():
    run_import({"v.xml": CRITICAL})
    before, files = [record(1), record(2)], {"1.xml": exported(1), "2.xml": exported(2)}
    Dossier.objects.all().delete()
    run_import(files)
    assert [record(1), record(2)] == before


def test_an_image_that_an_act_names_is_its_own_whatever_its_name():
    make_dossier(30)
    assert "“scans/30.jpg”, which it names, is not among" in told(run_import({"v.xml": CRITICAL}))
    run_import({"a.zip": zipped({"v.xml": CRITICAL, "scans/30.jpg": image(90, 60)})})
    assert ([page.width for page in record(31).pages], record(30).pages) == ([90], ())


def test_only_what_is_called_the_text_enters_the_transcription():
    body = "<div type='transcription'><p>Ego comes.</p></div><div type='dorse'><p>Littere comitis.</p></div>"
    found = read(body)
    assert (
        found.texts["transcription"],
        [plain_line(each.tei) for each in found.commentaries],
    ) == ("<p>Ego comes.</p>", ["Littere comitis."])


def test_a_table_of_tradition_in_plain_paragraphs_is_read():
    lines = (
        "A. Original perdu.",
        "B. Vidimus de 1300, Arch. nat., K 3, n° 2.",
        "a. Gallia, t. I.",
        "Le texte suit B.",
    )
    found = read(front=f"<div type='tradition'>{''.join(f'<p>{each}</p>' for each in lines)}</div>")
    assert [each[:2] for each in table(found)] == [
        ("original", "A"),
        ("copy", "B"),
        ("edition", "a"),
    ]
    assert (found.traditions[0].code, found.pressmarks[0].label) == ("cp_authentique", "K 3, n° 2")
    assert [each.tei for each in found.commentaries] == ["<p>Le texte suit B.</p>"]


def test_a_note_on_the_date_keeps_its_call_above_the_regeste():
    found = read(
        front="<docDate>1231<note>Ou 1232.</note></docDate><argument><p>Don.</p></argument>",
        title="",
    )
    assert (found.date.label, found.title, found.texts["regeste"]) == (
        "1231",
        "Don.",
        "<head>1231<note>Ou 1232.</note></head><p>Don.</p>",
    )


XI = '<xi:include xmlns:xi="http://www.w3.org/2001/XInclude" href="{}"/>'


def test_a_corpus_made_of_inclusions_takes_each_act_once():
    corpus = f"<teiCorpus>{XI.format('actes/a.xml')}{XI.format('actes/b.xml')}</teiCorpus>"
    acts = {"actes/a.xml": tei("<p>Ego comes.</p>"), "actes/b.xml": tei("<p>Nos dux.</p>")}
    assert [
        each.collection_rank for each in read_as({"a.zip": zipped({**acts, "tout.xml": corpus})})
    ] == [1, 2]


def test_an_inclusion_reads_no_file_that_was_not_given(tmp_path):
    (secret := tmp_path / "secret.xml").write_text("<p>Secretum.</p>")
    assert "is missing" in told(
        run_import({"a.xml": tei(f"<p>Ego.</p>{XI.format(secret)}").encode()})
    )
    assert record(1).texts["transcription"] == "<p>Ego.</p>"


def test_files_that_include_each_other_are_refused():
    assert "without end" in refusal(
        {
            name: tei(XI.format(other)).encode()
            for name, other in (("a.xml", "b.xml"), ("b.xml", "a.xml"))
        }
    )


def test_a_missing_inclusion_does_not_shorten_a_dossier():
    main = {"7.xml": tei(f"<p>Ego comes.</p>{XI.format('suite.xml')}").encode()}
    run_import({**main, "suite.xml": b"<p>Dedi.</p>"})
    assert "a file that it includes is missing" in told(run_import(main))
    assert "Dedi" in record(7).texts["transcription"]


def test_a_quoted_act_does_not_date_the_act_that_quotes_it():
    quoted = "<floatingText><body><p>Ego rex.</p><dateline><date when='1190'>1190</date></dateline></body></floatingText>"
    body = f"<div type='charte'><head>1212, juin. — Feurs.</head><p rend='analyse'>Vidimus.</p><p>Vidimus litteras.</p>{quoted}</div>"
    second = "<div type='charte'><opener><dateline><date>1210, mai</date>. — <placeName>Lyon</placeName></dateline></opener><note type='tradition'>A. Original.</note><p>Ego.</p></div>"
    found = read_as({"v.xml": tei(body + second).encode()})
    assert [(each.date.label, each.place_of_issue.label) for each in found] == [
        ("1212, juin", "Feurs"),
        ("1210, mai", "Lyon"),
    ]
    assert (found[0].title, plain_line(found[1].texts["transcription"]), table(found[1])) == (
        "Vidimus.",
        "Ego.",
        [("original", "A", "Original.")],
    )


def test_a_translation_with_its_own_date_is_not_another_act():
    part = "<div type='{}'><head>Lettre</head><opener><dateline>Paris, 1650</dateline></opener><p>Mots.</p></div>"
    assert (
        len(
            read_as(
                {"a.xml": tei(part.format("transcription") + part.format("translation")).encode()}
            )
        )
        == 1
    )


def test_a_list_of_persons_is_kept_in_the_text_and_reported_elsewhere():
    person = "<listPerson><person xml:id='{0}'><persName>Odo</persName><note>Chevalier {0}.</note></person></listPerson>"
    said = told(
        run_import(
            {
                "a.xml": tei(
                    f"<p>Ego <persName ref='#b'>O.</persName> Testes :{person.format('a')}</p>",
                    more=f"<back>{person.format('b')}</back>",
                ).encode()
            }
        )
    )
    assert ("Chevalier a." in record(1).texts["transcription"], "Chevalier b." in said) == (
        True,
        True,
    )


def test_a_variant_whose_words_straddle_markup_gives_its_lemma():
    body = "<p><hi rend='i'><anchor xml:id='s'/>Odo</hi> comes<anchor xml:id='e'/>.</p>"
    back = "<back><app from='#s' to='#e'><lem wit='#B'>Odo comes</lem><rdg wit='#C'>Otto</rdg></app></back>"
    assert (
        read(body, more=back).texts["transcription"]
        == '<p><hi rend="i">Odo</hi> comes<note type="variant">Odo comes B ; Otto C</note>.</p>'
    )
