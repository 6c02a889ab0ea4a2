"""The files of `cases/files/`, by their numbers."""

import re

import pytest
from django.core.management import CommandError, call_command
from PIL import Image, ImageEnhance

from dossiers.editing.changes import changing
from dossiers.imports.run import Options, import_files
from dossiers.imports.sources.files import find_files
from dossiers.markup import plain_text
from dossiers.models import Dossier, Mention
from dossiers.records.tradition import witnesses_of
from tests.factories import exported, record, run_import, told

pytestmark = pytest.mark.django_db

LATIN = "<p>Ego Albericus de Monte Falcello dedi pratum meum ecclesie Vallis Crose.</p>"
REGESTE = "<p>Aubry de Montfaucel donne un pré à Valcreuse.</p>"


@pytest.fixture
def cases(shared):
    return shared / "cases/files"


@pytest.fixture
def case(cases):
    def imported(pattern, **options):
        paths = sorted(cases.glob(pattern))
        assert paths
        return import_files(find_files(paths), Options(**options))

    return imported


def text(number=1):
    return record(number).texts["transcription"]


def variants(number=1):
    return re.findall(r'<seg type="noted">([^<]*)<note type="variant">(.*?)</note>', text(number))


def table(number=1):
    return [(each.kind, each.siglum) for each in witnesses_of(record(number))]


def test_01_a_division_of_comments_does_not_make_an_older_file(case):
    case("01*")
    found = record(1)
    assert (found.date.period.when, found.texts["regeste"]) == ("1231-05", REGESTE)
    assert plain_text(text()) == plain_text(LATIN)
    assert [each.tei for each in found.commentaries] == ["<p>Le sceau est perdu.</p>"]


def test_02_the_witnesses_stay_out_of_the_transcription(case):
    case("02*")
    assert (text(), record(1).witnesses) == (LATIN, "<p>A. Arch. dép. de la Brenne, 4 H 12.</p>")


def test_03_each_note_is_at_its_call(case):
    case("03*")
    assert (
        text()
        == "<p>Ego Albericus<note>Mort en 1240.</note> dedi pratum de Noa<note>Lieu non identifié.</note> ecclesie.</p>"
    )
    assert record(1).commentaries == ()


def test_04_a_variant_names_its_witness_by_its_siglum(case):
    case("04*")
    assert (variants(), table()) == ([("pratum", "partum B")], [("original", "A"), ("copy", "B")])


def test_05_listed_names_become_entries(case):
    case("05*")
    uri = "https://example.org/personnes/aubry"
    assert set(Mention.objects.values_list("spelling", "usual_name", "uri")) == {
        ("Albericus", "Aubry de Montfaucel", uri),
        ("Aubricus", "Aubry de Montfaucel", uri),
        ("Noam", "La Noue", ""),
    }


def test_06_the_place_leaves_a_whole_date(case):
    case("06*")
    assert (record(1).date.label, record(1).place_of_issue.label) == (
        "Mai 1231",
        "château de Montfaucel",
    )


def test_07_no_words_are_glued(case):
    case("07*")
    assert plain_text(text()).splitlines() == [
        "Census de Noa :",
        "Petrus XII denarios",
        "Odo VI denarios",
        "Datum Parisius mense maio.",
        "Domino Odoni",
        "decano",
    ]


def test_08_editorial_signs_keep_their_meaning(case, judge):
    case("08*")
    for kept in (
        "<surplus>dedi</surplus>",
        "<damage>meum</damage>",
        '<hi rend="i">aliis</hi>',
        '<hi rend="u">x</hi>',
        '<gap/><note type="variant">Lacune\u00a0: 3 mots, illisible.',
    ):
        assert kept in text()
    assert variants() == [("domini", "dni"), ("Willelmo", "W.")]
    judge.assert_hold(exported(1))


def test_09_the_witnesses_keep_their_kinds(case):
    assert "donation" in told(case("09*"))
    found = record(1)
    assert (table(), found.traditions[0].code) == ([("original", "A"), ("edition", "a")], "orig")
    assert found.printed_editions.startswith("<p>a. J. Tessandre")


def test_10_an_act_has_its_own_pressmark_and_number(case):
    assert "ms. 40" in told(case("10*"))
    assert [
        ([mark.label for mark in each.pressmarks], each.collection.label, each.collection_number)
        for each in map(record, (1, 2))
    ] == [
        (["4 H 12"], "Actes de Valcreuse", "XII"),
        ([], "Actes de Valcreuse", "XIII"),
    ]
    assert (record(1).keywords, record(2).institution) == ("officialité de Brenne", None)


