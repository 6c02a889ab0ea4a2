"""Readers and editors at once, with or without faults. Exits 1 if a promise is broken.

Four editors each add words to the regestes of the same three dossiers, through the API, and at
once look for them on the other server's public page. Two more add words to the revision of one of
them, and of a dossier that they publish now and then. Eight students save their answers. Thirty-two
readers go through the site. With faults, the task workers are killed in the middle of an upload.
"""

import argparse
import json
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
_STUDENTS, _FIELDS = 8, 5
_REVISED, _PUBLISHED = 1, 4  # the first one's revision stays open, and takes the editors' words in
_UPLOADED = range(1001, 1151)  # the numbers of the upload's dossiers
_CSRF = "a" * 32
_PATIENCE = 180  # seconds, for a task to begin or to end
_RECOVERY = 5  # seconds after a fault, from which nothing may fail


class Trial:
    def __init__(self, servers: list[Server], account: dict[str, str]) -> None:
        self._servers, self._account = servers, account
        self.is_over = threading.Event()
        self.statuses: list[tuple[float, int]] = []
        self.acknowledged: list[tuple[int, str]] = []
        self.unseen: list[str] = []
        self.revised: list[tuple[int, str]] = []
        self.leaked: list[str] = []
        self.publications = 0
        self.answered: list[str] = []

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
        editor, other = self._editor(rank), self._servers[(rank + 1) % len(self._servers)]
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

    def revise(self, number: int) -> None:
        """Add words to the dossier's translation, in its revision."""
        editor, path = self._editor(number), f"/api/dossiers/{number}/revision/"
        reader = Visitor(self._servers[0].port)
        for turn in count():
            if self.is_over.is_set():
                return
            word = f"emendatum{number}x{turn}x"
            if self._noted(editor.send("POST", path, None, {})).status not in (200, 201):
                continue
            if (text := self._noted(editor.get(f"{path}texts/translation/"))).status != 200:
                continue
            longer = {"tei": f"{text.json()['tei']}<p>{word}</p>"}
            # With no `If-Match`: nobody else writes this text.
            if self._noted(editor.put(f"{path}texts/translation/", longer)).status != 200:
                continue
            self.revised.append((number, word))
            page = self._noted(reader.get(f"/dossiers/{number}/"))
            self.leaked += [word] * (word.encode() in page.body)
            if number == _PUBLISHED and turn % 2 == 0:
                published = self._noted(editor.send("POST", f"{path}publish/", None, {}))
                self.publications += published.status == 200

    def answer(self, path: str, session: str, rank: int) -> None:
        """As the desk's script does, send each edit again until the site has it."""
        headers = {"Cookie": f"sessionid={session}; csrftoken={_CSRF}", "X-CSRFToken": _CSRF}
        student = Visitor(self._servers[rank % len(self._servers)].port, headers)
        texts: dict[str, str] = {}
        for turn in count(1):
            field, word = f"line-{turn % _FIELDS}", f"responsum{rank}x{turn}x"
            texts[field] = f"{texts.get(field, '')} {word}"
            edit = {"field": field, "text": texts[field], "sequence": turn}
            body = json.dumps([{**edit, "base": 0, "writer": "tab"}])
            while self._noted(student.send("POST", path, body, {})).status != 200:
                if self.is_over.is_set():
                    return
            self.answered.append(word)
            if self.is_over.wait(1):
                return

    def _editor(self, rank: int) -> Visitor:
        port = self._servers[rank % len(self._servers)].port
        return Visitor(port, {"Authorization": f"Token {self._account['token']}"})

    def _text(self, number: int, kind: str, *, in_revision: bool = False) -> str:
        """A revision that has just been published has left its words in the dossier."""
        editor, path = self._editor(0), f"/api/dossiers/{number}/"
        reply = editor.get(f"{path}{'revision/' * in_revision}texts/{kind}/")
        if reply.status == 404 and number == _PUBLISHED:
            reply = editor.get(f"{path}texts/{kind}/")
        return str(reply.json()["plain"])

    def lost(self) -> list[str]:
        texts = {each: self._text(each, "regeste") for each in _SHARED}
        return [word for number, word in self.acknowledged if word not in texts[number]]

    def lost_from_revisions(self) -> list[str]:
        """Their own words, and those that the editors gave the dossier meanwhile."""
        texts = {
            each: self._text(each, "translation", in_revision=True)
            for each in (_REVISED, _PUBLISHED)
        }
        taken_in = self._text(_REVISED, "regeste", in_revision=True)
        given = [word for number, word in self.acknowledged if number == _REVISED]
        own = [word for number, word in self.revised if word not in texts[number]]
        return own + [word for word in given if word not in taken_in]


