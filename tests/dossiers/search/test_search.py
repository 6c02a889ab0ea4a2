import pytest

from dossiers.dates import Dating, Period, read_label
from dossiers.editing import changes, publishing
from dossiers.models import Dossier
from tests.factories import edit_text, exported, make_dossier, mark_part, page_of, run_import

pytestmark = pytest.mark.django_db


@pytest.fixture
def found(client):
    def numbers(q=None, **more):
        page = page_of(client.get("/dossiers/", {**({"q": q} if q else {}), **more}))
        return [
            int(link.split("/")[2]) for link in page.xpath("//*[@class='dossier-card']//h2/a/@href")
        ]

    return numbers


@pytest.mark.parametrize(
    ("written", "typed"),
    [
        *(
            ("l’évêque", typed)
            for typed in ("eveque", "l'évêque", "L’ÉVÊQUE", "e\u0301ve\u0302que")
        ),
        ("universis", "uniuersis"),
        *((written, "presentie") for written in ("praesentiae", "præsentię", "presencie")),
        ("presentia", "present*"),
        ("Johannes", "Iohannes"),
        ("Jo<ex>hann</ex>es", "johannes"),
        ("apostol[o]s", "apostolos"),
        *((letter, letter) for letter in ("ꝑ", "⁊", "muͤnch")),
        ("Paris\u202f; salut", '"Paris ; salut"'),
        ("Paris\u00a0; salut", "«\u00a0Paris salut\u00a0»"),
        ("neces-</l><l>-sitate", "necessitate"),
        ("pro neces-<lb/>sitate sua", '"pro necessitate sua"'),
        ("Saint-</l><l>Germain", "germain"),
    ],
)
def test_a_word_is_found_however_it_is_spelt_and_is_lit_on_its_page(found, client, written, typed):
    make_dossier(transcription=f"<l>Ego {written} dedi</l>")
    make_dossier(2, transcription="<l>Ego dedi</l>")
    assert found(typed) == [1]
    assert page_of(client.get("/dossiers/1/", {"q": typed})).xpath(
        "//mark[@id='hit-transcription']"
    )


def test_phrases_prefixes_exclusions_and_scopes(found):
    make_dossier(1, transcription="<p>a b c<note>glose</note> x b d</p>")
    make_dossier(2, transcription="<p>b a c</p>", translation="<p>glossaire</p>")
    queries = ('"a b c"', '"a b d"', "a c", "glos*", "a -glose", '-"b a"')
    assert [found(q) for q in queries] == [[1], [], [1, 2], [2, 1], [2], [1]]
    assert (found("glos*", **{"in": "note"}), found("glose", **{"in": "transcription"})) == (
        [1],
        [],
    )


def test_a_phrase_is_found_at_the_end_of_a_very_long_text(found):
    make_dossier(transcription=f"<p>{'et de ' * 10_000}et finis de</p>")
    assert (found('"et finis de"'), found('"de finis"')) == ([1], [])


@pytest.mark.parametrize(
    "q",
    ['"', "*", "a AND", "(", "%", "\0", "a" * 5000, "-", "a " * 200, "' OR 1", "²", "a:*&b"],
    ids=lambda q: repr(q[:8]),
)
def test_no_search_gives_an_error_page(client, specimens, q):
    for url in ("/dossiers/", "/dossiers/9001/", "/vocabularies/speech-parts/salut/"):
        assert (
            client.get(
                url, dict.fromkeys(["q", "type", "sort", "page", "words", "at"], q)
            ).status_code
            == 200
        )
    assert client.get("/dossiers/", {"from": q}).status_code == 200


def test_a_hit_is_quoted_in_its_own_spelling(client):
    make_dossier(transcription="<p>in præsentia &lt;nostra&gt;</p>")
    (hit,) = page_of(client.get("/dossiers/?q=presencia")).find_class("hit")
    assert (hit.findtext(".//mark"), hit[0].get("href")) == (
        "præsentia",
        "/dossiers/1/?q=presencia#hit-transcription",
    )
    assert "<nostra>" in hit.text_content()


def test_near_spellings_come_only_from_what_is_published(client):
    dossier = make_dossier(transcription="<p>necessitate</p>")

    def advice():
        return page_of(client.get("/dossiers/?q=necesitate")).xpath("//*[@class='advice']/a/text()")

    assert advice() == ["necessitate"]
    publishing.unpublish(dossier)
    assert advice() == []


