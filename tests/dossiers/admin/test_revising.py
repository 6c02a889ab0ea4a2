"""What is changed in the admin on a published dossier stays private until it is published."""

import pytest

from dossiers.editing import publishing
from dossiers.editing.changes import changing
from dossiers.models import Dossier, Revision, SpeechPart
from tests.factories import (
    complete,
    edit_text,
    edited,
    form_data,
    link,
    make_dossier,
    mark_part,
    older_tei,
    page_of,
    record,
    run_import,
    transcribed,
)
from tests.staff import Member, words
from vocabularies.models import CommentaryType

pytestmark = pytest.mark.django_db

TEXT = "<l>Ego salutem</l><l>dedi pratum</l>"
LIST, API = "/admin/dossiers/dossier/", "/api/dossiers/1/"
DESK = {"headers": {"X-Working-Copy": "1"}, "content_type": "application/json"}


@pytest.fixture
def dossier(member):
    make_dossier(5)  # so that numbers and primary keys differ
    dossier = complete(make_dossier(transcription=TEXT, translation="<l>Moi salut</l><l>don</l>"))
    with changing(dossier):
        for code in ("diplomatic", "history"):
            dossier.commentaries.create(type=CommentaryType.with_code(code), tei=f"<p>{code}</p>")
    dossier.assignees.add(member.user)
    return dossier


def commentaries():
    return [each.tei for each in record(1).commentaries]


def test_a_slip_reaches_neither_readers_nor_the_citable_versions(dossier, editor, client):
    before = record(1)
    editor.save(transcription="<p>x</p>")
    assert (record(1), record(1).version, editor.state()) == (
        before,
        before.version,
        "Unpublished changes.",
    )
    assert editor.form()["transcription"] == ["<p>x</p>"]
    assert "salutem" not in words(
        page_of(editor.get("preview/")).get_element_by_id("transcription")
    )
    assert editor.reads("changes/", "//details[@open]//ins") == ["x"]
    assert client.get(f"/dossiers/1.xml?version={before.version + 1}").status_code == 404


@pytest.mark.parametrize("typed", [{}, {"date_label": "illisible", "title": "Autre"}])
def test_a_save_that_stores_nothing_opens_no_revision(dossier, editor, typed):
    editor.save(**typed)
    assert (Revision.objects.count(), Dossier.with_revisions.count()) == (0, 2)


def test_a_form_that_came_back_with_an_error_is_then_saved_with_no_row_doubled(dossier, editor):
    refused = editor.save(date_label="illisible", **{"commentaries-1-tei": "<p>Neuf</p>"})
    editor.save(form_data(refused), date_label="1248", _publish="1")
    assert (commentaries(), len(record(1).pressmarks)) == (["<p>diplomatic</p>", "<p>Neuf</p>"], 1)


def test_many_saves_are_published_as_one_version(dossier, editor):
    version = record(1).version
    editor.save(title="Don"), editor.save(regeste="<p>Un pré</p>")
    editor.decide("publish")
    after = record(1)
    assert (after.title, after.texts["regeste"], after.version) == (
        "Don",
        "<p>Un pré</p>",
        version + 1,
    )
    assert editor.state() == "Published."


def test_an_editor_mends_a_typo_and_publishes_in_one_step(dossier, editor):
    version = record(1).version
    editor.save(title="Don", _publish="1")
    assert (record(1).title, record(1).version, Revision.objects.open().count()) == (
        "Don",
        version + 1,
        0,
    )


def test_one_step_does_not_publish_someone_elses_changes_unseen(dossier, editor, member):
    member.save(regeste="<p>À relire</p>")
    assert "someone else’s changes" in editor.save(title="Don", _publish="1").text
    editor.client.post(LIST, {"action": "publish", "_selected_action": dossier.pk})
    seen = form_data(editor.get("changes/"), "decision")
    member.save(regeste="<p>Glissé</p>")
    refused = editor.post("publish/", {**seen, "message": "Très bien"})
    assert (record(1).title, form_data(refused, "decision")["message"]) == ("Acte", ["Très bien"])


def test_forms_opened_before_the_revision_merge_row_by_row(dossier, editor, member):
    first, second = editor.form(), member.form()
    editor.save(first, **{"commentaries-1-tei": "<p>Un</p>", "pressmarks-0-label": "H 2"})
    refused = member.save(
        second, **{"commentaries-1-tei": "<p>Deux</p>", "commentaries-0-DELETE": "on"}
    )
    assert page_of(refused).xpath("//details[@open]//mark/text()") == ["Un", "Deux"]
    member.save(form_data(refused))
    stale = member.form()
    editor.decide("publish")
    member.save(stale, title="Don")  # its revision has been published meanwhile
    editor.decide("publish")
    assert (commentaries(), [each.label for each in record(1).pressmarks], record(1).title) == (
        ["<p>Deux</p>"],
        ["H 2"],
        "Don",
    )


