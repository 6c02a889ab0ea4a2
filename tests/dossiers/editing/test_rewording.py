import time
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection
from django.utils import timezone
from django_tasks_db.models import DBTaskResult

from adele.worker import run_next_task
from dossiers.editing import rewording
from dossiers.models import Dossier, Outdated
from dossiers.storage.locks import named_lock
from tests.factories import make_dossier
from tests.servers import Site
from tests.visitor import Visitor
from vocabularies.models import Institution


@pytest.fixture
def reword(monkeypatch):
    monkeypatch.setattr(rewording, "_AT_ONCE", 1)
    monkeypatch.setattr(rewording, "_BATCH", 2)

    def reword_what_four_show():
        archives = Institution.objects.create(label_fr="Archives fictives")
        for number in range(1, 5):
            make_dossier(number, institution=archives)
        archives.label_fr = "Archives inventées"
        archives.save()

    return reword_what_four_show


def versions():
    return list(Dossier.objects.values_list("version", flat=True))


@pytest.mark.django_db
def test_a_rewording_shows_at_once_and_its_versions_can_follow_later(reword, client):
    reword()
    assert versions() == [2, 1, 1, 1]
    assert "Archives inventées" in client.get("/dossiers/4/").text
    rewording.refresh_outdated()
    assert (versions(), Outdated.objects.count()) == ([2, 2, 2, 2], 0)
    assert "Archives inventées" in client.get("/dossiers/4.xml?version=2").text


@pytest.mark.django_db
def test_a_task_gives_the_other_versions(reword):
    reword()
    assert run_next_task()
    assert (versions(), run_next_task()) == ([2, 2, 2, 2], False)


@pytest.mark.django_db(transaction=True)
def test_a_second_task_comes_back_later_instead_of_tying_up_a_worker(reword, settings):
    def run_apart():
        run_next_task()
        connection.close()

    settings.ADELE_WORKER = False
    reword()
    with ThreadPoolExecutor() as other, named_lock("rewording"):
        other.submit(run_apart).result(60)
    assert (versions(), run_next_task()) == ([2, 1, 1, 1], False)
    DBTaskResult.objects.update(run_after=timezone.now())
    assert (run_next_task(), versions()) == (True, [2, 2, 2, 2])


def test_a_server_takes_up_outdated_dossiers_that_have_no_task(tmp_path):
    site = Site(tmp_path, {"WEB_CONCURRENCY": "1"})
    site.run("migrate")
    site.python(
        "from tests.factories import *; from dossiers.models import Outdated;"
        "staff('editor'); Outdated.objects.create(dossier=make_dossier())"
    )
    with site.serving() as server:
        reader = Visitor(server.port)
        for _attempt in range(600):
            if (version := reader.get("/api/dossiers/1/").json()["version"]) == 2:
                break
            time.sleep(0.1)
    assert version == 2
