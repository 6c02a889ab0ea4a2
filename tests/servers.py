"""Real servers on loopback, for the benchmarks and the tests: PostgreSQL, Redis and ADELE."""

import os
import shutil
import socket
import subprocess
import sys
import time
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
_SETTINGS = ("ADELE_", "AWS_", "CACHE_URL", "DATABASE_URL", "DJANGO_")


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return int(listener.getsockname()[1])


@contextmanager
def listening(command: list[Any], port: int, **options: Any) -> Iterator["subprocess.Popen[bytes]"]:
    with subprocess.Popen(list(map(str, command)), **options) as process:
        try:
            while not _answers(port):
                if process.poll() is not None:
                    raise RuntimeError(f"{command} has stopped")
                time.sleep(0.05)
            yield process
        finally:
            process.terminate()


def _answers(port: int) -> bool:
    with suppress(OSError), socket.create_connection(("127.0.0.1", port)):
        return True
    return False


@contextmanager
def redis(port: int) -> Iterator["subprocess.Popen[bytes]"]:
    command = ["redis-server", "--bind", "127.0.0.1", "--port", port, "--save", ""]
    with listening(
        [*command, "--maxmemory", "200mb", "--maxmemory-policy", "allkeys-lru"],
        port,
        stdout=subprocess.DEVNULL,
    ) as process:
        yield process


class Postgres:
    """A cluster in `folder`, all of whose parents anyone must be able to pass through."""

    def __init__(self, folder: Path) -> None:
        self._folder, self._port = folder, free_port()
        if not folder.exists():
            folder.mkdir()
            if os.geteuid() == 0:
                shutil.chown(folder, "postgres")
            self._run(
                "initdb",
                "-D",
                folder,
                "-U",
                "adele",
                "--auth=trust",
                "-E",
                "UTF8",
                "--locale=C.UTF-8",
                "--no-sync",
            )

    @staticmethod
    def programs() -> Path | None:
        return max(Path("/usr/lib/postgresql").glob("*/bin"), default=None)

    def __enter__(self) -> "Postgres":
        self.start()
        return self

    def __exit__(self, *error: object) -> None:
        self.stop("fast")

    def start(self) -> None:
        options = f"-h 127.0.0.1 -p {self._port} -k {self._folder} -c shared_buffers=1GB"
        self._run(
            "pg_ctl", "-D", self._folder, "-l", self._folder / "log", "-w", "-o", options, "start"
        )

    def stop(self, mode: str) -> None:
        self._run("pg_ctl", "-D", self._folder, "-m", mode, "-t", "600", "stop")

    def database(self, name: str, template: str = "template0") -> str:
        """Its URL. It is made if need be."""
        with suppress(subprocess.CalledProcessError):
            self._run(
                "createdb", "-h", "127.0.0.1", "-p", self._port, "-U", "adele", "-T", template, name
            )
        return f"postgres://adele@127.0.0.1:{self._port}/{name}"

    def _run(self, program: str, *arguments: object) -> None:
        user = "postgres" if os.geteuid() == 0 else None  # it refuses to run as root
        command = [f"{self.programs()}/{program}", *map(str, arguments)]
        subprocess.run(command, check=True, capture_output=True, user=user, cwd="/")


@dataclass(frozen=True)
class Site:
    """The `adele` command, on a site of its own whatever the environment says."""

    folder: Path
    settings: Mapping[str, str] = field(default_factory=dict)
    checkout: Path = ROOT  # whose code runs: it may be that of an earlier release

    @property
    def environment(self) -> dict[str, str]:
        inherited = {
            name: value for name, value in os.environ.items() if not name.startswith(_SETTINGS)
        }
        own = {"ADELE_DATA_DIR": str(self.folder), "DATABASE_URL": "", "LANGUAGE": "en"}
        # Set, so that a `.env` file cannot lead a test to a real cache or bucket.
        own |= {"CACHE_URL": "", "ADELE_S3_BUCKET": "", "ADELE_SITE_URL": "http://127.0.0.1:8000"}
        return {**inherited, **own, **self.settings}

    def _command(self, *arguments: object) -> list[str]:
        """Another checkout needs its own `.venv`: ours would lend it the modules that it lacks."""
        python = sys.executable if self.checkout == ROOT else self.checkout / ".venv/bin/python"
        return list(map(str, (python, self.checkout / "manage.py", *arguments)))

    def start(self, *arguments: object) -> "subprocess.Popen[str]":
        return subprocess.Popen(
            self._command(*arguments),
            env=self.environment,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
        )

    def run(self, *arguments: object) -> str:
        process = self.start(*arguments)
        output = process.communicate()[0]
        if process.returncode:
            raise RuntimeError(output)
        return output

    def python(self, code: str) -> str:
        return self.run("shell", "--verbosity=0", "--command", code).strip()

    def script(self, path: Path) -> str:
        return self.python(f"import runpy; runpy.run_path({str(path)!r}, run_name='__main__')")

    @contextmanager
    def serving(self, *, development: bool = False, log: Path | None = None) -> Iterator["Server"]:
        self.folder.mkdir(parents=True, exist_ok=True)
        port = free_port()
        words = ("runserver", "--noreload") if development else ("serve", "--port")
        command = self._command(*words, port)
        with (
            (log or self.folder / "log").open("a") as output,
            listening(command, port, env=self.environment, stdout=output, stderr=output) as process,
        ):
            yield Server(port, process.pid)


@dataclass(frozen=True)
class Server:
    port: int
    pid: int

    def workers(self) -> list[int]:
        """The processes that answer requests."""
        return self._children([Path(f"/proc/{self.pid}/task/{self.pid}")])

    def task_workers(self) -> list[int]:
        """They are started by another thread than the main one."""
        threads = Path(f"/proc/{self.pid}/task").iterdir()
        return self._children(each for each in threads if each.name != str(self.pid))

    @staticmethod
    def _children(threads: Iterable[Path]) -> list[int]:
        return [int(pid) for each in threads for pid in (each / "children").read_text().split()]

    def megabytes(self) -> int:
        """The resident memory of its largest process."""
        pages = (
            int(Path(f"/proc/{pid}/statm").read_text().split()[1])
            for pid in (self.pid, *self.workers(), *self.task_workers())
        )
        return max(pages) * os.sysconf("SC_PAGE_SIZE") // 10**6
