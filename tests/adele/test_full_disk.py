"""The data folder is on a small disk, which fills up."""

import os
import shutil
import sqlite3
import tempfile
from contextlib import closing
from types import SimpleNamespace

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError, call_command
from django.db import connection
from django.urls import reverse

from adele.backup.archive import is_backup
from adele.backup.scratch import draft_in
from dossiers.models import Upload
from tests.factories import add_page, image, make_dossier, older_tei, transcribed
from tests.full_disks import SENTENCE, fill, small_disk
from tests.servers import Site
from tests.visitor import Visitor

IMPORT = "/admin/dossiers/dossier/import/"


@pytest.fixture
def disk(db, settings, monkeypatch):
    """It holds the files, temporary ones included, but not the database."""
    with small_disk(8) as folder:
        settings.ADELE_DATA_DIR = settings.MEDIA_ROOT = folder
        with monkeypatch.context() as patch:
            patch.setattr(tempfile, "tempdir", str(folder))
            yield folder


def files_in(folder):
    return {each.name for each in folder.rglob("*") if each.is_file()}


def test_readers_get_tiles_and_pdfs_without_the_cache(disk, client):
    page = add_page(make_dossier(transcription="<p>Ego</p>"), width=1300, height=700)
    filler, before = fill(disk), files_in(disk)
    urls = [
        f"/iiif/images/{page.image.digest}/{part}/0/default.jpg"
        for part in ("512,0,512,512/512,512", "full/200,")
    ]
    tiles = [client.get(url).content for url in urls]
    assert client.get("/dossiers/1.pdf").content.rstrip().endswith(b"%%EOF")
    assert files_in(disk) == before
    filler.unlink()
    other = add_page(page.dossier, width=90)
    client.get(f"/iiif/images/{other.image.digest}/full/max/0/default.jpg")
    assert [client.get(url).content for url in urls] == tiles
    assert f"{page.image.digest}.tif" in files_in(disk)


@pytest.mark.parametrize("size", [200_000, 3_000_000], ids=["in memory", "spooled"])
def test_an_upload_names_the_cause_and_leaves_no_file(disk, admin_client, size):
    fill(disk, leaving=100_000)
    admin_client.raise_request_exception = False
    admin_client.handler.enforce_csrf_checks = True  # that check is the first to read the files
    admin_client.cookies["csrftoken"] = token = "a" * 32
    files = [SimpleUploadedFile("a.csv", b"No\n7"), SimpleUploadedFile("7.jpg", bytes(size))]
    reply = admin_client.post(IMPORT, {"csrfmiddlewaretoken": token, "files": files})
    assert (reply.status_code, SENTENCE in reply.text) == (507, True)
    assert (files_in(disk), Upload.objects.count()) == ({"filler"}, 0)


def test_an_upload_that_waits_for_room_says_so(disk, admin_client, admin_user):
    upload = Upload.objects.create(author=admin_user)
    fill(disk)
    assert (
        SENTENCE
        in admin_client.get(reverse("admin:dossiers_dossier_upload", args=[upload.pk])).text
    )


def test_an_image_sent_to_the_api_names_the_cause(disk, api):
    dossier = make_dossier()
    fill(disk)
    sent = {"file": SimpleUploadedFile("1.jpg", image())}
    reply = api.post("/api/dossiers/1/pages/", sent, format="multipart")
    assert (reply.status_code, reply.json()["detail"][: len(SENTENCE)]) == (507, SENTENCE)
    assert (files_in(disk), dossier.pages.count()) == ({"filler"}, 0)


def test_an_export_names_the_cause(disk):
    make_dossier()
    fill(disk)
    with pytest.raises(CommandError, match=SENTENCE):
        call_command("export_dossiers", disk / "out")


