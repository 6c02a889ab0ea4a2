import hashlib
import json
import os
import shutil
import zipfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import boto3
import pytest
from django.core.files.storage import default_storage
from django.core.management import CommandError, call_command
from django.db import connection
from moto.server import ThreadedMotoServer

from adele.backup import tables
from adele.backup.making import back_up
from dossiers.models import Dossier
from tests.factories import add_page, make_dossier, zipped
from tests.releases.test_interface import RELEASES
from tests.servers import Site, free_port

BACKUPS = sorted((Path(__file__).parent / "backups").glob("*.zip"))


def contents(site):
    return json.loads(site.python("from tests.adele.contents import *; print_contents()"))


@pytest.fixture
def bucket():
    server = ThreadedMotoServer("127.0.0.1", port := free_port(), verbose=False)
    server.start()
    url = f"http://127.0.0.1:{port}"
    client = boto3.client(
        "s3", "us-east-1", endpoint_url=url, aws_access_key_id="a", aws_secret_access_key="b"
    )
    client.create_bucket(Bucket="album")
    yield {
        "ADELE_S3_BUCKET": "album",
        "ADELE_S3_ENDPOINT_URL": url,
        "AWS_ACCESS_KEY_ID": "a",
        "AWS_SECRET_ACCESS_KEY": "b",
        "AWS_EC2_METADATA_DISABLED": "true",
    }
    server.stop()


@pytest.mark.parametrize("backup", BACKUPS, ids=lambda path: path.stem)
def test_a_released_backup_restores_whole_then_moves_to_postgresql_and_s3(
    backup, tmp_path, request
):
    first = Site(tmp_path / "first")
    first.run("restore", backup)
    restored = contents(first)
    assert restored["stored"] == json.loads(backup.with_suffix(".json").read_text())
    assert restored["served"]["found"]
    assert restored["served"]["tile"][0] == 200
    assert (first.folder / "templates/note.txt").exists()

    postgres, bucket = map(request.getfixturevalue, ("postgres", "bucket"))
    second = Site(tmp_path / "second", {"DATABASE_URL": postgres.database("album"), **bucket})
    second.python(
        "from django.core.management import call_command as c; c('migrate'); from tests.factories import *; make_dossier(77)"
    )
    (tmp_path / "broken.zip").write_bytes(altered(without_users))
    with pytest.raises(RuntimeError, match="The database refused"):
        first.run("restore", tmp_path / "broken.zip", "--replace")
    first.run("backup", tmp_path / "moving.zip")  # of a site that the failure has left as it was
    second.run("restore", tmp_path / "moving.zip", "--replace")
    assert contents(second) == restored
    assert not (second.folder / "images").exists()
    more = (
        "from tests.factories import *; from django.test import Client; add_page(make_dossier(78))"
    )
    assert (
        second.python(
            f"{more}; print(Client(HTTP_HOST='localhost').get('/dossiers/78.pdf').status_code)"
        )
        == "200"
    )


@pytest.mark.skipif(not os.environ.get("ADELE_WHOLE_CORPUS"), reason="it takes some minutes")
def test_the_real_album_moves_from_sqlite_to_postgresql_and_s3(shared, tmp_path, postgres, bucket):
    first = Site(tmp_path / "first")
    second = Site(tmp_path / "second", {"DATABASE_URL": postgres.database("album"), **bucket})
    first.run("import_dossiers", shared / "corpus", "--publish")
    first.python(
        "from tests.factories import *; edit_text(Dossier.objects.get(number=20), '<p>Revu</p>', 'regeste', staff('e', 'Editors'))"
    )
    first.run("backup", tmp_path / "album.zip")
    second.run("restore", tmp_path / "album.zip")
    assert contents(second) == (before := contents(first))
    assert len(before["served"]["exports"]) == 89


def altered(change):
    with zipfile.ZipFile(BACKUPS[0]) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    manifest = json.loads(members["adele-backup.json"])
    change(members, manifest)
    return zipped(members | {"adele-backup.json": json.dumps(manifest)})


USERS = "tables/auth_user.jsonl"


def without_users(members, manifest):
    """Sound as an archive, but its versions name an author who is not there."""
    members[USERS] = members[USERS].splitlines()[0]
    manifest["members"][USERS] = hashlib.sha256(members[USERS]).hexdigest()


