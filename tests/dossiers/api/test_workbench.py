"""The routes that do many things at once, or propose them."""

import pytest
from rest_framework.test import APIClient

from tests.browser import long_act
from tests.factories import add_page, add_zone, edited, link, make_dossier, mark_part

pytestmark = pytest.mark.django_db

API = "/api/dossiers/1/"
ZONE = {"page": 1, "kind": "line", "shape": "circle", "coordinates": [5, 5, 5]}


def test_a_batch_is_one_version_or_nothing(api):
    add_zone(add_page(make_dossier()))
    before = edited(1)
    for faulty in ({"change": [{"id": 9}]}, {"change": [{}]}, {"add": [ZONE, {"page": 1}]}):
        assert api.post(API + "zones/batch/", {"add": [ZONE], **faulty}).status_code in (400, 404)
    assert edited(1) == before
    added = api.post(API + "zones/batch/", {"add": [ZONE, ZONE], "remove": [1]}).json()
    assert [zone.key for zone in edited(1).zones] == [each["id"] for each in added] == [2, 3]
    assert edited(1).version == before.version + 1


def test_tie_all_stops_where_a_line_is_too_long_for_its_zone(api):
    lines = ["a" * 40, "b" * 40, "c" * 40, "d" * 40]
    page = add_page(
        make_dossier(transcription="".join(f"<l>{each}</l>" for each in lines)), width=500
    )
    for rank, width in enumerate([400, 400, 90, 400, 400]):  # the third is a stain
        add_zone(page, coordinates=(0, 10 * rank, width, 10 * rank + 9))
    reply = api.post(API + "zones/tie-all/").json()
    parting = reply["parting"]
    assert (reply["zones"], parting["zone"], parting["line"]["text"]) == ([1, 2], 3, lines[2])
    api.delete(API + "zones/3/")
    assert api.post(API + "zones/tie-all/").json() == {"zones": [4, 5], "parting": None}
    assert [zone.tei for zone in edited(1).zones] == lines


def test_sentences_are_paired_though_the_translator_cut_one_in_two(api):
    french = " ".join(long_act.SENTENCES).replace("porcs, et la dîme", "porcs. Il y ajoute la dîme")
    latin = " ".join(long_act.LINES).replace("(", "").replace(")", "")
    dossier = make_dossier(transcription=f"<p>{latin}</p>", translation=f"<p>{french}</p>")
    link(dossier, "Radulphus", "Raoul")
    pairs = api.get(API + "alignments/proposed/").json()
    starts = [[pair[side]["text"].split()[0] for side in pair] for pair in pairs]
    assert starts[:3] == [["Noverit", "Sachez"], ["Dedit", "Il"], ["et", "Il"]]
    assert (len(pairs), len(edited(1).alignments)) == (15, 1)


@pytest.mark.parametrize("route", ["contents/", "alignments/proposed/"])
def test_they_are_for_staff(api, route):
    make_dossier()
    assert api.get(API + route).status_code == 200
    assert APIClient().get(API + route).status_code in (401, 403)


def test_marks_come_back_with_their_text_after_several_edits(api):
    text = "<l>Ego Johannes salutem</l><l>dedi terram</l>"
    dossier = make_dossier(transcription=text, translation="<p>Moi Jean, salut</p>")
    mark_part(dossier, "salutem"), link(dossier, "Johannes", "Jean")
    add_zone(add_page(dossier), "dedi terram")
    before = edited(1)
    for tei in ("<l>Ego Johannes salus</l><l>dedi</l>", "<l>x</l>", "", text):
        assert api.put(API + "texts/transcription/", {"tei": tei}).status_code == 200
    assert edited(1).differences(before) == ()


def write(api, tei, kind="transcription"):
    assert api.put(f"{API}texts/{kind}/", {"tei": tei}).status_code == 200


def test_undoing_keeps_a_readings_own_markup_and_outlives_edits_of_the_other_text(api):
    dossier = make_dossier(transcription="<l>Dei gratia rex</l>", translation="<p>le roi</p>")
    (
        link(dossier, "rex", "roi"),
        add_zone(add_page(dossier), "Dei gratia", tei="Dei gr<ex>ati</ex>a"),
    )
    before = edited(1)
    write(api, "<l>x</l>"), write(api, "<p>Titre</p><p>le roi</p>", "translation")
    write(api, before.texts["transcription"]), write(api, "<p>le roi</p>", "translation")
    assert edited(1).differences(before) == ()


def test_a_mark_that_was_moved_does_not_return_to_its_older_place(api):
    mark_part(
        make_dossier(transcription="<l>Radulphus Dei gratia</l><l>Noverint universi</l>"),
        "Radulphus Dei gratia",
    )
    write(api, "<l>Galterus Dei gratia</l><l>Noverint universi</l>")
    api.patch(API + "speech-parts/1/", {"passage": {"start": 20, "end": 37}})
    write(api, "<l>Galterus Dei gratia</l>"), write(api, "<l>Galterus Dei gratia rex</l>")
    passage = edited(1).speech_parts[0].passage
    assert (passage.text, passage.is_placed) == ("Noverint universi", False)


def test_an_untied_zone_keeps_its_reading_until_it_is_tied_to_other_words(api):
    add_zone(add_page(make_dossier(transcription="<l>Ego dedi</l>")), "dedi")
    assert api.patch(API + "zones/1/", {"passage": None}).json()["tei"] == "dedi"
    assert api.patch(API + "zones/1/", {"passage": {"start": 0, "end": 3}}).json()["tei"] == "Ego"


def test_a_mark_that_stayed_sure_through_a_cut_and_a_paste_also_comes_back(api):
    def text(*order):
        lines = [
            "Ego Johannes notum facio",
            "quod dedi terram meam",
            "ecclesie beati Remigii",
            "in futurum. Actum anno",
        ]
        return "".join(f"<l>{lines[rank]}</l>" for rank in order)

    dossier = make_dossier(transcription=text(0, 1, 2, 3))
    mark_part(dossier, "facio\nquod dedi terram meam\necclesie beati Remigii\nin futurum.")
    before = edited(1)
    for order in [(0, 2, 3), (0, 2, 3, 1), (0, 1, 2, 3)]:
        write(api, text(*order))
    assert edited(1).differences(before) == ()
