"""Reads the project's own TEI, losing nothing: exports, and the versions of the history."""

import re
from dataclasses import replace

from dossiers.markup.xml import XML_ID, Element, attribute
from dossiers.messages import Notices
from dossiers.records import DossierRecord, dossier_number
from dossiers.records.tei.body import with_body
from dossiers.records.tei.header import read_header


def is_native(root: Element) -> bool:
    return bool(re.fullmatch("adele-[0-9]+", attribute(root, XML_ID)))


def native_number(root: Element) -> int:
    return dossier_number(attribute(root, XML_ID).removeprefix("adele-"))


def read_native(root: Element, notices: Notices) -> DossierRecord:
    """The record of an export. Reading removes elements from `root`."""
    record = replace(read_header(root, notices), number=native_number(root))
    return with_body(record, root, notices)
