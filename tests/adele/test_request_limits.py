"""A request that is over a limit is told which."""

import io
import json

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from dossiers import limits
from dossiers.imports.run import Options, import_files
from dossiers.imports.sources.files import SourceFile
from tests.factories import make_dossier

pytestmark = pytest.mark.django_db


@pytest.fixture
def few_manifests(monkeypatch):
    monkeypatch.setattr(limits, "MANIFESTS", limits.Limit(3, limits.MANIFESTS.sentence))


def files(count):
    return [SimpleUploadedFile(f"{rank}.txt", b"a") for rank in range(count)]


def test_too_many_files(admin_client, api):
    make_dossier()
    page = admin_client.post("/admin/dossiers/dossier/import/", {"files": files(1001)})
    reply = api.post("/api/dossiers/1/pages/", {"file": files(1001)}, format="multipart")
    assert (page.status_code, reply.status_code) == (400, 400)
    assert "1,000 files at most" in page.text
    assert "1,000 files at most" in reply.json()["detail"]


def test_too_large_a_body(admin_client, api, settings):
    make_dossier()
    settings.DATA_UPLOAD_MAX_MEMORY_SIZE, text = 2**20, "a" * 2**20
    page = admin_client.post("/admin/dossiers/1/", {"regeste": text})
    replies = [
        api.put("/api/dossiers/1/texts/regeste/", {"tei": text}),
        admin_client.post("/admin/dossiers/1/", {"regeste": text}, headers={"X-CSRFToken": "a"}),
    ]
    assert {each.status_code for each in (page, *replies)} == {400}
    for words in (page.text, *(each.json()["detail"] for each in replies)):
        assert "1 MB at most" in words


def test_too_many_fields(client):
    reply = client.post("/language/", {"a": [""] * 10_001})
    assert (reply.status_code, "10,000 fields at most" in reply.text) == (400, True)


def test_another_bad_request_gives_nothing_away(client):
    reply = client.get("/", headers={"Host": "other.example"})
    assert (reply.status_code, "other.example" in reply.text) == (400, False)


def test_too_long_a_list_of_manifests_is_refused_whole(remote, few_manifests):
    lines = "\n".join(f"{remote.url}/{rank}" for rank in range(limits.MANIFESTS.most + 1))
    listed = SourceFile("list.txt", lambda: io.BytesIO(lines.encode()), named=True, size=len(lines))
    (entry,) = import_files([listed], Options()).entries
    assert (entry.outcome, entry.cause) == ("refused", str(limits.MANIFESTS.error()))


def test_too_large_a_collection_is_not_cut_short_in_silence(admin_client, remote, few_manifests):
    members = [
        {"id": f"{remote.url}/{rank}", "type": "Manifest"}
        for rank in range(limits.MANIFESTS.most + 1)
    ]
    address = remote.serve("/all", json.dumps({"type": "Collection", "items": members}).encode())
    reply = admin_client.post("/admin/dossiers/dossier/manifests/", {"address": address}).json()
    assert reply == {"outcome": "refused", "details": [str(limits.MANIFESTS.error())]}
