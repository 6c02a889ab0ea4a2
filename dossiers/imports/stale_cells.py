"""Tells the cells of a table that only repeat what a dossier used to say.

A table that was exported before an edit would undo it. Nothing in such a file gives its age, so
each cell that would change the dossier is looked for in its history.
"""

from collections.abc import Mapping

from dossiers.imports.readers.tables.rows import says
from dossiers.markup import xml
from dossiers.messages import Notices
from dossiers.models import Dossier
from dossiers.records import DossierRecord
from dossiers.records.tei import read_native
from dossiers.records.tei.header import read_header


def stale_cells(
    dossier: Dossier, stored: DossierRecord, cells: Mapping[str, str], known: Mapping[str, str]
) -> list[str]:
    """Their names. A field that is still as the last table set it may go back to an older value."""
    waiting = {
        name: cell
        for name, cell in cells.items()
        if not says(stored, name, cell) and not (name in known and says(stored, name, known[name]))
    }
    stale: list[str] = []
    versions = dossier.versions.filter(number__lt=dossier.version) if dossier.pk else None
    for version in versions.iterator(20) if versions is not None and waiting else ():
        read = read_native if "regeste" in waiting else read_header
        earlier = read(xml.parse(version.tei), Notices())
        stale += [name for name, cell in waiting.items() if says(earlier, name, cell)]
        if not (waiting := {name: cell for name, cell in waiting.items() if name not in stale}):
            break
    return stale
