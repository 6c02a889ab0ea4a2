"""Dossiers as files in a folder."""

import shutil
from pathlib import Path, PurePosixPath

from dossiers.models import Dossier
from dossiers.snapshots import record_of
from exports.tei import export_tei


def write_tei(dossier: Dossier, folder: Path, *, public: bool) -> None:
    """`N.xml`, and its original images in `images/`, where an import finds them by their hash."""
    (folder / f"{dossier.number}.xml").write_bytes(export_tei(record_of(dossier, public=public)))
    for page in dossier.pages.all():
        if page.image:
            target = folder / "images" / PurePosixPath(str(page.image.file.name)).name
            target.parent.mkdir(exist_ok=True)
            with page.image.file.open("rb") as original, target.open("wb") as copy:
                shutil.copyfileobj(original, copy)
