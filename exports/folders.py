"""Dossiers as files in a folder."""

import shutil
from collections.abc import Sequence
from pathlib import Path, PurePosixPath

from django.utils import translation

from dossiers.models import Dossier
from dossiers.storage.fetching import with_contents
from dossiers.storage.snapshots import record_of
from exports.archives import article_files
from exports.article.handout import handout
from exports.tei import export_tei
from exports.word import export_word


def write_dossiers(
    keys: Sequence[int], folder: Path, kind: str, *, public: bool, language: str | None
) -> int:
    """Write those that are still there. Any process may do this. Gives the number of keys."""
    dossiers = Dossier.objects.published() if public else Dossier.objects.all()
    with translation.override(language):
        for dossier in with_contents(dossiers.filter(pk__in=keys)):
            write_dossier(dossier, folder, kind, public=public)
    return len(keys)


def write_dossier(dossier: Dossier, folder: Path, kind: str, *, public: bool) -> None:
    record = record_of(dossier, public=public)
    if kind == "pdf":
        (folder / f"{dossier.number}.pdf").write_bytes(handout(record))
    elif kind == "docx":
        (folder / f"{dossier.number}.docx").write_bytes(export_word([record]))
    elif kind == "tei":
        (folder / f"{dossier.number}.xml").write_bytes(export_tei(record))
        _write_originals(dossier, folder / "images")
    else:
        for name, data in article_files(record, kind):
            (folder / name).parent.mkdir(exist_ok=True)
            (folder / name).write_bytes(data)


def _write_originals(dossier: Dossier, folder: Path) -> None:
    """Write the dossier's images under their hash, by which an import finds them."""
    for page in dossier.pages.all():
        if page.image:
            folder.mkdir(exist_ok=True)
            target = folder / PurePosixPath(str(page.image.file.name)).name
            with page.image.file.open("rb") as original, target.open("wb") as copy:
                shutil.copyfileobj(original, copy)
