"""Imports and exports, against another checkout in the same run.

    python -m benchmarks.bulk CHECKOUT [FOLDER…]

It takes the folders together, then 1,000 invented dossiers. The other checkout runs before and
after this one. Last, an import is killed half way and run again.
"""

import argparse
import statistics
import tempfile
import time
from pathlib import Path

from benchmarks.sites import cost_of, invented_files
from tests.servers import ROOT, Site

_CONTENTS = (
    "import hashlib, sys; sys.path.insert(0, {root!r}); from tests.sites import rows_of_the_site;"
    " print(hashlib.sha256(repr(rows_of_the_site()).encode()).hexdigest())"
)


def empty_site(folder: Path, checkout: Path = ROOT) -> Site:
    site = Site(Path(tempfile.mkdtemp(dir=folder)), checkout=checkout)
    site.run("migrate")
    return site


def compare(name: str, files: list[Path], other: Path, folder: Path) -> None:
    before, own, after = sites = [empty_site(folder, each) for each in (other, ROOT, other)]
    importing = "import_dossiers", *files, "--publish", "-v0"
    imports = {site.folder: cost_of(site, *importing) for site in sites}
    exports = {site.folder: cost_of(site, "export_dossiers", site.folder / "out") for site in sites}
    for work, costs in (("Import", imports), ("Export", exports)):
        theirs = [costs[site.folder][0] for site in (before, after)]
        seconds, megabytes = costs[own.folder]
        print(
            f"| {work}, {name} | {seconds:.1f} s | {statistics.mean(theirs) / seconds:.2f}"
            f" | {theirs[1] / theirs[0]:.2f} | {megabytes:.0f} MB |",
            flush=True,
        )
    killed = empty_site(folder)
    with killed.start(*importing) as process:
        time.sleep(imports[own.folder][0] / 2)
        process.kill()
    ending = killed.run(*importing).splitlines()[-1]
    digests = {site.python(_CONTENTS.format(root=str(ROOT))) for site in (own, killed)}
    print(
        f"| Killed and run again: {ending} | {'the same' if len(digests) == 1 else 'DIFFERENT'} |"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("checkout", type=Path, help="where `make setup` has been run")
    parser.add_argument("folders", type=Path, nargs="*")
    options = parser.parse_args()
    print("| | Time | Times as fast | Noise | Largest process |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        folder, other = Path(scratch), options.checkout.resolve()
        if options.folders:
            compare("the folders", options.folders, other, folder)
        compare("invented", [invented_files(1000, folder, empty_site(folder))], other, folder)


if __name__ == "__main__":
    main()
