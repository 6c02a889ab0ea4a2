"""What the workbench's scripts ask of the admin: a new draft, and saving one field."""

import json

import pytest

from dossiers.editing.changes import changing
from dossiers.models import Dossier
from tests.factories import complete, edit_text, edited, form_data, make_dossier, mark_part, record

pytestmark = pytest.mark.django_db

URL = "/admin/dossiers/1/"


def save(client, shown, only, **typed):
    return client.post(URL, {**shown, "_only": only, **typed})


def test_one_field_is_saved_alone_into_a_revision(admin_client):
    make_dossier()
    shown = form_data(admin_client.get(URL))
    assert save(admin_client, shown, "title", title="Don", subtitle="Autre").status_code == 200
    assert (edited(1).title, edited(1).subtitle, record(1).title) == ("Don", "", "Acte")


def test_a_refusal_names_its_cause_and_opens_no_revision(admin_client):
    dossier = make_dossier()
    shown = form_data(admin_client.get(URL))
    reply = save(admin_client, shown, "date_label", date_label="1248, 31 avril")
    assert (reply.status_code, reply.json()["is_conflict"]) == (422, False)
    assert "30 days" in reply.json()["errors"][0]
    assert save(admin_client, shown, "is_published", is_published="").status_code == 400
    assert not dossier.revisions.exists()


def test_a_conflict_shows_the_other_text_as_text(admin_client):
    dossier = make_dossier(is_published=False, transcription="<p>Ego</p>")
    shown = form_data(admin_client.get(URL))
    edit_text(dossier, "<p>Ego &lt;script&gt;</p>")
    reply = save(admin_client, shown, "transcription", transcription="<p>Nos</p>").json()
    assert reply["is_conflict"]
    assert "&lt;script&gt;" in reply["errors"][0]
    assert "<script" not in reply["errors"][0]


def test_starting_twice_leaves_one_empty_draft(admin_client):
    urls = [admin_client.post("/admin/dossiers/dossier/start/").url for _click in range(2)]
    assert urls == [URL, URL]
    edit_text(Dossier.objects.get(), "<p>Ego</p>")
    assert admin_client.post("/admin/dossiers/dossier/start/").url == "/admin/dossiers/2/"


@pytest.mark.parametrize("step", ["facsimile", "parts", "alignment", "mending"])
def test_the_addresses_of_the_earlier_screens_open_their_step(admin_client, step):
    page = admin_client.get(f"/admin/dossiers/dossier/{make_dossier(5).pk}/{step}/", follow=True)
    assert f'class="work-pane" data-step="{step}"' in page.text


def test_a_row_that_someone_else_removed_stays_removed(admin_client):
    dossier = complete(make_dossier(is_published=False))
    shown = form_data(admin_client.get(URL))
    with changing(dossier):
        dossier.pressmarks.all().delete()
    row = save(admin_client, shown, "pressmarks").json()["forms"][1]
    again = {"pressmarks-0-id": "0", "pressmarks-0-as_shown": json.dumps(row["shown"])}
    assert save(admin_client, shown, "pressmarks", **again).status_code == 200
    assert edited(1).pressmarks == ()


def test_marks_to_mend_are_shown_before_they_are_published(admin_client):
    mark_part(complete(make_dossier(transcription="<p>Ego salutem</p>")), "salutem")
    save(
        admin_client, form_data(admin_client.get(URL)), "transcription", transcription="<p>Ego</p>"
    )
    assert "still to mend" in admin_client.post(URL + "publish-now/", follow=True).text
    assert record(1).texts["transcription"] == "<p>Ego salutem</p>"