def test_a_number_or_pressmark_finds_its_dossier_first(found):
    make_dossier(1, transcription="<p>20 sous, AF</p>")
    make_dossier(20, facsimile_pressmark="AF 482")
    assert (found("20"), found("AF 482"), found("af482")) == ([20, 1], [20], [20])


def test_the_undated_come_last_and_a_range_matches_what_it_overlaps(found):
    for number, label in enumerate(
        ["s.d.", "1278 (a. st.), février", "[1165-1172]", "1279, 1er janvier"], 1
    ):
        make_dossier(number, date=Dating(label, read_label(label)))
    assert (found(sort="date"), found(sort="-date")) == ([3, 4, 2, 1], [2, 4, 3, 1])
    assert (found(**{"from": 1170, "to": 1170}), found(**{"from": 1279}), found(to=1278)) == (
        [3],
        [4, 2],
        [3],
    )


def test_the_list_follows_every_change(found):
    one, other = make_dossier(1, transcription="<p>pratum</p>"), make_dossier(2)
    assert found("pratum") == [1]
    edit_text(other, "<p>pratum</p>"), edit_text(one, "<p>vineam</p>")
    assert found("pratum") == [2]
    changes.delete(other)
    assert found() == [1]


def test_values_of_one_facet_add_up_and_facets_narrow(found):
    for number, codes in enumerate([["salut"], ["adresse"], ["date"]], 1):
        mark_part(make_dossier(number, transcription="<p>Ego</p>"), "Ego", *codes)
    assert (found(part=["salut", "adresse"]), found(part="salut", language="la")) == ([1, 2], [])


def test_the_formulary_searches_only_its_formulas_and_compares_them(client):
    for number, words in enumerate(["salutem in Domino", "salutem in Christo"], 1):
        mark_part(make_dossier(number, transcription=f"<p>Christo {words}</p>"), words)
    formulary = page_of(client.get("/vocabularies/speech-parts/salut/?q=christo"))
    assert [
        each.text_content() for each in formulary.xpath("//*[@class='formulas']//*[@class='text']")
    ] == ["salutem in Christo"]
    assert page_of(client.get("/dossiers/1/parts/1/")).xpath("//mark/text()") == ["Christo"]


def test_names_are_grouped_by_uri_or_else_by_spelling(client):
    uri = 'ref="https://album.example/j"'
    make_dossier(
        1, transcription=f"<p><persName {uri}>Johannes</persName> <persName>Odo</persName></p>"
    )
    make_dossier(
        2, transcription=f"<p><persName {uri}>Jean</persName> <persName>ODO</persName></p>"
    )
    make_dossier(3, transcription="<p><persName>Secretus</persName></p>", is_published=False)
    lines = page_of(client.get("/indexes/persons/")).xpath("//*[@class='index']//li")
    assert [line.text_content().lower() for line in lines] == ["jean 2", "odo 2"]
    assert len(page_of(client.get(lines[0][0].get("href"))).find_class("dossier-card")) == 2


def test_a_year_far_in_the_future_does_not_break_the_list(found):
    make_dossier(date=Dating("3248", Period.of(3248)))
    assert found() == [1]


@pytest.mark.parametrize("name", ["witnesses", "printed_editions"])
def test_witnesses_and_editions_are_searched(found, name):
    make_dossier(**{name: "<p>Cartulaire blanc</p>"})
    assert found("cartulaire") == [1]


def test_spellings_are_gathered_under_their_usual_name_after_an_export_and_an_import(client):
    named = '<p><persName key="Jean &amp; &lt;fils&gt;"{}>{}</persName></p>'.format
    make_dossier(1, transcription=named("", "Johannes"))
    make_dossier(2, transcription=named(' ref="https://album.example/j"', "Jehan"))
    files = {f"{number}.xml": exported(number) for number in (1, 2)}
    Dossier.objects.all().delete()
    run_import(files, publish=True)
    (entry,) = page_of(client.get("/indexes/persons/")).xpath("//a[contains(@href, '/entry/')]")
    assert entry.text_content().strip() == "Jean & <fils>"
    assert "Jehan · Johannes" in client.get(entry.get("href")).text
