"""An act in XML as a record: one of our exports, an older file of the album, or any other."""

import re
from dataclasses import replace

from dossiers import limits
from dossiers.imports import xml
from dossiers.imports.charters import read_charter
from dossiers.imports.legacy import is_legacy, read_legacy
from dossiers.imports.native import is_native, read_native
from dossiers.messages import InputError, Notices
from dossiers.messages import gettext_noop as _
from dossiers.models.dossier import MAX_NUMBER
from dossiers.records import DossierRecord

# Enough to refuse a file before it is read. The loader makes the true count.
_MARKS = ("text//seg[@rend or @facs or @ana]", "facsimile//zone")


def is_the_albums(root: xml.Element) -> bool:
    return is_native(root) or is_legacy(root)


def read_tei(root: xml.Element, notices: Notices) -> DossierRecord:
    """`root` is taken apart in the process."""
    number = declared_number(root)
    limits.MARKS.check(max(len(xml.select(root, path)) for path in _MARKS))
    reader = read_native if is_native(root) else read_legacy if is_legacy(root) else read_charter
    return replace(reader(root, notices), number=number)


def declared_number(root: xml.Element) -> int | None:
    if is_native(root):
        return dossier_number(xml.attribute(root, xml.XML_ID).removeprefix("adele-"))
    declared = xml.words(root.find("teiHeader//idno[@type='numero']"))
    return dossier_number(declared) if re.fullmatch("[0-9]+", declared) else None


def dossier_number(digits: str) -> int:
    if not re.fullmatch(r"0*[1-9][0-9]{0,8}", digits):
        raise InputError(
            _(
                "“%(number)s” cannot be a dossier's number: it must be a whole number from 1 to"
                " %(limit)s."
            ),
            number=digits[:50],
            limit=MAX_NUMBER,
        )
    return int(digits)
