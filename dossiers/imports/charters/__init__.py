"""Reads other projects' charters, in TEI or CEI. `docs/importing.md` gives each field's place."""

from dossiers.imports.anchors import anchored
from dossiers.imports.charters import cei, tei
from dossiers.imports.charters.remains import tell_remains
from dossiers.imports.legacy.repairs import gather_distant_notes
from dossiers.imports.readings import choose_readings
from dossiers.imports.spacing import settle_spaces
from dossiers.imports.xml import Element
from dossiers.messages import Notices
from dossiers.records import DossierRecord


def read_charter(root: Element, notices: Notices) -> DossierRecord:
    """What is read is taken out of `root`, so that what remains can be reported."""
    is_cei = root.tag == "cei"
    if is_cei:
        cei.rewrite_as_tei(root)
    settle_spaces(root)
    choose_readings(root)
    gather_distant_notes(root)
    record = (cei.read if is_cei else tei.read)(root, notices)
    tell_remains(root, notices)
    return anchored(record, notices)