def test_discarded_changes_can_be_recovered(dossier, member):
    member.save(title="Don")
    member.press("Discard")
    assert (member.state(), member.form()["title"]) == ("Published.", ["Acte"])
    member.save(title="Autre")
    assert "touch the same fields" in member.press("Recover", "versions/").text
    member.save(title="Acte", funder="Un mécène")
    member.press("Recover", "versions/")
    assert (edited(1).title, edited(1).funder, record(1).title) == ("Don", "Un mécène", "Acte")


@pytest.mark.parametrize(("button", "title"), [("public", "Script"), ("unpublished", "Don")])
def test_the_editor_sees_both_sides_of_a_conflict_and_chooses(dossier, editor, api, button, title):
    editor.save(title="Don", regeste="<p>Un pré</p>")
    api.patch(API, {"title": "Script", "funder": "Un mécène"})
    assert editor.reads("changes/", "//*[@class='conflicts']//details[@open]//mark") == [
        "Script",
        "Don",
    ]
    editor.decide("publish")
    assert "regeste" not in record(1).texts
    editor.press(f"Keep the {button} one", "changes/")
    editor.decide("publish")
    assert (record(1).title, record(1).funder, "regeste" in record(1).texts) == (
        title,
        "Un mécène",
        True,
    )


def test_the_desks_first_write_opens_the_revision_and_finds_the_row(dossier, member):
    link(dossier, "Ego", "Moi")
    second, before = link(dossier, "dedi", "don"), record(1)
    tag = member.client.get(API + "alignments/", **DESK)["ETag"]
    url = f"{API}alignments/{second.pk}/"
    assert member.client.delete(url, HTTP_IF_MATCH='"1"', **DESK).status_code == 412
    assert member.client.patch(url, {"translation": {}}, **DESK).status_code == 400
    assert not Revision.objects.exists()
    assert member.client.delete(url, HTTP_IF_MATCH=tag, **DESK).status_code == 204
    left = member.client.get(API + "alignments/", **DESK).json()
    assert ([each["transcription"]["text"] for each in left], record(1)) == (["Ego"], before)


def test_the_desks_header_gives_nothing_to_those_who_may_not_revise(dossier, member, client):
    member.save(regeste="<p>Secret</p>")
    for other in (client, Member("stranger", "Contributors").client):
        assert other.get(API + "texts/regeste/", **DESK).status_code in (401, 403)
    assert member.client.patch(API, {"title": "Direct"}, **DESK).status_code == 403


def test_restoring_and_classifying_go_to_the_revision(dossier, editor):
    part = mark_part(dossier, "salutem", "todo")
    before = record(1)
    editor.client.post(LIST + "queue/", {"part": part.pk, "type": "salut"})
    assert SpeechPart.objects.get(dossier=dossier.working_copy()).type.code == "salut"
    assert "0 parts are waiting" in editor.client.get(LIST + "queue/").text
    editor.post("restore/", {"version": 1, "seen": dossier.working_copy().tag})
    assert (edited(1).speech_parts, record(1)) == ((), before)


def test_an_earlier_save_of_the_revision_can_be_restored(dossier, editor):
    editor.save(regeste="<p>Longue peine</p>"), editor.save(regeste="<p>x</p>")
    editor.press("Restore", "versions/")
    assert editor.form()["regeste"] == ["<p>Longue peine</p>"]


def test_assigning_needs_no_publishing(dossier, editor):
    editor.save(title="Don")
    editor.save(assignees=[editor.user.pk])
    assert list(dossier.assignees.all()) == [editor.user]


def test_a_contributor_reads_any_published_dossier_and_revises_their_own(dossier, member, editor):
    """Case 37."""
    member.save(title="Proposé")
    assert (member.form()["title"], record(1).title) == (["Proposé"], "Acte")
    stranger = Member("stranger", "Contributors")
    editor.post("review/", {"body": "Proposé"})
    for url in (
        f"{LIST}{dossier.pk}/change/",
        "/admin/dossiers/1/parts/",
        "/admin/dossiers/1/preview/",
    ):
        page = stranger.client.get(url, follow=True).text
        assert ("dedi pratum" in page, "Proposé" in page, "ask an editor" in page) == (
            True,
            False,
            True,
        )


def test_the_checklist_links_to_each_missing_field_of_the_form(editor):
    make_dossier(title="", is_published=False)
    links = page_of(editor.get("changes/")).xpath("//li[@class='is-blocking']/a/@href")
    ids = page_of(editor.get()).xpath("//@id")
    assert [link.removeprefix("/admin/dossiers/1/#") in ids for link in links] == [True] * 6
    assert "To complete: title" in editor.decide("publish").text


@pytest.mark.parametrize("route", ["page", "form", "list"])
def test_an_incomplete_dossier_can_be_published_again_as_it_was(editor, route):
    """Case 36."""
    run_import({"1.xml": older_tei(transcribed("<p>Ego</p>"), number=1)}, publish=True)
    editor.decide("unpublish")
    assert (record(1).is_published, record(1).pressmarks) == (False, ())
    if route == "page":
        editor.decide("publish", earlier="return")
    elif route == "form":
        editor.save(_publish="1")
    else:
        editor.client.post(
            LIST, {"action": "publish", "_selected_action": Dossier.objects.get().pk}
        )
    assert record(1).is_published


