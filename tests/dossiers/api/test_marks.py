import pytest
from rest_framework.authtoken.models import Token
from rest_framework.test import APIClient

from dossiers.markup import clean_tei
from tests.factories import (
    add_page,
    add_zone,
    exported,
    link,
    make_dossier,
    mark_part,
    page_of,
    record,
    run_import,
)
from tests.sites import empty_the_site

pytestmark = pytest.mark.django_db

API = "/api/dossiers/1/"
TEXT, PARTS, LINKS = (
    API + route for route in ("texts/transcription/", "speech-parts/", "alignments/")
)


def mark(api, words, **fields):
    start = api.get(TEXT).json()["plain"].index(words)
    response = api.post(
        PARTS, {"type": "salut", "passage": {"start": start, "end": start + len(words)}, **fields}
    )
    assert response.status_code == 201, response.json()
    return response.json()


def test_expansions_notes_empty_elements_and_astral_characters_shift_nothing(api, client):
    make_dossier(
        transcription="<p>Om<ex>n</ex>ib<ex>us</ex> 𝔄<note>glose</note> <gap/> salutem</p>"
    )
    assert mark(api, "salutem")["passage"]["text"] == "salutem"
    assert page_of(client.get("/dossiers/1/")).xpath("//*[@data-marks='part-1']/text()") == [
        "salutem"
    ]


def test_overlapping_marks_are_both_kept_shown_and_exported(api, client, judge):
    make_dossier(transcription="<p>Om<ex>nibus</ex> salutem</p><p>in Domino</p>")
    mark(api, "bus salutem"), mark(api, "salutem\nin")
    page = page_of(client.get("/dossiers/1/"))
    shown = [
        "".join(page.xpath(f"//*[contains(@data-marks, 'part-{key}')]/text()")) for key in (1, 2)
    ]
    assert shown == ["bus salutem", "salutemin"]
    judge.assert_hold(exported(1))


def test_every_mark_stays_on_its_words_when_a_line_is_inserted(api):
    dossier = make_dossier(
        transcription="<l>Ego dedi</l><l>salutem</l>", translation="<l>salut</l>"
    )
    (
        mark_part(dossier, "salutem"),
        link(dossier, "salutem", "salut"),
        add_zone(add_page(dossier), "salutem"),
    )
    answer = api.put(TEXT, {"tei": "<l>In nomine</l><l>Ego dedi</l><l>salutem</l>"}).json()
    passages = [
        api.get(API + route).json()[0][name]
        for route, name in [
            ("speech-parts/", "passage"),
            ("zones/", "passage"),
            ("alignments/", "transcription"),
        ]
    ]
    assert passages == [{"start": 19, "end": 26, "text": "salutem", "state": "anchored"}] * 3
    assert answer["unsettled"] == []


def test_a_lost_part_keeps_its_words_and_note_through_an_export_and_can_be_mended(api):
    make_dossier(transcription="<p>Ego dedi salutem</p>")
    mark(api, "salutem", note="Bref")
    (told,) = api.put(TEXT, {"html": "<p>Ego dedi terram</p>"}).json()["unsettled"]
    assert (told["mark"], told["id"], told["passage"]["state"]) == ("speech-parts", 1, "lost")
    before, export = api.get(PARTS).json(), exported(1)
    empty_the_site()
    run_import({"1.xml": export})
    assert api.get(PARTS).json() == before
    assert (before[0]["note"], before[0]["passage"]["text"]) == ("Bref", "salutem")
    mended = api.patch(PARTS + "1/", {"passage": {"start": 9, "end": 15}}).json()
    assert (mended["passage"]["text"], mended["passage"]["state"]) == ("terram", "anchored")


