"""The earlier application's documents among the site's dossiers: what is public, and numbers."""

from dataclasses import replace

import pytest
from django.db import transaction

from dossiers.imports.earlier.merging import completed
from dossiers.messages import Notices
from dossiers.models import Bookmark, Dossier
from dossiers.records import DossierRecord, PageRecord, ZoneRecord
from dossiers.records.shapes import Outline
from dossiers.storage.snapshots import snapshot
from tests.dossiers.imports.earlier import IMAGE, PUPIL, VALIDATED, database, document, text
from tests.factories import (
    edit_text,
    edited,
    older_tei,
    page_of,
    record,
    run_import,
    told,
    transcribed,
)

pytestmark = pytest.mark.django_db

ACT = "Ego Odo abbas dedi vineam monachis in perpetuum"
TEI = {
    "900.xml": older_tei(
        transcribed(f"<l>{ACT}</l>"),
        number=900,
        title="1248. Don d’une vigne",
        source="<p>Orig. : Arch. nat., K 1.</p>",
    )
}
ANOTHER = {
    "900.xml": older_tei(
        transcribed("<l>Procès-verbal d’un incendie</l>"), number=900, title="1744. Incendie"
    )
}


def old(words=ACT, user=1, **columns):
    data = database(
        document=[document(subtitle="Un sous-titre", pressmark="K 1, n° 2", **columns)],
        transcription=[text(f"<p>{words}</p>", user=user)],
        translation=[text("<p>Moi Eudes</p>", user=user)],
        note=[{"id": 1, "content": "Abbé de Brenne."}],
        transcription_has_note=[
            {"transcription_id": 9000 + user, "note_id": 1, "ptr_start": 7, "ptr_end": 10}
        ],
    )
    return {"old.sqlite": data}


def site_after(*imports):
    with transaction.atomic():
        for files, publish in imports:
            assert run_import(files, publish=publish).count("refused") == 0
        site = [(snapshot(each), snapshot(each.working_copy())) for each in Dossier.objects.all()]
        for files, publish in imports:
            assert {e.outcome for e in run_import(files, publish=publish).entries} <= {
                "unchanged",
                "read",
            }
        transaction.set_rollback(True)
    return site


@pytest.mark.parametrize(
    ("columns", "is_public"),
    [
        (VALIDATED, True),
        ({**VALIDATED, "is_speechparts_validated": None}, True),  # it has none
        ({**VALIDATED, "is_translation_validated": None}, False),
        ({**VALIDATED, "is_notice_validated": 0}, False),
        ({**VALIDATED, "is_published": 0}, False),
        ({**VALIDATED, "user": PUPIL}, False),
    ],
)
def test_only_what_was_surely_public_is_published(columns, is_public):
    run_import(old(**columns))
    assert record(900).is_published is is_public
    run_import(old(**columns), publish=True)
    assert record(900).is_published and "translation" in record(900).texts


def test_a_step_that_was_not_validated_waits_in_the_revision(client):
    files = old(**{**VALIDATED, "is_translation_validated": 0})
    assert "unpublished changes" in told(run_import(files))
    assert "Moi Eudes" not in client.get("/dossiers/900.xml").text
    assert edited(900).texts["translation"] == "<p>Moi Eudes</p>"
    run_import(files, publish=True)
    assert "Moi Eudes" in client.get("/dossiers/900.xml").text


@pytest.mark.parametrize("tei", [TEI, ANOTHER], ids=["one act", "two acts"])
@pytest.mark.parametrize("publishes", [(False, False), (True, False), (False, True)])
def test_the_order_of_the_two_sources_does_not_count(tei, publishes):
    first, second = (tei, publishes[0]), (old(), publishes[1])
    assert site_after(first, second) == site_after(second, first)


def test_one_act_keeps_the_richer_text_and_gains_what_it_lacks():
    report = run_import({**old("Ego Odo abbas dedi vineam monacis"), **TEI})
    made = record(900)
    assert (
        made.texts["transcription"]
        == '<l>Ego <seg type="noted">Odo<note>Abbé de Brenne.</note></seg> abbas dedi vineam monachis in perpetuum</l>'
    )
    assert (made.subtitle, made.texts["translation"]) == ("Un sous-titre", "<p>Moi Eudes</p>")
    assert [each.label for each in made.pressmarks] == ["K 1, n° 2"]
    assert Dossier.objects.count() == 1 and report.count("refused") == 0


def test_a_public_dossier_shows_nothing_of_a_private_document():
    run_import(TEI, publish=True)
    public = record(900)
    run_import(old())
    assert record(900) == public
    assert edited(900).subtitle == "Un sous-titre"


