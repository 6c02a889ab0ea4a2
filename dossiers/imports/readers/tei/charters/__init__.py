"""Reads other projects' charters, in TEI or CEI. `docs/importing.md` gives each field's place."""

from dossiers.imports.readers.tei.anchors import anchored
from dossiers.imports.readers.tei.charters import cei, tei
from dossiers.imports.readers.tei.charters.remains import report_remains
from dossiers.imports.readers.tei.images import drop_images
from dossiers.imports.readers.tei.legacy.repairs import gather_distant_notes
from dossiers.imports.readers.tei.pointers import follow_pointers
from dossiers.imports.readers.tei.readings import choose_readings
from dossiers.imports.readers.tei.signs import rewrite_signs
from dossiers.imports.readers.tei.spacing import normalise_spaces
from dossiers.markup.xml import Element
from dossiers.messages import Notices
from dossiers.records import DossierRecord


def read_charter(root: Element, notices: Notices) -> DossierRecord:
    """The record of the charter. What is read is removed from `root`; the rest is reported."""
    is_cei = root.tag == "cei"
    if is_cei:
        cei.rewrite_as_tei(root)
    follow_pointers(root)
    drop_images(root)
    rewrite_signs(root)
    normalise_spaces(root)
    choose_readings(root)
    gather_distant_notes(root)
    record = (cei.read if is_cei else tei.read)(root, notices)
    report_remains(root, notices)
    return anchored(record, notices)
