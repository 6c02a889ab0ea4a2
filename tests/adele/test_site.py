import os
import re
import socket
import subprocess
import sys
import tomllib
from itertools import chain
from urllib.request import urlopen

import pytest
from django.conf import settings
from django.core import checks
from django.core.management import call_command
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from adele.server import listen
from tests.factories import page_of
from tests.servers import ROOT


def test_health_needs_no_database(client):
    assert client.get("/health/").content == b"ok\n"


@pytest.mark.django_db
@pytest.mark.parametrize(("asked", "given"), [("", "fr"), ("de", "fr"), ("en-GB,en", "en")])
def test_the_language_is_the_browsers_or_else_french(client, asked, given):
    assert page_of(client.get("/", HTTP_ACCEPT_LANGUAGE=asked)).get("lang") == given


@pytest.mark.django_db
def test_the_switch_outweighs_the_browser(client):
    response = client.post("/language/", {"language": "fr", "next": "/dossiers/"}, follow=True)
    assert "Vocabulaires" in response.text


@pytest.mark.django_db
def test_the_migrations_match_the_models():
    call_command("makemigrations", "--check", "--dry-run", verbosity=0)


def test_manage_py_says_which_command_fetches_the_browser_libraries(settings, tmp_path):
    assert checks.run_checks(tags=["staticfiles"]) == []
    settings.BASE_DIR = tmp_path
    (warning,) = checks.run_checks(tags=["staticfiles"])
    assert "python -m adele.assets" in warning.hint


def test_requirements_txt_and_the_lock_file_follow_pyproject():
    def lines(name):
        return [line for line in (ROOT / name).read_text().splitlines() if line[:1].isalpha()]

    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    extras = project["optional-dependencies"]
    assert lines("requirements.txt")[:-1] == project["dependencies"] + extras["assets"]
    pins = map(Requirement, lines("requirements.lock"))
    locked = {canonicalize_name(pin.name): str(pin.specifier).lstrip("=") for pin in pins}
    for wanted in map(Requirement, chain(project["dependencies"], *extras.values())):
        assert wanted.name == "adele" or locked[canonicalize_name(wanted.name)] in wanted.specifier


def test_serve_opens_an_empty_site_with_specimens_and_gives_the_password_once(tmp_path):
    environment = {
        **os.environ,
        "ADELE_DATA_DIR": str(tmp_path),
        "DJANGO_SETTINGS_MODULE": "adele.settings",
        "DATABASE_URL": "",
        "WEB_CONCURRENCY": "1",
    }

    def first_words():
        command = [sys.executable, settings.BASE_DIR / "manage.py", "serve", "--port", "0"]
        with subprocess.Popen(
            command, env=environment, stdout=subprocess.PIPE, text=True
        ) as server:
            try:
                said = ""
                while not (address := re.search(r"http://127\.0\.0\.1:\d+/", said)):
                    said += next(server.stdout)
                with urlopen(f"{address[0]}dossiers/9001/", timeout=60) as page:
                    shown = page.read().decode()
                assert "spécimen" in shown
                thumbnail = re.search(r"iiif/images/\w+/full/[^\s\"]+", shown)[0]
                with urlopen(address[0] + thumbnail, timeout=60) as image:
                    assert image.read(2) == b"\xff\xd8"
            finally:
                server.terminate()
        return said

    assert re.search(r"Password: \S{16}\n", first_words())
    assert "Password" not in first_words()


def test_a_client_that_connects_while_the_server_starts_is_not_delayed():
    with (
        listen("127.0.0.1", 0) as listener,
        socket.create_connection(listener.getsockname()),
        listener.accept()[0] as accepted,
    ):
        assert accepted.getsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY)