def test_publishing_another_file_does_not_publish_the_document():
    run_import({**TEI, **old()})
    run_import(TEI, publish=True)
    assert (record(900).is_published, record(900).subtitle, edited(900).subtitle) == (
        True,
        "",
        "Un sous-titre",
    )
    run_import({"old.sqlite": database(document=[document(5)])})
    assert "It stays a draft" in told(run_import({"t.csv": b"No;Cote\n5;H 1"}, publish=True))
    assert not record(5).is_published


def test_a_later_copy_that_withdraws_a_document_empties_nothing():
    run_import(old(**{**VALIDATED, "is_translation_validated": 0}))
    public = record(900)
    assert "has withdrawn this" in told(run_import(old(**{**VALIDATED, "is_published": 0})))
    assert record(900) == public


def test_a_later_copy_that_publishes_a_document_says_that_it_stays_a_draft():
    run_import(old(**{**VALIDATED, "is_published": 0}))
    assert "has published this document" in told(run_import(old(**VALIDATED)))
    assert not record(900).is_published
    assert "has published" not in told(run_import(old(ACT + " amen", **VALIDATED)))


@pytest.mark.parametrize("step", ["traduction", "diplomatique"])
def test_a_public_document_does_not_publish_what_a_draft_adds_to_it(step):
    body = transcribed(f"<l>{ACT}</l>") + f'<div type="{step}"><p>Pas encore relu</p></div>'
    tei = {"900.xml": older_tei(body, number=900, title="1248. Don d’une vigne")}
    base = old(**{**VALIDATED, "is_translation_validated": 0})
    [(public, copy)] = site_after((tei, False), (base, False))
    assert not public.is_published and copy == public
    [withdrawn] = site_after((base, False), (tei, False))
    assert [replace(each, published_on="") for each in withdrawn] == [public, copy]
    run_import(base)
    assert "so it is a draft" in told(run_import(tei))
    run_import(tei, publish=True)
    assert record(900).is_published and "Moi Eudes" not in str(record(900).texts)


def test_a_public_document_publishes_a_draft_that_has_no_more_than_it_showed():
    imports = (TEI, False), (old(**VALIDATED), False)
    assert all(site_after(*each)[0][0].is_published for each in (imports, imports[::-1]))


@pytest.mark.parametrize(("user", "is_taken"), [(1, True), (PUPIL, False)])
def test_only_the_owners_fuller_text_displaces_the_dossiers(user, is_taken):
    run_import({**TEI, **old(ACT + " je ne sais pas", user=user)})
    assert ("je ne sais pas" in record(900).texts["transcription"]) is is_taken


def merged(own, given):
    notices = Notices()
    result = completed(own, given, notices, is_edited=False).record
    return result, [dict(each.values) for each in notices]


def noted(word, note):
    text = ACT.replace(word, f"{word}<note>{note}</note>")
    return DossierRecord(texts={"transcription": f"<p>{text}</p>"})


def test_a_note_gives_way_only_to_its_like_in_the_same_place_and_is_reported():
    first, second = "Abbé de Brenne de 1201 à 1230.", "Abbé de Brenne de 1231 à 1250."
    own = noted("Odo", first)
    assert merged(own, noted("Odo", second)) == (own, [{"kept": first, "left": second}])
    for other in (first, second):
        assert merged(own, noted("vineam", other))[0].texts["transcription"].count("<note>") == 2


def test_a_long_note_whose_pointer_has_strayed_is_not_repeated():
    note = "Abbé de Brenne, puis de Cluny, mort en 1230."
    result, [remark] = merged(own := noted("Odo", note), noted("perpetuum", note))
    assert result == own and remark["note"] == note


def test_an_annotation_fills_an_empty_one_and_gives_way_only_in_the_same_place():
    def drawn(words, left=1):
        zone = ZoneRecord(1, "annotation", Outline.of([left, 1, left + 50, 50]), words)
        return DossierRecord(pages=(PageRecord(1, zones=(zone,)),))

    assert merged(drawn(""), drawn("Cire verte")) == (drawn("Cire verte"), [])
    assert merged(drawn("Sceau"), drawn("Cire"))[1] == [{"kept": "Sceau", "left": "Cire"}]
    assert len(merged(drawn("Sceau"), drawn("Sceau", left=300))[0].zones) == 2


def test_an_annotation_does_not_publish_the_words_of_a_private_transcription():
    zone = {**IMAGE, "zone_id": 1, "user_id": 1}
    data = database(
        document=[document(**{**VALIDATED, "is_transcription_validated": 0})],
        transcription=[text(ACT)],
        image=[{**IMAGE, "doc_id": 900}],
        image_zone=[{**zone, "zone_type_id": 2, "coords": "1,1,50,50", "note": "Lettrine"}],
        alignment_image=[{**zone, "transcription_id": 9001, "ptr_transcription_start": 0, "ptr_transcription_end": 7}],
    )  # fmt: skip
    run_import({"old.sqlite": data})
    assert record(900).is_published and record(900).zones == ()
    assert [each.tei for each in edited(900).zones] == ["Lettrine « Ego Odo »"]


