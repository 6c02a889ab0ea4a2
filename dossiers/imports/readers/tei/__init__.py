"""Acts in XML: our own exports, the album's older files, and other projects' TEI or CEI."""

import io
import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from lxml import etree

from dossiers import limits
from dossiers.imports.readers.findings import Finding, FoundAct, Origin, ReadAct, Summary
from dossiers.imports.readers.tei.acts import Act, acts_in
from dossiers.imports.readers.tei.charters import read_charter
from dossiers.imports.readers.tei.charters.remains import report_remains
from dossiers.imports.readers.tei.legacy import is_legacy, read_legacy
from dossiers.imports.sources.files import SourceFile
from dossiers.imports.sources.opening import OpenFile
from dossiers.markup import xml
from dossiers.messages import Message, Notices
from dossiers.messages import gettext_noop as _
from dossiers.records import DossierRecord, dossier_number
from dossiers.records.tei import is_native, native_number, read_native

# Enough to refuse a file before it is read. The loader makes the true count.
_MARKS = ("text//seg[@rend or @facs or @ana]", "facsimile//zone")


def find(file: OpenFile) -> Iterator[Finding]:
    root = file.xml_root("TEI", "teiCorpus", "cei", "chDesc")
    if root is None or not (acts := acts_in(root)):
        return
    for rank, act in enumerate(acts):
        number = declared_number(act.element)
        if len(acts) == 1 and not number:
            # Other projects name a file after its date: `12460517.xml`.
            digits = "+" if is_the_albums(act.element) else "{1,5}"
            number = file.source.number_in_name(rf"([0-9]{digits})\.\w+")
        source = file.source if act.is_the_whole_file else _file_of_act(file, rank, len(acts))
        yield FoundAct(source, read_act, number, "" if number else act.identity)
    if len(acts) > 1 or acts[0].element.xpath("ancestor::group | ancestor::teiCorpus"):
        count = Message.of(_("Acts in this file: %(count)s."), count=len(acts))
        yield Summary(count, _between_acts(root, acts))


def read_act(data: bytes, notices: Notices) -> ReadAct:
    root = xml.parse(data)
    if is_native(root):
        address = xml.words(root.find("teiHeader/fileDesc/publicationStmt/idno"))
        return ReadAct(read_tei(root, notices), Origin.EXPORT, address)
    origin = Origin.OLDER_ALBUM if is_legacy(root) else Origin.ELSEWHERE
    return ReadAct(read_tei(root, notices), origin)


def is_the_albums(root: xml.Element) -> bool:
    return is_native(root) or is_legacy(root)


def read_tei(root: xml.Element, notices: Notices) -> DossierRecord:
    """The record of an act in any XML that we read. Reading removes elements from `root`."""
    number = declared_number(root)
    limits.MARKS.check(max(len(xml.select(root, path)) for path in _MARKS))
    reader = read_native if is_native(root) else read_legacy if is_legacy(root) else read_charter
    return replace(reader(root, notices), number=number)


def declared_number(root: xml.Element) -> int | None:
    if is_native(root):
        return native_number(root)
    declared = xml.words(root.find("teiHeader//idno[@type='numero']"))
    return dossier_number(declared) if re.fullmatch("[0-9]+", declared) else None


def _file_of_act(file: OpenFile, rank: int, count: int) -> SourceFile:
    """One act of a volume as a file of its own, which is cut out only when it is read."""

    def opener() -> io.BytesIO:
        return io.BytesIO(etree.tostring(file.parsed(_acts)[rank].document(), encoding="utf-8"))

    return SourceFile(f"{file.source.path} #{rank + 1}" if count > 1 else file.source.path, opener)


def _acts(data: bytes) -> list[Act]:
    return acts_in(xml.parse(data))


def _between_acts(root: xml.Element, acts: Iterable[Act]) -> Notices:
    """Report what a volume holds besides its acts, such as a preface. `root` loses the acts."""
    for act in acts:
        if act.element.tag in ("text", "div") and not act.is_cei:  # its header goes to each of them
            for header in xml.select(act.element, "ancestor::*[teiHeader][1]/teiHeader"):
                header.clear()
        xml.detach(act.element)
    report_remains(root, notices := Notices())
    return notices
