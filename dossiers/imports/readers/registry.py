"""The formats that an import reads. `CONTRIBUTING.md` shows how to add one."""

from collections.abc import Callable, Iterator

from dossiers.imports.readers import (
    addresses,
    documents,
    earlier,
    iiif,
    images,
    recognition,
    tables,
    tei,
)
from dossiers.imports.readers.findings import Finding, Unusable
from dossiers.imports.sources.files import OLE, SourceFile
from dossiers.imports.sources.opening import OpenFile
from dossiers.messages import gettext_noop as _

# A reader yields nothing for a file of another format, and raises `InputError` for a faulty one
# of its own. The first that yields something has the file.
READERS: tuple[Callable[[OpenFile], Iterator[Finding]], ...] = (
    images.find,
    earlier.find,
    recognition.find,
    documents.find,  # before `tei`, which takes any TEI
    tei.find,
    iiif.find,
    addresses.find,
    tables.find,  # last, since it tries any text
)


def findings_in(file: OpenFile) -> Iterator[Finding]:
    for reader in READERS:
        findings = reader(file)
        if first := next(findings, None):
            yield first
            yield from findings
            return
    yield Unusable(_why_unread(file.source))


def _why_unread(file: SourceFile) -> str:
    if file.name.lower().endswith((".xls", ".ods", ".numbers")):
        return _("This kind of table is not read: save it as XLSX or CSV.")
    if file.name.lower().endswith((".doc", ".rtf", ".pages", ".wpd")):
        return _("This kind of document is not read: open it, and save it as DOCX or ODT.")
    if file.name.lower().endswith(".docx") and file.head().startswith(OLE):
        return _(
            "This Word file has a password, or is in the old format: open it, and save it as DOCX"
            " without one."
        )
    if not file.head(1):
        return _("The file is empty.")
    if file.name.lower().endswith((".csv", ".tsv")) and "\0" in file.opening():
        return _("This table holds null characters: save it again, as XLSX or as CSV in UTF-8.")
    if file.name.lower().endswith((".csv", ".tsv", ".xlsx")):
        return _(
            "No row heads its columns with “N°” and at least one other name that is known, such"
            " as “Titre”."
        )
    return _(
        "This is not a TEI or CEI file, a table of dossiers, an act in Word, ODT or plain text, a"
        " IIIF manifest, an image, the earlier application's database or a ZIP archive."
    )
