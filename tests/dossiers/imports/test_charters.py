"""Other projects' charters."""

import re

import pytest
from lxml import etree

from dossiers.imports.readers.tei.charters.fields import title_from
from dossiers.markup import plain_line
from dossiers.models import Dossier
from dossiers.storage.snapshots import snapshot
from tests.dossiers.imports.charters import MANUSCRIPT, atom, cei, tei
from tests.factories import exported, read_as, record, run_import, told

pytestmark = pytest.mark.django_db


def read(text):
    return read_as({"acte.xml": text.encode()})


def test_header_fields_come_from_their_usual_places():
    body = "<div><p>Ego comes.</p></div><div type='translation'><p>Moi, comte.</p></div>"
    (found,) = read(tei(body, source=MANUSCRIPT, more="<back><p>Voir ailleurs.</p></back>"))
    assert (found.title, found.date.label, found.date.period.when) == (
        "Don fictif",
        "1201 – 1210",
        "1210",
    )
    assert (found.institution.label, found.pressmarks[0].label) == (
        "Senlis, Archives fictives",
        "H 12",
    )
    assert (found.place_of_issue.label, found.language) == ("Creil", "la")
    assert {kind: plain_line(text) for kind, text in found.texts.items()} == {
        "transcription": "Ego comes.",
        "translation": "Moi, comte.",
        "regeste": "Un comte donne un pré.",
    }
    assert [each.tei for each in found.commentaries] == ["<p>Voir ailleurs.</p>"]


def test_the_front_gives_a_date_and_a_summary():
    front = "<docDate><date when='1248-05-11'>Lundi après Jubilate</date></docDate><argument><p>Don.</p></argument>"
    (found,) = read(tei(front=front))
    assert (found.date.period.when, found.texts["regeste"], found.commentaries) == (
        "1248-05-11",
        "<p>Don.</p>",
        (),
    )


def test_one_reading_stays_and_the_others_go_in_a_note():
    body = "<p><choice><sic>coms</sic><corr>comes</corr></choice> <app><lem>dono</lem><rdg wit='#B'>do</rdg></app></p>"
    text = read(tei(body))[0].texts["transcription"]
    assert (plain_line(text), re.findall('<note type="variant">(.*?)</note>', text)) == (
        "comes dono",
        ["coms", "do B"],
    )


@pytest.mark.parametrize(
    ("body", "said"),
    [
        ("a <app><rdg>dedit</rdg><rdg>donavit</rdg></app> b", "a dedit b"),
        ("<app>dedit <rdg>donavit</rdg></app> b", "dedit b"),
        ("<choice><abbr>dn</abbr><expan>\n domin\n </expan></choice>us", "dominus"),
        ("<w>do\n <ex>mi</ex>\n nus</w><w>rex</w>", "dominus rex"),
        ("<hi rend='i'>do\n </hi><lb break='no'/>mi", "domi"),
        ("con\n<pb break='no'/><fw>Titre</fw>\n<lb/>tra", "contra"),
    ],
)
def test_no_word_is_lost_parted_or_joined(body, said):
    assert plain_line(read(tei(f"<p>{body}</p>"))[0].texts["transcription"]) == said


@pytest.mark.parametrize(
    ("date", "label", "last"),
    [
        ("<date notAfter='1250'/>", "avant 1250", 1250),
        (
            "Entre <date when='1200'>1200</date> et <date when='1210'>1210</date>",
            "Entre 1200 et 1210",
            1210,
        ),
    ],
)
def test_a_range_is_not_taken_for_a_year(date, label, last):
    (found,) = read(tei(front=f"<docDate>{date}<note>douteux</note></docDate>"))
    assert (found.date.label, found.date.period.latest.year) == (label, last)
    assert "douteux" in found.commentaries[0].tei


@pytest.mark.parametrize(
    "date",
    [
        "1248, 11 mai. — Paris.",
        "<date when='1248'>1248</date>, <date when='1248-05-11'>11 mai</date>. — <placeName>Paris</placeName>.",
    ],
)
def test_a_cartularys_heading_gives_a_date_a_place_and_a_title(date):
    front = f"<head>XII</head><docDate>{date}</docDate><argument><p>Don d’un pré.</p></argument>"
    (found,) = read(tei(front=front, title=""))
    assert (found.date.label, found.date.period.when, found.place_of_issue.label) == (
        "1248, 11 mai",
        "1248-05-11",
        "Paris",
    )
    assert (found.title, found.other_title) == ("Don d’un pré.", "XII")


def test_a_copys_date_is_not_the_acts_nor_is_its_author_an_editor():
    source = f"<listWit><witness n='B'>{MANUSCRIPT}</witness></listWit>"
    (found,) = read(tei(source=source).replace("</title>", "</title><author>Un roi</author>"))
    assert (found.date.label, found.copy_date.label, found.credits) == ("", "1201 – 1210", ())