def test_another_persons_marks_are_not_published_as_the_owners():
    part = {
        "transcription_id": 9001,
        "speech_part_type_id": 2,
        "user_id": PUPIL,
        "ptr_start": 0,
        "ptr_end": 3,
    }
    data = database(
        document=[document(**VALIDATED)], transcription=[text(ACT)], alignment_discours=[part]
    )
    assert "another person's were taken" in told(run_import({"old.sqlite": data}))
    assert (record(900).is_published, record(900).speech_parts, len(edited(900).speech_parts)) == (
        True,
        (),
        1,
    )


def test_no_commentary_or_note_of_the_document_is_dropped_in_silence():
    body = transcribed(f"<l>{ACT}</l>".replace("Ego", "Ego<note>Inconnu.</note>"))
    run_import(
        {
            "900.xml": older_tei(
                body + '<div type="diplomatique"><p>Un acte bref.</p></div>', number=900
            )
        }
    )
    notes = [
        {"transcription_id": 9001, "note_id": 1, "ptr_start": at, "ptr_end": at + 3}
        for at in (0, 4, len(ACT) + 1)
    ]
    data = database(
        transcription=[text(ACT + " xyz")], note=[{"id": 1, "content": "Inconnu."}], transcription_has_note=notes,
        commentary=[text("<p>Tout autre chose, et plus longue.</p>", type_id=1)],
    )  # fmt: skip
    assert "each have a comment: 1." in told(run_import({"old.sqlite": data}))
    assert (record(900).texts["transcription"].count("<note>"), len(record(900).commentaries)) == (
        3,
        2,
    )


def test_a_preview_of_both_sources_says_what_the_import_will_do():
    def outcomes(**options):
        report = run_import({**ANOTHER, **old()}, **options)
        return [(each.number, each.outcome) for each in report.entries if each.number]

    assert outcomes(dry_run=True) == [(900, "created"), (901, "created")] == outcomes()


def test_old_addresses_follow_a_renumbered_document(client, admin_client):
    run_import(old(), publish=True)
    assert "it is now dossier 901" in told(run_import(ANOTHER, publish=True))
    for address in ("/documents/900", "/documents/900/", "/documents/900/view/notice"):
        response = client.get(address)
        assert (response.status_code, response["Location"]) == (301, "/dossiers/901/")
    assert client.get("/documents/901").status_code == 404
    assert client.get("/dossiers/900.xml?version=1").status_code == 404


def test_a_drafts_old_address_is_for_the_staff_alone(client, admin_client):
    run_import(old())
    assert [each.get("/documents/900").status_code for each in (client, admin_client)] == [404, 301]


def test_a_later_copy_updates_its_dossier_but_not_over_an_edit():
    run_import(old())
    run_import(old(ACT + " amen"))
    assert "amen" in record(900).texts["transcription"]
    edit_text(Dossier.objects.get(), f"<p>{ACT} fiat</p>")
    assert "would overwrite what has been edited" in told(run_import(old(ACT + " valete")))
    assert run_import(old(ACT + " valete"), replace=True).count("changed") == 1


def test_bookmarks_are_the_home_pages_choice_and_editors_change_it(client, editor):
    ranks = {900: 2, 901: None, 902: 1, 903: 3}
    documents = [
        document(number, bookmark_order=rank, **{**VALIDATED, "is_published": number != 903})
        for number, rank in ranks.items()
    ]
    files = {
        "old.sqlite": database(
            2024,
            document=documents,
            document_linked_to_document=[{"doc_id": 900, "linked_doc_id": 902}],
        )
    }
    run_import(files)

    def chosen():
        return page_of(client.get("/")).xpath("//*[@class='dossier-card']//h2/a/@href")

    assert chosen() == ["/dossiers/902/", "/dossiers/900/"]
    assert record(900).related == (902,)
    editor.client.post(
        "/admin/dossiers/bookmark/add/", {"dossier": Dossier.objects.get(number=901).pk}
    )
    Bookmark.objects.get(dossier__number=902).delete()
    run_import(files)
    assert chosen() == ["/dossiers/900/", "/dossiers/901/"]


def test_the_list_filters_on_the_date_of_the_witness_shown(client):
    documents = [document(1), document(2, copy_year="1410"), document(3, creation_lab="1420")]
    run_import({"old.sqlite": database(document=documents)}, publish=True)

    def found(query):
        return [each["number"] for each in client.get(f"/api/dossiers/?{query}").json()["results"]]

    assert found("from=1400&to=1500&dated=witness") == [2, 3]
    assert found("from=1200&to=1300&dated=witness") == [1]
    assert "Witness of 1200–1300" in client.get("/dossiers/?from=1200&to=1300&dated=witness").text