@pytest.mark.django_db
def test_a_backup_overwrites_no_other_file_nor_a_whole_one_with_less(tmp_path):
    (other := tmp_path / "notes.txt").write_text("notes")
    with pytest.raises(CommandError, match="not a backup"):
        call_command("backup", other)
    page = add_page(make_dossier(), width=123)
    call_command("backup", target := tmp_path / "site.zip")
    whole = target.read_bytes()
    default_storage.delete(page.image.file.name)
    with pytest.raises(CommandError, match=r"site\.zip\.incomplete"):
        call_command("backup", target)
    assert target.read_bytes() == whole


@pytest.mark.django_db
@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: BACKUPS[0].read_bytes()[:-100], "cannot be read"),
        (lambda: zipped({"1.xml": b"<TEI/>"}), "not an archive made by"),
        (
            lambda: altered(lambda members, manifest: members.update({USERS: b"[]"})),
            "auth_user.jsonl is missing or altered",
        ),
        (
            lambda: altered(lambda members, manifest: manifest["members"].pop(USERS)),
            "auth_user.jsonl is missing or altered",
        ),
        (lambda: altered(lambda members, manifest: manifest.update(format=2)), "later release"),
        (
            lambda: altered(
                lambda members, manifest: manifest["migrations"].append(["dossiers", "0999_x"])
            ),
            "later release",
        ),
    ],
)
def test_a_faulty_archive_is_refused_before_anything_is_touched(make, cause, tmp_path):
    make_dossier()
    (tmp_path / "backup.zip").write_bytes(make())
    with pytest.raises(CommandError, match=cause):
        call_command("restore", tmp_path / "backup.zip", "--replace")
    assert Dossier.objects.count() == 1


@pytest.mark.django_db
def test_a_site_in_use_is_not_erased_unless_told():
    make_dossier()
    with pytest.raises(CommandError, match="--replace"):
        call_command("restore", BACKUPS[0])


@pytest.mark.django_db(transaction=True)
def test_a_backup_is_of_one_moment_and_keeps_no_editor_waiting(tmp_path, monkeypatch):
    def edit(number):
        make_dossier(number)
        connection.close()

    def dump_after_an_edit(model):
        if model._meta.model_name in ("dossier", "version"):
            with ThreadPoolExecutor() as other:
                other.submit(edit, next(numbers)).result()
        return dump(model)

    add_page(make_dossier())
    dump, numbers = tables.dump, iter((2, 3))
    monkeypatch.setattr(tables, "dump", dump_after_an_edit)
    assert back_up(tmp_path / "backup.zip") == []
    with zipfile.ZipFile(tmp_path / "backup.zip") as archive:
        rows = [
            archive.read(f"tables/dossiers_{name}.jsonl").count(b"\n") - 1
            for name in ("dossier", "version")
        ]
    assert (rows, Dossier.objects.count()) == ([1, 2], 3)
    assert (tmp_path / "backup.zip").stat().st_mode & 0o077 == 0


def test_a_backup_holds_revisions_conflicts_comments_withdrawals_and_classes(tmp_path):
    prelude = (
        "from tests.factories import *; from dossiers.history import revisions, withdrawing;"
        "dossier = Dossier.objects.get(number=9001);"
        "revision = revisions.open_revision(dossier, None)[0];"
    )
    shutil.unpack_archive(RELEASES[0] / "data.zip", tmp_path / "first")
    first, second = Site(tmp_path / "first"), Site(tmp_path / "second")
    first.run("migrate")
    first.python(
        f"{prelude} edit_text(revision.copy, '<p>Revu</p>', 'regeste');"
        "edit_text(dossier, '<p>Direct</p>', 'regeste'); withdrawing.withdraw_versions(dossier, [2]);"
        "from dossiers.reviews import comments, decisions; user = User.objects.get(username='editor');"
        "comments.comment_on(dossier, user, 'Relire', 'regeste', 'Revu');"
        "decisions.submit(dossier, user, 'Fini');"
        "from django.conf import settings; settings.ALLOWED_HOSTS = ['*'];"
        "from tests.teaching.school import *;"
        "school = School(number=7000); school.hand_in(LINES); school.mark(comment='Bien')"
    )
    first.run("backup", tmp_path / "site.zip")
    second.run("restore", tmp_path / "site.zip")
    shown = second.python(
        f"{prelude} print(read_text(revision.copy, 'regeste'), revisions.conflicts_of(revision),"
        " [each.number for each in dossier.versions.exclude(withdrawn_at=None)],"
        " dossier.comments.get().passage.text, dossier.activities.first().message,"
        " bool(revision.copy.submitted_at), (work := Work.objects.get()).comment,"
        " work.scores['transcription'], work.answers.count(), len(work.assignment.material.lines))"
    )
    assert shown == "<p>Revu</p> ['regeste'] [2] Revu Fini True Bien [6, 6] 2 2"
