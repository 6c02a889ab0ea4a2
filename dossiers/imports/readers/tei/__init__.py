"""Acts in XML: our own exports, the album's older files, and other projects' TEI or CEI."""

import io
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import PurePath

from lxml import etree

from dossiers import limits
from dossiers.imports.readers.findings import (
    Finding,
    FoundAct,
    Origin,
    Placement,
    ReadAct,
    Summary,
    act_link,
)
from dossiers.imports.readers.tei.acts import INHERITED, Act, acts_in
from dossiers.imports.readers.tei.charters import read_charter
from dossiers.imports.readers.tei.charters.remains import report_remains
from dossiers.imports.readers.tei.images import drop_images, image_names
from dossiers.imports.readers.tei.legacy import is_legacy, read_legacy
from dossiers.imports.readers.tei.pointers import follow_pointers, siglum_of
from dossiers.imports.sources.files import SourceFile
from dossiers.imports.sources.inclusions import report_missing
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
    is_volume = len(acts) > 1 or bool(
        acts[0].element.xpath("ancestor::group | ancestor::teiCorpus")
    )
    title = xml.words(root.find("teiHeader/fileDesc/titleStmt/title"))
    title = title[:300] or (PurePath(file.source.name).stem if len(acts) > 1 else "")
    by_id = {xml.attribute(each, xml.XML_ID): each for each in xml.select(root, "//*[@xml:id]")}
    identities = _follow_pointers(root, acts)
    for rank, act in enumerate(acts):
        number, is_foreign = declared_number(act.element), not is_the_albums(act.element)
        if len(acts) == 1 and not number:
            # Other projects name a file after its date: `12460517.xml`.
            digits = "{1,5}" if is_foreign else "+"
            number = file.source.number_in_name(rf"([0-9]{digits})\.\w+")
        links = act.element.xpath(".//ref/@target[starts-with(., $start)]", start=act_link())
        yield FoundAct(
            file.source if act.is_the_whole_file else _file_of_act(file, rank, len(acts)),
            read_act,
            number,
            "" if number else identities[act.element],
            act.identifier,
            Placement(title, act.number, rank + 1) if is_volume and title and is_foreign else None,
            cites=[each.removeprefix(act_link()) for each in dict.fromkeys(links)],
            image_names=image_names(act.element, by_id) if is_foreign else (),
        )
    if is_volume:
        count = Message.of(_("Acts in this file: %(count)s."), count=len(acts))
        yield Summary(count, _between_acts(root, acts))


def _follow_pointers(root: xml.Element, acts: list[Act]) -> dict[xml.Element, str]:
    """Prepare a volume to be cut into acts, and return their identities, as the file has them."""
    identities = {act.element: act.identity for act in acts}
    is_whole = acts[0].is_the_whole_file or acts[0].is_cei
    if not (is_whole or any(is_the_albums(act.element) for act in acts)):
        follow_pointers(root, identities)
    return identities


def read_act(data: bytes, notices: Notices) -> ReadAct:
    root = xml.parse(data)
    is_incomplete = report_missing(root, notices)
    if is_native(root):
        address = xml.words(root.find("teiHeader/fileDesc/publicationStmt/idno"))
        return ReadAct(read_tei(root, notices), Origin.EXPORT, address, is_incomplete)
    origin = Origin.OLDER_ALBUM if is_legacy(root) else Origin.ELSEWHERE
    return ReadAct(read_tei(root, notices), origin, is_incomplete=is_incomplete)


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
    acts = acts_in(root := xml.parse(data))
    _follow_pointers(root, acts)
    return acts


def _between_acts(root: xml.Element, acts: list[Act]) -> Notices:
    """Report what a volume holds besides its acts, such as a preface. `root` loses the acts."""
    cited = {siglum for sigla in root.xpath("//@sigla") for siglum in sigla.split()}
    for act in acts:
        xml.detach(act.element)
    for witness in [each for each in root.iter("witness") if siglum_of(each) in cited]:
        xml.detach(witness)
    taken = ["fileDesc/titleStmt/title[1]"]
    if any(act.element.tag in ("text", "div") and not act.is_cei for act in acts):
        taken += [f"{path}/{each}" for path, own in INHERITED.items() for each in own.split(" | ")]
    for element in xml.select(root, " | ".join(f"//teiHeader/{path}" for path in taken)):
        xml.detach(element)
    drop_images(root)
    report_missing(root, notices := Notices())
    report_remains(root, notices)
    return notices
