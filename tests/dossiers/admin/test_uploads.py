import datetime
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.core.files.storage import default_storage
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django_tasks_db.models import DBTaskResult

from adele.worker import run_next_task
from dossiers.imports import uploads
from dossiers.models import Dossier, Upload
from tests.factories import older_tei, page_of, record, run_import, staff

LONG_AGO = datetime.datetime(2020, 1, 1, tzinfo=datetime.UTC)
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


def test_progress_is_shown_and_an_upload_that_has_no_task_is_taken_up(admin_client):
    url = send(admin_client)
    Upload.objects.update(stage="importing", done=1, total=2)
    assert page_of(admin_client.get(url)).xpath("//progress/@value") == ["1"]
    assert not Dossier.objects.exists()
    Upload.objects.update(alive_at=LONG_AGO)
    admin_client.get(url)
    assert Dossier.objects.count() == 2


@pytest.fixture
def queued(transactional_db, monkeypatch, settings):
    """Outside a transaction, uploads wait for a worker."""
    monkeypatch.setattr(uploads, "_WAIT_SECONDS", 0)
    settings.ADELE_WORKER = False


def confirmed(client):
    url = send(client)
    run_next_task()
    client.post(url)
    return url


def test_the_request_leaves_the_work_to_a_task_in_the_users_language(queued, admin_client):
    admin_client.defaults["HTTP_ACCEPT_LANGUAGE"] = "fr"
    url = send(admin_client)
    assert "Refresh" in admin_client.get(url)
    assert run_next_task()
    assert Upload.objects.get().summary.startswith("Créés\xa0: 2.")


def test_an_upload_resumed_while_its_first_run_is_alive_has_one_report_of_success(
    queued, admin_client, monkeypatch
):
    """Case 25."""

    def resume():
        Upload.objects.update(alive_at=LONG_AGO)
        admin_client.get(url)
        assert run_next_task()
        connection.close()

    def import_slowly(*args, import_files=uploads.import_files, **more):
        with ThreadPoolExecutor() as other:
            other.submit(resume).result()
        assert default_storage.exists(Upload.objects.get().files[0][1])
        return import_files(*args, **more)

    url = confirmed(admin_client)
    monkeypatch.setattr(uploads, "import_files", import_slowly)
    run_next_task()
    assert (
        "Created: 2. Changed: 0. Unchanged: 0. Skipped: 0. Refused: 0."
        in admin_client.get(url).text
    )
    assert (Upload.objects.get().entries.count(), run_next_task()) == (2, False)


def test_a_task_that_is_run_again_leaves_the_report_alone(queued, admin_client):
    url = confirmed(admin_client)
    run_next_task()
    DBTaskResult.objects.update(status="READY")
    assert [run_next_task() for _each in range(3)] == [True, True, False]
    assert "Created: 2." in admin_client.get(url).text


def test_an_upload_that_raises_an_error_is_shown_as_failed(queued, admin_client, monkeypatch):
    monkeypatch.setattr(uploads, "import_files", lambda *args, **more: 1 / 0)
    send(admin_client)
    run_next_task()
    assert Upload.objects.get().stage == "failed"


def test_an_upload_that_keeps_killing_its_worker_is_given_up(queued, admin_client):
    send(admin_client)
    DBTaskResult.objects.update(status="RUNNING", worker_ids=["killed"] * 5)
    run_next_task()
    assert Upload.objects.get().stage == "failed"


def test_a_process_that_has_no_worker_runs_its_own_upload(queued, admin_client, settings):
    settings.ADELE_WORKER, before = True, set(threading.enumerate())
    url = send(admin_client)
    for thread in set(threading.enumerate()) - before:
        thread.join()
    assert "Created: 2." in admin_client.get(url).text


def test_the_page_says_when_no_worker_comes(queued, admin_client):
    url = send(admin_client)
    assert "busy or stopped" not in admin_client.get(url).text
    DBTaskResult.objects.update(enqueued_at=LONG_AGO)
    assert "busy or stopped" in admin_client.get(url).text


def test_the_report_of_a_resumed_import_says_so(queued, admin_client):
    url = confirmed(admin_client)
    DBTaskResult.objects.ready().update(status="RUNNING", worker_ids=["killed"])
    run_next_task()
    assert "interrupted, then resumed" in admin_client.get(url).text