def upload_and_kill(task_workers: list[int]) -> None:
    """Import an upload, and kill the workers once its first dossier is in."""
    from django.contrib.auth.models import User
    from django.core.files.base import ContentFile
    from django.core.files.storage import default_storage

    from dossiers.imports.uploads import run_upload
    from dossiers.models import Dossier, Upload

    author = User.objects.get(username="bench")
    upload = Upload(author=author, publish=True, stage=Upload.Stage.IMPORTING)
    rows = "".join(f"{number},Acte {number}\n" for number in _UPLOADED)
    table = ContentFile(f"number,title\n{rows}".encode())
    upload.files.append(("acts.csv", default_storage.save("uploads/acts", table), table.size))
    upload.save()
    run_upload.enqueue(str(upload.pk), upload.turn, "en")
    _wait_for(Dossier.objects.filter(number__in=_UPLOADED).exists)
    for pid in task_workers:
        os.kill(pid, signal.SIGKILL)
    print(Dossier.objects.filter(number__in=_UPLOADED).count())


def print_not_uploaded() -> None:
    """The upload's dossiers that are not there, or not in its report, once its task has ended."""
    from dossiers.models import Dossier, Upload

    _wait_for(lambda: not Upload.objects.get().is_at_work)
    reported = {each.shown["number"] for each in Upload.objects.get().entries.all()}
    stored = set(Dossier.objects.values_list("number", flat=True))
    print(len(set(_UPLOADED) - (reported & stored)))


def _wait_for(condition: Callable[[], bool]) -> None:
    deadline = time.monotonic() + _PATIENCE
    while not condition() and time.monotonic() < deadline:
        time.sleep(0.02)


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
    servers: list[Server], postgres: Postgres | None, cache: ExitStack
) -> list[Callable[[], None]]:
    def kill_workers() -> None:
        for server in servers:
            os.kill(server.workers()[0], signal.SIGKILL)

    if postgres is None:
        return [kill_workers] * 3

    def crash_postgres() -> None:
        postgres.stop("immediate")
        time.sleep(3)
        postgres.start()

    return [kill_workers, kill_workers, crash_postgres, cache.close, kill_workers]


def _kill_task_workers(site: Site, servers: list[Server]) -> int:
    """Return how many of the upload's dossiers had gone in by then."""
    script = Site(site.folder, {**site.settings, "ADELE_WORKER": "off"})  # it must not do the task
    pids = [pid for server in servers for pid in server.task_workers()]
    return int(call(script, "endurance", "upload_and_kill", pids))


def run(database: str, seconds: float, *, with_faults: bool, readers: int = _READERS) -> bool:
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
            (sites[0].folder / "uploads").mkdir(parents=True)
            sites[1].folder.mkdir()
            (sites[1].folder / "uploads").symlink_to(sites[0].folder / "uploads")  # as a bucket
        account = credentials(sites[0])
        desk, sessions = json.loads(call(sites[0], "classroom", "make_class", _STUDENTS))
        servers = [stack.enter_context(site.serving()) for site in sites]
        faults = _faults(servers, postgres, cache) if with_faults else []
        trial, excused = Trial(servers, account), []
        with ThreadPoolExecutor(readers + _EDITORS + 2 + _STUDENTS) as pool:
            tasks = [pool.submit(trial.read, rank) for rank in range(readers)]
            tasks += [pool.submit(trial.edit, rank) for rank in range(_EDITORS)]
            tasks += [pool.submit(trial.revise, number) for number in (_REVISED, _PUBLISHED)]
            tasks += [
                pool.submit(trial.answer, desk, session, rank)
                for rank, session in enumerate(sessions)
            ]
            try:
                uploaded = _kill_task_workers(sites[0], servers) if with_faults else 0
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
        answers = call(sites[0], "classroom", "print_answers")
        broken = {
            "failures outside the faults": sum(status not in (200, 201, 412) for status in calm),
            "saves lost": len(trial.lost()),
            "saves not seen at once": len(trial.unseen),
            "words lost from revisions": len(trial.lost_from_revisions()),
            "words public too soon": len(trial.leaked),
            "answers lost": sum(word not in answers for word in trial.answered),
        }
        if with_faults:
            print(f"Task workers killed after {uploaded} of an upload's {len(_UPLOADED)} dossiers")
            broken["kills that missed the upload"] = int(not 0 < uploaded < len(_UPLOADED))
            broken["uploaded dossiers lost"] = int(
                call(sites[0], "endurance", "print_not_uploaded")
            )
        broken["dossiers half written"] = int(call(sites[0], "endurance", "print_half_written"))
        done = {
            "saves": len(trial.acknowledged),
            "saves in revisions": len(trial.revised),
            "revisions published": trial.publications,
            "students' saves": len(trial.answered),
        }
        print(
            "Replies, by status (0 is none):",
            dict(Counter(status for _at, status in trial.statuses)),
        )
        print("Replies outside the faults:", len(calm))
        print("Acknowledged:", done)
        print("Broken:", broken)
        return bool(calm) and all(done.values()) and not any(broken.values())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("database", choices=["sqlite", "postgresql"])
    parser.add_argument("--seconds", type=float, default=120)
    parser.add_argument(
        "--faults",
        action="store_true",
        help="kill the task workers and the servers' own; crash PostgreSQL, and stop Redis",
    )
    parser.add_argument("--short", action="store_true", help="20 seconds, with 4 readers")
    options = parser.parse_args()
    seconds, readers = (20, 4) if options.short else (options.seconds, _READERS)
    sys.exit(not run(options.database, seconds, with_faults=options.faults, readers=readers))


if __name__ == "__main__":
    main()