@pytest.mark.parametrize(("answer", "status"), [("return", 200), ("withdraw", 404)])
def test_publishing_again_asks_whether_the_earlier_versions_return(
    dossier, editor, client, answer, status
):
    publishing.unpublish(dossier)
    edit_text(dossier, "<p>Expurgé</p>")
    editor.save(_publish="1"), editor.decide("publish")
    editor.client.post(LIST, {"action": "publish", "_selected_action": dossier.pk})
    assert not record(1).is_published
    editor.decide("publish", earlier=answer)
    assert [client.get(f"/dossiers/1.xml{end}").status_code for end in ("", "?version=1")] == [
        200,
        status,
    ]


def test_an_unpublished_dossier_comes_back_with_its_revision(dossier, editor):
    editor.save(title="Don"), editor.decide("unpublish"), editor.save(regeste="<p>Un</p>")
    editor.decide("publish", earlier="withdraw")
    after = record(1)
    assert (after.title, after.texts["regeste"], after.is_published) == ("Don", "<p>Un</p>", True)
    assert dossier.versions.filter(was_public=True).count() == 1


def test_an_address_gives_the_number_and_a_released_one_the_key(dossier, editor):
    titles = [
        page_of(editor.client.get(url)).xpath("//h1")[0].text
        for url in (
            "/admin/dossiers/5/",
            f"{LIST}{dossier.pk}/change/",
            f"{LIST}{dossier.pk}/parts/",
        )
    ]
    assert titles == ["5. Acte", "1. Acte", "1. Acte"]
    assert page_of(editor.client.get(LIST)).xpath("//*[@class='field-number']/a/@href") == [
        "/admin/dossiers/1/",
        "/admin/dossiers/5/",
    ]


def test_a_form_is_saved_into_its_own_dossier_though_another_has_taken_its_number(editor):
    draft = make_dossier(is_published=False)
    form = editor.form()
    publishing.renumber(draft, 2)
    make_dossier(1, title="Autre", is_published=False)
    editor.save(form, title="Don")
    assert (record(1).title, record(2).title) == ("Autre", "Don")


def test_a_sentence_removed_in_a_revision_does_not_return_unasked(editor):
    make_dossier(transcription="<p>Ego secretum</p>")
    editor.save(transcription="<p>Ego</p>"), editor.decide("unpublish")
    assert "earlier versions return" in editor.save(_publish="1").text
    editor.save(is_published="on")
    assert not record(1).is_published


def test_what_the_editor_may_not_have_seen_is_not_published_in_one_step(dossier, editor, api):
    editor.save(title="x")
    editor.client.post(LIST, {"action": "publish", "_selected_action": dossier.pk})
    editor.save(title="Don"), api.patch(API, {"funder": "Un mécène"})
    editor.press("Restore", "versions/")
    editor.save(_publish="1")
    assert (record(1).title, record(1).funder) == ("Acte", "Un mécène")


def test_a_stale_history_page_restores_nothing_over_another_revision(dossier, editor, member):
    editor.save(title="Un")
    seen = dossier.working_copy().tag
    editor.press("Discard"), member.save(title="Deux")
    editor.post("restore/", {"version": 1, "seen": seen})
    assert member.form()["title"] == ["Deux"]


def test_two_edits_of_one_pressmark_conflict_though_the_first_opened_the_revision(dossier, editor):
    form = editor.form()
    editor.save(form, **{"pressmarks-0-label": "H 2"})
    refused = editor.save(form, **{"pressmarks-0-label": "H 3"})
    assert page_of(refused).xpath("//details[@open]//mark/text()") == ["2", "3"]


def test_a_draft_with_an_empty_revision_is_submitted_and_sent_back(dossier, editor, member):
    member.save(title="Un"), member.save(title="Acte"), editor.decide("unpublish")
    member.decide("submit")
    assert "Send back" in editor.get("changes/").text
    editor.client.post(
        LIST, {"action": "send_back", "_selected_action": dossier.pk, "message": "Non"}
    )
    assert member.home("//*[@id='returned']//blockquote") == ["Non"]


def test_a_slip_that_is_undone_leaves_no_change_and_no_credit(dossier, member):
    before = member.form()["transcription"]
    member.save(transcription="<p>Un tout autre texte, collé par mégarde</p>")
    member.save(transcription=before)
    assert member.state() == "Published."


def test_work_that_was_written_over_can_be_restored_after_publishing(dossier, editor, member):
    member.save(regeste="<p>Longue peine</p>"), editor.save(regeste="", title="Don")
    editor.decide("publish")
    entry = page_of(editor.get("versions/")).xpath("//form[.//b = 'Member']")[0]
    editor.post(
        "restore/", {**dict(entry.form_values()), "version": entry.xpath(".//button/@value")}
    )
    assert edited(1).texts["regeste"] == "<p>Longue peine</p>"