def test_a_wording_that_copies_its_passage_follows_it_and_a_retyped_one_stays(api):
    make_dossier(transcription="<p>salut<ex>em</ex> in Domino</p>")
    mark(api, "salutem in Domino"), mark(api, "salutem in Domino", wording="salutem in Dno")
    api.put(TEXT, {"tei": "<p>salut<ex>em</ex> eternam in Domino</p>"})
    assert [part["wording"] for part in api.get(PARTS).json()] == [
        "salut<ex>em</ex> eternam in Domino",
        "salutem in Dno",
    ]


def test_parts_are_listed_in_reading_order_and_can_be_sent_back_as_read(api):
    make_dossier(transcription="<p>Ego dedi salutem</p>")
    mark(api, "salutem"), mark(api, "Ego", note="Un")
    first, _second = api.get(PARTS).json()
    assert first["wording"] == "Ego"
    assert api.put(f"{PARTS}{first['id']}/", {**first, "note": "Deux"}).json()["note"] == "Deux"


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ({"type": "nope", "wording": "a"}, "is not a code"),
        ({"type": "salut"}, "needs a passage"),
        ({"type": "salut", "passage": {"start": 2, "end": 99}}, "between 0 and 4"),
        ({"type": "salut", "passage": {"start": 0, "end": 2, "text": "go"}}, "code points"),
        ({"type": "salut", "wording": "<ex>"}, "not well formed"),
        (["salut"], "Expected a dictionary"),
    ],
)
def test_a_bad_part_is_refused_with_its_cause(api, data, cause):
    make_dossier(transcription="<p>Ego</p>")
    response = api.post(PARTS, data)
    assert (response.status_code, record(1).version) == (400, 1)
    assert cause in response.text


def test_a_stale_write_gets_412_and_an_unchanged_read_304(api):
    make_dossier(transcription="<p>Ego</p>")
    etag = api.get(TEXT)["ETag"]
    assert api.get(TEXT, HTTP_IF_NONE_MATCH=etag).status_code == 304
    fresh = api.put(TEXT, {"tei": "<p>Nos</p>"}, HTTP_IF_MATCH=etag)
    assert (fresh.status_code, fresh["ETag"]) == (200, api.get(TEXT)["ETag"])
    assert api.put(TEXT, {"tei": "<p>Vos</p>"}, HTTP_IF_MATCH=etag).status_code == 412
    assert record(1).texts["transcription"] == "<p>Nos</p>"


def test_a_token_writes_and_is_told_what_had_no_place(admin_user):
    make_dossier()
    token = Token.objects.create(user=admin_user)
    client = APIClient(HTTP_AUTHORIZATION=f"Token {token}", HTTP_ACCEPT_LANGUAGE="en")
    answer = client.put(TEXT, {"tei": "<p><w>Ego</w></p>"}).json()
    assert (answer["tei"], answer["plain"]) == ("<p>Ego</p>", "Ego\n")
    assert "<w> has no place" in answer["notices"][0]


def test_hostile_text_and_rare_letters_stay_text(api, client):
    make_dossier()
    words = "uͤ ꝑ ⁊ é Paris\u202f; ]]&gt; {{ 1 }} &lt;script&gt;"
    answer = api.put(TEXT, {"html": f"<p>{words}</p>"}).json()
    assert answer["tei"] == clean_tei(f"<p>{words}</p>").tei
    shown = page_of(client.get("/dossiers/1/")).get_element_by_id("transcription").text_content()
    assert "uͤ ꝑ ⁊ \u00e9 Paris\u202f; ]]> {{ 1 }} <script>" in shown


def test_aligning_by_line_leaves_the_links_that_exist(api):
    dossier = make_dossier(transcription="<l>a b</l><l>c</l>", translation="<l>1 2</l><l>3</l>")
    link(dossier, "b", "2")
    pairs = [
        (each["transcription"]["text"], each["translation"]["text"])
        for each in api.post(LINKS + "by-line/").json()
    ]
    assert pairs == [("b", "2"), ("c", "3")]
    api.put(API + "texts/translation/", {"tei": "<l>1 2 3</l>"})
    assert api.post(LINKS + "by-line/").status_code == 400
