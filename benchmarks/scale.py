"""Times the production server on sites of several sizes, and prints `docs/performance.md`'s table.

All the sites of one database are served at once and asked in turn, one request at a time, so that
whatever else the machine does weighs on all alike.
"""

import argparse
import statistics
from collections import defaultdict
from contextlib import ExitStack
from pathlib import Path

from benchmarks.sites import IMPORTED_UP_TO, costs_of, each_database, site_of
from benchmarks.work import Work, credentials
from tests.servers import Site

_WARMING = 5  # rounds that are not counted
_TIMES_THE_FLOOR = {
    "Dossier page, seen before": 3,
    "Its TEI, seen before": 3,
    "Dossier page, first view after an edit": 25,
    "List": 25,
}
_OF_THE_ADMIN = ("Admin's list", "Admin's form", "A save")

Times = dict[str, dict[int, list[float]]]


def measure(sites: dict[int, Site], rounds: int) -> tuple[Times, dict[int, tuple[int, int]]]:
    """Milliseconds, by work and size; and each site's megabytes, half way and at the end."""
    times: Times = defaultdict(lambda: defaultdict(list))
    with ExitStack() as stack:
        accounts = {size: credentials(site) for size, site in sites.items()}
        servers = {size: stack.enter_context(site.serving()) for size, site in sites.items()}
        works = {size: Work(server, accounts[size]) for size, server in servers.items()}
        for rank in range(-_WARMING, rounds):
            for size, work in works.items():
                tasks = work.reading | (work.editing if size <= IMPORTED_UP_TO else {})
                work.reading["List"]()  # opens its connection, and catches up with the last edit
                for name, task in tasks.items():
                    if (reply := task()).status != 200:
                        raise RuntimeError(f"{name}, at {size}, answered {reply.status}")
                    times[name][size] += [reply.milliseconds] * (rank >= 0)
            if rank == rounds // 2:
                half_way = {size: server.megabytes() for size, server in servers.items()}
        print(f"With a matching ETag, a page answers {next(iter(works.values())).revalidated()}.\n")
        return times, {size: (half_way[size], each.megabytes()) for size, each in servers.items()}


def _against(ratio: float, target: float, what: str) -> str:
    return f"{ratio:.1f} × {what} (≤ {target}{'' if ratio <= target else ', **missed**'})"


def _under(megabytes: float, target: int) -> str:
    return f"under {target} MB{'' if megabytes < target else ': **missed**'}"


def _ratios(name: str, times: Times) -> list[str]:
    medians = {size: statistics.median(each) for size, each in times[name].items()}
    ratios = []
    if name in _TIMES_THE_FLOOR:
        worst = max(
            medians[size] / statistics.median(times["Floor"][size])
            for size in ([min(medians)] if name == "List" else medians)
        )
        ratios.append(_against(worst, _TIMES_THE_FLOOR[name], "floor"))
    if name == "List" or name not in ("Floor", *_TIMES_THE_FLOOR):
        targets = {10_000: 2} if name in _OF_THE_ADMIN else {10_000: 3, 100_000: 10}
        ratios += [
            _against(medians[size] / medians[100], most, f"at {size:,}")
            for size, most in targets.items()
            if {100, size} <= {*medians}
        ]
    return ratios


def report(sites: dict[int, Site], rounds: int) -> None:
    times, memory = measure(sites, rounds)

    def row(name: str, cells: dict[int, str], ratios: list[str]) -> None:
        print(
            "|",
            " | ".join([name, *(cells.get(size, "") for size in sites), "; ".join(ratios)]),
            "|",
        )

    row("Median / 95th percentile, ms", {size: f"{size:,}" for size in sites}, ["Ratio (target)"])
    print("|---" * (len(sites) + 2) + "|")
    for name, by_size in times.items():
        cells = {
            size: f"{statistics.median(each):.1f} / {statistics.quantiles(each, n=20)[-1]:.1f}"
            for size, each in by_size.items()
        }
        row(name, cells, _ratios(name, times))
    for name in ("Import", "Export"):
        costs = {
            size: costs_of(site)[name] for size, site in sites.items() if size <= IMPORTED_UP_TO
        }
        ratios = (
            [_against(costs[10_000][0] / costs[1000][0], 12, "the time for 1,000")]
            if {1000, 10_000} <= {*costs}
            else []
        )
        row(
            name,
            {size: "{:.0f} s, {:.0f} MB".format(*cost) for size, cost in costs.items()},
            [*ratios, _under(max(cost[1] for cost in costs.values()), 300)],
        )
    row(
        "A server process, half way / at the end",
        {size: "{} / {} MB".format(*each) for size, each in memory.items()},
        [_under(max(map(max, memory.values())), 200)],
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--sizes",
        type=int,
        nargs="+",
        default=[100, 1000, 10_000],
        help="100000 is for PostgreSQL alone",
    )
    parser.add_argument(
        "--databases", nargs="+", choices=["sqlite", "postgresql"], default=["sqlite", "postgresql"]
    )
    parser.add_argument("--rounds", type=int, default=60)
    parser.add_argument("--folder", type=Path, help="keeps the sites, for the next run")
    options = parser.parse_args()
    for folder, postgres in each_database(options.databases, options.folder):
        sizes = [size for size in options.sizes if postgres or size <= IMPORTED_UP_TO]
        report({size: site_of(size, folder, postgres) for size in sizes}, options.rounds)


if __name__ == "__main__":
    main()
