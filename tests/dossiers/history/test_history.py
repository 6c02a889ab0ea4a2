from importlib import import_module

import pytest
from django.apps import apps
from django.db import transaction

from dossiers.editing import changes, publishing
from dossiers.editing.changes import changing
from dossiers.history.comparing import differences
from dossiers.history.restoring import record_in, recover, restore
from dossiers.models import Contributor, Deletion, Dossier, RetiredNumber
from tests.factories import (
    add_page,
    complete,
    edit_text,
    edited,
    make_dossier,
    mark_part,
    older_tei,
    page_of,
    record,
    run_import,
    staff,
    transcribed,
    xpath,
)
from vocabularies.models import CommentaryType

pytestmark = pytest.mark.django_db


def test_restoring_gives_back_the_whole_dossier_as_a_new_version(specimens):
    dossier, before = Dossier.objects.get(number=9001), record(9001)
    with changing(dossier):
        dossier.pages.all().delete()
        dossier.speech_parts.all().delete()
    edit_text(dossier, "<p>Rien</p>")
    restore(dossier, dossier.versions.get(number=before.version), staff("a", "Editors"))
    assert (record(9001), record(9001).version) == (before, before.version + 3)


def test_a_deleted_dossier_comes_back_as_a_draft_with_its_history(specimens):
    before = record(9003)
    changes.delete(Dossier.objects.get(number=9003))
    dossier = recover(Deletion.objects.get(), None)
    assert record(9003).differences(before) == ("is_published",)
    assert dossier.versions.count() == before.version + 1


def test_a_deleted_dossiers_number_and_versions_are_not_given_again():
    changes.delete(make_dossier(1))
    assert Dossier.objects.next_number() == 2
    assert make_dossier(1).version == 2
    assert recover(Deletion.objects.get(), None).number == 2


def test_only_a_version_that_was_public_can_be_downloaded(client):
    dossier = complete(make_dossier(is_published=False, transcription="<p>Un</p>"))
    publishing.publish(dossier)
    edit_text(dossier, "<p>Deux</p>")

    def status(version):
        return client.get(f"/dossiers/1.xml?version={version}").status_code

    assert [status(version) for version in (1, 2, 3, 4, 5, "x", "9" * 30)] == [
        404,
        404,
        200,
        200,
        404,
        404,
        404,
    ]
    assert xpath(client.get("/dossiers/1.xml?version=3").content, "//t:body//t:p/text()") == ["Un"]
    publishing.unpublish(dossier)
    assert status(3) == 404


def test_an_old_version_keeps_its_images_and_names_no_draft(client):
    dossier = make_dossier()
    with changing(dossier):
        dossier.related.add(make_dossier(2, is_published=False))
    url = add_page(dossier).full_url
    with changing(dossier):
        dossier.pages.all().delete()
    assert client.get(url).status_code == 200
    assert b"relatedItem" not in client.get("/dossiers/1.xml?version=3").content


def test_the_history_ignores_an_institutions_own_templates(settings, tmp_path, client):
    (tmp_path / "exports/tei").mkdir(parents=True)
    (tmp_path / "exports/tei/title.xml").write_text("<titleStmt><title>Ours</title></titleStmt>")
    settings.TEMPLATES = [
        {**settings.TEMPLATES[0], "DIRS": [tmp_path, *settings.TEMPLATES[0]["DIRS"]]}
    ]
    dossier = make_dossier(title="Vente")
    assert b"Ours" in client.get("/dossiers/1.xml").content
    assert record_in(dossier.versions.get()).title == "Vente"


def test_restoring_does_not_bring_back_an_address_that_was_removed():
    dossier, person = complete(make_dossier()), Contributor.objects.get()
    for person.email in ("old@album.example", ""):
        person.save()
    restore(dossier, dossier.versions.get(number=3), None)
    assert Contributor.objects.get().email == ""


def test_two_versions_are_compared_in_their_words_notes_metadata_and_marks():
    dossier = make_dossier(transcription="<p>Ego dedi<note>Un</note> salutem</p>")
    before = record(1)
    edit_text(complete(dossier), "<p>Ego vendidi<note>Deux</note> salutem</p>")
    mark_part(dossier, "salutem")
    added = {
        each.label: [part.text for part in each.stretches if part.kind == "added"]
        for each in differences(before, record(1))
    }
    assert (added["transcription"], added["transcription: notes"]) == (["vendidi"], ["Deux"])
    assert added["languages"] == ["latin"]
    assert "⟦salutem⟧" in added["speech parts"][0]


def test_the_admin_lists_compares_and_restores_but_never_over_an_unseen_change(
    admin_client, admin_user
):
    dossier = make_dossier(transcription="<p>Un</p>")
    edit_text(dossier, "<p>Deux</p>", author=admin_user)
    url = f"/admin/dossiers/dossier/{dossier.pk}/"
    assert "admin" in page_of(admin_client.get(url + "history/", follow=True)).xpath(
        "string(//*[@class='timeline'])"
    )
    assert "Deux" in page_of(admin_client.get(url + "compare/?from=2&to=1")).xpath("//ins/text()")
    admin_client.post(url + "restore/", {"version": 1, "seen": 1})
    assert edited(1).version == 2
    admin_client.post(url + "restore/", {"version": 1, "seen": 2})
    assert edited(1).texts["transcription"] == "<p>Un</p>"


