import json
import re

import pytest
from django.core import mail
from django.core.cache import cache
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import OperationalError

from tests.factories import image, make_dossier, page_of, staff
from tests.servers import Site

pytestmark = pytest.mark.django_db

# With Django's own middleware in place of our subclass, so that every check of it runs.
DEPLOY_CHECK = """
from django.conf import settings
from django.core.management import call_command
settings.MIDDLEWARE[0], settings.SILENCED_SYSTEM_CHECKS = "django.middleware.security.SecurityMiddleware", []
call_command("check", "--deploy", "--fail-level=WARNING")
"""


def test_the_deployment_check_is_clean_behind_https(tmp_path):
    said = Site(tmp_path, {"ADELE_SITE_URL": "https://album.example"}).python(DEPLOY_CHECK)
    assert "no issues (0 silenced)" in said


def test_plain_http_is_sent_to_https_except_on_loopback(client, settings):
    settings.SECURE_SSL_REDIRECT = True
    assert client.get("/about/", HTTP_HOST="album.example").url == "https://album.example/about/"
    assert client.get("/about/", HTTP_HOST="127.0.0.1:8000").status_code == 200
    proxied = client.get("/about/", HTTP_HOST="album.example", HTTP_X_FORWARDED_PROTO="https")
    assert "max-age" in proxied["Strict-Transport-Security"]


@pytest.mark.parametrize("path", ["/", "/dossiers/1/", "/api/docs/", "/admin/login/"])
def test_no_page_allows_or_holds_an_inline_script(client, path):
    make_dossier()
    response = client.get(path)
    rules = dict(
        rule.strip().split(" ", 1) for rule in response["Content-Security-Policy"].split(";")
    )
    assert rules.get("script-src", rules["default-src"]) == "'self'"
    assert page_of(response).xpath("//script[not(@src or contains(@type, 'json'))]") == []


def test_logins_are_throttled_by_name_and_address(client):
    staff("editor")

    def tried(password, address="192.0.2.1"):
        data = {"username": "editor", "password": password}
        return client.post("/admin/login/", data, REMOTE_ADDR=address).status_code

    assert [tried("wrong") for _ in range(5)] == [200, 200, 200, 200, 429]
    assert tried("password") == 429
    assert tried("password", "192.0.2.2") == 302


def test_a_password_is_reset_by_e_mail_and_the_link_works_once(client):
    staff("editor", email="editor@album.example")
    cache.clear()
    assert "/admin/password-reset/" in client.get("/admin/login/").text
    for address in ("editor@album.example", "editor@album.example", "nobody@album.example"):
        assert (
            client.post("/admin/password-reset/", {"email": address}, follow=True).status_code
            == 200
        )
    (message,) = mail.outbox
    link = re.search(r"https://album\.example(/\S+)", message.body)[1]
    chosen = dict.fromkeys(["new_password1", "new_password2"], "un sceau de cire")
    assert client.post(client.get(link).url, chosen, follow=True).status_code == 200
    assert "new_password1" not in client.get(link, follow=True).text
    assert client.login(username="editor", password="un sceau de cire")


def test_an_upload_is_never_served_as_html_or_svg(api, client):
    def sent(name, data):
        return api.post(
            "/api/dossiers/1/pages/", {"file": SimpleUploadedFile(name, data)}, "multipart"
        )

    make_dossier()
    assert (
        sent("a.svg", b'<svg xmlns="http://www.w3.org/2000/svg"><script/></svg>').status_code == 400
    )
    page = sent("a.html", image() + b"<script>alert(1)</script>")
    service = re.search(r"/iiif/images/\w+", json.dumps(page.json()))[0]
    served = client.get(f"{service}/full/max/0/default.jpg")
    assert (served["Content-Type"], served["X-Content-Type-Options"]) == ("image/jpeg", "nosniff")
    assert b"<script>" not in served.content
    assert client.get(f"{service}/full/max/0/default.html").status_code >= 400


def test_while_the_database_is_away_the_site_says_so(client, monkeypatch):
    def away(*args):
        raise OperationalError

    assert client.get("/ready/").status_code == 200
    monkeypatch.setattr("django.db.backends.utils.CursorWrapper.execute", away)
    assert [client.get(path).status_code for path in ("/health/", "/ready/", "/dossiers/")] == [
        200,
        503,
        503,
    ]
    assert "unavailable" in client.get("/api/dossiers/").json()["detail"]
