import os
import re
import shutil
import signal
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import httpx
import pytest
from django.db import OperationalError
from django.utils import timezone
from django_tasks import task
from django_tasks_db.models import DBTaskResult

from adele.worker import run_next_task
from tests.releases.test_interface import RELEASES
from tests.servers import Site

ROWS = 60
TABLE = "No,Titre\n" + "".join(f"{number},Acte\n" for number in range(100, 100 + ROWS))

faults = []


@task
def fragile():
    if faults:
        raise faults.pop()


def status_after_a_run():
    DBTaskResult.objects.update(run_after=timezone.now())
    assert run_next_task()
    return DBTaskResult.objects.get().status


@pytest.mark.django_db
def test_a_task_is_tried_again_after_a_fault_of_the_database_but_not_after_its_own():
    faults[:] = [ValueError(), OperationalError()]
    fragile.enqueue()
    assert [status_after_a_run(), status_after_a_run()] == ["READY", "FAILED"]
    assert not run_next_task()


@pytest.mark.django_db
@pytest.mark.parametrize(("attempts", "status"), [(9, "SUCCESSFUL"), (10, "FAILED")])
def test_a_task_whose_worker_died_is_run_again_ten_times_at_most(attempts, status):
    fragile.enqueue()
    DBTaskResult.objects.update(status="RUNNING", worker_ids=["killed"] * attempts)
    assert status_after_a_run() == status


def eventually(condition):
    for _attempt in range(1200):
        if found := condition():
            return found
        time.sleep(0.1)
    pytest.fail("it never happened")


def is_running(pid):
    status = Path(f"/proc/{pid}/status")
    return status.exists() and "zombie" not in status.read_text()


class Editor:
    def __init__(self, server):
        self._client = httpx.Client(
            base_url=f"http://127.0.0.1:{server.port}",
            headers={"Accept-Language": "en", "Connection": "close"},
            timeout=120,
        )
        self._client.get("/admin/login/")
        self._post("/admin/login/", {"username": "editor", "password": "password"})

    def _post(self, url, data, **more):
        token = {"csrfmiddlewaretoken": self._client.cookies["csrftoken"]}
        return self._client.post(url, data=data | token, **more)

    def upload(self):
        files = {"files": ("t.csv", TABLE)}
        reply = self._post("/admin/dossiers/dossier/import/", {"publish": "on"}, files=files)
        self._url = reply.headers["Location"]

    def confirm(self):
        assert self.report() == (ROWS, 0)
        self._post(self._url, {})

    def report(self):
        pattern = r"Created: (\d+)\. Changed: 0\. Unchanged: (\d+)\. Skipped: 0\. Refused: 0"
        found = eventually(lambda: re.search(pattern, self._client.get(self._url).text))
        return int(found[1]), int(found[2])

    def imported(self):
        """Without opening the upload's page."""
        return self._client.get("/api/dossiers/").json()["count"] - 2


@pytest.fixture(scope="module")
def upgraded(tmp_path_factory):
    """It has a lexicon of one word, or each worker would spend its time making the real one."""
    shutil.unpack_archive(RELEASES[0] / "data.zip", path := tmp_path_factory.mktemp("upgraded"))
    Site(path).run("migrate")
    Site(path).python("from dossiers.search.latin import lexicon; lexicon.store([('rex', 'rex')])")
    return path


@pytest.fixture
def folder(upgraded, tmp_path):
    """A site with an editor and two published dossiers."""
    return shutil.copytree(upgraded, tmp_path / "site")


SMALL = {"WEB_CONCURRENCY": "1", "ADELE_API_RATE": ""}


@pytest.mark.parametrize("database", ["sqlite", "postgresql"])
def test_serve_replaces_a_killed_worker_whose_import_goes_on_and_stops_it(
    folder, database, request
):
    url = request.getfixturevalue("postgres").database("album") if database == "postgresql" else ""
    site = Site(folder, SMALL | {"DATABASE_URL": url})
    if url:
        site.run("restore", RELEASES[0] / "backup.zip")
    with site.serving() as server:
        editor = Editor(server)
        editor.upload()
        editor.report()
        (first,) = server.task_workers()
        with ThreadPoolExecutor() as browser:
            browser.submit(editor.confirm)
            eventually(editor.imported)
            os.kill(first, signal.SIGKILL)
        eventually(lambda: editor.imported() == ROWS)
        created, unchanged = editor.report()
        assert (created + unchanged, created > 0, unchanged > 0) == (ROWS, True, True)
        (second,) = server.task_workers()
    assert not is_running(second)


def test_the_worker_stops_even_if_serve_is_killed(folder):
    with Site(folder, SMALL).serving() as server:
        (worker,) = eventually(server.task_workers)
        os.kill(server.pid, signal.SIGKILL)
        eventually(lambda: not is_running(worker))


def test_a_worker_can_run_apart(folder):
    site = Site(folder, SMALL | {"ADELE_WORKER": "off"})
    with site.serving() as server:
        editor = Editor(server)
        editor.upload()
        assert server.task_workers() == []
        assert site.python("print(DBTaskResult.objects.get().status)") == "READY"
        with site.start("worker") as worker:
            try:
                assert editor.report() == (ROWS, 0)
            finally:
                worker.terminate()


def test_an_upload_is_imported_under_runserver(folder):
    site = Site(folder, SMALL)
    with site.serving(development=True) as server:
        editor = Editor(server)
        editor.upload()
        editor.confirm()
        eventually(lambda: editor.imported() == ROWS)
