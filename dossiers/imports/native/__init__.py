"""Reads the project's own exports, losing nothing."""

import re

from dossiers.imports.native.body import with_body
from dossiers.imports.native.header import read_header
from dossiers.imports.xml import XML_ID, Element, attribute
from dossiers.messages import Notices
from dossiers.records import DossierRecord


def is_native(root: Element) -> bool:
    return bool(re.fullmatch("adele-[0-9]+", attribute(root, XML_ID)))


def read_native(root: Element, notices: Notices) -> DossierRecord:
    """`root` is taken apart in the process."""
    return with_body(read_header(root, notices), root, notices)
