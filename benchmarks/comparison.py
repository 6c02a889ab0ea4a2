"""Times this checkout against another, such as a release, in the same run.

The other is measured twice over, as two sites: the ratio between those two is the run's noise.
"""

import argparse
import statistics
import tempfile
from collections import defaultdict
from contextlib import ExitStack, nullcontext
from pathlib import Path

from benchmarks.sites import costs_of, site_of
from benchmarks.work import Work, credentials
from tests.servers import ROOT, Postgres, Site

_WARMING = 5  # rounds that are not counted


def medians(sites: list[Site], rounds: int) -> dict[str, list[float]]:
    """By kind of work, each site's time. All are sent the same requests, in a rotating order."""
    times: dict[str, list[list[float]]] = defaultdict(lambda: [[] for _site in sites])
    with ExitStack() as stack:
        accounts = [credentials(site) for site in sites]
        servers = [stack.enter_context(site.serving()) for site in sites]
        works = list(map(Work, servers, accounts))
        for rank in range(-_WARMING, rounds):
            for index in ((rank + shift) % len(sites) for shift in range(len(sites))):
                work = works[index]
                work.reading["List"]()  # opens its connection, and catches up with the last edit
                for name, task in (work.reading | work.editing).items():
                    if (reply := task()).status != 200:
                        raise RuntimeError(f"{name} answered {reply.status}")
                    times[name][index] += [reply.milliseconds] * (rank >= 0)
    found = {name: list(map(statistics.median, each)) for name, each in times.items()}
    return found | {
        name: [costs_of(site)[name][0] for site in sites] for name in costs_of(sites[0])
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("checkout", type=Path, help="where `make setup` has been run")
    parser.add_argument("--sizes", type=int, nargs="+", default=[100, 1000])
    parser.add_argument("--postgresql", action="store_true", help="instead of SQLite")
    parser.add_argument("--rounds", type=int, default=60)
    options = parser.parse_args()
    checkouts = {"this": ROOT, **dict.fromkeys(["other", "again"], options.checkout.resolve())}
    with tempfile.TemporaryDirectory() as scratch:
        (folder := Path(scratch)).chmod(0o755)
        with Postgres(folder / "pg") if options.postgresql else nullcontext() as postgres:
            for size in options.sizes:
                sites = [site_of(size, folder, postgres, *each) for each in checkouts.items()]
                print(f"\n| {size:,} dossiers | This / other | Noise |\n|---|---|---|")
                for name, (this, other, again) in medians(sites, options.rounds).items():
                    ratio = this / statistics.mean([other, again])
                    print(f"| {name} | {ratio:.2f} | {again / other:.2f} |", flush=True)


if __name__ == "__main__":
    main()
