import importlib
import ipaddress
import os
import socket
import tempfile
from pathlib import Path

import pytest
from django.apps import apps
from django.db import transaction
from django.utils import translation
from hypothesis import HealthCheck, settings
from rest_framework.test import APIClient

from dossiers.imports.run import Options, import_files
from dossiers.imports.sources.files import find_files
from dossiers.specimens import load_specimens
from tests.fake_server import running
from tests.judge import Judge
from tests.servers import Postgres
from tests.staff import Member
from vocabularies.models import ActeType

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True, scope="session")
def only_loopback():
    """The corpus names a real server: no test may reach it, nor any other."""
    connect = socket.socket.connect

    def guarded(self, address):
        if self.family != socket.AF_UNIX and address[0] != "localhost":
            assert ipaddress.ip_address(address[0]).is_loopback, f"a test tried to reach {address}"
        return connect(self, address)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(socket.socket, "connect", guarded)
        yield


@pytest.fixture(autouse=True)
def in_english():
    with translation.override("en"):
        yield


def restore_initial_data():
    """A test that really commits empties the database, with what the migrations put there."""
    if not ActeType.objects.exists():
        importlib.import_module("vocabularies.migrations.0002_terms").load_terms(apps, None)
        importlib.import_module("dossiers.migrations.0003_roles").make_groups(apps, None)
        importlib.import_module("dossiers.migrations.0006_word_index").grant(apps, None)
        importlib.import_module("dossiers.migrations.0018_editions").grant(apps, None)
        importlib.import_module("dossiers.migrations.0019_moving_in").grant(apps, None)
        importlib.import_module("teaching.migrations.0001_initial").make_group(apps, None)


@pytest.fixture(autouse=True)
def initial_data(request):
    marker = request.node.get_closest_marker("django_db")
    if marker or {"db", "transactional_db", "live_server"} & set(request.fixturenames):
        request.getfixturevalue("db")
        restore_initial_data()


@pytest.fixture
def client(client):
    client.defaults["HTTP_ACCEPT_LANGUAGE"] = "en"
    return client


@pytest.fixture
def admin_client(admin_client):
    admin_client.defaults["HTTP_ACCEPT_LANGUAGE"] = "en"
    return admin_client


@pytest.fixture
def api(admin_user):
    client = APIClient(HTTP_ACCEPT_LANGUAGE="en")
    client.force_login(admin_user)
    return client


@pytest.fixture
def remote(settings):
    """A server that the site may fetch from."""
    with running() as server:
        settings.ADELE_FETCH_ALLOWED_HOSTS = [server.host]
        yield server


@pytest.fixture
def postgres():
    if not Postgres.programs():
        pytest.skip("PostgreSQL's server is not installed")
    with tempfile.TemporaryDirectory() as folder:
        Path(folder).chmod(0o755)
        with Postgres(Path(folder, "pg")) as server:
            yield server


@pytest.fixture(scope="session")
def shared():
    folder = os.environ.get("ADELE_SHARED_DIR")
    if not folder:
        pytest.skip("ADELE_SHARED_DIR does not name the folder with the real album and the schemas")
    return Path(folder).resolve()


@pytest.fixture(scope="session")
def judge(shared):
    return Judge(shared)


@pytest.fixture
def specimens(db):
    return load_specimens()


@pytest.fixture(scope="module")
def corpus(shared, django_db_setup, django_db_blocker):
    """The real album, imported once for a whole module. Gives the import's report."""
    with django_db_blocker.unblock(), transaction.atomic(), translation.override("en"):
        restore_initial_data()
        yield import_files(find_files([shared / "corpus"]), Options(publish=True))
        transaction.set_rollback(True)


@pytest.fixture
def editor(db):
    return Member("editor", "Editors")


@pytest.fixture
def member(db):
    return Member("member", "Contributors")
