"""What users stored with a release opens whole in every later one."""

import json
import shutil
import zipfile
from pathlib import Path

import pytest

from tests.releases.record import last_line
from tests.releases.test_interface import each_release
from tests.servers import Site

HERE = Path(__file__).parent


def missing(expected, found, path=""):
    """Where `found` lacks something of `expected`. A later release may add keys."""
    if isinstance(expected, dict) and isinstance(found, dict):
        for key, value in expected.items():
            yield from missing(value, found.get(key, "nothing"), f"{path}/{key}")
    elif isinstance(expected, list) and isinstance(found, list) and len(expected) == len(found):
        for rank, pair in enumerate(zip(expected, found, strict=True)):
            yield from missing(*pair, f"{path}/{rank}")
    elif expected != found:
        yield f"{path} was {expected!r:.80}, and is {found!r:.80}"


def by_key(rows):
    return {str(next(iter(row.values()))): row for row in rows}


def released_rows(release):
    with zipfile.ZipFile(release / "backup.zip") as archive:
        for name in archive.namelist():
            if name.startswith("tables/"):
                columns, *rows = map(json.loads, archive.read(name).splitlines())
                yield Path(name).stem, by_key(dict(zip(columns, row, strict=True)) for row in rows)


def assert_whole(site, release):
    """Every stored value is in its column, and the site answers as the release did."""
    tables = json.loads(last_line(site.script(HERE / "rows.py")))
    rows = {table: by_key(rows) for table, rows in tables.items()}
    assert list(missing(dict(released_rows(release)), rows)) == []
    served = json.loads(last_line(site.script(HERE / "served.py")))
    assert list(missing(json.loads((release / "served.json").read_text()), served)) == []


@each_release
def test_a_released_data_folder_opens_whole(release, tmp_path):
    shutil.unpack_archive(release / "data.zip", tmp_path)
    site = Site(tmp_path)
    site.run("migrate")
    assert_whole(site, release)
    assert json.loads(last_line(site.script(HERE / "staff_pages.py"))) == {
        "to review": ["1. Brouillon inventé"],
        "history": [
            "a term, a name or a related dossier has changed",
            "restored version 3",
            "edited the transcription, changed: credits",
            "a term, a name or a related dossier has changed",
            "imported it",
        ],
        "versions left out": 0,
        "addresses that may change": ["fictif-2"],
    }


@each_release
@pytest.mark.parametrize("database", ["sqlite", "postgresql"])
def test_a_released_backup_restores_whole(release, database, tmp_path, request):
    url = request.getfixturevalue("postgres").database("album") if database == "postgresql" else ""
    site = Site(tmp_path, {"DATABASE_URL": url})
    site.run("restore", release / "backup.zip")
    assert_whole(site, release)
