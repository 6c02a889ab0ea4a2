"""Builds the benchmark's sites, and measures their import and export on the way."""

import json
import os
import shutil
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from tests.servers import ROOT, Postgres, Site

IMPORTED_UP_TO = 10_000  # a larger site is that one's rows, copied
_CODE = (
    "import sys; sys.path.insert(0, {root!r}); from benchmarks.{module} import {name};"
    " {name}({arguments})"
)


def each_database(names: list[str], kept: Path | None) -> Iterator[tuple[Path, Postgres | None]]:
    """Print each one's heading, then give the sites' folder and its running server, if any."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = (kept or Path(scratch)).resolve()
        folder.mkdir(exist_ok=True)
        folder.chmod(0o755)
        for name in names:
            print(f"\n### {name}\n", flush=True)
            if name == "sqlite":
                yield folder, None
            elif not Postgres.programs():
                print("PostgreSQL's server is not installed.")
            else:
                with Postgres(folder / "pg") as postgres:
                    yield folder, postgres


def site_of(
    size: int, folder: Path, postgres: Postgres | None, label: str = "", checkout: Path = ROOT
) -> Site:
    """A site of invented dossiers. One that `folder` already holds is used again."""
    home = folder / f"{'postgresql' if postgres else 'sqlite'}-{size}{label}"
    is_copied = size > IMPORTED_UP_TO
    if is_copied and not (home / "built").exists():
        site_of(IMPORTED_UP_TO, folder, postgres)
    template = f"of_{IMPORTED_UP_TO}" if is_copied else "template0"
    url = postgres.database(f"of_{size}{label}", template) if postgres else ""
    site = Site(home, {"DATABASE_URL": url, "WEB_CONCURRENCY": "2", "ADELE_API_RATE": ""}, checkout)
    site.run("migrate")
    if not (home / "built").exists():
        costs = {}
        if is_copied:
            call(site, "copying", "multiply", size // IMPORTED_UP_TO)
        else:
            costs["Import"] = cost_of(
                site, "import_dossiers", invented_files(size, folder, site), "-v0"
            )
            costs["Export"] = cost_of(site, "export_dossiers", home / "out")
            shutil.rmtree(home / "out")
        _finish(site, costs)
    return site


def copied_site(imported: int, times: int, folder: Path, postgres: Postgres | None) -> Site:
    """A few invented dossiers, each there many times: it is built in a minute or two."""
    home = folder / f"{'postgresql' if postgres else 'sqlite'}-{imported}x{times}"
    url = postgres.database(f"of_{imported}x{times}") if postgres else ""
    site = Site(home, {"DATABASE_URL": url, "WEB_CONCURRENCY": "1", "ADELE_API_RATE": ""})
    site.run("migrate")
    if not (home / "built").exists():
        site.run("import_dossiers", invented_files(imported, folder, site), "-v0")
        call(site, "copying", "multiply", times)
        _finish(site, {})
    return site


def _finish(site: Site, costs: dict[str, tuple[float, float]]) -> None:
    if site.checkout == ROOT:  # or its worker would make the lexicon while it is being timed
        site.python("from dossiers.search.tasks import prepare_search; prepare_search.call()")
    if site.settings["DATABASE_URL"]:
        site.python(
            "from django.db import connection; connection.cursor().execute('VACUUM ANALYZE')"
        )
    (site.folder / "built").write_text(json.dumps(costs))


def costs_of(site: Site) -> dict[str, list[float]]:
    """Seconds and megabytes, by command."""
    return dict(json.loads((site.folder / "built").read_text()))


def call(site: Site, module: str, name: str, *arguments: object) -> str:
    return site.python(
        _CODE.format(
            root=str(ROOT), module=module, name=name, arguments=", ".join(map(repr, arguments))
        )
    )


def invented_files(size: int, folder: Path, site: Site) -> Path:
    files = folder / f"files-{size}"
    if not (files / f"{size}.xml").exists():
        files.mkdir(exist_ok=True)
        call(site, "dossiers", "write_dossiers", str(files), size)
    return files


def cost_of(site: Site, *arguments: object) -> tuple[float, float]:
    start = time.perf_counter()
    with site.start(*arguments) as process:
        output = process.stdout.read() if process.stdout else ""
        _pid, status, usage = os.wait4(process.pid, 0)
    if status:
        raise RuntimeError(output)
    return time.perf_counter() - start, usage.ru_maxrss / 1000
