"""Records a release with its own code: `python -m tests.releases.record CHECKOUT FOLDER`."""

import json
import shutil
import sys
import tempfile
from pathlib import Path

from tests.servers import Site

HERE = Path(__file__).resolve().parent


def record(checkout, folder):
    folder.mkdir()
    with tempfile.TemporaryDirectory() as data:
        site = Site(Path(data), checkout=checkout)
        site.run("migrate")
        for name, lines in json.loads(last_line(site.script(HERE / "interface.py"))).items():
            (folder / f"{name}.txt").write_text("".join(f"{line}\n" for line in lines))
        site.script(HERE / "make_site.py")
        site.run("backup", folder / "backup.zip")
        shutil.make_archive(str(folder / "data"), "zip", data)
        served = json.loads(last_line(site.script(HERE / "served.py")))
        (folder / "served.json").write_text(json.dumps(served, ensure_ascii=False) + "\n")


def last_line(output):
    return output.splitlines()[-1]


if __name__ == "__main__":
    record(*(Path(each).resolve() for each in sys.argv[1:]))