def test_administrators_are_warned_beforehand(disk, admin_client, editor, monkeypatch):
    assert "Only 8 MB are left" in admin_client.get("/admin/").text
    assert editor.home("//*[@id='disk']") == []
    fill(disk)
    assert SENTENCE in admin_client.get("/admin/").text
    monkeypatch.setattr(shutil, "disk_usage", lambda path: SimpleNamespace(free=2 * 10**9))
    assert 'id="disk"' not in admin_client.get("/admin/").text


def test_a_full_server_is_ready_for_readers_but_not_for_writes(disk, client):
    assert client.get("/ready/?writes").text == "ready\n"
    fill(disk)
    assert SENTENCE in (reply := client.get("/ready/")).text
    assert (reply.status_code, client.get("/ready/?writes").status_code) == (200, 503)


def test_a_backup_clears_the_copy_of_a_killed_one_and_nothing_else(db, tmp_path):
    for name, file in {".adele-k1lled_0": "backup", ".adele-my_notes": "notes"}.items():
        (tmp_path / name).mkdir()
        (tmp_path / name / file).write_bytes(b"PK")
    with draft_in(tmp_path) as running:
        (tmp_path / ".adele-k1lled_1").mkdir()
        os.utime(tmp_path / ".adele-k1lled_1", (0, 0))
        call_command("backup", tmp_path / "site.zip")
        left = {each.name for each in tmp_path.iterdir()}
        assert left == {running.parent.name, ".adele-my_notes", "site.zip"}


@pytest.fixture
def site(admin_user):
    """A site of its own processes, with SQLite on the small disk too."""
    if connection.vendor != "sqlite":
        pytest.skip("it starts from a copy of the tests' SQLite file")
    with small_disk(24) as folder:
        (folder / "adele.sqlite3").write_bytes(connection.connection.serialize())
        with closing(sqlite3.connect(folder / "adele.sqlite3")) as copy:
            copy.execute("VACUUM")
        yield Site(folder, {"WEB_CONCURRENCY": "1", "ADELE_WORKER": "off"})


def refusal(site, *arguments):
    process = site.start(*arguments)
    said = process.communicate()[0]
    assert (process.returncode, SENTENCE in said, "Traceback" in said) == (1, True, False), said
    return said


def test_a_site_whose_disk_fills_during_an_import_is_read_backed_up_and_finished(site, tmp_path):
    (files := tmp_path / "files").mkdir()
    for number, words in {1: 5, 2: 5, 3: 20_000}.items():
        text = " ".join(f"verbum{rank}" for rank in range(words))
        (files / f"{number}.xml").write_bytes(
            older_tei(transcribed(f"<p>{text}</p>"), number=number)
        )
    fill(site.folder, leaving=1_200_000)
    assert "Created: 2." in refusal(site, "import_dossiers", files, "--publish")

    filler = fill(site.folder)
    assert "adele.sqlite3-shm" not in files_in(site.folder)  # so SQLite has no room to open
    site.run("backup", archive := tmp_path / "site.zip")
    assert is_backup(archive)
    assert "could not be written" in refusal(site, "backup", site.folder / "site.zip")
    refusal(site, "restore", archive, "--replace")
    assert not list(site.folder.glob(".adele-*"))

    with site.serving(log=tmp_path / "log") as server:
        reader = Visitor(server.port, {"Accept-Language": "en"})
        paths = ["/", "/dossiers/?q=verbum1", "/dossiers/2/", "/dossiers/2.xml", "/api/dossiers/"]
        assert [reader.get(path).status for path in paths] == [200] * 5
        assert SENTENCE in reader.get("/ready/").body.decode()
        form = {
            "Content-Type": "application/x-www-form-urlencoded",
            "Cookie": f"csrftoken={'a' * 32}",
        }
        login = f"username=reader&password=wrong&csrfmiddlewaretoken={'a' * 32}"
        assert reader.send("POST", "/admin/login/", login, form).status == 507
        filler.unlink()
        assert "Created: 1. Changed: 0. Unchanged: 2." in site.run(
            "import_dossiers", files, "--publish"
        )
        assert reader.send("POST", "/admin/login/", login, form).status == 200
        assert reader.get("/dossiers/3/").status == 200
