import threading
import time

import pytest
from django.db import OperationalError

from dossiers.editing import rewording
from dossiers.models import Dossier, Outdated
from dossiers.storage.locks import take_write_lock
from tests.factories import make_dossier
from tests.servers import Site
from tests.visitor import Visitor
from vocabularies.models import Institution


@pytest.fixture
def reword(monkeypatch):
    monkeypatch.setattr(rewording, "_AT_ONCE", 1)
    monkeypatch.setattr(rewording, "_IN_A_TURN", 2)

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


@pytest.mark.django_db(transaction=True)
def test_the_versions_follow_by_themselves_even_through_an_outage(reword, monkeypatch):
    def away():
        monkeypatch.setattr(rewording, "take_write_lock", take_write_lock)
        raise OperationalError

    monkeypatch.setattr(rewording, "take_write_lock", away)
    monkeypatch.setattr(rewording, "_PAUSE", 0)
    before = set(threading.enumerate())
    reword()
    for thread in set(threading.enumerate()) - before:
        thread.join(60)
    assert versions() == [2, 2, 2, 2]


def test_a_server_takes_up_what_another_left(tmp_path):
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
