"""Readers and editors at once, with or without faults. Exits 1 if a promise is broken.

Four editors each add words to the regestes of the same three dossiers, through the API, and at
once look for them on the other server's public page. Thirty-two readers go through the site.
"""

import argparse
import os
import signal
import sys
import tempfile
import threading
import time
from collections import Counter
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from itertools import count
from pathlib import Path
from random import Random

from benchmarks.sites import call, site_of
from benchmarks.work import Work, credentials
from tests.servers import Postgres, Server, Site, free_port, redis
from tests.visitor import Reply, Visitor

_READERS, _EDITORS, _SHARED = 32, 4, (1, 2, 3)
_RECOVERY = 5  # seconds after a fault, from which nothing may fail


class Trial:
    def __init__(self, servers: list[Server], account: dict[str, str]) -> None:
        self._servers, self._account = servers, account
        self.is_over = threading.Event()
        self.statuses: list[tuple[float, int]] = []
        self.acknowledged: list[tuple[int, str]] = []
        self.unseen: list[str] = []

    def _noted(self, reply: Reply) -> Reply:
        self.statuses.append((time.monotonic(), reply.status))
        if reply.status in (0, 503):
            time.sleep(0.5)
        return reply

    def read(self, rank: int) -> None:
        work, random = (
            Work(self._servers[rank % len(self._servers)], self._account, rank),
            Random(rank),
        )
        tasks: list[Callable[[], Reply]] = [
            *work.reading.values(),
            lambda: work.reader.get(f"/dossiers/{random.choice(_SHARED)}/"),
        ]
        while not self.is_over.is_set():
            self._noted(random.choice(tasks)())

    def edit(self, rank: int) -> None:
        own, other = (self._servers[each % len(self._servers)] for each in (rank, rank + 1))
        editor = Visitor(own.port, {"Authorization": f"Token {self._account['token']}"})
        reader, random = Visitor(other.port), Random(rank)
        for turn in count():
            if self.is_over.is_set():
                return
            number, word = random.choice(_SHARED), f"verbum{rank}x{turn}x"
            path = f"/api/dossiers/{number}/texts/regeste/"
            if (text := self._noted(editor.get(path))).status != 200:
                continue
            longer = {"tei": f"{text.json()['tei']}<p>{word}</p>"}
            if self._noted(editor.put(path, longer, text.etag)).status == 200:
                self.acknowledged.append((number, word))
                page = self._noted(reader.get(f"/dossiers/{number}/"))
                self.unseen += [word] * (page.status == 200 and word.encode() not in page.body)

    def lost(self) -> list[str]:
        reader = Visitor(self._servers[0].port)
        texts = {
            each: reader.get(f"/api/dossiers/{each}/texts/regeste/").json()["plain"]
            for each in _SHARED
        }
        return [word for number, word in self.acknowledged if word not in texts[number]]


def print_half_written() -> None:
    """Those whose rows, last version and search index do not all say the same."""
    from dossiers.history.restoring import record_in
    from dossiers.models import Dossier
    from dossiers.search.scopes import texts_of
    from dossiers.storage.snapshots import snapshot

    def is_whole(dossier: Dossier) -> bool:
        record, versions = snapshot(dossier), list(dossier.versions.all())
        return (
            [each.number for each in versions] == list(range(dossier.version, 0, -1))
            and record_in(versions[0]).texts == record.texts
            and dict(dossier.searchables.values_list("scope", "text")) == texts_of(record)
        )

    print(sum(not is_whole(dossier) for dossier in Dossier.objects.all()))


def _faults(
    servers: list[Server], postgres: Postgres, cache: ExitStack
) -> list[Callable[[], None]]:
    def kill_workers() -> None:
        for server in servers:
            os.kill(server.workers()[0], signal.SIGKILL)

    def crash_postgres() -> None:
        postgres.stop("immediate")
        time.sleep(3)
        postgres.start()

    return [kill_workers, kill_workers, crash_postgres, cache.close, kill_workers]


def run(database: str, seconds: float, *, with_faults: bool) -> bool:
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        folder.chmod(0o755)
        postgres = (
            stack.enter_context(Postgres(folder / "pg")) if database == "postgresql" else None
        )
        sites, cache = [site_of(100, folder, postgres)], stack.enter_context(ExitStack())
        if postgres:
            cache.enter_context(redis(port := free_port()))
            shared = {
                **sites[0].settings,
                "CACHE_URL": f"redis://127.0.0.1:{port}",
                "SECRET_KEY": os.urandom(32).hex(),
            }
            sites = [Site(folder / name, shared) for name in ("first", "second")]
        account = credentials(sites[0])
        servers = [stack.enter_context(site.serving()) for site in sites]
        faults = _faults(servers, postgres, cache) if postgres and with_faults else []
        trial, excused = Trial(servers, account), []
        with ThreadPoolExecutor(_READERS + _EDITORS) as pool:
            tasks = [pool.submit(trial.read, rank) for rank in range(_READERS)]
            tasks += [pool.submit(trial.edit, rank) for rank in range(_EDITORS)]
            try:
                for fault in faults:
                    time.sleep(seconds / (len(faults) + 2))
                    start = time.monotonic()
                    fault()
                    excused.append((start, time.monotonic() + _RECOVERY))
                time.sleep(2 * seconds / (len(faults) + 2))
            finally:
                trial.is_over.set()
        for task in tasks:
            task.result()
        calm = [
            status
            for at, status in trial.statuses
            if not any(start <= at <= end for start, end in excused)
        ]
        broken = {
            "failures outside the faults": sum(status not in (200, 412) for status in calm),
            "saves lost": len(trial.lost()),
            "saves not seen at once": len(trial.unseen),
            "dossiers half written": int(call(sites[0], "endurance", "print_half_written")),
        }
        print(
            "Replies, by status (0 is none):",
            dict(Counter(status for _at, status in trial.statuses)),
        )
        print("Replies outside the faults:", len(calm))
        print("Saves acknowledged:", len(trial.acknowledged), broken)
        return bool(calm and trial.acknowledged) and not any(broken.values())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("database", choices=["sqlite", "postgresql"])
    parser.add_argument("--seconds", type=float, default=120)
    parser.add_argument(
        "--faults", action="store_true", help="with postgresql: kill workers, crash it, stop Redis"
    )
    options = parser.parse_args()
    if options.faults and options.database == "sqlite":
        parser.error("--faults is for postgresql")
    sys.exit(not run(options.database, options.seconds, with_faults=options.faults))


if __name__ == "__main__":
    main()
