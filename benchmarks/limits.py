"""What it costs to refuse a file just past each limit, and to take a dossier ten times larger.

Each import runs in a process of its own, whose address space is capped at 1 GB. Its time is
counted from the moment at which it is given the file.
"""

import multiprocessing
import resource
import tempfile
import time
from pathlib import Path
from random import Random

from benchmarks.scratch import scratch_site

_CAP = 10**9
_LARGEST = 74_000  # bytes: the album's largest file


def _import(path: Path) -> tuple[float, float, str]:
    from dossiers.imports.run import Options, import_files
    from dossiers.imports.sources.files import find_files

    resource.setrlimit(resource.RLIMIT_AS, (_CAP, _CAP))
    before, start = _peak(), time.perf_counter()
    entry = import_files(find_files([path]), Options(dry_run=True)).entries[0]
    return time.perf_counter() - start, _peak() - before, entry.cause or entry.outcome


def _peak() -> float:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1000


def _apart(path: Path) -> tuple[float, float, str]:
    with multiprocessing.get_context("fork").Pool(1) as pool:
        return pool.apply(_import, [path])


def _dossier(size: int) -> bytes:
    """In the album's older form: each line has a zone with a typo, and some a speech part."""
    random = Random(0)
    syllables = [first + second for first in "bcdfglmnprstv" for second in "aeiou"]
    words = ["".join(random.choices(syllables, k=random.randint(1, 4))) for _ in range(3000)]
    lines = [" ".join(random.choices(words, k=10)) for _ in range(size // 300)]
    parts = {
        "transcription": "".join(
            f"<l>{line[:3]}<ex>{line[3:5]}</ex>{line[5:]}</l>" for line in lines
        ),
        "translation": "".join(f"<l>{line[::-1]}</l>" for line in lines),
        "facsimile": "".join(
            f'<seg rend="0,{rank},900,{rank + 9}">{line[:20]}x{line[21:]}</seg>'
            for rank, line in enumerate(lines)
        ),
        "speech": "".join(f'<seg ana="salut">{line}</seg>' for line in lines[::10]),
        "history": "".join(f"<p>{line[::2]}</p>" for line in lines),
    }
    body = "".join(f'<div type="{kind}">{content}</div>' for kind, content in parts.items())
    return f"<TEI><text><body>{body}</body></text></TEI>".encode()


def _write(path: Path) -> None:
    from tests.excesses import EXCESSES

    limit, make = EXCESSES[path.name]
    path.write_bytes(make(limit.most + 1))


def main() -> None:
    with scratch_site(), tempfile.TemporaryDirectory() as folder:
        from django.db import connections

        from dossiers.imports import run
        from dossiers.imports.sources.files import find_files
        from tests.excesses import EXCESSES

        (path := Path(folder, "1.xml")).write_bytes(_dossier(600))
        run.import_files(find_files([path]), run.Options(dry_run=True))  # loads what all will need
        connections.close_all()
        for name in EXCESSES:
            with multiprocessing.get_context("fork").Pool(1) as pool:
                pool.apply(_write, [path := Path(folder, name)])
            seconds, megabytes, cause = _apart(path)
            print(f"{name:14} {seconds:5.2f} s {megabytes:4.0f} MB  {cause[-70:]}")
        costs = []
        for times in (1, 10):
            (path := Path(folder, "1.xml")).write_bytes(_dossier(times * _LARGEST))
            costs.append(min(_apart(path) for _ in range(3)))
            print(
                f"{path.stat().st_size} bytes: {costs[-1][0]:.2f} s, {costs[-1][1]:.0f} MB,"
                f" {costs[-1][2]}"
            )
        time_ratio, memory_ratio = (costs[1][rank] / costs[0][rank] for rank in (0, 1))  # type: ignore[operator]
        print(
            f"Ten times larger: {time_ratio:.1f} times the time, {memory_ratio:.1f} times the"
            " memory"
        )


if __name__ == "__main__":
    main()
