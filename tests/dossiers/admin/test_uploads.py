import datetime
import threading

import pytest
from django.core.files.storage import default_storage
from django.core.files.uploadedfile import SimpleUploadedFile

from dossiers.models import Dossier, Upload
from tests.factories import older_tei, page_of, record, run_import, staff

TABLE = b"No,Titre,Cote\n7,Vente <b>,H 1\n8,Don,"


def send(client, data=TABLE):
    return client.post(
        "/admin/dossiers/dossier/import/", {"files": SimpleUploadedFile("t.csv", data)}
    ).url


def test_an_upload_is_previewed_field_by_field_then_imported(admin_client):
    run_import({"7.xml": older_tei()})
    url = send(admin_client)
    changed, created = page_of(admin_client.get(url)).find_class("fields")
    assert changed.xpath("dt/text()") == ["Title", "Pressmarks"]
    assert (changed.xpath("dd[1]//del/text()"), changed.xpath("dd[1]//ins/text()")) == (
        ["Acte"],
        ["Vente <b>"],
    )
    assert "Don" in created.text_content()
    assert (Dossier.objects.count(), record(7).title) == (1, "Acte")
    assert "Created: 1. Changed: 1." in admin_client.post(url, follow=True).text
    assert record(8).title == "Don"
    assert not default_storage.exists(Upload.objects.get().files[0][1])


def test_an_upload_is_its_authors_and_can_be_cancelled(admin_client, client):
    url = send(admin_client)
    client.force_login(staff("other", is_superuser=True))
    assert client.post(url).status_code == 404
    admin_client.post(url, {"discard": ""})
    assert not (Upload.objects.exists() or Dossier.objects.exists())


def test_a_contributor_may_neither_upload_nor_confirm(admin_client, client):
    url = send(admin_client)
    client.force_login(contributor := staff("one", "Contributors"))
    Upload.objects.update(author=contributor)
    assert {client.post(each).status_code for each in (url, "/admin/dossiers/dossier/import/")} == {
        403
    }


def test_progress_is_shown_and_work_whose_server_died_is_taken_up(admin_client):
    url = send(admin_client)
    Upload.objects.update(stage="importing", done=1, total=2)
    assert page_of(admin_client.get(url)).xpath("//progress/@value") == ["1"]
    assert not Dossier.objects.exists()
    Upload.objects.update(alive_at=datetime.datetime(2020, 1, 1, tzinfo=datetime.UTC))
    admin_client.get(url)
    assert Dossier.objects.count() == 2


@pytest.mark.django_db(transaction=True)
def test_the_request_does_not_wait_for_the_work(admin_client, monkeypatch):
    from dossiers.imports import uploads

    may_go, import_files, before = (
        threading.Event(),
        uploads.import_files,
        set(threading.enumerate()),
    )
    monkeypatch.setattr(
        uploads, "import_files", lambda *args, **more: may_go.wait() and import_files(*args, **more)
    )
    url = send(admin_client)
    assert "Refresh" in admin_client.get(url)
    may_go.set()
    for thread in set(threading.enumerate()) - before:
        thread.join()
    assert "Created: 2." in admin_client.get(url).text
