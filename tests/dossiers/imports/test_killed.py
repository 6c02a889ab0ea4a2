import sqlite3
import time
from contextlib import closing, suppress

import pytest

from tests.dossiers.imports.charters import cei
from tests.factories import exported, make_dossier
from tests.servers import Site

ACTS = 40
WHOLE = """SELECT (SELECT count(*) FROM dossiers_text WHERE dossier_id = d.id),
    (SELECT count(*) FROM dossiers_speechpart WHERE dossier_id = d.id), version
    FROM dossiers_dossier d WHERE number > 1 AND number != 999"""


def rows(site, query):
    with (
        suppress(sqlite3.OperationalError),
        closing(sqlite3.connect(f"file:{site}/adele.sqlite3?mode=ro", uri=True)) as database,
    ):
        return database.execute(query).fetchall()
    return []


@pytest.mark.django_db
def test_an_import_killed_half_way_leaves_whole_dossiers_and_a_second_run_finishes(tmp_path):
    site, files = tmp_path / "site", tmp_path / "files"
    files.mkdir()
    make_dossier(1).related.add(make_dossier(999))  # the first names one that comes after the kill
    for number in (1, 999):
        (files / f"{number}.xml").write_bytes(exported(number))
    for number in range(2, 2 + ACTS):
        (files / f"{number}.xml").write_text(cei(number=number))
    with Site(site).start("import_dossiers", files) as process:
        while len(rows(site, WHOLE)) < 3 and process.poll() is None:
            time.sleep(0.01)
        process.kill()
    assert 3 <= len(rows(site, WHOLE)) < ACTS
    assert set(rows(site, WHOLE)) == {(2, 3, 1)}
    Site(site).run("import_dossiers", files)
    assert rows(site, WHOLE) == [(2, 3, 1)] * ACTS
    assert len(rows(site, "SELECT * FROM dossiers_dossier_related")) == 1
