"""Times searches with and without the other forms of Latin words, at 10,000 dossiers.

Each search is asked both ways, one just after the other and each first in turn. The list also
counts what the forms would add to a plain search, so the API shows better what they cost.
"""

import argparse
import json
import statistics
from collections import defaultdict
from collections.abc import Callable
from pathlib import Path
from random import Random
from urllib.parse import urlencode

from benchmarks import texts
from benchmarks.sites import copied_site, each_database
from tests.servers import Site
from tests.visitor import Visitor

_WARMING = 3  # rounds that are not counted
_SEARCHES: dict[str, Callable[[Random], str]] = {
    "A word": texts.inflected_word,
    "Two words": lambda random: f"{texts.inflected_word(random)} {texts.inflected_word(random)}",
    "A phrase of two words": lambda random: f'"{texts.inflected_phrase(random, 2)}"',
    "A phrase of three words": lambda random: f'"{texts.inflected_phrase(random, 3)}"',
    "A phrase of the commonest words": lambda random: '"{} {}"'.format(
        random.choice(texts.COMMON[:3]), random.choice(["dicti", "terram", "ecclesie", "anno"])
    ),
}
_PATHS = {"list": "/dossiers/", "API": "/api/dossiers/"}


def report(site: Site, rounds: int) -> None:
    times: dict[tuple[str, str, bool], list[float]] = defaultdict(list)
    found: dict[tuple[str, bool], list[int]] = defaultdict(list)
    random = Random(0)
    with site.serving() as server:
        reader = Visitor(server.port)
        for rank in range(-_WARMING, rounds):
            for name, search in _SEARCHES.items():
                for where, path in _PATHS.items():
                    q = search(random)
                    for forms in (True, False) if rank % 2 else (False, True):
                        reply = reader.get(f"{path}?{urlencode({'q': q, 'forms': int(forms)})}")
                        if reply.status != 200:
                            raise RuntimeError(f"{q} answered {reply.status}")
                        times[name, where, forms] += [reply.milliseconds] * (rank >= 0)
                        if where == "API":
                            found[name, forms].append(json.loads(reply.body)["count"])
    print("| Medians, without / with forms | Dossiers found | List, ms | API, ms |")
    print("|---|---|---|---|")
    for name in _SEARCHES:
        cells = [
            " / ".join(f"{statistics.median(found[name, each]):.0f}" for each in (False, True))
        ]
        for where in _PATHS:
            plain, wide = (statistics.median(times[name, where, each]) for each in (False, True))
            cells.append(f"{plain:.1f} / {wide:.1f}: {wide / plain:.2f} ×")
        print("|", " | ".join([name, *cells]), "|", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    databases = ["sqlite", "postgresql"]
    parser.add_argument("--databases", nargs="+", choices=databases, default=databases)
    parser.add_argument("--rounds", type=int, default=30)
    parser.add_argument("--folder", type=Path, help="keeps the sites, for the next run")
    options = parser.parse_args()
    for folder, postgres in each_database(options.databases, options.folder):
        report(copied_site(200, 50, folder, postgres), options.rounds)


if __name__ == "__main__":
    main()