def test_11_a_corrected_word_updates_its_dossier(case):
    case("11*/v1")
    case("11*/v2")
    assert (Dossier.objects.count(), "nostrum" in text()) == (1, True)


def test_12_a_retitled_volume_keeps_its_dossiers_and_its_address(case):
    case("12*/v1")
    code = record(1).collection.code
    case("12*/v2")
    assert Dossier.objects.count() == 2
    assert {(each.collection.code, each.collection.label) for each in map(record, (1, 2))} == {
        (code, "Actes de Valcreuse")
    }


def test_13_day_and_month_columns_are_read(case):
    case("13*")
    assert [record(number).date.period.when for number in (1, 2)] == ["1231-05-11", "1232-02-03"]


def test_14_a_label_that_is_a_month_or_a_span_names_both(case):
    said = {entry.number: " ".join(entry.notices) for entry in case("14*").entries}
    period = record(8).date.period
    assert (period.earliest.year, period.latest.year) == (1210, 1212)
    assert "read as novembre 1210. If it means 1210-1211" in said[1]
    assert "read as 1210-1211. If it means novembre 1210" in said[4]
    assert [number for number, words in said.items() if words] == [1, 3, 4, 7]


def test_15_an_old_table_does_not_undo_an_edit(case, client):
    case("15*/first.csv", publish=True)
    old = b"".join(client.get("/dossiers.csv").streaming_content).replace(b"4 H 12", b"4 H 13")
    for title in ("Don d’un pré", "Don d’un grand pré"):
        with changing(dossier := Dossier.objects.get()):
            dossier.title = title
            dossier.save()
        if title == "Don d’un pré":
            newer = b"".join(client.get("/dossiers.csv").streaming_content)
    run_import({"dossiers.csv": old})
    assert (record(1).title, record(1).pressmarks[0].label) == ("Don d’un grand pré", "4 H 13")
    assert "used to say" in told(run_import({"dossiers.csv": newer}))
    assert record(1).title == "Don d’un grand pré"
    run_import({"dossiers.csv": old}, replace=True)
    assert record(1).title == "Don d’un pre"


def test_16_an_included_file_is_read_only_if_it_is_given(case):
    said = told(case("16*/volume.xml"))
    assert (
        "“suite.xml”, which it includes, is missing" in said,
        "were kept" in said,
        "Dedi" in text(),
    ) == (True, False, False)
    Dossier.objects.all().delete()
    assert [each.outcome for each in case("16*").entries] == ["created"]
    assert plain_text(text()) == "Ego Albericus.\nDedi pratum meum.\n"


def test_17_dated_divisions_are_acts(case):
    case("17*")
    assert [
        (each.title, each.date.label, each.collection_number) for each in map(record, (1, 2))
    ] == [("Don d’un pré", "1231", "1"), ("Vente d’une vigne", "1262", "2")]
    assert plain_text(text(2)) == "Ego Odo vendidi vineam.\n"


@pytest.mark.parametrize(
    ("name", "words", "expected"),
    [
        ("18a", "Ego dedi pratum ecclesie Vallis Crose.", [("ecclesie", "abbatie B")]),
        ("18b", "Ego dedi pratum ecclesie.", [("pratum", "partum B")]),
        ("18c", "Ego dedi sol. X ecclesie.", []),
        (
            "18d",
            "Ego dedi pratum meum ecclesie.",
            [("dedi", "dedi B ; vendidi C"), ("meum", "meum B ; om. C")],
        ),
    ],
)
def test_18_variants_stay_out_of_the_line(case, name, words, expected):
    case(f"{name}*")
    assert (plain_text(text()).split(), variants(), record(1).commentaries) == (
        words.split(),
        expected,
        (),
    )


def test_19_the_lines_of_page_keep_their_order_and_tags(case):
    case("19*")
    assert (
        text()
        == "<l>Ego <persName>Albericus</persName> dedi pra¬</l><l>tum meum <del>meum</del> ecclesie</l><l>Actum anno d<ex>omi</ex>ni MCCXXXI</l>"
    )
    assert [zone.passage.text for zone in record(1).zones] == plain_text(text()).splitlines()