def test_a_corpus_and_a_group_give_one_dossier_for_each_act():
    fronts = [f"<head>Acte {n}</head><docDate>120{n}</docDate>" for n in (1, 2)]
    corpus = (
        "<teiCorpus><teiHeader/>"
        + "".join(tei(f"<p>Ego {n}</p>", front) for n, front in enumerate(fronts))
        + "</teiCorpus>"
    )
    texts = "".join(
        f"<text><front>{front}</front><body><p>Ego {n}</p></body></text>"
        for n, front in enumerate(fronts)
    )
    group = re.sub(
        "<text>.*</text>",
        f"<text><front><p>Préface</p></front><group>{texts}</group></text>",
        tei(),
    )
    divided = tei(
        "".join(
            f"<div type='charter'>{front}<p>Ego {n}</p></div>" for n, front in enumerate(fronts)
        )
    )
    for one, other in zip(read(corpus), read(group), strict=True):
        assert one.differences(other) == ("other_title", "collection", "collection_number")
    assert [(each.title, each.date.label) for each in read(divided)] == [
        ("Acte 1", "1201"),
        ("Acte 2", "1202"),
    ]
    assert [(each.title, each.date.label, each.texts["transcription"]) for each in read(group)] == [
        ("Acte 1", "1201", "<p>Ego 0</p>"),
        ("Acte 2", "1202", "<p>Ego 1</p>"),
    ]
    assert "Préface" in told(run_import({"g.xml": group.encode()}))
    assert [each.outcome for each in run_import({"g.xml": group.encode()}).entries] == [
        "read",
        "unchanged",
        "unchanged",
    ]


def test_cei_gives_its_fields_and_its_speech_parts_on_their_own_words():
    (found,) = read(cei())
    assert (found.date.period.when, found.place_of_issue.label, found.language) == (
        "1246-05-17",
        "Creil",
        "la",
    )
    assert (found.institution.label, found.texts["regeste"]) == (
        "Archives fictives",
        "<p>Ein Graf schenkt eine Wiese.</p>",
    )
    assert (
        plain_line(found.texts["transcription"])
        == "In nomine Domini. Ego comes dono a pratum. Ego comes"
    )
    assert [
        (each.type.code, each.passage.start, each.passage.text) for each in found.speech_parts
    ] == [
        ("invocation", 0, "In nomine Domini."),
        ("suscription", 18, "Ego comes"),
        ("date", 43, "Ego comes"),
    ]
    assert read(atom(cei())) == read(f"<cei><text><group>{cei()}</group></text></cei>") == [found]


@pytest.mark.parametrize(
    ("date", "when"),
    [
        ('<dateRange from="12460101" to="12471231">um 1246</dateRange>', "1247"),
        ('<date value="12460599">1246 Mai</date>', "1246-05"),
        ('<date value="9730517"/>', "0973-05-17"),
        ('<date value="99999999">ohne Datum</date>', None),
    ],
)
def test_cei_dates(date, when):
    period = read(cei(date=date))[0].date.period
    assert (period and period.when) == when


def test_the_report_names_what_had_no_place():
    said = told(run_import({"a.xml": cei().encode(), "b.xml": tei().encode()}))
    assert "back/index has no place in a dossier: “Wiese”" in said
    assert "publicationStmt/publisher has no place in a dossier: “Projet fictif”" in said


def test_a_corrected_charter_with_an_identifier_changes_its_dossier():
    run_import({"a.xml": atom(cei()).encode()})
    run_import({"b.xml": atom(cei("Ego comes dono pratum.")).encode()})
    assert (Dossier.objects.count(), record(1).texts["transcription"]) == (
        1,
        "<p>Ego comes dono pratum.</p>",
    )


def test_a_files_name_alone_does_not_overwrite_a_dossier():
    run_import({"12.xml": tei().encode()})
    assert "quite different" in told(run_import({"12.xml": cei("Nos dux").encode()}))
    assert record(12).title == "Don fictif"


@pytest.mark.parametrize(
    ("name", "count", "first_date"),
    [
        ("DE-AKR-12460517.charter.xml", 1, "1246-05-17"),
        ("SDS-NE-1-143-1.xml", 1, "1708-10-01"),
        ("cei_example_document.xml", 10, "1307-02-22"),
    ],
)
def test_the_samples_import_whole_and_export_as_valid_tei(shared, judge, name, count, first_date):
    data = (shared / "samples/charters" / name).read_bytes()
    run_import({name: data})
    records, root = list(map(snapshot, Dossier.objects.all())), etree.fromstring(data)
    assert (len(records), records[0].date.period.when) == (count, first_date)
    texts = root.findall(".//{*}tenor") or root.findall(".//{*}body")
    summaries = root.findall(".//{*}abstract") or root.findall(".//{*}msDesc/{*}head")
    for found, *sources in zip(records, texts, summaries, strict=True):
        assert found.date.period.is_exact
        for kind, source in zip(("transcription", "regeste"), sources, strict=True):
            kept = etree.fromstring(f"<t>{found.texts[kind]}</t>").xpath("string()")
            assert "".join(kept.split()) == "".join(source.xpath("string()").split())
    judge.assert_hold(*(exported(each.number) for each in records))


def test_a_coded_year_that_cannot_be_right_is_reported_and_the_words_are_read():
    act = cei(date='<date value="32480511">11 mai 1248</date>')
    assert "coded 3248-05-11" in told(run_import({"acte.xml": act.encode()}))
    assert record(1).date.period.when == "1248-05-11"


@pytest.mark.parametrize(
    "regeste, end",
    [("Don, " * 40, "Don, Don…"), ("« " + "Don, " * 40 + "»", "Don, Don…\xa0»"), ("Don…", "Don…")],
)
def test_a_title_made_from_the_regeste_is_cut_neatly(regeste, end):
    assert title_from(f"<p>{regeste}</p>").endswith(end)
