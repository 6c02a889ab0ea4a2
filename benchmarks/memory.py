"""A server process's memory as it serves the pages, images and PDFs of a folder of dossiers."""

import argparse
import re
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from tests.servers import Server, Site
from tests.visitor import Visitor

_CUTS = ("full/!600,600", "0,0,256,256/max", "full/max")


def _get(server: Server, path: str) -> bytes:
    if (reply := Visitor(server.port).get(path)).status != 200:
        raise RuntimeError(f"{path} answered {reply.status}")
    return reply.body


def measure(server: Server) -> None:
    listed = Visitor(server.port).get("/api/dossiers/?page_size=200").json()["results"]
    dossiers = [f"/dossiers/{each['number']}" for each in listed]
    pages = "".join(_get(server, f"{each}/").decode() for each in dossiers)
    images = set(re.findall(r"/iiif/images/\w{32}", pages))
    stages = {
        "pages and TEI": [each + end for each in dossiers for end in ("/", ".xml")],
        "images": [f"{each}/{cut}/0/default.jpg" for each in images for cut in _CUTS],
        "PDFs": [f"{each}.pdf" for each in dossiers],
    }
    for turn in (1, 2):
        for name, paths in stages.items():
            with ThreadPoolExecutor(4) as pool:
                list(pool.map(lambda path: len(_get(server, path)), paths))
            print(f"Turn {turn}, after {len(paths)} {name}: {server.megabytes()} MB")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("source", type=Path, help="what to import")
    source = parser.parse_args().source
    with tempfile.TemporaryDirectory() as folder:
        site = Site(Path(folder), {"WEB_CONCURRENCY": "1"})
        site.run("import_dossiers", source, "--publish")
        with site.serving() as server:
            measure(server)


if __name__ == "__main__":
    main()