def test_20_two_pages_make_one_dossier_when_asked(cases):
    for _time in range(2):
        call_command("import_dossiers", cases / "20-two-page-act", together=True, verbosity=0)
    assert [
        [zone.passage.text for zone in page.zones]
        for page in record(Dossier.objects.get().number).pages
        if page.digest
    ] == [["Ego Albericus dedi pratum"], ["Actum anno domini MCCXXXI"]]


def test_21_only_a_better_scan_replaces_an_image_unasked(case, cases, tmp_path):
    case("21*/before", publish=True)
    before, folder = record(30), cases / "21-scan-named-by-folio"
    with pytest.raises(CommandError):
        call_command("import_dossiers", folder / "scans", verbosity=0)
    unrelated = {"30.jpg": (folder / "scans/0030.jpg").read_bytes()}
    assert "not a better scan" in told(run_import(unrelated))
    assert record(30) == before
    with Image.open(folder / "before/30.jpg") as page:
        ImageEnhance.Brightness(page.resize((1800, 900)).crop((20, 10, 1790, 880))).enhance(
            1.1
        ).save(tmp_path / "30.png")
        page.resize((200, 100)).save(tmp_path / "30.jpg")
    for name, width in (("30.jpg", 600), ("30.png", 1770)):
        run_import({name: (tmp_path / name).read_bytes()})
        assert record(30).pages[0].width == width
    run_import(unrelated, replace=True)
    assert record(30).pages[0].width == 400


@pytest.mark.parametrize(("name", "count"), [("22", 2), ("23", 1), ("24", 2)])
def test_22_to_24_each_image_of_a_scan_is_a_page(case, client, name, count):
    case(f"{name}*", publish=True)
    pages = record(1).pages
    assert (len(pages), {(page.width, page.height) for page in pages[:1]}) == (count, {(600, 300)})
    for page in pages:
        assert client.get(f"/iiif/images/{page.digest}/full/max/0/default.jpg").status_code == 200
    assert {each.outcome for each in case(f"{name}*").entries} == {"unchanged"}


@pytest.mark.parametrize("name", ["25*.docx", "25*.odt", "25*.txt", "26*"])
def test_25_and_26_an_edition_from_a_word_processor_is_a_whole_draft(case, name):
    case(name)
    found, pratum = record(1), "pratum" if name.endswith("txt") else '<hi rend="i">pratum</hi>'
    assert text() == f"<p>Ego Albericus<note>Mort en 1240.</note> dedi {pratum} meum ecclesie.</p>"
    assert (found.date.label, found.place_of_issue.label, table(), found.is_published) == (
        "1231, mai",
        "Valcreuse",
        [("original", "A")],
        False,
    )
    assert plain_text(found.texts["regeste"]) == plain_text(REGESTE)


def test_28_a_coded_day_does_not_shorten_a_worded_span(case):
    case("28*")
    period = record(1).date.period
    assert (str(period.earliest), str(period.latest), period.when) == (
        "1230-01-01",
        "1238-06-03",
        "1238-06-03",
    )


@pytest.mark.parametrize(
    ("name", "lines"),
    [
        ("altoorder", "prima,secunda"),
        ("pageindex", "prima,secunda"),
        ("pagenested", "colA un,colA deux,colB un,colB deux"),
        ("pagetable", "titre,cellule,somme"),
    ],
)
def test_31_lines_follow_the_reading_order(case, name, lines):
    case(f"31*/{name}.*")
    assert plain_text(text()).splitlines() == lines.split(",")


def test_31_inches_are_scaled_or_refused(case, cases):
    assert "measured in inch1200" in told(case("31*/altoinch.*"))
    files = {path.name: path.read_bytes() for path in cases.glob("31*/altoinch.*")}
    files["altoinch.xml"] = files["altoinch.xml"].replace(
        b'NR="1"', b'NR="1" WIDTH="4000" HEIGHT="3200"'
    )
    run_import(files)
    assert record(1).zones[0].outline.coordinates == (100, 500, 500, 530)


def test_32_a_line_inside_a_note_stays_a_line(case):
    case("32*")
    assert plain_text(text(900)).splitlines() == [
        "Datum in vigilia beatorum",
        "Petri et Pauli, anno Domini",
        "millesimo ducentesimo.",
    ]
    assert "<note>Le 28 juin.</note>" in text(900)
    made = record(900)
    assert (made.institution.label, made.pressmarks[0].label, made.traditions[0].code) == (
        "Archives départementales Brenne (France)",
        "4 H 12, n° 3",
        "orig",
    )