def test_a_replacing_import_carries_the_marks_that_were_placed_by_hand(api):
    speech = '<div type="speech"><p><seg ana="salut">bonjour</seg></p></div>'
    run_import({"7.xml": older_tei(transcribed("<l>salutem</l>") + speech)})
    api.patch("/api/dossiers/7/speech-parts/1/", {"passage": {"start": 0, "end": 7}})
    run_import({"7.xml": older_tei(transcribed("<l>Ego</l><l>salutem</l>") + speech)}, replace=True)
    assert record().speech_parts[0].passage.start == 4


def test_restoring_leaves_each_commentary_under_its_own_id():
    with changing(dossier := make_dossier()):
        for code in ("history", "diplomatic", "history"):
            type_ = CommentaryType.objects.get(code=code)
            dossier.commentaries.create(type=type_, tei=f"<p>{dossier.commentaries.count()}</p>")
    before = list(dossier.commentaries.values_list("pk", "tei"))
    restore(dossier, dossier.versions.first(), None)
    assert list(dossier.commentaries.values_list("pk", "tei")) == before


def test_an_old_version_follows_the_site_to_its_new_address(specimens, client, settings):
    path, old = "/dossiers/9001.xml?version=1", settings.ADELE_SITE_URL
    before = client.get(path).text
    settings.ADELE_SITE_URL = "https://moved.example"
    assert before.count(old) > 2
    assert client.get(f"{path}&again").text == before.replace(old, "https://moved.example")


def published_under(api, number, title):
    """A new dossier that is renumbered, edited and published through the API."""
    dossier = complete(make_dossier(500, title=title, is_published=False))
    assert api.patch("/api/dossiers/500/", {"number": number}).status_code == 200
    for change in ({"is_published": True}, {"funder": "Un"}, {"funder": "Deux"}):
        assert api.patch(f"/api/dossiers/{number}/", change).status_code == 200
    return dossier


def deleted_at_version(number, version):
    dossier = make_dossier(number)
    while dossier.version < version:
        edit_text(dossier, f"<p>{dossier.version}</p>")
    changes.delete(dossier)


def cited_versions(client, number):
    statuses = {k: client.get(f"/dossiers/{number}.xml?version={k}").status_code for k in range(20)}
    return [version for version, status in statuses.items() if status == 200]


def test_a_citation_never_leads_to_a_dossier_that_was_given_a_deleted_ones_number(api, client):
    """Case 23."""
    deleted_at_version(20, 6)
    published_under(api, 20, "Un autre acte")
    assert cited_versions(client, 20) == [8, 9, 10]


def test_a_number_stays_retired_when_its_dossier_is_recovered_under_another(api, client):
    deleted_at_version(20, 6)
    holder = make_dossier(20, is_published=False)
    assert recover(Deletion.objects.get(), None).number == 21
    publishing.renumber(holder, 30)
    published_under(api, 20, "Un autre acte")
    assert min(cited_versions(client, 20)) > 6


def test_a_recovered_dossier_skips_the_versions_of_one_that_had_its_number_meanwhile():
    deleted_at_version(20, 2)
    first = Deletion.objects.get()
    deleted_at_version(20, 5)
    assert [each.number for each in recover(first, None).versions.all()] == [6, 2, 1]


def related_pair():
    dossier, other = make_dossier(1), make_dossier(2, is_published=False)
    with changing(dossier):
        dossier.related.add(other)
    return dossier, other


@pytest.mark.parametrize("version", [2, 3], ids=["before the renumbering", "the latest"])
def test_a_link_to_a_renumbered_dossier_outlasts_a_restore(api, version):
    """Case 24."""
    dossier, _other = related_pair()
    api.patch("/api/dossiers/2/", {"number": 9})
    make_dossier(2)
    assert record(1).version == 3
    restore(dossier, dossier.versions.get(number=version), None)
    assert record(1).related == (9,)


def test_restoring_a_link_to_a_deleted_dossier_says_that_it_is_gone():
    dossier, other = related_pair()
    changes.delete(other)
    notices = restore(dossier, dossier.versions.get(number=2), None)
    assert "It is related to dossiers that are not here: 2." in map(str, notices)


def test_a_link_follows_its_act_through_deletion_and_recovery_under_another_number():
    dossier, other = related_pair()
    changes.delete(other)
    make_dossier(2, title="Un autre acte")
    restore(dossier, dossier.versions.get(number=2), None)
    assert record(1).related == ()
    assert recover(Deletion.objects.get(), None).number == 3
    restore(dossier, dossier.versions.get(number=2), None)
    assert record(1).related == (3,)


def test_a_draft_that_took_a_deleted_number_in_release_0_1_counts_on_after_the_upgrade():
    deleted_at_version(20, 6)
    RetiredNumber.objects.all().delete()
    draft = make_dossier(20, is_published=False)
    import_module("dossiers.migrations.0012_retired_numbers").retire_deleted_numbers(apps, None)
    with transaction.atomic():
        changes.delete(draft)
        assert make_dossier(20).version == 7
        transaction.set_rollback(True)
    publishing.publish(draft, incomplete=True)
    assert draft.version == 7


def test_renumbering_a_dossier_that_is_related_to_itself_makes_one_version():
    with changing(dossier := make_dossier(is_published=False)):
        dossier.related.add(dossier)
    publishing.renumber(dossier, 5)
    assert dossier.version == record(5).version == 3
