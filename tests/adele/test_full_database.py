"""The database has no room, be it SQLite or PostgreSQL."""

import io
import shutil
import sqlite3
from pathlib import Path

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError, call_command
from django.db import OperationalError

from adele.sqlite3 import base
from adele.worker import run_next_task
from dossiers import disk
from dossiers.imports import uploads
from dossiers.models import Dossier
from tests.factories import edited, form_data, older_tei, transcribed
from tests.full_disks import SENTENCE, fill, full_database, small_disk
from tests.teaching.school import School

LONG = " ".join(f"verbum{rank}" for rank in range(3000))


def test_each_kind_of_save_names_the_cause_and_goes_through_later(
    transactional_db, api, admin_client, client
):
    school = School()
    before, form = edited(1), form_data(admin_client.get("/admin/dossiers/1/"))
    typed = {**form, "regeste": f"<p>{LONG}</p>"}
    saves = {
        "API": lambda: api.put("/api/dossiers/1/texts/translation/", {"tei": f"<p>{LONG}</p>"}),
        "workbench": lambda: admin_client.post(
            "/admin/dossiers/1/", {**typed, "_only": "regeste"}, headers={"X-CSRFToken": "a"}
        ),
        "desk": lambda: school.save({"translation": LONG}),
    }
    school.student.client.defaults["HTTP_X_CSRFTOKEN"] = "a"
    with full_database():
        for name, save in saves.items():
            assert (reply := save()).status_code == 507, name
            assert reply.json()["detail"].startswith(SENTENCE)
        without_scripts = admin_client.post("/admin/dossiers/1/", typed)
        assert client.get("/dossiers/").status_code == 200
    assert SENTENCE in without_scripts.text
    assert "Keep this page open" in without_scripts.text
    assert (edited(1), school.texts()) == (before, {})
    assert [save().status_code for save in saves.values()] == [200, 200, 200]
    assert school.texts() == {"translation": LONG}


def test_an_import_and_an_upload_name_the_cause(
    transactional_db, admin_client, tmp_path, settings, monkeypatch
):
    settings.ADELE_WORKER = False
    monkeypatch.setattr(uploads, "_WAIT_SECONDS", 0)
    (file := tmp_path / "7.xml").write_bytes(older_tei(transcribed(f"<p>{LONG}</p>")))
    sent = {"files": SimpleUploadedFile(file.name, file.read_bytes())}
    url = admin_client.post("/admin/dossiers/dossier/import/", sent).url
    with full_database():
        with pytest.raises(CommandError, match=SENTENCE):
            call_command("import_dossiers", file, stdout=(said := io.StringIO()))
        assert run_next_task(task_path=uploads.run_upload.module_path)
        assert SENTENCE in admin_client.get(url).text
    assert "Created: 0." in said.getvalue()
    assert not Dossier.objects.exists()


def test_postgresql_on_a_full_disk_gives_the_error_that_is_looked_for(postgres):
    psycopg2 = pytest.importorskip("psycopg2")
    with small_disk(1) as folder:
        session = psycopg2.connect(postgres.database("full"))
        session.autocommit, cursor = True, session.cursor()
        cursor.execute("SHOW data_directory")
        (space := folder / "tables").mkdir()
        shutil.chown(space, Path(cursor.fetchone()[0]).owner())
        cursor.execute("CREATE TABLESPACE small LOCATION %s", [str(space)])
        cursor.execute("CREATE TABLE words (word text) TABLESPACE small")
        filler = fill(folder)
        with pytest.raises(psycopg2.Error) as caught:
            cursor.execute("INSERT INTO words VALUES ('ego')")
        filler.unlink()
        cursor.execute("DROP TABLE words")
        session.close()
    assert disk.is_full(caught.value)


def test_other_faults_are_not_taken_for_a_full_disk(tmp_path):
    (path := tmp_path / "base").touch()
    with pytest.raises(sqlite3.OperationalError, match="readonly") as caught:
        sqlite3.connect(f"{path.as_uri()}?mode=ro", uri=True).execute("CREATE TABLE t (c)")
    assert not any(map(disk.is_full, [caught.value, OperationalError(), PermissionError(13, "")]))
    with pytest.raises(KeyError), disk.unless_full():
        raise KeyError


def test_once_there_is_room_a_new_connection_waits_for_the_read_only_ones(monkeypatch):
    readers = {"one that is being served": None}
    monkeypatch.setattr(base, "_read_only", readers)
    monkeypatch.setattr(base.time, "sleep", lambda seconds: readers.clear())
    for is_full in (True, False):
        monkeypatch.setattr(disk, "has_no_room", lambda is_full=is_full: is_full)
        assert base._others_stay_read_only() == is_full
