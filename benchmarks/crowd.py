"""Searches from many clients at once, and pages while slow work is under way.

    python -m benchmarks.crowd [--folder SITES] [--size 1000] [--runs 5]

The clients share the machine's cores with the server.
"""

import argparse
import shutil
import statistics
import tempfile
import threading
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from random import Random
from urllib.parse import urlencode

from benchmarks import texts
from benchmarks.sites import site_of
from tests.servers import Server
from tests.visitor import Reply, Visitor

_CLOSE = {"Connection": "close"}
_REPEATED = "/health/", "/dossiers/?sort=title"


def checked(reply: Reply) -> float:
    if reply.status != 200:
        raise RuntimeError(f"A request was answered with {reply.status}")
    return reply.milliseconds


def rate(server: Server, clients: int, seconds: float, *, is_kept_alive: bool) -> float:
    """Searches a second. All the clients connect together, and no two ask for the same address."""
    together = threading.Barrier(clients)

    def search(_rank: int) -> int:
        visitor, random = Visitor(server.port, {} if is_kept_alive else _CLOSE), Random()
        together.wait()
        count, end = 0, time.monotonic() + seconds
        while time.monotonic() < end:
            query = urlencode({"q": texts.words(random, 1)[0], "unique": random.random()})
            checked(visitor.get(f"/dossiers/?{query}"))
            count += 1
        return count

    start = time.monotonic()
    with ThreadPoolExecutor(clients) as pool:
        return sum(pool.map(search, range(clients))) / (time.monotonic() - start)


def median(ask: Callable[[], Reply], count: int = 60) -> float:
    return statistics.median(checked(ask()) for _each in range(count))


def while_pdfs_are_set(server: Server, ask: Callable[[], Reply]) -> float:
    def download(number: int) -> float:
        return checked(Visitor(server.port).get(f"/dossiers/{number}.pdf"))

    with ThreadPoolExecutor(30) as pool:
        pdfs, times = [pool.submit(download, number) for number in range(1, 101)], []
        while not all(each.done() for each in pdfs):
            times.append(checked(ask()))
    for each in pdfs:
        each.result()
    return statistics.median(times)


def measure(server: Server, runs: int, seconds: float) -> None:
    rate(server, 16, seconds, is_kept_alive=False)  # warms every process
    print("| Connections | Run | 1 client, a second | 16 against 1 | 64 against 1 |")
    print("|---|---|---|---|---|")
    for is_kept_alive in (True, False):
        for run in range(1, runs + 1):
            many, one, more = (
                rate(server, clients, seconds, is_kept_alive=is_kept_alive)
                for clients in (16, 1, 64)
            )
            name = "kept alive" if is_kept_alive else "closed"
            print(
                f"| {name} | {run} | {one:.0f} | {many / one:.2f} | {more / one:.2f} |", flush=True
            )
    visitor, random = Visitor(server.port), Random()
    floor, again = (median(partial(visitor.get, path), 300) for path in _REPEATED)
    print(f"A repeated list: {again / floor:.1f} times the floor")

    def page() -> Reply:
        return visitor.get(f"/dossiers/{random.randint(1, 100)}/?unique={random.random()}")

    alone = median(page)
    crowded = while_pdfs_are_set(server, page)
    print(f"A page while 30 PDFs wait: {crowded / alone:.1f} times as long")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--folder", type=Path, help="keeps the site for the next run")
    parser.add_argument("--size", type=int, default=1000)
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument("--seconds", type=float, default=5)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        site = site_of(options.size, options.folder or Path(scratch), None)
        shutil.rmtree(site.folder / "handouts", ignore_errors=True)
        with site.serving() as server:
            measure(server, options.runs, options.seconds)


if __name__ == "__main__":
    main()
